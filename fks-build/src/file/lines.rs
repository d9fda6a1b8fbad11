//! Reads a file line by line, and so a word list.

use super::entries::Entries;
use super::lookalike::{has_morphology, is_like_comment};
use super::lost_spaces;
use super::refusal::Refusal;

const LIKE_A_COMMENT: &str = "this line looks like a comment, but is read as a key: set \
                              {@comments} to skip it, or set {@format} to lines to keep it";
const LIKE_A_ROW: &str = "this line contains a tab, but is read as one key: set {@format} to tsv \
                          or columns to split it, or to lines to keep it whole";
const LIKE_HUNSPELL: &str = "this key includes what look like Hunspell's morphological fields: set \
                             {@format} to columns to drop them, or to lines to keep them";

/// A file of any unknown name is taken for a word list, so this warns of signs that it is none.
pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let is_guess = !entries.file.format_is_given;
    let has_tabs = is_guess && text.as_bytes().contains(&b'\t');
    let may_be_hunspell = is_guess && entries.file.inline_comments.as_deref() == Some("/");
    lost_spaces::warn(text, &[], entries);
    each(text, entries, |line, key, entries| {
        if is_guess && is_like_comment(key) {
            entries.warnings.add(line, LIKE_A_COMMENT);
        } else if has_tabs && key.trim().contains('\t') {
            entries.warnings.add(line, LIKE_A_ROW);
        } else if may_be_hunspell && has_morphology(key) {
            entries.warnings.add(line, LIKE_HUNSPELL);
        }
        entries.push(line, &[key], &[])
    })
}

/// Calls `visit` with the number and the text of each line, without its comment and the spaces
/// around it, unless nothing is left.
pub fn each<'a>(
    text: &str,
    entries: &mut Entries<'a>,
    mut visit: impl FnMut(usize, &str, &mut Entries<'a>) -> Result<(), Refusal>,
) -> Result<(), Refusal> {
    let file = entries.file;
    let has_comments = file.comments.is_some() || file.inline_comments.is_some();
    // By hand, because `str::lines` costs more than the whole construction when it is unoptimised.
    let (bytes, mut start, mut line) = (text.as_bytes(), 0, 1);
    while start < bytes.len() {
        let mut end = start;
        while end < bytes.len() && bytes[end] != b'\n' {
            end += 1;
        }
        let whole = &text[start..end];
        let content =
            if has_comments { without_comment(whole, entries) } else { entries.spaces.trim(whole) };
        if !content.is_empty() {
            visit(line, content, entries)?;
        }
        (start, line) = (end + 1, line + 1);
    }
    Ok(())
}

/// The `whole` line without its comment and the spaces around it. Quotes hide an inline mark only
/// if they open at the start of a word, and close.
pub fn without_comment<'t>(whole: &'t str, entries: &Entries<'_>) -> &'t str {
    let line = entries.spaces.trim(whole);
    if entries.comment(line).is_some()
        || line.len() < whole.len() && entries.comment(whole).is_some()
    {
        return "";
    }
    let Some(mark) = &entries.file.inline_comments else { return line };
    let (bytes, mark, mut at) = (line.as_bytes(), mark.as_bytes(), 0);
    while at < bytes.len() {
        if bytes[at] == mark[0] && bytes[at..].starts_with(mark) {
            return entries.spaces.trim(&line[..at]);
        }
        let opens = bytes[at] == b'"'
            && !entries.file.literal_quotes
            && matches!(bytes[..at], [] | [.., b' ' | b'\t' | b'=' | b':' | b'"']);
        at += if opens { line[at + 1..].find('"').map_or(1, |len| len + 2) } else { 1 };
    }
    line
}
