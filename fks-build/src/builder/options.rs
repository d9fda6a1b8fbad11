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

/// The options of every builder. `$contains` is the method that looks a key up in its table.
macro_rules! common_options {
    ($name:ident, $contains:literal) => {
        crate::setters::setters! { |builder| builder.draft.options;
            /// Makes lookups case-insensitive for ASCII letters.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["select"])]
            #[doc = concat!("assert!(builder.ignore_ascii_case().build::<&str>()?.", $contains, "(\"SELECT\"));")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            ignore_ascii_case() => true;

            /// Makes lookups case-insensitive, using Unicode case folding. Requires the `unicase`
            /// feature of both this crate and `fks`.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["Straße"])]
            #[doc = concat!("assert!(builder.ignore_case().build::<&str>()?.", $contains, "(\"STRASSE\"));")]
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            #[cfg_attr(docsrs, doc(cfg(feature = "unicase")))]
            ignore_case() => true;

            /// Sets how duplicate keys are handled. By default, a duplicate is an error.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["if", "if"])]
            /// assert!(builder.stats().is_err());
            /// assert_eq!(builder.on_duplicate(fks_build::OnDuplicate::First).stats()?.keys, 1);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            on_duplicate(choice: crate::options::OnDuplicate) => choice;

            /// Sets the seed from which the hash functions are drawn. The default is 0.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_ne!(builder.to_source()?, builder.seed(7).to_source()?);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            seed(seed: u64) => seed;

            /// Sets the maximum number of threads that build a large table. The result does not
            /// depend on the number of threads.
            ///
            /// The default is Cargo's `NUM_JOBS` in a build script, and the number of cores
            /// elsewhere. The threads do not use Cargo's jobserver, so they run in addition to
            /// Cargo's other jobs.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.clone().threads(1).to_bytes()?, builder.threads(8).to_bytes()?);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            threads(threads: usize) => Some(threads);
        }

        crate::setters::setters! { |builder| builder.draft;
            /// Sets the minimum number of distinct keys. Having fewer is an error, which guards
            /// against inputs such as an interrupted download.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, ["if", "else"])]
            /// assert!(builder.clone().min_keys(2).stats().is_ok());
            /// assert!(builder.min_keys(3).stats().is_err());
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            min_keys(count: usize) => count;
        }

        /// Sets the path by which generated code refers to fks. The default is `::fks`. Tables that
        /// are included with `include_table!` do not need this option.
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

        /// Places the keys of a generated table in the named linker section. The values are placed
        /// there too, unless they are expressions without a `value_type`. Apple's targets require a
        /// name of the form `__DATA,tables`.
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

        /// Names the key type in generated code.
        ///
        /// The type must be a struct with `#[derive(fks::Key)]`. Its fields must match the inserted
        /// tuples or, if it has only one field, the inserted keys. Otherwise the generated table
        /// does not compile.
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
            /// Makes the iteration order and the indices follow the order in which the keys were
            /// added.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.ordered().build::<&str>()?.get_index("k42"), Some(42));
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            ordered() => true;

            /// Selects the layout for firmware, which has packed keys and narrow offsets, and
            /// hashes with 32-bit arithmetic.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// let usual = builder.stats()?.bytes;
            /// assert!(builder.compact().stats()?.bytes < usual);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            compact() => true;

            /// Selects the textbook FKS layout, which has n buckets for n keys, and mᵢ² slots for a
            /// bucket of mᵢ keys.
            ///
            /// ```
            #[doc = super::options::let_builder!($name, 100)]
            /// assert_eq!(builder.textbook().stats()?.buckets, 100);
            /// # Ok::<(), fks_build::Error>(())
            /// ```
            textbook() => true;

            /// Draws the hash functions of both levels from a provably universal family.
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
