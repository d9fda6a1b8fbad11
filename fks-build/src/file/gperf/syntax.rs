//! As much of C's syntax as it takes to cut a text into fields.

use std::borrow::Cow;

/// The pieces between the delimiters that are outside quotes and brackets.
pub fn fields(text: &str, is_delimiter: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut fields, mut rest) = (Vec::new(), Some(text));
    while let Some(text) = rest {
        let (field, later) = text.split_at(field_len(text, &is_delimiter));
        fields.push(field);
        rest = later.strip_prefix(&is_delimiter);
    }
    fields
}

/// The bytes in the first of those pieces.
pub fn field_len(text: &str, is_delimiter: impl Fn(char) -> bool) -> usize {
    let mut depth = 0usize;
    for (at, c) in unquoted(text) {
        match c {
            _ if depth == 0 && is_delimiter(c) => return at,
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    text.len()
}

/// Each comment becomes a space, as it does to a compiler. One that never closes stays.
pub fn without_comments(text: &str) -> Cow<'_, str> {
    let (mut bare, mut rest) = (String::new(), text);
    let opens = |text: &str| text.starts_with("/*") || text.starts_with("//");
    while let Some((at, _)) = unquoted(rest).find(|&(at, c)| c == '/' && opens(&rest[at..])) {
        let (before, comment) = (&rest[..at], &rest[at + 2..]);
        rest = match comment.split_once(if rest[at..].starts_with("//") { "\n" } else { "*/" }) {
            Some((_, after)) => after,
            None if rest[at..].starts_with("//") => "",
            None => break,
        };
        bare.extend([before, " "]);
    }
    if bare.is_empty() { text.into() } else { (bare + rest).into() }
}

/// The characters outside string and character literals, with their places.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut quote, mut escaped) = (None, false);
    text.char_indices().filter(move |&(_, c)| {
        match (quote, c) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) => quote = quote.filter(|_| c != open),
            (None, '"' | '\'') => quote = Some(c),
            (None, _) => return true,
        }
        false
    })
}
