//! A key file with the options for reading it.

use std::path::{Path, PathBuf};

use super::column::Column;
use super::format::Format;
use crate::types::Type;

/// A file of keys, or of keys and values, together with the options for reading it.
///
/// Pass it to a builder's `from_file` or `add_file`. If the default options are enough, you can
/// pass a path instead.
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
    pub(super) format: Format,
    pub(super) format_is_given: bool,
    pub(super) keys: ChosenCells,
    pub(super) values: ChosenCells,
    pub(super) value_struct: Option<String>,
    pub(super) list_values: bool,
    pub(super) keep_rows: Vec<(Column, String)>,
    pub(super) hex_keys: bool,
    pub(super) hex_values: bool,
    pub(super) key_ranges: bool,
    pub(super) max_columns: Option<usize>,
    pub(super) pointer: Option<String>,
    pub(super) header: Option<bool>,
    pub(super) delimiter: Option<char>,
    pub(super) literal_quotes: bool,
    pub(super) comments: Option<String>,
    pub(super) inline_comments: Option<String>,
    pub(super) skip_lines: usize,
    pub(super) skip_invalid: bool,
    pub(super) keep_spaces: bool,
    pub(super) encoding: Option<String>,
}

/// The cells that make up a key, or a value. Either list is empty until it is given.
#[derive(Clone, Debug, Default)]
pub(super) struct ChosenCells {
    pub columns: Vec<Column>,
    pub types: Vec<Type>,
    /// Whether further columns are further fields, and not a change of mind.
    pub several: bool,
}

impl KeyFile {
    /// Refers to the file at `path`. A relative path starts at the current directory, which in a
    /// build script is the package's root.
    ///
    /// ```
    /// let error = fks_build::Set::from_file(fks_build::KeyFile::new("no/words.txt")).unwrap_err();
    /// assert!(error.to_string().starts_with("cannot read no/words.txt"));
    /// ```
    pub fn new(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        Self {
            format: Format::of(&path),
            format_is_given: false,
            path,
            contents: None,
            keys: ChosenCells::default(),
            values: ChosenCells::default(),
            value_struct: None,
            list_values: false,
            keep_rows: Vec::new(),
            hex_keys: false,
            hex_values: false,
            key_ranges: false,
            max_columns: None,
            pointer: None,
            header: None,
            delimiter: None,
            literal_quotes: false,
            comments: None,
            inline_comments: None,
            skip_lines: 0,
            skip_invalid: false,
            keep_spaces: false,
            encoding: None,
        }
    }

    /// Wraps contents that are already in memory. `name` appears in messages, and its extension
    /// determines the default format.
    ///
    /// ```
    /// let file = fks_build::KeyFile::from_bytes("words.json", r#"["if", "else"]"#);
    /// assert!(fks_build::Set::from_file(file)?.build::<&str>()?.contains("else"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn from_bytes(name: impl Into<PathBuf>, contents: impl Into<Vec<u8>>) -> Self {
        Self { contents: Some(contents.into()), ..Self::new(name) }
    }

    /// The names of the columns that were chosen by name.
    pub(super) fn column_names(&self) -> Vec<&str> {
        self.columns().filter_map(Column::name).collect()
    }

    /// Every column that an option mentions.
    pub(super) fn columns(&self) -> impl Iterator<Item = &Column> + Clone {
        let filtered = self.keep_rows.iter().map(|(column, _)| column);
        self.keys.columns.iter().chain(&self.values.columns).chain(filtered)
    }

    /// The first of the columns in which each cell is a key, counted from 0.
    pub(super) fn keys_onward(&self) -> Option<usize> {
        if let [Column::Onward(first)] = self.keys.columns[..] { Some(first - 1) } else { None }
    }
}

impl<P: AsRef<Path>> From<P> for KeyFile {
    fn from(path: P) -> Self {
        Self::new(path.as_ref())
    }
}
