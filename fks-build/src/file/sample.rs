//! The first rows of a file, on which the guesses about its layout rest.

use super::entries::Entries;

/// How far a title may reach, and how much of the file a guess rests on.
pub const ROWS: usize = 50;

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

/// The first rows that have any text, under one delimiter.
pub struct Sample {
    pub delimiter: u8,
    pub rows: Vec<Row>,
    /// The comments above them, without the mark, since one may be the header.
    pub comments: Vec<Row>,
}

/// The last of the comments that `text` starts with, each cut into cells by `split`.
pub fn leading_comments(
    text: &str,
    entries: &Entries<'_>,
    split: impl Fn(&str) -> Vec<String>,
) -> Vec<Row> {
    let filled = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
    let comments: Vec<_> =
        filled.map_while(|(line, text)| Some((line, entries.comment(text)?))).collect();
    let last = &comments[comments.len().saturating_sub(ROWS)..];
    last.iter().map(|&(line, text)| Row { line, cells: split(text) }).collect()
}

impl Sample {
    /// Whether `row` has text in the first of several columns alone.
    pub fn is_title(&self, row: &Row) -> bool {
        self.width() > 1 && row.filled() == 1 && !row.cells[0].is_empty()
    }

    /// The number of cells that the middle row has, by size: a title or a stray row does not count.
    pub fn width(&self) -> usize {
        let mut widths: Vec<usize> = self.rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        widths.get(widths.len() / 2).copied().unwrap_or(0)
    }

    /// Whether `row` has a word in a column that has only numbers below it, as a header would.
    pub fn has_word_over_numbers(&self, row: &Row) -> bool {
        let is_number = |cell: &String| cell.parse::<f64>().is_ok();
        let below: Vec<_> = self.rows.iter().filter(|other| other.line > row.line).collect();
        let numbers = |column| below.iter().all(|row| row.cells.get(column).is_some_and(is_number));
        let is_word = |cell: &String| cell.starts_with(char::is_alphabetic) && !is_number(cell);
        !below.is_empty() && (0..row.cells.len()).any(|i| is_word(&row.cells[i]) && numbers(i))
    }
}

impl Row {
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// The columns named `name`.
    pub fn positions(&self, name: &str) -> Vec<usize> {
        named(&self.cells, name)
    }
}

/// The places of `name` among `names`: exactly, or failing that in another letter case.
pub fn named(names: &[impl AsRef<str>], name: &str) -> Vec<usize> {
    let places = |same: &dyn Fn(&str) -> bool| {
        (0..names.len()).filter(|&i| same(names[i].as_ref())).collect::<Vec<_>>()
    };
    let exact = places(&|other| other == name);
    if !exact.is_empty() {
        return exact;
    }
    let lower = name.to_lowercase();
    places(&|other| other.to_lowercase() == lower)
}
