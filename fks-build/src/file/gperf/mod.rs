//! Reads the keyword section of a gperf input file, and the two declarations that bear on it.

mod literal;
mod sections;

use super::entries::Entries;
use super::refusal::Refusal;
use super::selection::{missing, positions};
use super::text::{self, Spaces};
use crate::error::ErrorKind;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).collect();
    let (declarations, keywords) = sections::split(&lines, entries)?;
    let delimiters = sections::declare(declarations, entries)?;
    let columns = value_columns(entries)?;
    for &(number, line) in keywords {
        let bare = Spaces::Unicode.trim(line);
        if bare.is_empty() || line.starts_with('#') || entries.comment(line).is_some() {
            continue;
        }
        if bare.len() > 3 && bare.starts_with("/*") && bare.ends_with("*/") {
            let cause = "to gperf this is a keyword, and so it is here: start a comment with `#`";
            entries.warnings.add(number, cause);
        }
        entry(number, entries.spaces.trim(line), delimiters, &columns, entries)?;
    }
    Ok(())
}

/// The keyword is column 0, and may be a value too.
fn value_columns(entries: &Entries<'_>) -> Result<Vec<usize>, Refusal> {
    match entries.file.values.columns.is_empty() {
        true => Ok((1..=entries.value_types.len()).collect()),
        false => positions(&entries.file.values.columns, None, "value_column"),
    }
}

fn entry(
    number: usize,
    line: &str,
    delimiters: &str,
    columns: &[usize],
    entries: &mut Entries<'_>,
) -> Result<(), Refusal> {
    let malformed = |cause: String| Refusal::syntax(number, cause);
    if line.starts_with('%') {
        let cause = "a declaration among the keywords: put `%%` after it, or quote the keyword";
        return Err(Refusal::syntax(number, cause));
    }
    let fields = fields(line, delimiters);
    let keyword = entries.spaces.trim(fields[0]);
    if keyword.is_empty() {
        let row = Refusal::new(ErrorKind::Key, number, "the keyword is missing");
        return entries.invalid(row, "write \"\" for the empty one");
    }
    if let Some(row) = missing(columns, fields.len(), ErrorKind::Value, number) {
        return entries.invalid(row, "add it, or set `value_column`");
    }
    let key = literal::string(&text::bytes(keyword, entries.raw)).map_err(malformed)?;
    let value = |(&column, &of): (&usize, _)| {
        literal::value(&text::bytes(fields[column].trim_ascii(), entries.raw), of)
    };
    let values: Result<Vec<_>, _> = columns.iter().zip(&entries.value_types).map(value).collect();
    let values = values.map_err(malformed)?;
    entries.push_bytes(number, &[&key], &values.iter().map(Vec::as_slice).collect::<Vec<_>>())
}

/// The keyword, and the values of the struct's other members.
fn fields<'t>(line: &'t str, delimiters: &str) -> Vec<&'t str> {
    let is_delimiter = |c| delimiters.contains(c);
    let key_len = match line.starts_with('"') {
        true => field_len(line, is_delimiter),
        false => line.find(is_delimiter).unwrap_or(line.len()),
    };
    let mut fields = vec![&line[..key_len]];
    let mut rest = line[key_len..].strip_prefix(is_delimiter);
    while let Some(text) = rest {
        let (field, later) = text.split_at(field_len(text, |c| c == ','));
        fields.push(field);
        rest = later.strip_prefix(',');
    }
    fields
}

/// The bytes before the first delimiter that is outside quotes and brackets.
fn field_len(text: &str, is_delimiter: impl Fn(char) -> bool) -> usize {
    let (mut quote, mut escaped, mut depth) = (None, false, 0usize);
    for (at, c) in text.char_indices() {
        match (quote, c) {
            (Some(_), _) if escaped => escaped = false,
            (Some(_), '\\') => escaped = true,
            (Some(open), _) => quote = quote.filter(|_| c != open),
            (None, '"' | '\'') => quote = Some(c),
            (None, _) if depth == 0 && is_delimiter(c) => return at,
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
    }
    text.len()
}
