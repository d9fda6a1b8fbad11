//! Key files. `text` decodes one, a reader for its format finds the entries, and `cell` gives each
//! key and value its type.

mod cell;
#[cfg(feature = "csv")]
mod columns;
#[cfg(feature = "csv")]
mod delimited;
mod gperf;
#[cfg(feature = "json")]
mod json;
mod key_file;
#[cfg(feature = "csv")]
mod quotes;
mod text;

use fks_runtime::__private::Part;

pub use key_file::{Column, Format, KeyFile};
pub use text::MAX_FILE_LEN;

use self::text::Text;
use crate::draft::{Draft, Origin};
use crate::options::Container;
use crate::types::Shape;
use crate::{Error, Type, Value};

/// A line, counted from 1, and what is wrong there. Line 0 stands for the whole file.
type Fault = (usize, String);

/// Takes a reader's entries into a draft.
struct Entries<'a> {
    file: &'a KeyFile,
    draft: &'a mut Draft,
    /// Whether entries need values.
    is_map: bool,
    /// See [`Text::raw`].
    raw: bool,
    lines: Vec<u32>,
    values: Vec<Value>,
}

impl KeyFile {
    /// Fills `draft` with the file's keys, and returns their values if it is a map.
    pub(crate) fn read(mut self, draft: &mut Draft) -> Result<Vec<Value>, Error> {
        let is_map = draft.options.container == Container::Map;
        self.check(is_map).map_err(|cause| self.error((0, cause)))?;
        let on_disk = self.contents.is_none();
        let bytes = self.contents.take().map_or_else(|| text::load(&self.path), Ok)?;
        if bytes.len() as u64 > MAX_FILE_LEN {
            return Err(text::too_large(&self.path));
        }
        let Text { text, raw } = text::decode(bytes, &self).map_err(|fault| self.error(fault))?;
        draft.declare(Shape::Simple(self.keys)).map_err(Error::new)?;

        let mut entries =
            Entries { file: &self, draft, is_map, raw, lines: Vec::new(), values: Vec::new() };
        match self.resolved_format() {
            Format::Lines => lines(&text, &mut entries),
            Format::Gperf => gperf::read(&text, &mut entries),
            #[cfg(feature = "csv")]
            Format::Csv | Format::Tsv => delimited::read(&text, &mut entries),
            #[cfg(not(feature = "csv"))]
            Format::Csv | Format::Tsv => Err((0, "turn on the `csv` feature of fks-build".into())),
            #[cfg(feature = "json")]
            Format::Json => json::read(&text, &mut entries),
            #[cfg(not(feature = "json"))]
            Format::Json => Err((0, "turn on the `json` feature of fks-build".into())),
        }
        .map_err(|fault| self.error(fault))?;

        let Entries { lines, values, .. } = entries;
        draft.origin = Some(Origin { path: self.path, on_disk, lines });
        Ok(values)
    }

    fn error(&self, (line, cause): Fault) -> Error {
        match line {
            0 => Error::at(self.path.display(), cause),
            _ => Error::at(format_args!("{}:{line}", self.path.display()), cause),
        }
    }
}

impl Entries<'_> {
    /// Takes an entry whose cells are pieces of the file's text.
    fn push(&mut self, line: usize, key: &str, value: Option<&str>) -> Result<(), Fault> {
        if self.raw {
            let value = value.map(text::raw_bytes);
            return self.push_bytes(line, &text::raw_bytes(key), value.as_deref());
        }
        self.push_bytes(line, key.as_bytes(), value.map(str::as_bytes))
    }

    fn push_bytes(&mut self, line: usize, key: &[u8], value: Option<&[u8]>) -> Result<(), Fault> {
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
    fn trim<'t>(&self, cell: &'t str) -> &'t str {
        match cell.as_bytes() {
            _ if self.file.keep_spaces => cell,
            // By far the most common case, and `trim` is slow in an unoptimised build.
            [b'!'..=b'~', .., b'!'..=b'~'] => cell,
            // A lone no-break space is a key like any other `char`.
            _ if self.raw || self.file.keys == Type::Char => cell.trim_ascii(),
            _ => cell.trim_matches(is_space),
        }
    }

    fn is_comment(&self, line: &str) -> bool {
        match &self.file.comments {
            Some(mark) => line.trim_start_matches([' ', '\t']).starts_with(mark),
            None => false,
        }
    }

    /// Whether any text would do as a key and as a value, so that a header would pass as an entry.
    #[cfg(feature = "csv")]
    fn takes_any_text(&self) -> bool {
        let any = |of| matches!(of, Type::Str | Type::Bytes | Type::Expression);
        any(self.file.keys) && (!self.is_map || any(self.file.value_type()))
    }
}

/// Files that were joined end to end have byte-order marks within.
fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{FEFF}'
}

/// Reads a word list.
fn lines(text: &str, entries: &mut Entries<'_>) -> Result<(), Fault> {
    // By hand, because `str::lines` costs more than the whole construction when it is unoptimised.
    let (bytes, mut start, mut line) = (text.as_bytes(), 0, 1);
    while start < bytes.len() {
        let mut end = start;
        while end < bytes.len() && bytes[end] != b'\n' {
            end += 1;
        }
        let key = entries.trim(&text[start..end]);
        if !key.is_empty() && !entries.is_comment(key) {
            entries.push(line, key, None)?;
        }
        (start, line) = (end + 1, line + 1);
    }
    Ok(())
}
