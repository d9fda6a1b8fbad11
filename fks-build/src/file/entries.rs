//! Turns the cells that a reader found into keys and values.

use fks_runtime::__private::{Component, MAX_KEYS};

use super::key_file::KeyFile;
use super::radix::{self, MixedRadix};
use super::range::{self, KeyRange};
use super::refusal::Refusal;
use super::report::{Report, Warnings};
use super::role::Role;
use super::row_filter::RowFilter;
use super::text::{self, Spaces};
use super::{cell, list};
use crate::error::ErrorKind;
use crate::message::{Message, message};
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// Where a file's entries go.
pub trait EntrySink {
    /// Takes a key, as its only component or as the fields of a tuple.
    fn key(&mut self, line: usize, fields: &[Component<'_>]) -> Result<(), String>;

    /// In a map, takes the value of the keys since the last value.
    fn value(&mut self, value: Value);
}

pub struct Entries<'a> {
    pub file: &'a KeyFile,
    /// See [`text::Text::raw`].
    pub raw: bool,
    pub spaces: Spaces,
    pub key_types: &'a [Type],
    /// Empty unless the table is a map.
    pub value_types: Vec<Type>,
    /// The fields of a `value_struct`, if they have names.
    pub field_names: Vec<String>,
    pub warnings: Warnings,
    pub report: Report,
    pub filter: RowFilter<'a>,
    /// How many keys have been taken.
    pub key_count: usize,
    mixed_radix: Option<MixedRadix>,
    /// Without one, the keys are only checked and counted.
    sink: Option<&'a mut dyn EntrySink>,
}

impl<'a> Entries<'a> {
    pub fn new(file: &'a KeyFile, raw: bool, sink: Option<&'a mut dyn EntrySink>) -> Self {
        let spaces = match file.keep_spaces {
            true => Spaces::Kept,
            // A lone no-break space is a key like any other `char`.
            false if raw || file.keys.types.contains(&Type::Char) => Spaces::Ascii,
            false => Spaces::Unicode,
        };
        Self {
            file,
            raw,
            spaces,
            key_types: &file.keys.types,
            value_types: file.values.types.clone(),
            field_names: Vec::new(),
            warnings: Warnings::default(),
            report: Report::default(),
            filter: RowFilter::new(&file.keep_rows),
            key_count: 0,
            mixed_radix: MixedRadix::of(file),
            sink,
        }
    }

    pub fn is_map(&self) -> bool {
        !self.value_types.is_empty()
    }

    /// Takes a row whose cells are pieces of the file's text. `keys` has the fields of a key, or
    /// if keys have one field, all the keys that share the value. `values` has the value's fields.
    pub fn push(&mut self, line: usize, keys: &[&str], values: &[&str]) -> Result<(), Refusal> {
        // The common rows, which must cost no allocation and few calls.
        match (self.raw, keys, values, self.key_types) {
            (false, [key], [], [Type::Str | Type::Bytes]) if !key.is_empty() => {
                self.take_key(line, &[Component::Text(key.as_bytes())])
            }
            (false, [key], [value], [Type::Str | Type::Bytes])
                if !key.is_empty()
                    && !value.is_empty()
                    && self.file.value_struct.is_none()
                    && !self.file.list_values =>
            {
                match cell::text_value(value, self.value_types[0], self.file.hex_values) {
                    Ok(value) => {
                        self.take_key(line, &[Component::Text(key.as_bytes())])?;
                        self.take_value(value);
                        Ok(())
                    }
                    Err(_) => self.push_bytes(line, &[key.as_bytes()], &[value.as_bytes()]),
                }
            }
            (false, [key], [], _) => self.push_bytes(line, &[key.as_bytes()], &[]),
            (false, [key], [value], _) => {
                self.push_bytes(line, &[key.as_bytes()], &[value.as_bytes()])
            }
            _ => {
                let cells: Vec<_> =
                    keys.iter().chain(values).map(|cell| text::bytes(cell, self.raw)).collect();
                let cells: Vec<&[u8]> = cells.iter().map(|cell| &**cell).collect();
                self.push_bytes(line, &cells[..keys.len()], &cells[keys.len()..])
            }
        }
    }

    /// The same for cells that are bytes. Nothing of an invalid row is taken.
    pub fn push_bytes(
        &mut self,
        line: usize,
        keys: &[&[u8]],
        values: &[&[u8]],
    ) -> Result<(), Refusal> {
        let (only, several);
        let fields = if let [key] = keys {
            match self.key(key, self.key_types[0]) {
                Ok(field) => only = [field],
                Err(cause) => return self.mistyped(Role::KEY, line, cause),
            }
            &only[..]
        } else {
            let fields = keys.iter().zip(self.key_types.iter().cycle());
            match fields.map(|(key, &of)| self.key(key, of)).collect::<Result<Vec<_>, _>>() {
                Ok(fields) => several = fields,
                Err(cause) => return self.mistyped(Role::KEY, line, cause),
            }
            &several[..]
        };
        let value = match self.value(values) {
            Ok(value) => value,
            Err(cause) => return self.mistyped(Role::VALUE, line, cause),
        };
        if let Some(mixed) = &mut self.mixed_radix {
            mixed.see(line, (keys, self.key_types), (values, &self.value_types));
        }
        if self.file.key_ranges && !self.file.hex_keys {
            radix::check_ranges(line, (keys, self.key_types), &mut self.warnings);
        }
        if fields.len() == self.key_types.len() {
            self.take_keys(line, fields)?;
        } else {
            fields.chunks(1).try_for_each(|key| self.take_keys(line, key))?;
        }
        if let Some(value) = value {
            self.take_value(value);
        }
        Ok(())
    }

    fn key<'c>(&self, cell: &'c [u8], of: Type) -> Result<KeyRange<'c>, Message> {
        let KeyFile { hex_keys, key_ranges, skip_invalid, .. } = *self.file;
        if skip_invalid && cell.is_empty() {
            return Err("is empty".into());
        }
        KeyRange::parse(cell, of, hex_keys, key_ranges).map_err(|cause| {
            let fits = |hex, ranges| KeyRange::parse(cell, of, hex, ranges).is_ok();
            Message::from(cause)
                + if fits(true, key_ranges) {
                    ", unless {@hex_keys} is set"
                } else if fits(hex_keys, true) {
                    ", unless {@key_ranges} is set"
                } else if fits(true, true) {
                    ", unless {@hex_keys} and {@key_ranges} are set"
                } else {
                    ""
                }
        })
    }

    fn value(&self, cells: &[&[u8]]) -> Result<Option<Value>, Message> {
        let field = |cell: &[u8], of| match cell {
            [] if self.file.skip_invalid => Err("is empty".into()),
            _ => self.value_field(cell, of, self.file.hex_values).map_err(|cause| {
                let is_hex = self.value_field(cell, of, true).is_ok();
                Message::from(cause) + if is_hex { ", unless {@hex_values} is set" } else { "" }
            }),
        };
        Ok(Some(match (cells, &self.file.value_struct) {
            ([], _) => return Ok(None),
            ([only], None) => field(only, self.value_types[0])?,
            _ => {
                let fields = cells.iter().zip(&self.value_types);
                Value::Tuple(fields.map(|(cell, &of)| field(cell, of)).collect::<Result<_, _>>()?)
            }
        }))
    }

    /// Warns if the `rest` of a line continues `key` to a range, as in `6000 - 6063`.
    pub fn warn_of_split_range(&mut self, line: usize, key: &str, rest: &str) {
        if !self.file.key_ranges {
            return;
        }
        let continues = |&of: &Type| range::continues(key, rest, of, self.file.hex_keys);
        // In `5 -7`, the second number may be a negative value.
        let is_signed = |&of: &Type| {
            cell::value(b"-1", of, false).is_ok() && !matches!(of, Type::Str | Type::Bytes)
        };
        let is_value = matches!(rest.as_bytes(), [b'-', b'0'..=b'9', ..])
            && self.value_types.iter().chain(&self.key_types[1..]).any(is_signed);
        if !is_value && self.key_types.iter().any(continues) {
            let cause = "this looks like a range, but its spaces make each end a separate field: \
                         write it without spaces";
            self.warnings.add(line, cause);
        }
    }

    /// A value, or one field of it.
    pub fn value_field(&self, cell: &[u8], of: Type, hex: bool) -> Result<Value, String> {
        match self.file.list_values {
            true => list::parse(cell, of, hex, self.file),
            false => cell::value(cell, of, hex),
        }
    }

    /// Takes each key that has one of each of `fields`.
    fn take_keys(&mut self, line: usize, fields: &[KeyRange<'_>]) -> Result<(), Refusal> {
        if let [KeyRange { first, len: 1, .. }] = fields {
            return self.take_key(line, std::slice::from_ref(first));
        }
        let total = range::count(fields).saturating_add(self.key_count as u128);
        if total > MAX_KEYS.into() {
            let cause = format!(
                "a table holds at most {MAX_KEYS} keys, and this row exceeds that limit: leave a \
                 wide range out of the table, and test for it with a comparison"
            );
            return Err(Refusal::new(ErrorKind::Table, line, cause));
        }
        if self.sink.is_none() {
            self.key_count = total as usize;
            return Ok(());
        }
        range::each(fields, |key| self.take_key(line, key))
    }

    fn take_key(&mut self, line: usize, fields: &[Component<'_>]) -> Result<(), Refusal> {
        self.key_count += 1;
        let Some(sink) = &mut self.sink else { return Ok(()) };
        match sink.key(line, fields) {
            Ok(()) => Ok(()),
            Err(cause) => Err(Refusal::new(ErrorKind::Key, line, cause)),
        }
    }

    fn take_value(&mut self, value: Value) {
        if let Some(sink) = &mut self.sink {
            sink.value(value);
        }
    }

    fn mistyped(&mut self, role: Role, line: usize, cause: Message) -> Result<(), Refusal> {
        let cure = message!("correct it, or set {} to another type", role.types);
        self.invalid(Refusal::new(role.kind, line, message!("{} {}", role.name, cause)), cure)
    }

    /// Leaves out a row that has no good key or value, or refuses it and names the `cure`.
    pub fn invalid(&mut self, mut row: Refusal, cure: impl Into<Message>) -> Result<(), Refusal> {
        if self.file.skip_invalid {
            self.warnings.add_invalid(row);
            return Ok(());
        }
        row.cause += message!(": {}; {@skip_invalid} leaves such rows out", cure.into());
        Err(row)
    }

    /// The report, and the type of a map's values.
    pub fn into_report(mut self) -> Result<(Report, ValueType), Refusal> {
        self.filter.finish(&mut self.warnings)?;
        if let Some(mixed) = self.mixed_radix {
            mixed.warn(&mut self.warnings);
        }
        if self.key_count == 0 {
            self.warnings.add(0, "the file has no entries");
        }
        let field = |of| match self.file.list_values {
            true => ValueType::Slice(Box::new(ValueType::Simple(of))),
            false => ValueType::Simple(of),
        };
        let mut fields: Vec<_> = self.value_types.into_iter().map(field).collect();
        let value_type = match self.file.value_struct.clone() {
            #[cfg(feature = "files")]
            Some(path) => ValueType::Struct { path, names: self.field_names, fields },
            _ if fields.len() == 1 => fields.remove(0),
            _ => ValueType::Tuple(fields),
        };
        let warnings = self.warnings.into_messages(&self.file.path);
        warnings.into_iter().for_each(|warning| self.report.warn(warning));
        Ok((self.report, value_type))
    }

    /// What follows the mark, if the whole of `line` is a comment.
    pub fn comment<'t>(&self, line: &'t str) -> Option<&'t str> {
        match (&self.file.comments, &self.file.inline_comments) {
            (None, None) => None,
            (whole, inline) => {
                let bare = line.trim_start_matches([' ', '\t']);
                // The mark may itself be an indentation, as the tab of a Hunspell dictionary is.
                let indented = || line.strip_prefix(whole.as_deref()?);
                whole
                    .iter()
                    .chain(inline)
                    .find_map(|mark| bare.strip_prefix(&**mark))
                    .or_else(indented)
            }
        }
    }
}
