//! The methods that several builders have.

/// The options of every builder.
macro_rules! common_options {
    ($example:literal) => {
        crate::setters::setters! { $example, |builder| builder.draft.options;
            /// Draws the hash functions from another seed than the default, 0.
            seed(seed: u64 = "7") => seed;
            /// Ignores the case of ASCII letters.
            ignore_ascii_case() => true;
            /// Ignores Unicode case. Needs the `unicase` feature, here and in `fks`.
            ignore_case() => true;
            /// Lays the table out for firmware: packed keys, narrow offsets, 32-bit arithmetic.
            compact() => true;
            /// Says what to do with a key that comes twice. By default that is an error.
            on_duplicate(choice: crate::options::OnDuplicate = "fks_build::OnDuplicate::First") => choice;
        }

        /// Names the crate that generated code refers to, by default `::fks`. `include_table!` finds
        /// the crate without this.
        ///
        /// ```
        #[doc = concat!("let table = fks_build::", $example, ".crate_path(\"::fks_runtime\");")]
        /// assert!(table.to_source()?.starts_with("::fks_runtime::"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[must_use]
        pub fn crate_path(mut self, path: impl Into<String>) -> Self {
            self.draft.crate_path = Some(path.into());
            self
        }

        /// Builds the table and describes it.
        ///
        /// ```
        #[doc = concat!("assert_eq!(fks_build::", $example, ".stats()?.keys, 2);")]
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn stats(&self) -> Result<crate::stats::Stats, crate::error::Error> {
            Ok(self.draft.table()?.stats)
        }
    };
}

/// The options of the builders whose tables have slots.
macro_rules! table_options {
    ($example:literal) => {
        crate::setters::setters! { $example, |builder| builder.draft.options;
            /// Makes iteration and indices follow the order in which the keys came.
            ordered() => true;
            /// Builds the textbook shape: a bucket for each key, and mᵢ² slots for mᵢ keys.
            textbook() => true;
            /// Hashes with a provably universal family at both levels.
            family(family: fks_runtime::Family = "fks_build::Family::Linear") => Some(family);
        }
    };
}

/// The ways to get code from a builder that has a method `emit`.
macro_rules! outputs {
    ($example:literal) => {
        /// Writes the table for `include_table!(name)`, and has Cargo watch every key file.
        ///
        /// The files appear whole or not at all, and are left untouched if they are up to date.
        ///
        /// ```no_run
        #[doc = concat!("fks_build::", $example, ".write(\"letters\")?;")]
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn write(&self, name: &str) -> Result<(), crate::error::Error> {
            self.draft.write(name, |data| self.emit(data))
        }

        /// The table as one self-contained Rust expression.
        ///
        /// ```
        #[doc = concat!("let table = fks_build::", $example, ".to_source()?;")]
        /// assert!(table.contains("format 1"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        pub fn to_source(&self) -> Result<String, crate::error::Error> {
            Ok(self.__code()?.expression)
        }

        /// The same as tokens. Needs the `tokens` feature.
        ///
        /// ```
        #[doc = concat!("let table = fks_build::", $example, ".to_tokens()?;")]
        /// assert!(!table.is_empty());
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[cfg(feature = "tokens")]
        pub fn to_tokens(&self) -> Result<proc_macro2::TokenStream, crate::error::Error> {
            self.to_source()?.parse().map_err(|error| {
                let cause = "a value, `value_type` or `crate_path` is not Rust code";
                crate::error::Error::new(
                    crate::error::ErrorKind::Value,
                    format!("{cause}: {error}"),
                )
            })
        }

        #[doc(hidden)]
        pub fn __code(&self) -> Result<super::code::Code, crate::error::Error> {
            self.emit(&mut crate::emit::Data::inline())
        }
    };
}

/// A builder that is filled with keys alone.
macro_rules! keys_only {
    ($name:ident, $example:literal) => {
        impl $name {
            /// A builder without keys.
            ///
            /// ```
            #[doc = concat!("assert_eq!(fks_build::", stringify!($name), "::new().stats()?.keys, 0);")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            pub fn new() -> Self {
                Self { draft: super::draft::Draft::new(crate::options::Container::$name) }
            }

            /// Reads the keys from a path, or from a [`KeyFile`](crate::KeyFile) with its options.
            ///
            /// ```no_run
            #[doc = concat!("fks_build::", stringify!($name), "::from_file(\"data/words.txt\")?.write(\"words\")?;")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            #[cfg(feature = "files")]
            pub fn from_file(file: impl Into<crate::file::KeyFile>) -> Result<Self, crate::error::Error> {
                let mut builder = Self::new();
                file.into().read(&mut builder.draft)?;
                Ok(builder)
            }

            /// Adds a key. A fault, such as a duplicate, is reported when the table is built.
            ///
            /// ```
            #[doc = concat!("let mut builder = fks_build::", stringify!($name), "::new();")]
            /// builder.insert("if").insert(String::from("else"));
            /// ```
            pub fn insert(&mut self, key: impl crate::key::ToKey) -> &mut Self {
                self.draft.insert(&key);
                self
            }

            super::methods::common_options!($example);
            super::methods::outputs!($example);

            fn emit(&self, data: &mut crate::emit::Data<'_>) -> Result<super::code::Code, crate::error::Error> {
                Ok(self.draft.emit(self.draft.table()?, None, &self.draft.extremes, data))
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<K: crate::key::ToKey> Extend<K> for $name {
            fn extend<I: IntoIterator<Item = K>>(&mut self, keys: I) {
                keys.into_iter().for_each(|key| self.draft.insert(&key));
            }
        }

        impl<K: crate::key::ToKey> FromIterator<K> for $name {
            fn from_iter<I: IntoIterator<Item = K>>(keys: I) -> Self {
                let mut builder = Self::new();
                builder.extend(keys);
                builder
            }
        }
    };
}

pub(super) use {common_options, keys_only, outputs, table_options};
