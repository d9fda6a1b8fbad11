//! Reads a `.properties` file as Java's `Properties.load` does.

use std::borrow::Cow;

use super::entries::Entries;
use super::lookalike::is_like_comment;
use super::properties;
use super::refusal::Refusal;
use super::selection::{Cells, Selection};
use super::text::is_space;
use crate::types::Type;

/// Java has no other spaces.
const SPACES: [char; 3] = [' ', '\t', '\x0C'];

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let is_guess = !entries.file.format_is_given;
    let foreign = || logical_lines(text).find(|(_, content)| has_foreign_backslash(content));
    if let Some((line, _)) = is_guess.then(foreign).flatten() {
        let cause = "a backslash here starts none of Java's escapes, so the file's backslashes are \
                     all kept: set `format` to properties for that, or to java for Java's rules";
        entries.warnings.add(line, cause);
        return properties::read(text, entries);
    }
    let selection = Selection::new(None, entries)?;
    for (line, content) in logical_lines(text) {
        let (key, value) = split(&content);
        if is_guess {
            doubt(line, &content, [key, value], entries);
        }
        let cells = match [key, value].map(|cell| unescape(cell, entries.raw)) {
            [Ok(key), Ok(value)] => [key, value],
            [Err(cause), _] | [_, Err(cause)] => {
                entries.invalid(Refusal::syntax(line, cause), "correct it, or write `\\\\`")?;
                continue;
            }
        };
        take(line, &cells, &selection, entries)?;
    }
    Ok(())
}

/// Whether Java would find this key and this value in `line`.
pub fn agrees(line: &str, cells: [&str; 2]) -> bool {
    logical_lines(line).next().is_some_and(|(_, content)| {
        let (key, value) = split(&content);
        [key, value].map(|cell| unescape(cell, false)) == cells.map(|cell| Ok(cell.into()))
    })
}

/// Warns of signs that a file which only has the extension was not written for Java.
fn doubt(line: usize, content: &str, [key, value]: [&str; 2], entries: &mut Entries<'_>) {
    properties::warn_of_quotes(line, value, entries);
    if is_like_comment(content) {
        entries
            .warnings
            .add(line, "to Java this is an entry, and so it is here: start a comment with `#`");
    }
    let is_odd_space = |c: char| is_space(c) && !c.is_ascii();
    if [key, value]
        .iter()
        .any(|cell| cell.starts_with(is_odd_space) || cell.ends_with(is_odd_space))
    {
        let cause = "a no-break space or the like is kept in the key or the value, as Java does: \
                     remove it, or set `format` to java";
        entries.warnings.add(line, cause);
    }
    if matches!(value.as_bytes(), [b'A'..=b'Z', b':', b'\\', b'f' | b'n' | b'r' | b't', ..]) {
        let cause = "this looks like a Windows path, but its backslash starts one of Java's \
                     escapes: set `format` to properties to keep it, or to java";
        entries.warnings.add(line, cause);
    }
}

/// Takes the cells exactly: to Java a key may be empty, and spaces at the end of a text are its own.
fn take(
    line: usize,
    cells: &[Cow<'_, str>; 2],
    selection: &Selection,
    entries: &mut Entries<'_>,
) -> Result<(), Refusal> {
    let pick = |columns: &[usize], types: &[Type]| -> Option<Vec<&str>> {
        let cell = |(&column, of): (&usize, &Type)| {
            let cell: &str = cells.get(column)?;
            let is_exact = matches!(of, Type::Str | Type::Bytes) || cell.trim().is_empty();
            Some(if is_exact { cell } else { cell.trim_matches(SPACES) })
        };
        columns.iter().zip(types).map(cell).collect()
    };
    let keys = pick(&selection.keys, entries.key_types).filter(|_| !selection.onward);
    match keys.zip(pick(&selection.values, &entries.value_types)) {
        Some((keys, values)) => entries.push(line, &keys, &values),
        None => selection.take(Cells { line, width: 2, cell: |at: usize| &*cells[at] }, entries),
    }
}

/// Each entry's first line, and its text with the lines that continue it.
fn logical_lines(text: &str) -> impl Iterator<Item = (usize, Cow<'_, str>)> {
    let mut lines = (1..).zip(text.lines().map(|line| line.trim_start_matches(SPACES)));
    let goes_on = |line: &str| (line.len() - line.trim_end_matches('\\').len()) % 2 == 1;
    std::iter::from_fn(move || {
        let has_entry = |line: &str| !matches!(line, "" | "\\") && !line.starts_with(['#', '!']);
        let (first, mut last) = lines.find(|(_, line)| has_entry(line))?;
        let mut content = Cow::from(last);
        while goes_on(last) {
            last = lines.next().map_or("", |(_, line)| line);
            content.to_mut().pop();
            content.to_mut().push_str(last);
        }
        Some((first, content))
    })
}

/// The key and the value, still with their escapes.
fn split(content: &str) -> (&str, &str) {
    let mut escaped = false;
    let ends_key = |c| {
        let ends = !escaped && (c == '=' || c == ':' || SPACES.contains(&c));
        escaped = c == '\\' && !escaped;
        ends
    };
    let (key, rest) = content.split_at(content.find(ends_key).unwrap_or(content.len()));
    let rest = rest.trim_start_matches(SPACES);
    (key, rest.strip_prefix(['=', ':']).unwrap_or(rest).trim_start_matches(SPACES))
}

/// Java drops such a backslash, so whoever wrote it hardly had Java in mind.
fn has_foreign_backslash(mut content: &str) -> bool {
    while let Some((_, escape)) = content.split_once('\\') {
        match escape.strip_prefix(|c| "fnrt\\=:#!\"'".contains(c) || SPACES.contains(&c)) {
            Some(rest) => content = rest,
            None if code_unit(escape).is_some() => content = escape,
            None => return true,
        }
    }
    false
}

/// The number that `escape` starts with, as in `u00e9`.
fn code_unit(escape: &str) -> Option<u16> {
    let digits = escape.strip_prefix('u')?.get(..4).filter(|digits| !digits.starts_with('+'))?;
    u16::from_str_radix(digits, 16).ok()
}

/// In a `raw` text, a `\u` escape gives the bytes of its character in UTF-8.
fn unescape(cell: &str, raw: bool) -> Result<Cow<'_, str>, &'static str> {
    if !cell.as_bytes().contains(&b'\\') {
        return Ok(cell.into());
    }
    let (mut text, mut rest) = (String::new(), cell);
    while let Some(at) = rest.find('\\') {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        // The two halves of a surrogate pair are two escapes.
        let mut units = Vec::new();
        while let Some(escape) = rest.strip_prefix('\\').filter(|escape| escape.starts_with('u')) {
            units.push(code_unit(escape).ok_or("`\\u` needs four hexadecimal digits")?);
            rest = &escape[5..];
        }
        if units.is_empty() {
            let mut escape = rest[1..].chars();
            text.extend(escape.next().map(|letter| match letter {
                'f' => '\x0C',
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                itself => itself,
            }));
            rest = escape.as_str();
        } else {
            let run =
                String::from_utf16(&units).map_err(|_| "`\\u` gives half a surrogate pair")?;
            if raw { text.extend(run.bytes().map(char::from)) } else { text.push_str(&run) }
        }
    }
    Ok((text + rest).into())
}
