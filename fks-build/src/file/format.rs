use std::path::Path;
use std::str::FromStr;

use crate::error::{Error, ErrorKind, quoted};

/// The format of a key file.
///
/// A word list requires no Cargo feature. CSV and TSV require `csv`, JSON and JSON Lines require
/// `json`, and the other formats require `files`. All three features are enabled by default.
///
/// ```
/// assert_eq!("tsv".parse(), Ok(fks_build::Format::Tsv));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A word list, with one key per line and no quoting. This is the default for any extension
    /// that selects no other format.
    Lines,
    /// Fields separated by commas, semicolons, tabs or `|`. This is the default for `.csv`.
    ///
    /// The delimiter is detected, or taken from Excel's `sep=` line. A line ending inside a quoted
    /// field becomes `\n`, and a quoted string value keeps its spaces.
    ///
    /// A row with more fields than the first row is an error, because an unquoted delimiter may
    /// have split a field. To allow such rows, pad the first row, as in `a,b,,`. In a
    /// tab-separated file without a header, rows may have any number of fields.
    #[cfg_attr(docsrs, doc(cfg(feature = "csv")))]
    Csv,
    /// The same as [`Csv`](Self::Csv), but prefers tabs as the delimiter. This is the default for
    /// `.tsv` and `.tab`.
    #[cfg_attr(docsrs, doc(cfg(feature = "csv")))]
    Tsv,
    /// A JSON object or array, whose members or elements are the entries. This is the default for
    /// `.json`.
    #[cfg_attr(docsrs, doc(cfg(feature = "json")))]
    Json,
    /// The keyword section of a gperf input file. This is the default for `.gperf`.
    ///
    /// The declarations `%ignore-case` and `%delimiters` are honoured, and the members of the
    /// declared struct name the columns. Values can be C literals, such as `1U`, `0755`, `'a'`,
    /// `1.5f` or `"a" "b"`, with comments between them.
    ///
    /// As in C, a member that a row omits is zero, unless `skip_invalid` drops the row. Where a
    /// string is expected, an omitted member or `NULL` is an error, and a C macro is read as its own
    /// name, with a warning. A `value_struct` has named fields if every `value_column` is a name,
    /// and is a tuple struct otherwise.
    ///
    /// Unlike gperf, fks trims the spaces around an unquoted keyword, with a warning. Set
    /// `keep_spaces` to keep them.
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Gperf,
    /// Fields separated by runs of spaces or tabs, as in `/etc/services`. By default, there is no
    /// header.
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Columns,
    /// Plain `key=value` lines, without escapes.
    ///
    /// The key ends at the first `=` or `:`, or at the `delimiter`. Backslashes and quotes are kept,
    /// and trailing spaces are trimmed. A line that starts with `#` or `!` is skipped with a
    /// warning, unless `comments` names that marker.
    #[cfg_attr(docsrs, doc(cfg(feature = "files")))]
    Properties,
    /// JSON Lines, with one entry per line. This is the default for `.jsonl` and `.ndjson`.
    #[cfg_attr(docsrs, doc(cfg(feature = "json")))]
    Jsonl,
    /// The format of Java's `Properties.load`. This is the default for `.properties`.
    ///
    /// The key ends at `=`, `:` or a space. A backslash starts an escape such as `\u00e9`, or
    /// continues the line. Quotes and trailing spaces are kept, and `#` or `!` starts a comment. A
    /// file that is not UTF-8 is read as ISO 8859-1, with a warning.
    ///
    /// Unless you set the format, a `.properties` file is read as [`Properties`](Self::Properties)
    /// instead in two cases:
    ///
    /// - You set `delimiter`, `inline_comments`, `keep_spaces`, or `comments` to a marker other
    ///   than `#`.
    /// - A backslash starts none of Java's escapes, as in `C:\Users`, and the file has no clear
    ///   sign of Java's syntax, such as `\u00e9`, `\:`, or `\n` outside a path. This case causes a
    ///   warning.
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
