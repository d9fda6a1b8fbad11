//! Takes a file through its decoder and the reader of its format.

use std::path::Path;

use fks_runtime::__private::Component;

use super::entries::{Entries, EntrySink};
use super::format::Format;
use super::key_file::KeyFile;
use super::refusal::Refusal;
use super::report::Report;
use super::text::{self, Text};
use super::unsupported::Unsupported;
use super::{cell, lines, lookalike};
use crate::cargo;
use crate::error::{Error, ErrorKind};
use crate::message::Message;
use crate::types::Type;
use crate::values::value_type::ValueType;

/// A key file whose options have been checked.
#[derive(Debug)]
pub struct Reader {
    file: KeyFile,
    /// Warnings about the options.
    warnings: Vec<Message>,
}

impl KeyFile {
    #[doc(hidden)]
    pub fn reader(mut self, is_map: bool) -> Result<Reader, Error> {
        match self.check_and_fill_in(is_map) {
            Ok(warnings) => Ok(Reader { file: self, warnings }),
            Err(cause) => Err(Refusal::options(0, cause).into_error(&self.path)),
        }
    }
}

impl Reader {
    pub(crate) fn path(&self) -> &Path {
        &self.file.path
    }

    /// The types of a key's fields.
    pub fn key_types(&self) -> &[Type] {
        &self.file.keys.types
    }

    /// Parses the fields of a key by the same rules as the keys in the file.
    pub fn parse_key<'t>(&self, cells: &[&'t str]) -> Result<Vec<Component<'t>>, Error> {
        let fields = cells.iter().zip(self.key_types());
        fields
            .map(|(cell, &of)| cell::key(cell.as_bytes(), of, self.file.hex_keys))
            .collect::<Result<_, _>>()
            .map_err(|cause| Error::new(ErrorKind::Key, format!("key {cause}")))
    }

    /// Passes the entries to `sink`. Returns the report and, for a map, the type of the values.
    pub fn read(self, sink: &mut dyn EntrySink) -> Result<(Report, ValueType), Error> {
        let Self { mut file, warnings } = self;
        let bytes = match file.contents.take() {
            Some(bytes) => bytes,
            None => {
                cargo::reading(&file.path);
                text::load_path(&file.path)?
            }
        };
        let in_file = |refusal: Refusal| refusal.into_error(&file.path);
        let Text { text, raw, warning } = text::decode(bytes, &file).map_err(in_file)?;
        let mut entries = Entries::new(&file, raw, Some(sink));
        warnings.into_iter().for_each(|warning| entries.warnings.add(0, warning));
        if let Some((line, cause)) = warning {
            entries.warnings.add(line, cause);
        }
        if let Some(line) = lookalike::colour_code(&text).filter(|_| !file.format_is_given) {
            let cause = "a terminal's colour code is kept as part of the text: remove it, or set \
                         {@format} to keep it";
            entries.warnings.add(line, cause);
        }
        let unsupported = Unsupported::find(&text, &entries);
        let explained = |refusal| match unsupported {
            // The refusal would suggest other options, which give a wrong table.
            Some((line, kind @ Unsupported::Base64)) => {
                in_file(Refusal::syntax(line, kind.advice()))
            }
            _ => in_file(refusal),
        };
        if file.key_ranges {
            // Counting first refuses too many keys before any of them fills memory.
            read_format(&text, &mut Entries::new(&file, raw, None)).map_err(explained)?;
        }
        if file.format == Format::Lines && !file.format_is_given {
            lookalike::warn_of_other_format(&text, unsupported, &mut entries);
        } else if let Some((line, kind)) = unsupported {
            entries.warnings.add(line, kind.advice());
        }
        if let Some((_, Unsupported::Nested)) = unsupported {
            entries.report.nested_files.push(file.path.clone());
        }
        read_format(&text, &mut entries).map_err(explained)?;
        entries.into_report().map_err(in_file)
    }
}

fn read_format(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    match entries.file.format {
        #[cfg(feature = "files")]
        Format::Columns => super::spaced::read(text, entries),
        #[cfg(feature = "files")]
        Format::Java | Format::Properties => super::properties::read(text, entries),
        #[cfg(feature = "files")]
        Format::Gperf => super::gperf::read(text, entries),
        #[cfg(feature = "csv")]
        Format::Csv | Format::Tsv => super::delimited::read(text, entries),
        #[cfg(feature = "json")]
        Format::Json | Format::Jsonl => super::json::read(text, entries),
        // A format whose feature is off was refused with the options.
        _ => lines::read(text, entries),
    }
}
