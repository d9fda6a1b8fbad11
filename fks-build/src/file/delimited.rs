//! Reads CSV and TSV.

use std::borrow::Cow;

use super::columns::{self, Layout};
use super::entries::Entries;
use super::quotes;
use super::records;
use super::refusal::Refusal;

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let layout = columns::layout(text, entries)?;
    let (text, fault) = quotes::tidy(text, layout.delimiter, entries);
    fault.map_or(Ok(()), Err)?;
    let tidied = matches!(text, Cow::Owned(_));
    records::rows(&text, layout.delimiter, !entries.file.literal_quotes, |line, row| {
        if line > layout.after_line {
            entry(line, row, &layout, tidied, entries).map_err(|(line, cause)| {
                let unsure = layout.header.is_empty() && entries.file.header.is_none();
                let hint = "; if this line is a header, set `header`";
                (line, if unsure && entries.lines.is_empty() { cause + hint } else { cause })
            })?;
        }
        Ok(true)
    })
}

fn entry(
    line: usize,
    row: &csv::StringRecord,
    layout: &Layout,
    tidied: bool,
    entries: &mut Entries<'_>,
) -> Result<(), Refusal> {
    // The spaces that a tidied cell still has were in quotes: a value keeps them, and a key does not.
    let cell = |column: usize, role: &str| match row.get(column) {
        Some(cell) => Ok(if tidied { cell } else { entries.trim(cell) }),
        None => Err((line, format!("there is no column {} for the {role}", column + 1))),
    };
    let blank_from = |column| (column..row.len()).all(|column| cell(column, "") == Ok(""));
    let key = match cell(layout.key, "key").map(|key| entries.trim(key)) {
        Ok("") | Err(_) if blank_from(0) => return Ok(()),
        Ok("") => {
            return Err((
                line,
                format!("the key, in column {}, is empty, or needs `keep_spaces`", layout.key + 1),
            ));
        }
        key => key?,
    };
    if row.len() > layout.width && !blank_from(layout.width) {
        let (cells, width) = (row.len(), layout.width);
        let cause = format!(
            "this row has {cells} cells and the first has {width}: \
             quote a cell that holds the delimiter, or set `delimiter`"
        );
        return Err((line, cause));
    }
    if layout.header.get(layout.key).is_some_and(|name| name == key)
        && layout.header.len() > 1
        && row.iter().map(str::trim).eq(&layout.header)
    {
        return Err((line, "this row repeats the header: remove it".into()));
    }
    let value = if entries.is_map { Some(cell(layout.value, "value")?) } else { None };
    entries.push(line, key, value)
}
