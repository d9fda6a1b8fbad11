//! Key files. `text` decodes one, a reader for its format finds the entries, and `cell` gives each
//! key and value its type.

mod cell;
#[cfg(feature = "csv")]
mod columns;
#[cfg(feature = "csv")]
mod delimited;
mod entries;
mod gperf;
#[cfg(feature = "json")]
mod json;
mod key_file;
mod lines;
#[cfg(feature = "csv")]
mod quotes;
mod text;

pub use key_file::{Column, Format, KeyFile};
pub use text::MAX_FILE_LEN;

use self::entries::Entries;
use self::text::Text;
use crate::draft::{Draft, Origin};
use crate::options::Container;
use crate::shape::Shape;
use crate::{Error, Value, watch};

/// A line, counted from 1, and what is wrong there. Line 0 stands for the whole file.
type Fault = (usize, String);

impl KeyFile {
    /// Fills `draft` with the file's keys, and returns their values if it is a map.
    pub(crate) fn read(mut self, draft: &mut Draft) -> Result<Vec<Value>, Error> {
        let is_map = draft.options.container == Container::Map;
        self.check(is_map).map_err(|cause| self.error((0, cause)))?;
        if self.contents.is_none() {
            watch::note(&self.path);
        }
        let bytes = self.contents.take().map_or_else(|| text::load(&self.path), Ok)?;
        if bytes.len() as u64 > MAX_FILE_LEN {
            return Err(text::too_large(&self.path));
        }
        let Text { text, raw } = text::decode(bytes, &self).map_err(|fault| self.error(fault))?;
        draft.declare(Shape::Simple(self.keys)).map_err(Error::new)?;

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

    fn error(&self, (line, cause): Fault) -> Error {
        match line {
            0 => Error::at(self.path.display(), cause),
            _ => Error::at(format_args!("{}:{line}", self.path.display()), cause),
        }
    }
}
