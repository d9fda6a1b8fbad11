//! The options that several builders have as methods.

/// For a doc example, `let builder = ..;` with these keys, or with so many numbers.
macro_rules! let_builder {
    (Map, $keys:tt) => {
        super::options::let_builder!(@values Map, $keys)
    };
    (KeylessMap, $keys:tt) => {
        super::options::let_builder!(@values KeylessMap, $keys)
    };
    (@values $name:ident, [$first:literal $(, $key:literal)*]) => {
        concat!(
            "let builder = fks_build::", stringify!($name), "::from_iter([(", stringify!($first), ", 1)",
            $(", (", stringify!($key), ", 2)",)* "]);"
        )
    };
    (@values $name:ident, $count:literal) => {
        concat!("let builder = fks_build::", stringify!($name), "::from_iter((0..", $count, ").map(|n| (format!(\"k{n}\"), n)));")
    };
    ($name:ident, $count:literal) => {
        concat!("let builder = fks_build::", stringify!($name), "::from_iter((0..", $count, ").map(|n| format!(\"k{n}\")));")
    };
    ($name:ident, $keys:tt) => {
        concat!("let builder = fks_build::", stringify!($name), "::from_iter(", stringify!($keys), ");")
    };
}

/// For a doc example, what follows the key type in the type of that builder's table.
macro_rules! and_values {
    (Map) => {
        ", i32"
    };
    (KeylessMap) => {
        ", i32"
    };
    ($name:ident) => {
        ""
    };
}

/// The options of every builder. `$contains` is the method that asks its table for a key.
macro_rules! common_options {
    ($name:ident, $contains:literal) => {
        crate::setters::setters! { |builder| builder.draft.options;
            /// Ignores the case of ASCII letters.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["select"])]
            #[doc = concat!("assert!(builder.ignore_ascii_case().build::<&str>()?.", $contains, "(\"SELECT\"));")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            ignore_ascii_case() => true;

            /// Ignores Unicode case. Needs the `unicase` feature, here and in `fks`.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["Straße"])]
            #[doc = concat!("assert!(builder.ignore_case().build::<&str>()?.", $contains, "(\"STRASSE\"));")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            #[cfg_attr(docsrs, doc(cfg(feature = "unicase")))]
            ignore_case() => true;

            /// Says what to do with a key that comes twice. By default that is an error.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["if", "if"])]
            /// assert!(builder.stats().is_err());
            /// assert_eq!(builder.on_duplicate(fks_build::OnDuplicate::First).stats()?.keys, 1);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            on_duplicate(choice: crate::options::OnDuplicate) => choice;

            /// Draws the hash functions from another seed than the default, 0.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_ne!(builder.to_source()?, builder.seed(7).to_source()?);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            seed(seed: u64) => seed;

            /// Builds a large table on at most this many threads. The table is the same for any number.
            ///
            /// The default is Cargo's `NUM_JOBS` in a build script, and elsewhere the number of cores. The
            /// threads are outside Cargo's jobserver, so they come on top of its other jobs.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.clone().threads(1).to_bytes()?, builder.threads(8).to_bytes()?);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            threads(threads: usize) => Some(threads);
        }

        crate::setters::setters! { |builder| builder.draft;
            /// Makes it an error to have fewer distinct keys, as after a download that broke off.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["if", "else"])]
            /// assert!(builder.clone().min_keys(2).stats().is_ok());
            /// assert!(builder.min_keys(3).stats().is_err());
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            min_keys(count: usize) => count;
        }

        /// Names the crate that generated code refers to, by default `::fks`. `include_table!` finds
        /// the crate without this.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if"])]
        /// assert!(builder.crate_path("::fks_runtime").to_source()?.starts_with("::fks_runtime::"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[must_use]
        pub fn crate_path(mut self, path: impl Into<String>) -> Self {
            self.draft.crate_path = Some(path.into());
            self
        }

        /// Puts the keys of generated code in a section of the linker's, and with them any values
        /// whose type is known: all but expressions without a `value_type`. Apple's targets need a
        /// name such as `__DATA,tables`.
        ///
        /// Values that hold pointers, such as `&str`, belong in a section such as `.data.rel.ro.tables`. In
        /// `.rodata.*` or `.text.*` they make all of that part of a position-independent program writable, so
        /// a build script warns of this when it builds for Unix.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if"])]
        /// assert!(builder.link_section(".tables").to_source()?.contains("\".tables\""));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[must_use]
        #[inline]
        pub fn link_section(mut self, name: impl Into<String>) -> Self {
            self.draft.options.link_section = Some(name.into());
            self
        }

        /// Names the type of the keys in generated code: a struct with `#[derive(fks::Key)]` whose
        /// fields are the tuple that was inserted, or whose one field is the key. If it is made of
        /// anything else, the table does not compile.
        ///
        /// ```
        #[doc = super::options::let_builder!($name, ["if"])]
        /// assert!(builder.key_type("Keyword<'static>").to_source()?.contains("<Keyword<'static>"));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[must_use]
        #[inline]
        pub fn key_type(mut self, name: impl Into<String>) -> Self {
            self.draft.key_name = Some(name.into());
            self
        }
    };
}

/// The options of the builders whose tables have slots.
macro_rules! table_options {
    ($name:ident) => {
        crate::setters::setters! { |builder| builder.draft.options;
            /// Makes iteration and indices follow the order in which the keys came.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.ordered().build::<&str>()?.get_index("k42"), Some(42));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            ordered() => true;

            /// Lays the table out for firmware: packed keys, narrow offsets, 32-bit arithmetic.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// let usual = builder.stats()?.bytes;
            /// assert!(builder.compact().stats()?.bytes < usual);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            compact() => true;

            /// Builds the textbook shape: a bucket for each key, and mᵢ² slots for mᵢ keys.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.textbook().stats()?.buckets, 100);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            textbook() => true;

            /// Hashes with a provably universal family at both levels.
            ///
            /// ```
            /// use fks_build::Family;
            ///
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.family(Family::Linear).stats()?.family, Some(Family::Linear));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            family(family: fks_runtime::Family) => Some(family);
        }
    };
}

pub(super) use {and_values, common_options, let_builder, table_options};
