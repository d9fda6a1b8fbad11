//! Works out, from the start of a delimited file, its delimiter, its header and the columns to read.

use super::{Column, Entries, Fault, Format, delimited, quotes};
use crate::error::quoted;

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];
/// How far a title may reach, and how much of the file a guess rests on.
const SAMPLE_ROWS: usize = 50;
const SAMPLE_BYTES: usize = 1 << 18;

pub struct Layout {
    pub delimiter: u8,
    /// The last line of the title and the header.
    pub after_line: usize,
    /// Empty if there is none.
    pub header: Vec<String>,
    /// The cells in the first row.
    pub width: usize,
    /// The columns, counted from 0.
    pub key: usize,
    pub value: usize,
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

/// The first rows that have any text, under one delimiter.
struct Sample {
    delimiter: u8,
    rows: Vec<Row>,
}

pub fn layout(text: &str, entries: &Entries<'_>) -> Result<Layout, Fault> {
    let file = entries.file;
    let columns = [(&file.key_column, "key_column"), (&file.value_column, "value_column")];
    let names: Vec<&str> =
        columns
            .iter()
            .filter_map(|(column, _)| {
                if let Some(Column::Name(name)) = column { Some(name.trim()) } else { None }
            })
            .collect();

    // Excel may state the delimiter on a line of its own.
    let stated = match text.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, b'\n', ..] => Some(*delimiter),
        _ => None,
    };
    let first_line = 1 + usize::from(stated.is_some());
    let usual = if file.resolved_format() == Format::Tsv { b'\t' } else { b',' };
    let candidates = match file.delimiter.map(|c| c as u8).or(stated) {
        Some(delimiter) => vec![delimiter],
        None => [usual]
            .into_iter()
            .chain(DELIMITERS.into_iter().filter(|&other| other != usual))
            .collect(),
    };
    let samples: Vec<Sample> = candidates
        .into_iter()
        .map(|delimiter| Sample::new(text, delimiter, first_line, entries))
        .collect::<Result<_, _>>()?;

    let (sample, header) =
        if names.is_empty() { by_shape(&samples, entries)? } else { by_names(&samples, &names)? };
    let position = |(column, option): (&Option<Column>, &str), default| match (column, header) {
        (Some(Column::Position(position)), _) => Ok(position - 1),
        (Some(Column::Name(name)), Some(header)) => match header.positions(name.trim())[..] {
            [only] => Ok(only),
            _ => Err((
                header.line,
                format!("several columns are named {}: set `{option}` to a position", quoted(name)),
            )),
        },
        _ => Ok(default),
    };
    let (key, value) = (position(columns[0], 0)?, position(columns[1], 1)?);
    if entries.is_map && key == value && (file.key_column.is_none() || file.value_column.is_none())
    {
        let cause =
            "keys and values would come from one column: set both `key_column` and `value_column`";
        return Err((0, cause.into()));
    }
    Ok(Layout {
        delimiter: sample.delimiter,
        after_line: header.map_or(first_line - 1, |header| header.line),
        header: header.map(|header| header.cells.clone()).unwrap_or_default(),
        width: header.or(sample.rows.first()).map_or(usize::MAX, |row| row.cells.len()),
        key,
        value,
    })
}

/// The header is the first row with all the names, under the delimiter that gives it the most cells.
fn by_names<'s>(
    samples: &'s [Sample],
    names: &[&str],
) -> Result<(&'s Sample, Option<&'s Row>), Fault> {
    let matches = |row: &Row| names.iter().filter(|name| !row.positions(name).is_empty()).count();
    let rows = samples.iter().flat_map(|sample| sample.rows.iter().map(move |row| (sample, row)));
    // Without a match, the same order finds the row that was most likely meant as the header.
    let best = rows.min_by_key(|(sample, row)| {
        let whole = row.filled() >= sample.width();
        (
            names.len() - matches(row),
            sample.width() < 2,
            !whole,
            row.line,
            usize::MAX - row.cells.len(),
        )
    });
    let Some((sample, row)) = best else { return Err((0, "the file has no header row".into())) };
    match names.iter().find(|name| row.positions(name).is_empty()) {
        None => Ok((sample, Some(row))),
        Some(missing) => {
            let found: Vec<_> = row.cells.iter().take(20).map(quoted).collect();
            let (missing, found) = (quoted(missing), found.join(", "));
            let cause = format!(
                "there is no column {missing} among {found}: set `key_column` or `value_column`"
            );
            Err((row.line, cause))
        }
    }
}

/// The delimiter is the one that splits the rows evenly. Any rows above a header are a title.
fn by_shape<'s>(
    samples: &'s [Sample],
    entries: &Entries<'_>,
) -> Result<(&'s Sample, Option<&'s Row>), Fault> {
    let even: Vec<&Sample> = samples.iter().filter(|sample| sample.width() > 1).collect();
    let sample = match even[..] {
        [only] => only,
        // Commas and the like are ordinary text in a file that says it has tabs, and has them.
        [tabs @ Sample { delimiter: b'\t', .. }, ..] => tabs,
        [a, b, ..] => {
            let (line, a, b) = (a.rows[0].line, char::from(a.delimiter), char::from(b.delimiter));
            return Err((
                line,
                format!("both {a:?} and {b:?} could separate the cells: set `delimiter`"),
            ));
        }
        [] => &samples[0],
    };
    match (entries.file.header, sample.rows.first()) {
        (Some(true), first) => {
            let widest = sample.rows.iter().find(|row| row.filled() >= sample.width());
            let unnamed = first.filter(|row| row.filled() > 1 && row.cells.len() == sample.width());
            Ok((sample, unnamed.or(widest).or(first)))
        }
        (None, Some(first)) if entries.takes_any_text() => {
            let cause = "this row may be a header or an entry: set `header`, or name a column";
            Err((first.line, cause.into()))
        }
        _ => Ok((sample, None)),
    }
}

impl Sample {
    fn new(
        text: &str,
        delimiter: u8,
        first_line: usize,
        entries: &Entries<'_>,
    ) -> Result<Self, Fault> {
        let end = text.as_bytes().iter().skip(SAMPLE_BYTES).position(|&byte| byte == b'\n');
        let start = &text[..end.map_or(text.len(), |end| SAMPLE_BYTES + end)];
        // A wrong delimiter makes good quotes look bad, so they are judged later.
        let (start, _) = quotes::tidy(start, delimiter, entries);
        let mut rows = Vec::new();
        delimited::rows(&start, delimiter, !entries.file.literal_quotes, |line, row| {
            let row = Row { line, cells: row.iter().map(|cell| cell.trim().to_owned()).collect() };
            if line >= first_line && row.filled() > 0 {
                rows.push(row);
            }
            Ok(rows.len() < SAMPLE_ROWS)
        })?;
        Ok(Self { delimiter, rows })
    }

    /// The number of cells that the middle row has, by size: a title or a stray row does not count.
    fn width(&self) -> usize {
        let mut widths: Vec<usize> = self.rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        widths.get(widths.len() / 2).copied().unwrap_or(0)
    }
}

impl Row {
    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// The columns named `name`: exactly, or failing that in another letter case.
    fn positions(&self, name: &str) -> Vec<usize> {
        let named = |same: &dyn Fn(&str) -> bool| {
            (0..self.cells.len()).filter(|&i| same(&self.cells[i])).collect::<Vec<_>>()
        };
        let (exact, lower) = (named(&|cell| cell == name), name.to_lowercase());
        if exact.is_empty() { named(&|cell| cell.to_lowercase() == lower) } else { exact }
    }
}
