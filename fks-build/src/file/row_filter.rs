//! The `keep_rows` option: which rows are read.

use super::column::Column;
use super::refusal::Refusal;
use super::report::Warnings;
use super::text;
use crate::error::{ErrorKind, quoted};
use crate::message::message;

/// How many of the texts in the file a message lists.
const LISTED: usize = 8;

pub struct RowFilter<'a> {
    alternatives: Vec<Alternative<'a>>,
    /// The lines of the rows that were left out, but nearly match.
    near_misses: Vec<usize>,
    has_seen_row: bool,
}

struct Alternative<'a> {
    column: &'a Column,
    wanted: &'a str,
    has_matched: bool,
    /// The first texts that the column has instead, and any that nearly match.
    others: Vec<String>,
}

impl<'a> RowFilter<'a> {
    pub fn new(keep_rows: &'a [(Column, String)]) -> Self {
        let alternative = |(column, wanted): &'a (Column, String)| Alternative {
            column,
            wanted,
            has_matched: false,
            others: Vec::new(),
        };
        let alternatives = keep_rows.iter().map(alternative).collect();
        Self { alternatives, near_misses: Vec::new(), has_seen_row: false }
    }

    /// Whether a row is read. `field` gives the row's text in the column of the alternative with
    /// that index, if the row has the column. The text may be [`raw`](text::Text::raw).
    pub fn keeps<T: AsRef<str>>(
        &mut self,
        line: usize,
        raw: bool,
        field: impl Fn(usize) -> Option<T>,
    ) -> bool {
        self.has_seen_row = true;
        let (mut is_kept, mut is_near) = (self.alternatives.is_empty(), false);
        for (index, alternative) in self.alternatives.iter_mut().enumerate() {
            let Some(field) = field(index) else { continue };
            let (field, wanted) = (field.as_ref(), alternative.wanted);
            if *text::bytes(field, raw) == *wanted.as_bytes() {
                (alternative.has_matched, is_kept) = (true, true);
            } else {
                let is_alike = loosely(field).eq(loosely(wanted));
                alternative.note_other(field, is_alike);
                is_near |= is_alike;
            }
        }
        if is_near && !is_kept {
            self.near_misses.push(line);
        }
        is_kept
    }

    /// Refuses a filter that kept no row, and warns of each alternative that matched none.
    pub fn finish(&self, warnings: &mut Warnings) -> Result<(), Refusal> {
        if !self.alternatives.is_empty() && !self.has_seen_row {
            return Err(Refusal::options(0, "the file has no rows for {@keep_rows} to keep"));
        }
        let is_any_kept = self.alternatives.iter().any(|alternative| alternative.has_matched);
        for alternative in self.alternatives.iter().filter(|alternative| !alternative.has_matched) {
            let cause = message!("{}: correct {@keep_rows}", alternative.mismatch());
            if !is_any_kept {
                return Err(Refusal::new(ErrorKind::Options, 0, cause));
            }
            warnings.add(0, cause);
        }
        let cause = "this row is left out, but it differs from {@keep_rows} only in case, spaces or \
                     a final period: to keep it, add its spelling as an alternative";
        self.near_misses.iter().for_each(|&line| warnings.add(line, cause));
        Ok(())
    }
}

/// The characters of `text` without the differences that typing it by hand tends to cause.
fn loosely(text: &str) -> impl Iterator<Item = char> {
    let halfwidth = |c: char| match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        _ => c,
    };
    text.trim().trim_end_matches('.').chars().map(halfwidth).flat_map(char::to_lowercase)
}

impl Alternative<'_> {
    fn note_other(&mut self, field: &str, is_close: bool) {
        let has_room = self.others.len() <= LISTED;
        if (has_room || is_close) && !self.others.iter().any(|other| other == field) {
            self.others.insert(if is_close { 0 } else { self.others.len() }, field.to_owned());
            self.others.truncate(LISTED + 1);
        }
    }

    fn mismatch(&self) -> String {
        let column = match self.column {
            Column::Name(name) => quoted(name),
            Column::Position(position) | Column::Onward(position) => position.to_string(),
        };
        if self.others.is_empty() {
            return format!("no row has a column {column}");
        }
        let others = Vec::from_iter(self.others.iter().take(LISTED).map(quoted)).join(", ");
        let more = if self.others.len() > LISTED { " and others" } else { "" };
        format!("no row has {} in column {column}, which has {others}{more}", quoted(self.wanted))
    }
}
