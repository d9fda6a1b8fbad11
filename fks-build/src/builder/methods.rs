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
        /// Builds the table and describes it: its size, its shape and the work that it took.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if", "else"])]
        /// assert_eq!(builder.stats()?.keys, 2);
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn stats(&self) -> Result<crate::stats::Stats, crate::error::Error> {
            Ok(self.draft.table()?.stats)
        }

        /// What was left out of a key file, or looked wrong in it. Each warning starts with the
        /// file and the line. In a build script, Cargo shows them without this call.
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
        /// Writes the table for `include_table!(name)`, and has Cargo watch every key file.
        ///
        /// The files appear whole or not at all, and are left untouched if they are up to date.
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

        /// The table as one self-contained Rust expression, for a code generator of your own.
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

        /// [`to_source`](Self::to_source) as tokens, for a procedural macro. Needs the `tokens` feature.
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

        /// The table as a file, which a view such as `fks::MapView` opens. It is the same on every host.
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
            /// A builder without keys.
            ///
            /// ```
            #[doc = concat!("assert_eq!(fks_build::", stringify!($name), "::new().stats()?.keys, 0);")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn new() -> Self {
                Self { draft: super::draft::Draft::new(fks_runtime::view::Container::$name) }
            }

            /// Reads the keys from a path, or from a [`KeyFile`](crate::KeyFile) with its options.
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

            /// Adds the keys of a further file, which must be of the same type.
            ///
            /// If the file is refused after some of it was taken, the builder gives that error from then on.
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

            /// Adds a key. A fault, such as a duplicate, is reported when the table is built.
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
                Ok(self.draft.emit(self.draft.table()?, None, &self.draft.extremes, data))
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
            /// Reads the entries from a path, or from a [`KeyFile`](crate::KeyFile) with its options.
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

            /// Adds the entries of a further file, whose keys and values must be of the same types.
            ///
            /// If the file is refused after some of it was taken, the builder gives that error from then on.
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
            /// Adds an entry. A fault, such as a duplicate, is reported when the table is built.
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
            /// [Expressions](crate::Expression) and structs then get a `static` of their own. Atomics need one, and
            /// it keeps a `const` table from copying the values. A type that visibly does not match the values is
            /// an error.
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
                self.values.emit(&self.draft, data)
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
