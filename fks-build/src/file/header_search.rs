//! Chooses, among samples under several delimiters, the right one and its header row.

use super::column::Column;
use super::entries::Entries;
use super::format::Format;
use super::refusal::Refusal;
use super::row_pair;
use super::sample::{Row, Sample};
use super::selection::takes_any_text;
use crate::error::quoted;
use crate::message::message;

pub const TITLE_OR_HEADER: &str = "this row may be a title or the header: choose a column by name, or leave a title out with \
     {@skip_lines}";

type Choice<'s> = Result<(&'s Sample, Option<&'s Row>), Refusal>;

pub fn find<'s>(samples: &'s [Sample], entries: &Entries<'_>) -> Choice<'s> {
    match &entries.file.column_names()[..] {
        [] => by_shape(samples, entries),
        names => {
            by_names(samples, names).or_else(|refusal| in_comment(samples, names).ok_or(refusal))
        }
    }
}

/// Files such as `zone.tab` keep their header in a comment.
fn in_comment<'s>(samples: &'s [Sample], names: &[&str]) -> Option<(&'s Sample, Option<&'s Row>)> {
    let has_names = |row: &&Row| names.iter().all(|name| !row.positions(name).is_empty());
    let sample = samples.iter().rev().max_by_key(|sample| sample.width())?;
    if sample.rows.iter().any(|row| has_names(&row)) {
        return None;
    }
    let header = sample.comments.iter().rev().find(has_names)?;
    // Between spaces, a sentence has many cells.
    let (cells, first) = (header.cells.len(), sample.rows.first().map_or(0, |row| row.cells.len()));
    let fits =
        cells == first || cells == sample.width() || cells > first && sample.delimiter != b' ';
    fits.then_some((sample, Some(header)))
}

/// The header is the first row with all the names, under the delimiter that gives it the most cells.
fn by_names<'s>(samples: &'s [Sample], names: &[&str]) -> Choice<'s> {
    let missing = |row: &Row| names.iter().filter(|name| row.positions(name).is_empty()).count();
    let rows = samples.iter().flat_map(|sample| sample.rows.iter().map(move |row| (sample, row)));
    // Without a match, the same order finds the row that was most likely meant as the header.
    let best = rows.min_by_key(|(sample, row)| {
        let unlikely = missing(row) > 0 && (sample.width() < 2 || sample.is_title(row));
        (missing(row), unlikely, row.line, usize::MAX - row.cells.len())
    });
    let (sample, header) = best.ok_or_else(|| Refusal::syntax(0, "the file has no header row"))?;
    if let Some(name) = names.iter().find(|name| header.positions(name).is_empty()) {
        let found: Vec<_> = header.cells.iter().take(20).map(quoted).collect();
        let (name, found) = (quoted(name), found.join(", "));
        let cause = format!(
            "there is no column {name} among {found}: correct the name, or give the column's position"
        );
        return Err(Refusal::syntax(header.line, cause));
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
            "this row or a later one may be the header: leave the title out with {@skip_lines}";
        return Err(Refusal::syntax(header.line, cause));
    }
    let above =
        sample.rows.iter().filter(|row| row.line < header.line && row.filled() >= header.filled());
    if above.count() > 1 {
        let cause =
            "this row has the names, but the rows above it look like entries: put the header first";
        return Err(Refusal::syntax(header.line, cause));
    }
    Ok((sample, Some(header)))
}

/// The delimiter is the one that splits the rows, and a header is the first row after any title.
fn by_shape<'s>(samples: &'s [Sample], entries: &Entries<'_>) -> Choice<'s> {
    let (file, usual) = (entries.file, &samples[0]);
    let either = |a: &Sample, b: &Sample| {
        let (line, a, b) = (b.rows[0].line, char::from(a.delimiter), char::from(b.delimiter));
        let cause = message!(
            "both {} and {} could separate the fields: set {@delimiter}",
            format_args!("{a:?}"),
            format_args!("{b:?}")
        );
        Err(Refusal::syntax(line, cause))
    };
    let splits = |sample: &&Sample| sample.width() > 1 && !row_pair::is_label_split(sample);
    let splitting: Vec<&Sample> = samples.iter().filter(splits).collect();
    let sample = match splitting[..] {
        [only] => only,
        // Commas and the like are ordinary text in a file that says it has tabs, and has them.
        [tabs @ Sample { delimiter: b'\t', .. }, ..] => tabs,
        [a, b, ..] => return either(a, b),
        [] => usual,
    };
    // Where one column would do, the file may be just that, with punctuation in its keys.
    let one_would_do = !entries.is_map()
        && file.keep_rows.is_empty()
        && entries.key_types.len() == 1
        && matches!(file.keys.columns[..], [] | [Column::Position(1)]);
    let even =
        usual.delimiter == b',' && sample.rows.iter().all(|row| row.cells.len() == sample.width());
    if sample.delimiter != usual.delimiter && one_would_do && !even {
        return either(usual, sample);
    }
    // The fields of a struct need names.
    let has_header = file.header.or(file.value_struct.as_ref().map(|_| true));
    match (has_header, sample.rows.first()) {
        (Some(true), _) => {
            match sample.rows.iter().find(|row| !sample.is_title(row) || row.cells.len() == 2) {
                Some(row) if sample.is_title(row) => {
                    Err(Refusal::syntax(row.line, TITLE_OR_HEADER))
                }
                header => Ok((sample, header.or(sample.rows.first()))),
            }
        }
        // `keep_rows` leaves out a header as it does any other row.
        (None, _) if !file.keep_rows.is_empty() => Ok((sample, None)),
        (None, Some(first)) if takes_any_text(entries) && file.format != Format::Columns => {
            let cause = "this row may be a header or an entry: set {@header}, or name a column";
            Err(Refusal::syntax(first.line, cause))
        }
        _ => Ok((sample, None)),
    }
}
