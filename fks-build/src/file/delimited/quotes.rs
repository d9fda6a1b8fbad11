//! Prepares delimited text for the `csv` crate, which accepts anything: it would take the rest of a
//! file as one cell after a stray quote, and keep the quotes of a cell that has a space before it.

use std::borrow::Cow;

use crate::file::entries::Entries;
use crate::file::refusal::Refusal;
use crate::file::text::{is_space, quoted_len};
use crate::message::Message;

/// A text without its comments and the spaces that are outside quotes. Lines keep their numbers.
pub struct Tidied<'t> {
    /// A text with neither quotes nor comments is borrowed, and still has its spaces. After a
    /// refusal the text is still whole, and the rest of it untouched.
    pub text: Cow<'t, str>,
    pub refusal: Option<Refusal>,
    /// The lines on which a quoted cell starts that may have swallowed rows.
    pub doubts: Vec<usize>,
}

pub fn tidy<'t>(text: &'t str, delimiter: u8, entries: &Entries<'_>) -> Tidied<'t> {
    let (file, mut doubts) = (entries.file, Vec::new());
    let quoting = !file.literal_quotes && text.as_bytes().contains(&b'"');
    let mark = file.inline_comments.as_deref();
    if !quoting && file.comments.is_none() && mark.is_none() {
        return Tidied { text: text.into(), refusal: None, doubts };
    }
    let separator = char::from(delimiter);
    let is_padding = |c: char| c != separator && c != '\n' && is_space(c);
    let (mut tidy, mut rest, mut line) = (String::with_capacity(text.len()), text, 1);
    while !rest.is_empty() {
        let cell = rest.trim_start_matches(is_padding);
        // After a tab that is the delimiter, the mark starts a cell and not the line.
        let starts_line = matches!(tidy.as_bytes(), [] | [.., b'\n']);
        if starts_line && entries.comment(rest).is_some() && !cell.starts_with(separator) {
            rest = line_end(rest);
        } else if quoting && cell.starts_with('"') {
            let start = text.len() - cell.len();
            let ends_cell = |after: &str| {
                let next = after.trim_start_matches(is_padding);
                next.is_empty()
                    || next.starts_with([separator, '\n'])
                    || mark.is_some_and(|mark| next.starts_with(mark.trim_start()))
            };
            let verdict = match quoted_len(cell) {
                None => Err("a quote opens here and never closes"),
                Some(len) if !ends_cell(&cell[len..]) => {
                    Err("text follows the closing quote of a field that starts here")
                }
                Some(len) => hides_rows(text, start, len, separator).map(|doubt| (len, doubt)),
            };
            match verdict {
                Ok((len, doubt)) => {
                    doubts.extend(doubt.then_some(line));
                    line += cell[..len].bytes().filter(|&byte| byte == b'\n').count();
                    tidy.push_str(&cell[..len]);
                    rest = cell[len..].trim_start_matches(is_padding);
                    if !rest.starts_with(separator) {
                        rest = line_end(rest);
                    }
                }
                Err(cause) => {
                    let cure =
                        "quote the whole field and double its quotes, or set {@literal_quotes}";
                    let refusal = Some(Refusal::syntax(line, Message::from(cause) + ": " + cure));
                    return Tidied { text: (tidy + rest).into(), refusal, doubts };
                }
            }
        }
        let (unquoted, after) = split_cell(rest, delimiter, mark);
        let (end, after) = after.split_at(after.len().min(1));
        tidy.push_str(entries.spaces.trim(unquoted));
        tidy.push_str(end);
        line += usize::from(end == "\n");
        rest = after;
    }
    Tidied { text: tidy.into(), refusal: None, doubts }
}

/// The unquoted cell that `text` starts with, and the text from the delimiter or line end after it.
fn split_cell<'t>(text: &'t str, delimiter: u8, mark: Option<&str>) -> (&'t str, &'t str) {
    let (bytes, mut len) = (text.as_bytes(), 0);
    while len < bytes.len() && bytes[len] != b'\n' {
        match mark {
            Some(mark) if bytes[len..].starts_with(mark.as_bytes()) => {
                return (&text[..len], line_end(&text[len..]));
            }
            _ if bytes[len] == delimiter => break,
            _ => len += 1,
        }
    }
    text.split_at(len)
}

fn line_end(text: &str) -> &str {
    &text[text.find('\n').unwrap_or(text.len())..]
}

/// Judges the quoted cell of `len` bytes at `start`, whose quotes may be two ordinary characters with
/// rows between them. That is an error if each would be a cell by itself, and `true` if it is likely.
fn hides_rows(text: &str, start: usize, len: usize, delimiter: char) -> Result<bool, &'static str> {
    let inner = &text[start + 1..start + len - 1];
    if !inner.contains('\n') {
        return Ok(false);
    }
    let first = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let lines = text[first..text.len() - line_end(&text[start + len..]).len()].lines();
    let filled = lines.filter(|line| !line.trim().is_empty());
    let delimiters: Vec<_> = filled.map(|line| line.matches(delimiter).count()).collect();
    let has_tab = delimiter == '\t' && inner.contains('\t');

    let bare = inner.trim_matches(|c| c == ' ' && delimiter != ' ');
    let (opens_alone, closes_alone) =
        (bare.starts_with([delimiter, '\n']), bare.ends_with([delimiter, '\n']));
    let ends_alike = delimiters.first() == delimiters.last();
    if opens_alone && closes_alone && (has_tab || ends_alike || bare.ends_with(delimiter)) {
        return Err("this lone quote and a later one would join the rows between them into one \
                    field");
    }
    let even = delimiters.iter().all(|&count| count == delimiters[0]);
    let like_rows = even && (opens_alone || closes_alone || delimiters.len() > 2);
    Ok(has_tab || !delimiters.contains(&0) && (like_rows || bare.ends_with(delimiter)))
}
