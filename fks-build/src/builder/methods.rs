//! The methods that several builders have.

/// Makes a call of `to_tokens` name the feature that it lacks.
#[cfg(not(feature = "tokens"))]
#[diagnostic::on_unimplemented(
    message = "`to_tokens` needs the `tokens` feature of fks-build",
    label = "turn it on in Cargo.toml, or use `to_source`"
)]
pub trait TokensFeature {}

/// What every builder tells of itself.
macro_rules! reports {
    ($name:ident) => {
        /// Builds the table and returns statistics about its size, its layout and the search for
        /// its hash functions.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if", "else"])]
        /// assert_eq!(builder.stats()?.keys, 2);
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn stats(&self) -> Result<crate::stats::Stats, crate::error::Error> {
            Ok(self.draft.table()?.stats)
        }

        /// Returns warnings about the parts of a key file that were skipped or looked wrong. Each
        /// warning starts with a file name and a line number.
        ///
        /// A build script does not need to call this method, because Cargo displays the warnings
        /// anyway.
        ///
        /// ```
        /// let file = fks_build::KeyFile::from_bytes("empty.json", "{}");
        #[doc = concat!("let builder = fks_build::", stringify!($name), "::from_file(file)?;")]
        /// assert!(builder.warnings()[0].starts_with("empty.json: the file has no entries"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn warnings(&self) -> &[String] {
            &self.draft.report.warnings
        }

        #[doc(hidden)]
        pub fn __report(&self) -> &crate::file::Report {
            &self.draft.report
        }
    };
}

/// The ways to get code from a builder that has a method `emit`. A bound on the methods, unlike one
/// on their `impl`, gets the trait's own message from the compiler.
macro_rules! outputs {
    ($name:ident $(where $value:ident: $bound:ident)?) => {
        /// Writes the table to `OUT_DIR`, from where `include_table!(name)` includes it. Also tells
        /// Cargo to rerun the build script when a key file changes.
        ///
        /// The files are written atomically, and are left untouched if they are already up to date.
        ///
        /// ```no_run
        #[doc = super::options::let_builder!($name, ["if", "else"])]
        /// builder.write("keywords")?;
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn write(&self, name: &str) -> Result<(), crate::error::Error>
        $(where $value: $bound)?
        {
            self.draft.write(name, |data| self.emit(data))
        }

        /// Returns the table as a self-contained Rust expression, for use in your own code
        /// generator.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if", "else"])]
        #[doc = concat!("assert!(builder.to_source()?.contains(\"", stringify!($name), "<&str\"));")]
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn to_source(&self) -> Result<String, crate::error::Error>
        $(where $value: $bound)?
        {
            Ok(self.__code(&mut crate::emit::Data::inline())?.expression)
        }

        /// Returns the same expression as [`to_source`](Self::to_source), as tokens for a
        /// procedural macro. Requires the `tokens` feature.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if", "else"])]
        /// assert!(builder.to_tokens()?.to_string().starts_with(":: fks ::"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[cfg(feature = "tokens")]
        pub fn to_tokens(&self) -> Result<proc_macro2::TokenStream, crate::error::Error>
        $(where $value: $bound)?
        {
            self.to_source()?.parse().map_err(|error| {
                let cause = "a value, `value_type` or `crate_path` is not Rust code";
                crate::error::Error::new(crate::error::ErrorKind::Value, format!("{cause}: {error}"))
            })
        }

        #[doc(hidden)]
        #[cfg(not(feature = "tokens"))]
        pub fn to_tokens(&self) -> Result<String, crate::error::Error>
        where
            // With the binder, rustc reports the unmet bound at a call and not here.
            for<'any> Self: super::methods::TokensFeature,
        {
            unreachable!("no type meets the bound")
        }

        /// Returns the contents of a saved table, which a view such as `fks::MapView` can open. The
        /// bytes are the same on every platform.
        ///
        /// A map's values must be `()`, numbers, `bool`s, `char`s, strings or byte strings.
        ///
        /// A map's values must be `()`, numbers, `bool`s, `char`s, strings or bytes.
        ///
        /// ```
        /// # use fks_runtime as fks;
        #[doc = super::options::let_builder!($name, ["if", "else"])]
        /// let bytes = builder.to_bytes()?;
        #[doc = concat!("assert_eq!(fks::", stringify!($name), "View::<&str", super::options::and_values!($name), ">::from_bytes(&bytes)?.len(), 2);")]
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        #[inline]
        pub fn to_bytes(&self) -> Result<Vec<u8>, crate::error::Error>
        $(where $value: $bound)?
        {
            Ok(self.save()?.0)
        }

        #[doc(hidden)]
        #[inline]
        pub fn __file(&self) -> Result<(Vec<u8>, crate::stats::Stats), crate::error::Error>
        $(where $value: $bound)?
        {
            self.save()
        }

        #[doc(hidden)]
        pub fn __code(
            &self,
            data: &mut crate::emit::Data<'_>,
        ) -> Result<super::code::Code, crate::error::Error>
        $(where $value: $bound)?
        {
            self.emit(data)
        }
    };
}

/// A builder that is filled with keys alone.
macro_rules! keys_only {
    ($name:ident) => {
        impl $name {
            /// Creates an empty builder.
            ///
            /// ```
            #[doc = concat!("assert_eq!(fks_build::", stringify!($name), "::new().stats()?.keys, 0);")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn new() -> Self {
                Self { draft: super::draft::Draft::new(fks_runtime::view::Container::$name) }
            }

            /// Creates a builder with the keys of a file. Pass a path, or a
            /// [`KeyFile`](crate::KeyFile) to control how the file is read.
            ///
            /// ```
            /// let file = fks_build::KeyFile::from_bytes("words.txt", "if\nelse\n");
            #[doc = concat!("assert_eq!(fks_build::", stringify!($name), "::from_file(file)?.stats()?.keys, 2);")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn from_file(file: impl Into<crate::file::KeyFile>) -> Result<Self, crate::error::Error> {
                let mut builder = Self::new();
                builder.add_file(file)?;
                Ok(builder)
            }

            /// Adds the keys of another file. They must have the same type as the existing keys.
            ///
            /// If an error occurs after part of the file has been added, the builder keeps the
            /// error and returns it from every later attempt to build the table.
            ///
            /// ```
            #[doc = concat!("let mut builder = fks_build::", stringify!($name), "::from_iter([\"if\"]);")]
            /// builder.add_file(fks_build::KeyFile::from_bytes("loops.txt", "for\nwhile\n"))?;
            /// assert_eq!(builder.stats()?.keys, 3);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn add_file(&mut self, file: impl Into<crate::file::KeyFile>) -> Result<&mut Self, crate::error::Error> {
                self.draft.read_keys(file.into())?;
                Ok(self)
            }

            /// Adds a key. Errors such as a duplicate key are reported later, when the table is
            /// built.
            ///
            /// ```
            #[doc = concat!("let mut builder = fks_build::", stringify!($name), "::new();")]
            /// builder.insert("if").insert(String::from("else"));
            /// assert_eq!(builder.stats()?.keys, 2);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn insert(&mut self, key: impl crate::keys::to_key::ToKey) -> &mut Self {
                self.draft.insert(&key);
                self
            }

            super::methods::outputs!($name);

            #[inline]
            fn save(&self) -> Result<(Vec<u8>, crate::stats::Stats), crate::error::Error> {
                let table = self.draft.table()?;
                Ok((self.draft.save(table.header, table.bytes)?.into_bytes(), table.stats))
            }

            fn emit(&self, data: &mut crate::emit::Data<'_>) -> Result<super::code::Code, crate::error::Error> {
                let code = self.draft.emit(self.draft.table()?, None, &self.draft.extremes, data);
                Ok(self.draft.with_range_note(code, &|_, _| Ok(None)))
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: crate::keys::to_key::ToKey> Extend<K> for $name {
            fn extend<I: IntoIterator<Item = K>>(&mut self, keys: I) {
                keys.into_iter().for_each(|key| self.draft.insert(&key));
            }
        }

        impl<K: crate::keys::to_key::ToKey> FromIterator<K> for $name {
            fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
                let mut builder = Self::new();
                builder.extend(keys);
                builder
            }
        }
    };
}

/// A builder that is filled with keys and values.
macro_rules! with_values {
    ($name:ident) => {
        impl $name {
            /// Creates a builder with the entries of a file. Pass a path, or a
            /// [`KeyFile`](crate::KeyFile) to control how the file is read.
            ///
            /// ```
            /// use fks_build::{KeyFile, Value};
            ///
            /// let file = KeyFile::from_bytes("de.properties", "yes = ja\nno = nein\n");
            #[doc = concat!("let german = fks_build::", stringify!($name), "::from_file(file)?.build::<&str>()?;")]
            /// assert_eq!(german.get("no"), Some(&Value::Str("nein".into())));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn from_file(file: impl Into<crate::file::KeyFile>) -> Result<Self, Error> {
                let mut builder = Self::new();
                builder.add_file(file)?;
                Ok(builder)
            }

            /// Adds the entries of another file. They must have the same types as the existing
            /// entries.
            ///
            /// If an error occurs after part of the file has been added, the builder keeps the
            /// error and returns it from every later attempt to build the table.
            ///
            /// ```
            /// use fks_build::KeyFile;
            ///
            /// let first = KeyFile::from_bytes("de.properties", "yes = ja");
            #[doc = concat!("let mut builder = fks_build::", stringify!($name), "::from_file(first)?;")]
            /// builder.add_file(KeyFile::from_bytes("more.json", r#"{"no": "nein"}"#))?;
            /// assert_eq!(builder.stats()?.keys, 2);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn add_file(&mut self, file: impl Into<crate::file::KeyFile>) -> Result<&mut Self, Error> {
                self.values.read(&mut self.draft, file.into())?;
                Ok(self)
            }
        }

        impl<V> $name<V> {
            /// Adds an entry. Errors such as a duplicate key are reported later, when the table is
            /// built.
            ///
            /// ```
            #[doc = concat!("let mut builder = fks_build::", stringify!($name), "::new();")]
            /// builder.insert(200u16, "OK").insert(404u16, "Not Found");
            /// assert_eq!(builder.build::<u16>()?.get(&404), Some(&"Not Found"));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn insert(&mut self, key: impl ToKey, value: V) -> &mut Self {
                self.values.insert_key(&mut self.draft, &key);
                self.values.push(value);
                self
            }

            /// Adds keys that share one value, as `"jpg" | "jpeg" => value` does in the macro.
            ///
            /// ```
            #[doc = concat!("let mut builder = fks_build::", stringify!($name), "::new();")]
            /// builder.insert_alternatives(["jpg", "jpeg"], "image/jpeg");
            /// assert_eq!(builder.build::<&str>()?.get("jpeg"), Some(&"image/jpeg"));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn insert_alternatives(&mut self, keys: impl IntoIterator<Item: ToKey>, value: V) -> &mut Self {
                keys.into_iter().for_each(|key| self.values.insert_key(&mut self.draft, &key));
                self.values.push(value);
                self
            }

            /// Names the type of the values in generated code.
            ///
            /// [Expressions](crate::Expression) and structs are then placed in their own `static`.
            /// Atomics require this, and it prevents a `const` table from duplicating its values.
            /// It is an error if the name evidently does not match the values.
            ///
            /// For strings, `"str"` makes a `Map<K, str>`, and for lists a name such as `"[char]"` makes a
            /// `Map<K, [char]>`. These maps store their values end to end in one pool, so a value costs four
            /// bytes beyond its contents, and no relocation. They have every method of a map except `new` and
            /// `const_get`.
            ///
            /// ```
            #[doc = concat!("let map = fks_build::", stringify!($name), "::from_iter([(200u16, \"OK\")]);")]
            /// assert!(map.value_type("str").to_source()?.contains("Map<u16, str>"));
            ///
            #[doc = concat!("let map = fks_build::", stringify!($name), "::from_iter([('ß', vec!['s', 's'])]);")]
            /// assert!(map.value_type("[char]").to_source()?.contains("Map<char, [char]>"));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            #[must_use]
            pub fn value_type(mut self, name: impl Into<String>) -> Self {
                self.values.value_type = Some(name.into());
                self
            }
        }

        impl<V: ToValue> $name<V> {
            fn save(&self) -> Result<(Vec<u8>, crate::stats::Stats), Error> {
                self.values.save(&self.draft)
            }

            fn emit(&self, data: &mut crate::emit::Data<'_>) -> Result<super::code::Code, Error> {
                let code = self.values.emit(&self.draft, data)?;
                Ok(self.draft.with_range_note(code, &self.values.for_module(&self.draft)))
            }
        }

        impl<V> Default for $name<V> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: ToKey, V> Extend<(K, V)> for $name<V> {
            fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
                for (key, value) in entries {
                    self.insert(key, value);
                }
            }
        }

        /// `Given` is `V`.
        impl<K: ToKey, V, Given> FromIterator<(K, Given)> for $name<V>
        where
            (): super::values::SameValues<V, Given>,
        {
            fn from_iter<I: IntoIterator<Item = (K, Given)>>(entries: I) -> Self {
                let mut builder = Self::new();
                for (key, value) in entries {
                    builder.insert(key, <() as super::values::SameValues<V, Given>>::same(value));
                }
                builder
            }
        }
    };
}

pub(super) use {keys_only, outputs, reports, with_values};
