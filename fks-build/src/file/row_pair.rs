//! A range that is written as two rows, as in UnicodeData.txt:
//!
//! ```text
//! AC00;<Hangul Syllable, First>;Lo
//! D7A3;<Hangul Syllable, Last>;Lo
//! ```

use super::sample::Sample;
use super::selection::Cells;

const FIRST: &str = ", First>";
const LAST: &str = ", Last>";

/// Whether `text` may have such rows. The search for one byte is fast even when unoptimised.
pub fn may_be_in(text: &str) -> bool {
    text.as_bytes().contains(&b'>') && (text.contains(FIRST) || text.contains(LAST))
}

/// Whether the delimiter of `sample` is the comma inside the label of such a row.
pub fn is_label_split(sample: &Sample) -> bool {
    let ends_label =
        |cell: &str| [FIRST, LAST].iter().any(|end| cell.starts_with(end.trim_start_matches(", ")));
    sample.delimiter == b',' && sample.rows.iter().flat_map(|row| &row.cells).any(|c| ends_label(c))
}

/// One of the two rows.
#[derive(Clone)]
pub struct RangeEnd {
    pub line: usize,
    pub cells: Vec<String>,
    pub is_first: bool,
    /// Such as `Hangul Syllable`.
    name: String,
}

impl RangeEnd {
    pub fn of<'c>(row: &Cells<impl Fn(usize) -> &'c str>) -> Option<Self> {
        let cells = || (0..row.width).map(&row.cell);
        let (name, is_first) = cells().find_map(|cell| {
            let label = cell.strip_prefix('<')?;
            let first = label.strip_suffix(FIRST);
            Some((first.or(label.strip_suffix(LAST))?.to_owned(), first.is_some()))
        })?;
        Some(Self { line: row.line, cells: cells().map(String::from).collect(), is_first, name })
    }

    /// If `last` ends the range that this row starts, makes this row's key the whole range.
    pub fn extend_to(&mut self, last: &Self, key_column: usize) -> bool {
        match (self.cells.get_mut(key_column), last.cells.get(key_column)) {
            (Some(key), Some(end)) if !last.is_first && last.name == self.name => {
                *key = format!("{key}..{end}");
                true
            }
            _ => false,
        }
    }
}
