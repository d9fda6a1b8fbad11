//! The options of a key file, as methods.

use super::column::Column;
use super::format::Format;
use super::key_file::KeyFile;
use crate::setters::setters;
use crate::types::Type;

impl KeyFile {
    /// Sets the type of the keys. The default is [`Type::Str`].
    ///
    /// An integer is decimal unless it has the prefix `0x`, `0o` or `0b`. A `char` is written as
    /// the character itself, or in the form `U+00E9`.
    ///
    /// With [`Type::Bytes`], the file does not have to be UTF-8. Line endings and a byte-order mark
    /// keep their usual meaning, and a zero byte is an error.
    ///
    /// ```
    /// use fks_build::{KeyFile, Set, Type};
    ///
    /// let file = KeyFile::from_bytes("ports.txt", "22\n0x50").keys(Type::U16);
    /// assert!(Set::from_file(file)?.build::<u16>()?.contains(&80));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn keys(mut self, of: Type) -> Self {
        (self.keys.types, self.keys.several) = (vec![of], false);
        self
    }

    /// Sets the type of a map's values. The default is [`Type::Str`].
    ///
    /// ```
    /// use fks_build::{KeyFile, Map, Type, Value};
    ///
    /// let file = KeyFile::from_bytes("ports.csv", "ssh,22").values(Type::U16);
    /// let map = Map::from_file(file)?.build::<&str>()?;
    /// assert_eq!(map.get("ssh"), Some(&Value::Unsigned(22)));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn values(mut self, of: Type) -> Self {
        (self.values.types, self.values.several) = (vec![of], false);
        Self { list_values: false, ..self }
    }

    /// Makes each value a list with elements of this type, which is a `&[T]` in generated code.
    ///
    /// The field is split at spaces, as in `0041 0300`, or is a JSON array. An empty field is an
    /// empty list. With several [value columns](Self::value_column), each of them is a list.
    ///
    /// ```
    /// use fks_build::{KeyFile, Map, Type, Value};
    ///
    /// let file = KeyFile::from_bytes("folding.csv", "ß,0073 0073").list_values(Type::Char);
    /// let map = Map::from_file(file.hex_values())?.build::<&str>()?;
    /// assert_eq!(map.get("ß"), Some(&Value::List(vec![Value::Char('s'); 2])));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn list_values(self, of: Type) -> Self {
        Self { list_values: true, ..self.tuple_values([of]) }
    }

    /// Reads only the rows that have exactly this `text` in this column, or in this member of a
    /// JSON entry. Each further call adds an alternative, so a row is read if it matches any call.
    ///
    /// The other rows are not checked for width or type. It is an error if no row matches, and a
    /// warning if one of the alternatives matches none.
    ///
    /// ```
    /// use fks_build::{KeyFile, Set};
    ///
    /// let file = KeyFile::from_bytes("words.csv", "word,kind\nif,strict\nunion,weak\ndo,reserved");
    /// let file = file.keep_rows("kind", "strict").keep_rows("kind", "reserved");
    /// let set = Set::from_file(file)?.build::<&str>()?;
    /// assert!(set.len() == 2 && !set.contains("union"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn keep_rows(mut self, column: impl Into<Column>, text: impl Into<String>) -> Self {
        self.keep_rows.push((column.into(), text.into()));
        self
    }

    /// Makes each key a tuple of these types.
    ///
    /// The fields come from the first columns of the file. To choose other columns, call
    /// [`key_column`](Self::key_column) once for each field. If you give only one type, every
    /// field has that type.
    ///
    /// ```
    /// use fks_build::{KeyFile, Set, Type};
    ///
    /// let file = KeyFile::from_bytes("ports.csv", "tcp,22").tuple_keys([Type::Str, Type::U16]);
    /// assert!(Set::from_file(file)?.build::<(&str, u16)>()?.contains(&("tcp", 22)));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn tuple_keys(mut self, types: impl IntoIterator<Item = Type>) -> Self {
        (self.keys.types, self.keys.several) = (types.into_iter().collect(), true);
        self
    }

    /// Makes each value a tuple of these types, or sets the field types of a
    /// [`value_struct`](Self::value_struct).
    ///
    /// The fields come from the columns after the key. To choose other columns, call
    /// [`value_column`](Self::value_column) once for each field.
    ///
    /// ```
    /// use fks_build::{KeyFile, Map, Type, Value};
    ///
    /// let file = KeyFile::from_bytes("ports.csv", "ssh,22,true");
    /// let file = file.tuple_values([Type::U16, Type::Bool]);
    /// let map = Map::from_file(file)?.build::<&str>()?;
    /// assert_eq!(map.get("ssh"), Some(&Value::Tuple(vec![Value::Unsigned(22), Value::Bool(true)])));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn tuple_values(mut self, types: impl IntoIterator<Item = Type>) -> Self {
        (self.values.types, self.values.several) = (types.into_iter().collect(), true);
        Self { list_values: false, ..self }
    }

    /// Selects the key column by name or by position. The default is column 1.
    ///
    /// With a range such as `2..`, every field from the second onward is a separate key. With
    /// [`tuple_keys`](Self::tuple_keys), each call adds a field to the key. Otherwise, only the
    /// last call takes effect.
    ///
    /// ```
    /// use fks_build::{KeyFile, Set};
    ///
    /// let file = KeyFile::from_bytes("ports.csv", "Port,Name\n22,ssh").key_column("name");
    /// assert!(Set::from_file(file)?.build::<&str>()?.contains("ssh"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn key_column(mut self, column: impl Into<Column>) -> Self {
        self.keys.columns.push(column.into());
        self
    }

    /// Selects the value column of a map by name or by position. The default is column 2.
    ///
    /// With [`tuple_values`](Self::tuple_values), [`list_values`](Self::list_values) or
    /// [`value_struct`](Self::value_struct), each call adds a field to the value. Otherwise, only
    /// the last call takes effect.
    ///
    /// ```
    /// use fks_build::{KeyFile, Map, Value};
    ///
    /// let file = KeyFile::from_bytes("ports.csv", "ssh,22,tcp").header(false).value_column(3);
    /// let map = Map::from_file(file)?.build::<&str>()?;
    /// assert_eq!(map.get("ssh"), Some(&Value::Str("tcp".into())));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn value_column(mut self, column: impl Into<Column>) -> Self {
        self.values.columns.push(column.into());
        self
    }

    /// Sets the format. By default, the file's extension determines the format.
    ///
    /// Setting the format also turns off the warning that a file looks like another format.
    ///
    /// ```
    /// use fks_build::{Format, KeyFile, Map, Value};
    ///
    /// let file = KeyFile::from_bytes("env", "LANG=en").format(Format::Properties);
    /// let map = Map::from_file(file)?.build::<&str>()?;
    /// assert_eq!(map.get("LANG"), Some(&Value::Str("en".into())));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[must_use]
    pub fn format(self, format: Format) -> Self {
        Self { format, format_is_given: true, ..self }
    }

    setters! { |file| file;
        /// Emits each value as an instance of the struct at `path`.
        ///
        /// Each value column fills the field whose name is the column's name in snake case. By
        /// default, all columns except the key's are value columns. With `header(false)`, the
        /// columns fill a tuple struct.
        ///
        /// ```
        /// use fks_build::{KeyFile, Map};
        ///
        /// let file = KeyFile::from_bytes("units.csv", "unit,Long Name\nm,metre");
        /// let file = file.value_struct("Unit");
        /// assert!(Map::from_file(file)?.to_source()?.contains(r#"Unit { long_name: "metre" }"#));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        value_struct(path: impl Into<String>) => Some(path.into());

        /// Reads integer and `char` keys as hexadecimal, even without `0x`.
        ///
        /// If only one of this option and [`hex_values`](Self::hex_values) is set, a number that is
        /// read as decimal but looks hexadecimal, such as `0061`, causes a warning.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set, Type};
        ///
        /// let file = KeyFile::from_bytes("letters.txt", "00E9").keys(Type::Char).hex_keys();
        /// assert!(Set::from_file(file)?.build::<char>()?.contains(&'é'));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        hex_keys() => true;

        /// Reads integer and `char` values as hexadecimal, even without `0x`.
        ///
        /// ```
        /// use fks_build::{KeyFile, Map, Type, Value};
        ///
        /// let file = KeyFile::from_bytes("colours.csv", "teal,008080").values(Type::U32);
        /// let map = Map::from_file(file.hex_values())?.build::<&str>()?;
        /// assert_eq!(map.get("teal"), Some(&Value::Unsigned(0x8080)));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        hex_values() => true;

        /// Reads a field such as `0041..005A`, `a..z` or `6000-6063` as an inclusive range of
        /// integer or `char` keys, which all get the row's value.
        ///
        /// A field of a tuple can be a range too. Keys in overlapping ranges are duplicates. Two
        /// consecutive rows that are labelled `<Name, First>` and `<Name, Last>`, as in
        /// `UnicodeData.txt`, form one range with the value of the first row.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set, Type};
        ///
        /// let file = KeyFile::from_bytes("ports.txt", "22\n6000-6063").keys(Type::U16);
        /// let set = Set::from_file(file.key_ranges())?.build::<u16>()?;
        /// assert!(set.len() == 65 && set.contains(&6063));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        key_ranges() => true;

        /// Splits a line of [`Format::Columns`] into at most `count` fields. The last field is the
        /// rest of the line, including any spaces inside it.
        ///
        /// ```
        /// use fks_build::{Format, KeyFile, Map, Value};
        ///
        /// let file = KeyFile::from_bytes("status", "404  Not Found").format(Format::Columns);
        /// let map = Map::from_file(file.max_columns(2))?.build::<&str>()?;
        /// assert_eq!(map.get("404"), Some(&Value::Str("Not Found".into())));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        max_columns(count: usize) => Some(count);

        /// Sets the JSON Pointer (RFC 6901) of the object or array that holds the entries. In JSON
        /// Lines, the pointer selects the entry within each line.
        ///
        /// In a pointer, `~` is written `~0`, a slash in a name is written `~1`, and `/01` is not
        /// an array index. A member whose name matches only case-insensitively causes a warning.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("rust.json", r#"{"words": ["if"]}"#).pointer("/words");
        /// assert!(Set::from_file(file)?.build::<&str>()?.contains("if"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pointer(pointer: impl Into<String>) => Some(pointer.into());

        /// Sets whether the file has a header row. Selecting a column by name implies that it has.
        ///
        /// By default, the first row is an entry. If the keys and the values are all strings in a
        /// CSV or TSV file, a header cannot be told from an entry, so this option or a column name
        /// is required.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("words.csv", "word\nif\nelse").header(true);
        /// assert_eq!(Set::from_file(file)?.stats()?.keys, 2);
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        header(present: bool) => Some(present);

        /// Sets the ASCII character that separates fields. By default, it is detected.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("users.csv", "root:0").delimiter(':').header(false);
        /// assert!(Set::from_file(file)?.build::<&str>()?.contains("root"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        delimiter(delimiter: char) => Some(delimiter);

        /// Reads `"` as an ordinary character, not as the start of a quoted field.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("signs.tsv", "\"\tquote").literal_quotes().header(false);
        /// assert!(Set::from_file(file)?.build::<&str>()?.contains("\""));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        literal_quotes() => true;

        /// Skips the lines that start with the comment marker `mark`.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("words.txt", "# languages\nC#").comments("#");
        /// let set = Set::from_file(file)?.build::<&str>()?;
        /// assert!(set.len() == 1 && set.contains("C#"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        comments(mark: impl Into<String>) => Some(mark.into());

        /// Ignores the rest of each line from the first `mark` that is outside quotes.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("words.txt", "dyn # since 2018").inline_comments("#");
        /// assert!(Set::from_file(file)?.build::<&str>()?.contains("dyn"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        inline_comments(mark: impl Into<String>) => Some(mark.into());

        /// Skips the first `count` lines of the file. Blank lines are counted too.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("words.txt", "2 words\nif\nelse").skip_lines(1);
        /// assert_eq!(Set::from_file(file)?.stats()?.keys, 2);
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        skip_lines(count: usize) => count;

        /// Skips the rows whose key or value is missing, empty or of the wrong type. A warning
        /// reports how many rows were skipped.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set, Type};
        ///
        /// let file = KeyFile::from_bytes("ports.txt", "22\n2-9").keys(Type::U16).skip_invalid();
        /// let set = Set::from_file(file)?;
        /// assert!(set.warnings()[0].starts_with("ports.txt:2: left out 1 invalid row"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        skip_invalid() => true;

        /// Keeps the white space around keys and values, which is trimmed by default.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("tokens.txt", " the").keep_spaces();
        /// assert!(Set::from_file(file)?.build::<&str>()?.contains(" the"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        keep_spaces() => true;

        /// Sets the encoding by its WHATWG label. A byte-order mark overrides this option.
        ///
        /// As in a browser, the labels of ISO 8859-1 select windows-1252. A byte on which the two
        /// encodings differ causes a warning.
        ///
        /// Requires the `encoding` feature, which is enabled by default.
        ///
        /// ```
        /// use fks_build::{KeyFile, Set};
        ///
        /// let file = KeyFile::from_bytes("words.txt", b"caf\xE9").encoding("windows-1252");
        /// assert!(Set::from_file(file)?.build::<&str>()?.contains("café"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[cfg_attr(docsrs, doc(cfg(feature = "encoding")))]
        encoding(label: impl Into<String>) => Some(label.into());
    }
}
