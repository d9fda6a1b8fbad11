//! Checks a key file's options against each other, and fills in the defaults.

use super::cell::is_number;
use super::column::Column;
use super::format::Format;
use super::key_file::{ChosenCells, KeyFile};
use super::role::Role;
use crate::message::{Message, OptionName, message};
use crate::types::Type;

/// The most fields in a key, as for the tuples that the runtime takes.
const MAX_KEY_FIELDS: usize = 12;

impl KeyFile {
    /// Leaves a type for each field of a key, and of a map's value. A set's values have none.
    /// Returns warnings.
    pub(super) fn check_and_fill_in(&mut self, is_map: bool) -> Result<Vec<Message>, Message> {
        if self.format == Format::Java && !self.format_is_given && self.has_other_syntax() {
            self.format = Format::Properties;
        }
        if let Some(feature) = self.format.missing_feature() {
            return Err(message!(
                "the format `{}` needs the `{}` feature of fks-build: turn it on in Cargo.toml",
                self.format.name(),
                feature
            ));
        }
        self.check_format(is_map)?;
        let values = &self.values;
        let has_values = !values.types.is_empty() || !values.columns.is_empty();
        if !is_map && (has_values || self.hex_values || self.value_struct.is_some()) {
            let options = "{@values}, {@hex_values}, {@value_column} and {@value_struct}";
            return Err(message!("only a map has values: remove ") + options);
        }
        let mut warnings = Vec::from_iter(self.keys.check_and_fill_in(Role::KEY)?);
        if is_map {
            self.values.several |= self.value_struct.is_some();
            warnings.extend(self.values.check_and_fill_in(Role::VALUE)?);
        }
        self.check_filled_in()?;
        Ok(warnings)
    }

    /// Whether the options describe a `.properties` file that is not Java's.
    fn has_other_syntax(&self) -> bool {
        let has_marks = self.has_other_comments() || self.inline_comments.is_some();
        has_marks || self.delimiter.is_some() || self.keep_spaces
    }

    fn has_other_comments(&self) -> bool {
        self.comments.as_deref().is_some_and(|mark| self.format != Format::Java || mark != "#")
    }

    /// Refuses an option that would otherwise do nothing.
    fn check_format(&self, is_map: bool) -> Result<(), Message> {
        use Format::{Columns, Csv, Gperf, Java, Json, Jsonl, Lines, Properties, Tsv};
        let set = |fields: &ChosenCells| !fields.columns.is_empty();
        let (is_tuple, is_struct) = (self.keys.types.len() > 1, self.value_struct.is_some());
        let limited: [(_, _, &[Format]); 15] = [
            (
                "keep_rows",
                !self.keep_rows.is_empty(),
                &[Csv, Tsv, Columns, Java, Properties, Json, Jsonl],
            ),
            (
                "list_values",
                self.list_values,
                &[Lines, Csv, Tsv, Columns, Java, Properties, Json, Jsonl],
            ),
            ("key_column", set(&self.keys), &[Csv, Tsv, Columns, Java, Properties, Json, Jsonl]),
            ("tuple_keys", is_tuple, &[Csv, Tsv, Columns, Java, Properties, Json, Jsonl]),
            (
                "value_column",
                set(&self.values),
                &[Csv, Tsv, Columns, Java, Properties, Json, Jsonl, Gperf],
            ),
            ("value_struct", is_struct, &[Csv, Tsv, Columns, Json, Jsonl, Gperf]),
            (
                "hex_values",
                self.hex_values,
                &[Lines, Csv, Tsv, Columns, Java, Properties, Json, Jsonl],
            ),
            ("max_columns", self.max_columns.is_some(), &[Columns]),
            ("pointer", self.pointer.is_some(), &[Json, Jsonl]),
            ("header", self.header.is_some(), &[Csv, Tsv, Columns]),
            ("delimiter", self.delimiter.is_some(), &[Csv, Tsv, Properties]),
            ("literal_quotes", self.literal_quotes, &[Csv, Tsv, Columns, Java, Properties]),
            (
                "comments",
                self.has_other_comments(),
                &[Lines, Csv, Tsv, Columns, Properties, Jsonl, Gperf],
            ),
            (
                "inline_comments",
                self.inline_comments.is_some(),
                &[Lines, Csv, Tsv, Columns, Properties],
            ),
            ("keep_spaces", self.keep_spaces, &[Lines, Csv, Tsv, Columns, Properties, Gperf]),
        ];
        let format = self.format.name();
        match limited.iter().find(|(_, set, to)| *set && !to.contains(&self.format)) {
            Some((option, ..)) => Err(message!(
                "{} does not apply to the format `{}`: remove it, or set {@format}",
                OptionName(option),
                format
            )),
            None if is_map && self.format == Lines => {
                Err("a map needs values, but this file is read as a word list: set {@format}"
                    .into())
            }
            None => Ok(()),
        }
    }

    fn check_filled_in(&self) -> Result<(), Message> {
        let (keys, values) = (&self.keys, &self.values);
        let onward = |column: &Column| matches!(column, Column::Onward(_));
        let has_number = |cells: &ChosenCells| cells.types.iter().copied().any(is_number);
        let mut positions = self.columns().filter_map(Column::position);
        let has_names = !self.column_names().is_empty();
        let blank =
            |mark: &Option<String>| mark.as_ref().is_some_and(|mark| mark.trim().is_empty());
        let faults = [
            (
                keys.types.iter().any(|of| matches!(of, Type::F32 | Type::F64 | Type::Expression)),
                "{@keys} must be strings, bytes, chars, bools or integers",
            ),
            (keys.types.len() > MAX_KEY_FIELDS, "a key has at most 12 fields"),
            (
                self.hex_keys && !has_number(keys),
                "{@hex_keys} needs integer or char keys: set {@keys}",
            ),
            (
                self.hex_values && !has_number(values),
                "{@hex_values} needs integer or char values: set {@values}",
            ),
            (
                self.key_ranges && !has_number(keys),
                "{@key_ranges} needs integer or char keys: set {@keys}",
            ),
            (positions.clone().any(|position| position == 0), "columns are counted from 1"),
            (self.max_columns == Some(0), "{@max_columns} must be at least 1"),
            (
                self.max_columns.is_some_and(|last| positions.any(|position| position > last)),
                "a chosen column is beyond {@max_columns}: raise the limit, or choose another \
                 column",
            ),
            (
                self.columns().skip(usize::from(keys.columns.len() == 1)).any(onward),
                "a range of columns must be the only {@key_column}, and applies to no other \
                 option: name each column",
            ),
            (
                self.header == Some(false) && has_names,
                "without a {@header}, columns have no names: choose them by position",
            ),
            (
                matches!(self.format, Format::Java | Format::Properties) && has_names,
                "this format's columns have no names: choose them by position",
            ),
            (
                self.delimiter.is_some_and(|c| !c.is_ascii() || "\"\r\n".contains(c)),
                "{@delimiter} must be an ASCII character other than a quote or a line end",
            ),
            (
                self.comments.as_deref() == Some(""),
                "{@comments} needs a comment marker, such as \"#\"",
            ),
            (
                self.inline_comments
                    .as_ref()
                    .is_some_and(|mark| mark.is_empty() || mark.contains('\n')),
                "{@inline_comments} needs a comment marker without a line break, such as \"#\"",
            ),
            (blank(&self.value_struct), "{@value_struct} needs the path of a struct"),
            (
                self.pointer.as_ref().is_some_and(|to| !to.is_empty() && !to.starts_with('/')),
                "{@pointer} must start with a slash, as in \"/words\"",
            ),
            (
                self.pointer.as_deref().is_some_and(has_stray_tilde),
                "in {@pointer}, `~` must be followed by 0 or 1: write `~0` for `~`, and `~1` for a \
                 slash in a name",
            ),
        ];
        faults.iter().find(|(faulty, _)| *faulty).map_or(Ok(()), |(_, cause)| Err((*cause).into()))
    }
}

/// Whether a JSON Pointer has a `~` that starts no escape.
pub fn has_stray_tilde(pointer: &str) -> bool {
    pointer.split('~').skip(1).any(|escape| !escape.starts_with(['0', '1']))
}

impl ChosenCells {
    fn check_and_fill_in(&mut self, role: Role) -> Result<Option<Message>, Message> {
        let replaced = !self.several && self.columns.len() > 1;
        if replaced {
            self.columns.drain(..self.columns.len() - 1);
        }
        match (self.types.len(), self.columns.len()) {
            (0 | 1, columns) => {
                self.types = vec![self.types.pop().unwrap_or(Type::Str); columns.max(1)];
            }
            (types, columns) if columns == 0 || columns == types => {}
            (types, columns) => {
                return Err(message!(
                    "{} has {} types, but {} is given {} times: give a type for each column",
                    role.tuple,
                    types,
                    role.column,
                    columns
                ));
            }
        }
        Ok(replaced.then(|| {
            message!("only the last {} is used: for a tuple, set {}", role.column, role.tuple)
        }))
    }
}
