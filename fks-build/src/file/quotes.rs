//! Prepares delimited text for the `csv` crate, which accepts anything: it would take the rest of a
//! file as one cell after a stray quote, and keep the quotes of a cell that has a space before it.

use std::borrow::Cow;

use super::entries::Entries;
use super::entries::is_space;
use super::refusal::Refusal;

/// Blanks comment lines, drops the spaces that are outside quotes, and checks the quotes. Lines keep
/// their numbers. A text that needs none of this is borrowed, and still has its spaces.
///
/// After a fault the text is still whole, and the rest of it untouched.
pub fn tidy<'t>(
    text: &'t str,
    delimiter: u8,
    entries: &Entries<'_>,
) -> (Cow<'t, str>, Option<Refusal>) {
    let quoting = !entries.file.literal_quotes && text.as_bytes().contains(&b'"');
    if !quoting && entries.file.comments.is_none() {
        return (text.into(), None);
    }
    let delimiter = char::from(delimiter);
    let is_padding = |c: char| c != delimiter && c != '\n' && is_space(c);
    let (mut tidy, mut rest) = (String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        // After a tab that is the delimiter, the mark starts a cell and not the line.
        let in_first_cell = || !rest.trim_start_matches(is_padding).starts_with(delimiter);
        if (tidy.is_empty() || tidy.ends_with('\n')) && entries.is_comment(rest) && in_first_cell()
        {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        }
        let cell = rest.trim_start_matches(is_padding);
        if quoting && cell.starts_with('"') {
            let after =
                quoted_len(cell).map(|len| (len, cell[len..].trim_start_matches(is_padding)));
            let cause = match after {
                Some((len, after)) if after.is_empty() || after.starts_with([delimiter, '\n']) => {
                    tidy.push_str(&cell[..len]);
                    rest = after;
                    None
                }
                Some(_) => Some("text follows the closing quote of a cell that starts here"),
                None => Some("a quote opens here and never closes"),
            };
            if let Some(cause) = cause {
                let line = super::text::last_line(tidy.as_bytes());
                let cause = format!(
                    "{cause}: quote the whole cell and double its quotes, or set `literal_quotes`"
                );
                return ((tidy + rest).into(), Some((line, cause)));
            }
        }
        let (unquoted, after) = rest.split_at(rest.find([delimiter, '\n']).unwrap_or(rest.len()));
        let (separator, after) = after.split_at(after.len().min(1));
        tidy.extend([entries.trim(unquoted), separator]);
        rest = after;
    }
    (tidy.into(), None)
}

/// The length of the quoted text that `cell` starts with.
fn quoted_len(cell: &str) -> Option<usize> {
    let mut len = 0;
    while cell[len..].starts_with('"') {
        len += 2 + cell[len + 1..].find('"')?;
    }
    Some(len)
}
