//! Works out, from the start of a delimited file, its delimiter, its header and the columns to read.

use super::entries::Entries;
use super::key_file::Column;
use super::key_file::Format;
use super::quotes;
use super::records;
use super::refusal::Refusal;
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

pub fn layout(text: &str, entries: &Entries<'_>) -> Result<Layout, Refusal> {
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
    // What looked like a title may be a header that names the first column alone.
    let after_title = header.filter(|header| names.is_empty() && header.line > sample.rows[0].line);
    if let Some(row) = after_title.filter(|row| entries.is_typed_entry(&row.cells, key, value)) {
        let cause =
            "this row would be the header, but reads as an entry: name each column above it";
        return Err((row.line, cause.into()));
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

type Choice<'s> = Result<(&'s Sample, Option<&'s Row>), Refusal>;

/// The header is the first row with all the names, under the delimiter that gives it the most cells.
fn by_names<'s>(samples: &'s [Sample], names: &[&str]) -> Choice<'s> {
    let missing = |row: &Row| names.iter().filter(|name| row.positions(name).is_empty()).count();
    let rows = samples.iter().flat_map(|sample| sample.rows.iter().map(move |row| (sample, row)));
    // Without a match, the same order finds the row that was most likely meant as the header.
    let best = rows.min_by_key(|(sample, row)| {
        let unlikely = missing(row) > 0 && (sample.width() < 2 || sample.is_title(row));
        (missing(row), unlikely, row.line, usize::MAX - row.cells.len())
    });
    let Some((sample, header)) = best else { return Err((0, "the file has no header row".into())) };
    if let Some(name) = names.iter().find(|name| header.positions(name).is_empty()) {
        let found: Vec<_> = header.cells.iter().take(20).map(quoted).collect();
        let (name, found) = (quoted(name), found.join(", "));
        let cause =
            format!("there is no column {name} among {found}: set `key_column` or `value_column`");
        return Err((header.line, cause));
    }
    let again = |sample: &Sample| {
        sample
            .rows
            .iter()
            .any(|row| row.line > header.line && row.filled() > 1 && missing(row) == 0)
    };
    // A repeat under the same delimiter is refused with the entries.
    let mut rivals =
        samples.iter().filter(|other| header.filled() == 1 || other.delimiter != sample.delimiter);
    if rivals.any(again) {
        let cause =
            "this row or a later one may be the header: remove the title, or name every column";
        return Err((header.line, cause.into()));
    }
    let above =
        sample.rows.iter().filter(|row| row.line < header.line && row.filled() >= header.filled());
    if above.count() > 1 {
        let cause =
            "this row has the names, but the rows above it look like entries: put the header first";
        return Err((header.line, cause.into()));
    }
    Ok((sample, Some(header)))
}

/// The delimiter is the one that splits the rows, and a header is the first row after any title.
fn by_shape<'s>(samples: &'s [Sample], entries: &Entries<'_>) -> Choice<'s> {
    let (file, usual) = (entries.file, &samples[0]);
    let either = |a: &Sample, b: &Sample| {
        let (line, a, b) = (b.rows[0].line, char::from(a.delimiter), char::from(b.delimiter));
        Err((line, format!("both {a:?} and {b:?} could separate the cells: set `delimiter`")))
    };
    let splitting: Vec<&Sample> = samples.iter().filter(|sample| sample.width() > 1).collect();
    let sample = match splitting[..] {
        [only] => only,
        // Commas and the like are ordinary text in a file that says it has tabs, and has them.
        [tabs @ Sample { delimiter: b'\t', .. }, ..] => tabs,
        [a, b, ..] => return either(a, b),
        [] => usual,
    };
    // Where one column would do, the file may be just that, with punctuation in its keys.
    let one_would_do =
        !entries.is_map && matches!(file.key_column, None | Some(Column::Position(1)));
    let even =
        usual.delimiter == b',' && sample.rows.iter().all(|row| row.cells.len() == sample.width());
    if sample.delimiter != usual.delimiter && one_would_do && !even {
        return either(usual, sample);
    }
    match (file.header, sample.rows.first()) {
        (Some(true), _) => {
            match sample.rows.iter().find(|row| !sample.is_title(row) || row.cells.len() == 2) {
                Some(row) if sample.is_title(row) => Err((
                    row.line,
                    "this row may be a title or the header: choose a column by name".into(),
                )),
                header => Ok((sample, header.or(sample.rows.first()))),
            }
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
    ) -> Result<Self, Refusal> {
        let end = text.as_bytes().iter().skip(SAMPLE_BYTES).position(|&byte| byte == b'\n');
        let start = &text[..end.map_or(text.len(), |end| SAMPLE_BYTES + end)];
        // A wrong delimiter makes good quotes look bad, so they are judged later.
        let (start, _) = quotes::tidy(start, delimiter, entries);
        let mut rows = Vec::new();
        records::rows(&start, delimiter, !entries.file.literal_quotes, |line, row| {
            let row = Row { line, cells: row.iter().map(|cell| cell.trim().to_owned()).collect() };
            if line >= first_line && row.filled() > 0 {
                rows.push(row);
            }
            Ok(rows.len() < SAMPLE_ROWS)
        })?;
        Ok(Self { delimiter, rows })
    }

    /// Whether `row` has text in the first of several columns alone.
    fn is_title(&self, row: &Row) -> bool {
        self.width() > 1 && row.filled() == 1 && !row.cells[0].is_empty()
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
