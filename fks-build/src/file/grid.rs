//! Where the entries of a file with rows and columns start, and which cells they take.

use super::cell::is_number;
use super::column_order::ColumnOrder;
use super::entries::Entries;
use super::header_search::{self, TITLE_OR_HEADER};
use super::key_file::KeyFile;
use super::lookalike::{is_like_comment, is_like_fence};
use super::refusal::{Refusal, place};
use super::row_pair::{self, RangeEnd};
use super::sample::{Row, Sample};
use super::selection::{Cells, Selection, takes_any_text};
use crate::error::{ErrorKind, quoted};
use crate::types::Type;

const LIKE_A_COMMENT: &str = "this line looks like a comment, but is read as a row: set \
                              {@comments} to skip it, or quote its first field to keep it";
const LIKE_A_FENCE: &str = "this row looks like a Markdown code fence: remove it";
const END_OF_RANGE: &str = "this row marks one end of a range, but is read as a single key: set \
                            {@key_ranges} to read the whole range";
const LONE_END: &str = "this row marks one end of a range, but is read as a single key, \
    because the row with the other end is not next to it";

#[cfg_attr(not(feature = "csv"), allow(dead_code))]
pub struct Grid {
    pub delimiter: u8,
    /// The last line of the title and the header.
    pub after_line: usize,
    /// Empty if there is none.
    pub header: Vec<String>,
    pub selection: Selection,
    /// Whether to look for ranges that are written as two rows.
    has_row_pairs: bool,
    /// The first row of such a range, while it waits for the second.
    open_range: Option<RangeEnd>,
}

impl Grid {
    /// `samples` has the start of the file under each delimiter that it may have, the likeliest first.
    pub fn new(text: &str, samples: &[Sample], entries: &mut Entries<'_>) -> Result<Self, Refusal> {
        let (sample, header) = header_search::find(samples, entries)?;
        let selection = Selection::new(header, entries)?;
        if let Some(header) = header {
            if entries.file.column_names().is_empty() {
                check_guess(sample, header, &selection, entries)?;
            }
            let cause = "this row is above the header, and is left out as a title: to confirm \
                         this, set {@skip_lines}";
            let titles = sample.rows.iter().filter(|row| row.line < header.line);
            titles.for_each(|title| entries.warnings.add(title.line, cause));
            let fields = [&selection.keys[..], &selection.values].concat();
            entries.report.column_orders.push(ColumnOrder::new(
                entries.file,
                header.line,
                &header.cells,
                fields,
            ));
        }
        if let (None, Some(first)) = (header, sample.rows.first()) {
            warn_of_words_as_numbers(first, &selection, entries);
        }
        warn_of_inline_comments(sample, &selection, entries);
        let first = header.or(sample.rows.first());
        entries.report.headers.extend(first.map(|row| {
            let cells: Vec<_> = row.cells.iter().take(20).map(quoted).collect();
            let role =
                if header.is_some() { "the header is" } else { "no header; the first row is" };
            format!("{}: {role} {}", place(&entries.file.path, row.line), cells.join(", "))
        }));
        Ok(Self {
            delimiter: sample.delimiter,
            after_line: header.map_or(0, |header| header.line),
            header: header.map(|header| header.cells.clone()).unwrap_or_default(),
            has_row_pairs: matches!(entries.key_types, &[of] if is_number(of))
                && !selection.onward
                && row_pair::may_be_in(text),
            open_range: None,
            selection,
        })
    }

    /// Takes the entry of a row below the header, which may look `like_comment`.
    pub fn take<'c>(
        &mut self,
        row: Cells<impl Fn(usize) -> &'c str>,
        like_comment: bool,
        entries: &mut Entries<'_>,
    ) -> Result<(), Refusal> {
        if !self.has_row_pairs {
            return self.take_row(row, like_comment, entries);
        }
        let end = RangeEnd::of(&row);
        if let (Some(mut first), Some(last)) = (self.open_range.clone(), &end) {
            if first.extend_to(last, self.selection.keys[0]) {
                self.open_range = None;
                return self.take_end(&first, entries);
            }
        }
        self.finish(entries)?;
        match end {
            Some(_) if !entries.file.key_ranges => entries.warnings.add(row.line, END_OF_RANGE),
            Some(RangeEnd { is_first: true, .. }) => {
                self.open_range = end;
                return Ok(());
            }
            Some(_) => entries.warnings.add(row.line, LONE_END),
            None => {}
        }
        self.take_row(row, like_comment, entries)
    }

    /// Takes a row that still waits for the end of its range.
    pub fn finish(&mut self, entries: &mut Entries<'_>) -> Result<(), Refusal> {
        let Some(first) = self.open_range.take() else { return Ok(()) };
        entries.warnings.add(first.line, LONE_END);
        self.take_end(&first, entries)
    }

    fn take_end(&self, end: &RangeEnd, entries: &mut Entries<'_>) -> Result<(), Refusal> {
        let cell = |column: usize| &*end.cells[column];
        self.take_row(Cells { line: end.line, width: end.cells.len(), cell }, false, entries)
    }

    fn take_row<'c>(
        &self,
        row: Cells<impl Fn(usize) -> &'c str>,
        like_comment: bool,
        entries: &mut Entries<'_>,
    ) -> Result<(), Refusal> {
        let Cells { line, width, ref cell } = row;
        if width > 1 && width == self.header.len() {
            let mut column = 0;
            while column < width && entries.spaces.trim(cell(column)) == self.header[column] {
                column += 1;
            }
            if column == width {
                return Err(Refusal::syntax(line, "this row repeats the header: remove it"));
            }
        }
        let is_fence = width == 1 && is_like_fence(cell(0));
        let like_comment = like_comment && entries.file.comments.is_none();
        let Err(mut refusal) = self.selection.take(row, entries) else {
            if like_comment {
                entries.warnings.add(line, LIKE_A_COMMENT);
            } else if is_fence {
                entries.warnings.add(line, LIKE_A_FENCE);
            }
            return Ok(());
        };
        if like_comment {
            refusal.cause += "; if this line is a comment, set {@comments}";
        } else if is_fence {
            refusal.cause = LIKE_A_FENCE.into();
        }
        if entries.key_count == 0 && matches!(refusal.kind, ErrorKind::Key | ErrorKind::Value) {
            refusal.cause += self.doubt_of_first_row(entries.file);
        }
        Err(refusal)
    }

    /// What to add to a refusal of the first row, which is more likely misread than wrong.
    fn doubt_of_first_row(&self, file: &KeyFile) -> &'static str {
        match self.header.len() {
            0 if file.header.is_none() => "; if this line is a header, set {@header}",
            2.. if file.column_names().is_empty() => {
                "; if the columns are in another order, choose them by name"
            }
            _ => "",
        }
    }
}

/// Without `header`, a first row that has the right types is an entry. But a column's name may be
/// a valid number too, as `dec` is in hexadecimal and `inf` is as a float.
fn warn_of_words_as_numbers(first: &Row, selection: &Selection, entries: &mut Entries<'_>) {
    let file = entries.file;
    if file.header.is_some()
        || !file.keep_rows.is_empty()
        || !selection.reads_as_entry(first, entries)
    {
        return;
    }
    let keys = selection.keys.iter().zip(entries.key_types).map(|key| (key, file.hex_keys));
    let values =
        selection.values.iter().zip(&entries.value_types).map(|value| (value, file.hex_values));
    let is_numeric = |of: Type, hex| {
        of.magnitudes().is_some()
            || matches!((of, hex), (Type::F32 | Type::F64, _) | (Type::Char, true))
    };
    let numbers = keys.chain(values).filter(|&((_, &of), hex)| is_numeric(of, hex));
    let numbers = Vec::from_iter(numbers.map(|((&column, _), _)| &first.cells[column]));
    // `FFFF` is a common number and an unlikely name.
    let is_word = |cell: &&String| {
        cell.chars().all(|c| c.is_alphabetic() || c == ' ')
            && !cell.trim_matches(['F', 'f']).is_empty()
    };
    if !numbers.is_empty() && numbers.iter().all(is_word) {
        let cause = "this row looks like a header, but is read as an entry because its words are \
                     valid numbers: set {@header} to true or false";
        entries.warnings.add(first.line, cause);
    }
}

/// Unicode's files, for one, have comments on lines of their own and also after each row.
fn warn_of_inline_comments(sample: &Sample, selection: &Selection, entries: &mut Entries<'_>) {
    let (Some(mark), None) = (&entries.file.comments, &entries.file.inline_comments) else {
        return;
    };
    let mark = format!(" {mark} ");
    let has_mark = |row: &&Row| {
        let columns = selection.keys.iter().chain(&selection.values);
        columns.filter_map(|&column| row.cells.get(column)).any(|cell| cell.contains(&mark))
    };
    let marked: Vec<_> = sample.rows.iter().filter(has_mark).collect();
    if marked.len() > 1 && marked.len() > sample.rows.len() / 2 {
        let cause = "most rows end in what looks like a comment, which is kept as part of its \
                     field: set {@inline_comments} to drop it";
        entries.warnings.add(marked[0].line, cause);
    }
}

/// A header that was found by its place alone may be the first entry, below the real header.
fn check_guess(
    sample: &Sample,
    header: &Row,
    selection: &Selection,
    entries: &mut Entries<'_>,
) -> Result<(), Refusal> {
    let any_text = takes_any_text(entries);
    // In a single column every comment is as wide as a header, and between spaces any sentence is.
    let is_telling = header.cells.len() > 1 && sample.delimiter != b' ';
    if !is_telling && entries.file.comments.is_none() && is_like_comment(&header.cells.join(" ")) {
        let cause = "this line looks like a comment, but is read as the header: set {@comments} to \
                     skip it, or choose a column by name";
        entries.warnings.add(header.line, cause);
    }
    if !selection.reads_as_entry(header, entries)
        || sample.has_word_over_numbers(header) && any_text
    {
        return Ok(());
    }
    if let Some(title) = sample.rows.iter().rev().find(|row| row.line < header.line) {
        if !any_text {
            let cause = "this row would be the header, but it is also a valid entry: put a header with a \
                 name for each column above it";
            return Err(Refusal::syntax(header.line, cause));
        }
        // What looked like a title names every column that is read.
        let reads_first_alone = selection.keys == [0] && selection.values.is_empty();
        if reads_first_alone && title.line + 1 == header.line {
            return Err(Refusal::syntax(title.line, TITLE_OR_HEADER));
        }
    }
    let is_as_wide =
        |comment: &&Row| comment.filled() > 0 && comment.cells.len() >= header.cells.len();
    let is_names = |comment: &&Row| comment.cells.iter().all(|cell| !cell.contains(' '));
    let mut rivals = sample.comments.iter().rev().filter(is_as_wide);
    let cause = "this comment may be the header, and the row below it an entry: choose a column by \
                 name, or set {@header} to false if the row is an entry";
    match (rivals.clone().find(is_names), rivals.next()) {
        (Some(comment), _) if is_telling => return Err(Refusal::syntax(comment.line, cause)),
        (Some(comment), _) => entries.warnings.add(comment.line, cause),
        (None, Some(comment)) if is_telling => entries.warnings.add(comment.line, cause),
        _ => {}
    }
    Ok(())
}
