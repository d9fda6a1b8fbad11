//! The warnings and notes from reading a file.

use std::path::{Path, PathBuf};

use super::column_order::ColumnOrder;
use super::refusal::{Refusal, place};
use crate::message::{Message, message};

/// Everything that reading a file yields apart from its entries.
#[derive(Clone, Debug, Default)]
pub struct Report {
    /// Each warning starts with the file and the line.
    pub warnings: Vec<String>,
    /// The same warnings, with their options as data.
    pub messages: Vec<Message>,
    /// For each file, which row was taken as the header, or that none was, in a format that may have one.
    pub headers: Vec<String>,
    /// Whether the file itself sets this option, as gperf's `%ignore-case` does.
    pub ignore_ascii_case: bool,
    /// The files whose indented lines seem to belong to the line above.
    pub nested_files: Vec<PathBuf>,
    pub(super) column_orders: Vec<ColumnOrder>,
}

impl Report {
    /// Adds the report of a further file, and returns the new warnings.
    pub fn append(&mut self, later: Self) -> &[String] {
        let known = self.warnings.len();
        later.messages.into_iter().for_each(|warning| self.warn(warning));
        for order in later.column_orders {
            if let Some(clash) = self.column_orders.iter().find_map(|earlier| order.clash(earlier))
            {
                self.warn(clash);
            }
            self.column_orders.push(order);
        }
        self.nested_files.extend(later.nested_files);
        self.headers.extend(later.headers);
        self.ignore_ascii_case |= later.ignore_ascii_case;
        &self.warnings[known..]
    }

    pub(super) fn warn(&mut self, warning: Message) {
        self.warnings.push(warning.for_code());
        self.messages.push(warning);
    }
}

/// Gathers warnings, so that a million like lines make one.
#[derive(Default)]
pub struct Warnings {
    /// The first line, the number of lines and the cause.
    seen: Vec<(usize, usize, Message)>,
    /// The first row that `skip_invalid` left out, and their number.
    invalid: Option<(Refusal, usize)>,
}

impl Warnings {
    /// There is a warning for each distinct `cause`, so one that can recur must not quote the file.
    pub fn add(&mut self, line: usize, cause: impl Into<Message>) {
        let cause = cause.into();
        match self.seen.iter_mut().find(|(.., known)| *known == cause) {
            Some((_, count, _)) => *count += 1,
            None => self.seen.push((line, 1, cause)),
        }
    }

    pub fn add_invalid(&mut self, row: Refusal) {
        self.invalid.get_or_insert((row, 0)).1 += 1;
    }

    /// The messages, in the order of their lines.
    pub fn into_messages(mut self, path: &Path) -> Vec<Message> {
        if let Some((Refusal { line, cause, .. }, count)) = self.invalid {
            let rows = if count == 1 { "row" } else { "rows, of which this is the first" };
            self.seen.push((line, 1, message!("left out {} invalid {}: {}", count, rows, cause)));
        }
        self.seen.sort_by_key(|&(line, ..)| line);
        let message = |(line, count, cause): (_, _, Message)| match count {
            1 => message!("{}: {}", place(path, line), cause),
            _ => message!("{}: {} ({} such lines)", place(path, line), cause, count),
        };
        self.seen.into_iter().map(message).collect()
    }
}
