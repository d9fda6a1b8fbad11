//! A key file and the options for reading it.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use crate::error::quoted;
use crate::error::{Error, ErrorKind};
use crate::setters::setters;
use crate::types::Type;

/// The format of a key file.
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
    Csv,
    /// The same with tabs as the first guess: `.tsv` and `.tab`.
    Tsv,
    /// An object, or for a set or filter an array of keys: `.json`.
    Json,
    /// The keyword section of a gperf input file: `.gperf`.
    Gperf,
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
            _ => Err(Error::new(
                ErrorKind::Options,
                format!("unknown format {}: use lines, csv, tsv, json or gperf", quoted(name)),
            )),
        }
    }
}

/// A column of a file.
///
/// ```
/// let file = fks_build::KeyFile::new("ports.csv").key_column("service").value_column(3);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The column with this header, in any letter case.
    Name(String),
    /// The column at this position, counted from 1.
    Position(usize),
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Self::Name(name.to_owned())
    }
}

impl From<String> for Column {
    fn from(name: String) -> Self {
        Self::Name(name)
    }
}

impl From<usize> for Column {
    fn from(position: usize) -> Self {
        Self::Position(position)
    }
}

/// A file for `from_file`, with the options for reading it. A plain path means the defaults.
///
/// ```
/// use fks_build::{KeyFile, Map, Type, Value};
///
/// let file = KeyFile::from_bytes("status.csv", "Code;Reason\n404;Not Found\n")
///     .key_column("code")
///     .value_column("reason")
///     .keys(Type::U16);
/// let map = Map::from_file(file)?.build::<u16>()?;
/// assert_eq!(map.get(&404), Some(&Value::Str("Not Found".into())));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct KeyFile {
    pub(super) path: PathBuf,
    pub(super) contents: Option<Vec<u8>>,
    format: Option<Format>,
    pub(super) keys: Type,
    values: Option<Type>,
    pub(super) hex_keys: bool,
    pub(super) key_column: Option<Column>,
    pub(super) value_column: Option<Column>,
    pub(super) header: Option<bool>,
    pub(super) delimiter: Option<char>,
    pub(super) literal_quotes: bool,
    pub(super) comments: Option<String>,
    pub(super) keep_spaces: bool,
    pub(super) encoding: Option<String>,
}

impl KeyFile {
    /// The file at `path`, which in a build script is relative to the package's root.
    ///
    /// ```
    /// let file = fks_build::KeyFile::new("data/words.txt");
    /// ```
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            contents: None,
            format: None,
            keys: Type::Str,
            values: None,
            hex_keys: false,
            key_column: None,
            value_column: None,
            header: None,
            delimiter: None,
            literal_quotes: false,
            comments: None,
            keep_spaces: false,
            encoding: None,
        }
    }

    /// A file that is already in memory. `name` appears in errors and suggests the format.
    ///
    /// ```
    /// let file = fks_build::KeyFile::from_bytes("words.txt", "if\nelse\n");
    /// ```
    pub fn from_bytes(name: impl Into<PathBuf>, contents: impl Into<Vec<u8>>) -> Self {
        Self { contents: Some(contents.into()), ..Self::new(name) }
    }

    setters! { r#"KeyFile::new("keys.csv")"#, |file| file;
        /// Sets the format, which otherwise follows from the file's extension.
        format(format: Format = "fks_build::Format::Tsv") => Some(format);
        /// Sets the type of the keys, by default strings. An integer is decimal, or has `0x`, `0o`
        /// or `0b` before it. A `char` is itself, or written as `U+00E9`.
        keys(of: Type = "fks_build::Type::U32") => of;
        /// Sets the type of a map's values, by default strings.
        values(of: Type = "fks_build::Type::F64") => Some(of);
        /// Reads integer and `char` keys as hexadecimal, even without `0x`.
        hex_keys() => true;
        /// Chooses the column of the keys, by default the first.
        key_column(column: impl Into<Column> = "\"name\"") => Some(column.into());
        /// Chooses the column of a map's values, by default the second.
        value_column(column: impl Into<Column> = "3") => Some(column.into());
        /// Says whether the file has a header row. Naming a column says that it has.
        header(present: bool = "false") => Some(present);
        /// Sets the ASCII character between cells, which is otherwise detected.
        delimiter(delimiter: char = "';'") => Some(delimiter);
        /// Reads `"` as an ordinary character, not as the start of a quoted cell.
        literal_quotes() => true;
        /// Skips the lines that start with `mark`.
        comments(mark: impl Into<String> = "\"#\"") => Some(mark.into());
        /// Keeps the spaces around keys and values.
        keep_spaces() => true;
        /// Sets the encoding by its WHATWG label. A byte-order mark overrides it.
        encoding(label: impl Into<String> = "\"windows-1252\"") => Some(label.into());
    }

    pub(crate) fn value_type(&self) -> Type {
        self.values.unwrap_or(Type::Str)
    }

    pub(super) fn resolved_format(&self) -> Format {
        let named = || self.path.extension()?.to_str()?.parse().ok();
        self.format.or_else(named).unwrap_or(Format::Lines)
    }

    /// Refuses an option that would otherwise do nothing.
    pub(super) fn check(&self, is_map: bool) -> Result<(), String> {
        use Format::{Csv, Gperf, Lines, Tsv};
        let format = self.resolved_format();
        let limited: [(_, _, &[Format]); 7] = [
            ("key_column", self.key_column.is_some(), &[Csv, Tsv]),
            ("value_column", self.value_column.is_some(), &[Csv, Tsv, Gperf]),
            ("header", self.header.is_some(), &[Csv, Tsv]),
            ("delimiter", self.delimiter.is_some(), &[Csv, Tsv]),
            ("literal_quotes", self.literal_quotes, &[Csv, Tsv]),
            ("comments", self.comments.is_some(), &[Lines, Csv, Tsv, Gperf]),
            ("keep_spaces", self.keep_spaces, &[Lines, Csv, Tsv, Gperf]),
        ];
        if let Some((option, ..)) =
            limited.iter().find(|(_, set, to)| *set && !to.contains(&format))
        {
            let format = format!("{format:?}").to_lowercase();
            return Err(format!(
                "`{option}` does not apply to the format `{format}`: remove it, or set `format`"
            ));
        }
        let columns = [&self.key_column, &self.value_column];
        let faults = [
            (is_map && format == Lines, "a word list has no values for a map: set `format`"),
            (
                !is_map && (self.values.is_some() || self.value_column.is_some()),
                "only a map has values: remove `values` and `value_column`",
            ),
            (
                matches!(self.keys, Type::F32 | Type::F64 | Type::Expression),
                "`keys` must be strings, bytes, chars, bools or integers",
            ),
            (
                self.hex_keys && self.keys != Type::Char && self.keys.magnitudes().is_none(),
                "`hex_keys` needs integer or char keys: set `keys`",
            ),
            (columns.contains(&&Some(Column::Position(0))), "columns are counted from 1"),
            (
                self.header == Some(false)
                    && columns.iter().any(|c| matches!(c, Some(Column::Name(_)))),
                "without a `header`, columns have no names: choose them by position",
            ),
            (
                self.delimiter.is_some_and(|c| !c.is_ascii() || "\"\r\n".contains(c)),
                "`delimiter` must be an ASCII character other than a quote or a line end",
            ),
            (self.comments.as_deref() == Some(""), "`comments` needs a mark, such as \"#\""),
        ];
        faults.iter().find(|(faulty, _)| *faulty).map_or(Ok(()), |(_, cause)| Err((*cause).into()))
    }
}

impl<P: AsRef<Path>> From<P> for KeyFile {
    fn from(path: P) -> Self {
        Self::new(path.as_ref())
    }
}
