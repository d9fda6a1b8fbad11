//! Takes a file through its decoder and its reader.

#[cfg(feature = "csv")]
use super::delimited;
use super::entries::Entries;
#[cfg(feature = "json")]
use super::json;
use super::key_file::{Format, KeyFile};
use super::refusal::Refusal;
use super::text::{self, MAX_FILE_LEN, Text};
use super::{gperf, lines};
use crate::builder::draft::{Draft, Origin};
use crate::error::{Error, ErrorKind, Place};
use crate::options::Container;
use crate::shape::Shape;
use crate::values::value::Value;
use crate::watch;

impl KeyFile {
    /// Fills `draft` with the file's keys, and returns their values if it is a map.
    pub(crate) fn read(mut self, draft: &mut Draft) -> Result<Vec<Value>, Error> {
        let is_map = draft.options.container == Container::Map;
        self.check(is_map)
            .map_err(|cause| Error::at(ErrorKind::Options, Place::File(&self.path), cause))?;
        if self.contents.is_none() {
            watch::note(&self.path);
        }
        let bytes = self.contents.take().map_or_else(|| text::load(&self.path), Ok)?;
        if bytes.len() as u64 > MAX_FILE_LEN {
            return Err(text::too_large(&self.path));
        }
        let Text { text, raw } = text::decode(bytes, &self).map_err(|fault| self.error(fault))?;
        draft
            .declare(Shape::Simple(self.keys))
            .map_err(|cause| Error::new(ErrorKind::Key, cause))?;

        let mut entries =
            Entries { file: &self, draft, is_map, raw, lines: Vec::new(), values: Vec::new() };
        match self.resolved_format() {
            Format::Lines => lines::read(&text, &mut entries),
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
        draft.origin = Some(Origin { path: self.path, lines });
        Ok(values)
    }

    fn error(&self, (line, cause): Refusal) -> Error {
        match line {
            0 => Error::at(ErrorKind::Syntax, Place::File(&self.path), cause),
            _ => Error::at(ErrorKind::Syntax, Place::Line(&self.path, line), cause),
        }
    }
}
