use std::path::Path;
use std::str::FromStr;

use crate::error::{Error, ErrorKind, quoted};

/// The format of a key file.
///
/// A word list needs no feature. CSV and TSV need `csv`, JSON and JSON Lines `json`, and the others
/// `files`. All are on by default.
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
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Gperf,
    /// Cells between runs of spaces or tabs, as in `/etc/services`.
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Columns,
    /// A key, then `=` or `:`, then the rest of the line, without escapes.
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Properties,
    /// A JSON value on each line: `.jsonl` and `.ndjson`.
    #[cfg_attr(docsrs, doc(cfg(feature = "json")))]
    Jsonl,
    /// What Java's `Properties.load` reads, with its escapes and continued lines: `.properties`.
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Java,
}

impl Format {
    /// The format that the extension of `path` names.
    pub(super) fn of(path: &Path) -> Self {
        match path.extension().and_then(|extension| extension.to_str()?.parse().ok()) {
            None | Some(Self::Columns | Self::Java) => Self::Lines,
            Some(Self::Properties) => Self::Java,
            Some(format) => format,
        }
    }

    pub(super) fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// The feature of this crate that has the format's reader, if it is off.
    pub(super) fn missing_feature(self) -> Option<&'static str> {
        let (feature, is_on) = match self {
            Self::Lines => return None,
            Self::Csv | Self::Tsv => ("csv", cfg!(feature = "csv")),
            Self::Json | Self::Jsonl => ("json", cfg!(feature = "json")),
            Self::Gperf | Self::Columns | Self::Properties | Self::Java => {
                ("files", cfg!(feature = "files"))
            }
        };
        (!is_on).then_some(feature)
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
            "java" => Ok(Self::Java),
            "jsonl" | "ndjson" => Ok(Self::Jsonl),
            _ => {
                let known = "lines, csv, tsv, columns, java, properties, json, jsonl or gperf";
                let cause = format!("unknown format {}: use {known}", quoted(name));
                Err(Error::new(ErrorKind::Options, cause))
            }
        }
    }
}
