/// Methods that each set the field of their name in `$fields`, with an example that calls them on
/// `$example`.
macro_rules! setters {
    (
        $example:literal, |$this:ident| $fields:expr;
        $($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty = $sample:literal)?) => $value:expr;)*
    ) => {$(
        $(#[$doc])*
        ///
        /// ```
        #[doc = concat!("let configured = fks_build::", $example, ".", stringify!($name), "(", $($sample,)? ");")]
        /// ```
        #[must_use]
        pub fn $name(self $(, $argument: $type)?) -> Self {
            let mut $this = self;
            $fields.$name = $value;
            $this
        }
    )*};
}

pub(crate) use setters;
