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
}

struct Alternative<'a> {
    column: &'a Column,
    wanted: &'a str,
    has_matched: bool,
    /// The first texts that the column has instead, and any that differs only in case.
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
        Self { alternatives: keep_rows.iter().map(alternative).collect() }
    }

    /// Whether a row is read. `field` gives the row's text in the column of the alternative with
    /// that index, if the row has the column. The text may be [`raw`](text::Text::raw).
    pub fn keeps<T: AsRef<str>>(&mut self, raw: bool, field: impl Fn(usize) -> Option<T>) -> bool {
        let mut is_kept = self.alternatives.is_empty();
        for (index, alternative) in self.alternatives.iter_mut().enumerate() {
            is_kept |= field(index).is_some_and(|field| alternative.matches(field.as_ref(), raw));
        }
        is_kept
    }

    /// Refuses a filter that kept no row, and warns of each alternative that matched none.
    pub fn finish(&self, warnings: &mut Warnings) -> Result<(), Refusal> {
        let is_any_kept = self.alternatives.iter().any(|alternative| alternative.has_matched);
        for alternative in self.alternatives.iter().filter(|alternative| !alternative.has_matched) {
            let cause = message!("{}: correct {@keep_rows}", alternative.mismatch());
            if !is_any_kept {
                return Err(Refusal::new(ErrorKind::Options, 0, cause));
            }
            warnings.add(0, cause);
        }
        Ok(())
    }
}

impl Alternative<'_> {
    fn matches(&mut self, field: &str, raw: bool) -> bool {
        if *text::bytes(field, raw) == *self.wanted.as_bytes() {
            self.has_matched = true;
            return true;
        }
        let is_close = field.eq_ignore_ascii_case(self.wanted);
        let has_room = self.others.len() <= LISTED;
        if (has_room || is_close) && !self.others.iter().any(|other| other == field) {
            self.others.insert(if is_close { 0 } else { self.others.len() }, field.to_owned());
            self.others.truncate(LISTED + 1);
        }
        false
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
