//! Notices files that make one table, and have their columns in different orders.

use std::path::PathBuf;

use super::column::Column;
use super::key_file::KeyFile;
use super::refusal::place;
use crate::error::quoted;
use crate::message::{Message, message};

/// A file's header, and the columns that are read.
#[derive(Clone, Debug)]
pub struct ColumnOrder {
    path: PathBuf,
    line: usize,
    /// In lower case.
    names: Vec<String>,
    /// The column of each field of a key, and then of a value, counted from 0.
    fields: Vec<usize>,
    /// Whether they were all chosen by name, and so surely are the ones meant.
    by_name: bool,
}

impl ColumnOrder {
    pub fn new(file: &KeyFile, line: usize, names: &[String], fields: Vec<usize>) -> Self {
        let named = file.keys.columns.iter().chain(&file.values.columns).filter_map(Column::name);
        Self {
            path: file.path.clone(),
            line,
            names: names.iter().map(|name| name.to_lowercase()).collect(),
            by_name: named.count() == fields.len(),
            fields,
        }
    }

    /// A warning, if this file and an `earlier` one both have a column that they use differently.
    pub fn clash(&self, earlier: &Self) -> Option<Message> {
        if self.by_name && earlier.by_name {
            return None;
        }
        let name = earlier.moved_in(self).or_else(|| self.moved_in(earlier))?;
        Some(message!(
            "{}: the column {} is not in the same position as in {}, so the files are read \
             differently: choose columns by name, with {@key_column} and {@value_column}",
            place(&self.path, self.line),
            quoted(name),
            place(&earlier.path, earlier.line),
        ))
    }

    /// The name of a field's column, if `other` has that column but takes the field from another.
    fn moved_in(&self, other: &Self) -> Option<&String> {
        self.fields.iter().zip(&other.fields).find_map(|(&ours, &theirs)| {
            let name = self.names.get(ours).filter(|name| !name.is_empty())?;
            (other.names.contains(name) && other.names.get(theirs) != Some(name)).then_some(name)
        })
    }
}
