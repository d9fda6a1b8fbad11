//! Reads a `.properties` file as Java's `Properties.load` does.

use std::borrow::Cow;

use super::signs;
use super::syntax::{SPACES, logical_lines, split, unescape};
use crate::file::entries::Entries;
use crate::file::refusal::Refusal;
use crate::file::selection::{Cells, Selection};
use crate::types::Type;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let selection = Selection::new(None, entries)?;
    for (line, content) in logical_lines(text) {
        let (key, value) = split(&content);
        if !entries.file.format_is_given {
            signs::warn_of_other_syntax(line, &content, [key, value], entries);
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

/// Takes the cells exactly: to Java a key may be empty, and spaces at the end of a text are its own.
fn take(
    line: usize,
    cells: &[Cow<'_, str>; 2],
    selection: &Selection,
    entries: &mut Entries<'_>,
) -> Result<(), Refusal> {
    let row = Cells { line, width: 2, cell: |at: usize| &*cells[at] };
    if !selection.keeps(&row, entries) {
        return Ok(());
    }
    entries.warn_of_split_range(line, &cells[0], &cells[1]);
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
        None => selection.take(row, entries),
    }
}
