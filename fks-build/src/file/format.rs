use std::path::Path;
use std::str::FromStr;

use crate::error::{Error, ErrorKind, quoted};

/// The format of a key file.
///
/// Needs the `files` feature. CSV and TSV also need `csv`, and JSON and JSON Lines `json`. All are on
/// by default.
///
/// ```
/// assert_eq!("tsv".parse(), Ok(fks_build::Format::Tsv));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One key a line, without quoting: any file whose extension names no other format.
    Lines,
    /// Cells between commas, or between the semicolons, tabs or bars that the file uses: `.csv`.
    #[cfg_attr(docsrs, doc(cfg(feature = "csv")))]
    Csv,
    /// The same with tabs as the first guess: `.tsv` and `.tab`.
    #[cfg_attr(docsrs, doc(cfg(feature = "csv")))]
    Tsv,
    /// An object or an array, whose members are the entries: `.json`.
    #[cfg_attr(docsrs, doc(cfg(feature = "json")))]
    Json,
    /// The keyword section of a gperf input file: `.gperf`.
    Gperf,
    /// Cells between runs of spaces or tabs, as in `/etc/services`.
    Columns,
    /// A key, then `=` or `:`, then the rest of the line: `.properties`.
    Properties,
    /// A JSON value on each line: `.jsonl` and `.ndjson`.
    #[cfg_attr(docsrs, doc(cfg(feature = "json")))]
    Jsonl,
}

impl Format {
    /// The format that the extension of `path` names.
    pub(super) fn of(path: &Path) -> Self {
        match path.extension().and_then(|extension| extension.to_str()?.parse().ok()) {
            None | Some(Self::Columns) => Self::Lines,
            Some(format) => format,
        }
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match &*name.to_ascii_lowercase() {
            "lines" => Ok(Self::Lines),
            "csv" => Ok(Self::Csv),
            "tsv" | "tab" => Ok(Self::Tsv),
            "json" => Ok(Self::Json),
            "gperf" => Ok(Self::Gperf),
            "columns" => Ok(Self::Columns),
            "properties" => Ok(Self::Properties),
            "jsonl" | "ndjson" => Ok(Self::Jsonl),
            _ => {
                let known = "lines, csv, tsv, columns, properties, json, jsonl or gperf";
                let cause = format!("unknown format {}: use {known}", quoted(name));
                Err(Error::new(ErrorKind::Options, cause))
            }
        }
    }
}
