use fks_runtime::__private::Part;

use super::cell;
use super::key_file::KeyFile;
use super::refusal::Refusal;
use super::text;
use crate::builder::draft::Draft;
use crate::types::Type;
use crate::values::value::Value;

/// Takes a reader's entries into a draft.
pub struct Entries<'a> {
    pub file: &'a KeyFile,
    pub draft: &'a mut Draft,
    /// Whether entries need values.
    pub is_map: bool,
    /// See [`text::Text::raw`].
    pub raw: bool,
    pub lines: Vec<u32>,
    pub values: Vec<Value>,
}

impl Entries<'_> {
    /// Takes an entry whose cells are pieces of the file's text.
    pub fn push(&mut self, line: usize, key: &str, value: Option<&str>) -> Result<(), Refusal> {
        if self.raw {
            let value = value.map(text::raw_bytes);
            return self.push_bytes(line, &text::raw_bytes(key), value.as_deref());
        }
        self.push_bytes(line, key.as_bytes(), value.map(str::as_bytes))
    }

    pub fn push_bytes(
        &mut self,
        line: usize,
        key: &[u8],
        value: Option<&[u8]>,
    ) -> Result<(), Refusal> {
        let (of, draft) = (self.file.keys, &mut *self.draft);
        let part = match cell::key(key, of, self.file.hex_keys) {
            Ok(part) => part,
            Err(cause) => return Err((line, format!("key {cause}"))),
        };
        if let Part::Integer(key) = part {
            draft.extremes.note(of, key);
        }
        if let Err(cause) = draft.keys.push(&[part]) {
            return Err((line, cause));
        }
        if let Some(value) = value {
            draft.value_of.push(self.values.len() as u32);
            match cell::value(value, self.file.value_type()) {
                Ok(value) => self.values.push(value),
                Err(cause) => return Err((line, format!("value {cause}"))),
            }
        }
        self.lines.push(line as u32);
        Ok(())
    }

    /// `cell` without the spaces around it, unless those are kept.
    pub fn trim<'t>(&self, cell: &'t str) -> &'t str {
        match cell.as_bytes() {
            _ if self.file.keep_spaces => cell,
            // By far the most common case, and `trim` is slow in an unoptimised build.
            [b'!'..=b'~', .., b'!'..=b'~'] => cell,
            // A lone no-break space is a key like any other `char`.
            _ if self.raw || self.file.keys == Type::Char => cell.trim_ascii(),
            _ => cell.trim_matches(is_space),
        }
    }

    pub fn is_comment(&self, line: &str) -> bool {
        match &self.file.comments {
            Some(mark) => line.trim_start_matches([' ', '\t']).starts_with(mark),
            None => false,
        }
    }

    /// Whether the cells in columns `key` and `value` have their types, which names would not.
    #[cfg(feature = "csv")]
    pub fn is_typed_entry(&self, cells: &[String], key: usize, value: usize) -> bool {
        let (file, bytes) = (self.file, |column: usize| cells.get(column).map(String::as_bytes));
        !self.takes_any_text()
            && bytes(key).is_some_and(|key| cell::key(key, file.keys, file.hex_keys).is_ok())
            && (!self.is_map
                || bytes(value).is_some_and(|value| cell::value(value, file.value_type()).is_ok()))
    }

    /// Whether any text would do as a key and as a value, so that a header would pass as an entry.
    #[cfg(feature = "csv")]
    pub fn takes_any_text(&self) -> bool {
        let any = |of| matches!(of, Type::Str | Type::Bytes | Type::Expression);
        any(self.file.keys) && (!self.is_map || any(self.file.value_type()))
    }
}

/// Files that were joined end to end have byte-order marks within.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}'
}
