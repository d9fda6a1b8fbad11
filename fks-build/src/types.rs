use std::fmt;
use std::str::FromStr;

use crate::error::{Error, ErrorKind, quoted};

macro_rules! types {
    ($($(#[$doc:meta])* $variant:ident: $name:literal, $rust:literal;)*) => {
        /// The Rust type to which the keys or values of a key file are converted.
        ///
        /// ```
        /// assert_eq!("u16".parse(), Ok(fks_build::Type::U16));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Type {
            $(#[doc = concat!("`", $rust, "`, named `", $name, "`.")] $(#[$doc])* $variant,)*
        }

        impl Type {
            const ALL: &[Self] = &[$(Self::$variant),*];

            fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The type as generated code spells it.
            pub(crate) fn rust(self) -> &'static str {
                match self {
                    $(Self::$variant => $rust,)*
                }
            }
        }
    };
}

types! {
    Str: "str", "&str";
    Bytes: "bytes", "&[u8]";
    Char: "char", "char";
    Bool: "bool", "bool";
    U8: "u8", "u8";
    U16: "u16", "u16";
    U32: "u32", "u32";
    U64: "u64", "u64";
    U128: "u128", "u128";
    Usize: "usize", "usize";
    I8: "i8", "i8";
    I16: "i16", "i16";
    I32: "i32", "i32";
    I64: "i64", "i64";
    I128: "i128", "i128";
    Isize: "isize", "isize";
    /// For values only.
    F32: "f32", "f32";
    /// For values only.
    F64: "f64", "f64";
    /// Rust source code, whose type is the value type that the table is declared with. For values
    /// only.
    Expression: "expression", "_";
}

impl Type {
    /// The size of a number that has the same size on every target.
    pub(crate) fn size(self) -> Option<usize> {
        match self {
            Self::U8 | Self::I8 => Some(1),
            Self::U16 | Self::I16 => Some(2),
            Self::U32 | Self::I32 | Self::F32 => Some(4),
            Self::U64 | Self::I64 | Self::F64 => Some(8),
            Self::U128 | Self::I128 => Some(16),
            _ => None,
        }
    }

    /// The greatest magnitudes, negative and positive, of an integer type on the widest target.
    pub(crate) fn magnitudes(self) -> Option<(u128, u128)> {
        let ones = u128::MAX >> (128 - 8 * self.size().unwrap_or(8));
        match self {
            Self::U8 | Self::U16 | Self::U32 | Self::U64 | Self::U128 | Self::Usize => {
                Some((0, ones))
            }
            Self::I8 | Self::I16 | Self::I32 | Self::I64 | Self::I128 | Self::Isize => {
                Some((ones / 2 + 1, ones / 2))
            }
            _ => None,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Type {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|known| known.name().eq_ignore_ascii_case(name)).ok_or_else(
            || {
                let names: Vec<_> = Self::ALL.iter().map(|known| known.name()).collect();
                Error::new(
                    ErrorKind::Options,
                    format!("unknown type {}: use one of {}", quoted(name), names.join(", ")),
                )
            },
        )
    }
}
