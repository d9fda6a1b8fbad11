/// Methods that each set the field of their name in `$fields`.
macro_rules! setters {
    (
        |$this:ident| $fields:expr;
        $($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?) => $value:expr;)*
    ) => {$(
        $(#[$doc])*
        #[must_use]
        #[inline]
        pub fn $name(self $(, $argument: $type)?) -> Self {
            let mut $this = self;
            $fields.$name = $value;
            $this
        }
    )*};
}

pub(crate) use setters;
