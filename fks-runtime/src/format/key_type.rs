//! The types that keys can have, as the runtime, the builders and saved tables all describe them.

use super::header::Kind;

macro_rules! scalars {
    ($($scalar:ident $type:ident $signed:literal)*) => {
        /// A type whose values are integers.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs)]
        pub enum Scalar {
            $($scalar,)*
        }

        impl Scalar {
            /// Every scalar, with the integers of a fixed size first, from the narrowest up.
            pub const ALL: &[Self] = &[$(Self::$scalar),*];

            /// The type's name in Rust.
            #[inline]
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$scalar => stringify!($type),)*
                }
            }

            /// The bytes that a value takes on this target.
            #[inline]
            pub const fn size(self) -> usize {
                match self {
                    $(Self::$scalar => size_of::<$type>(),)*
                }
            }

            /// Whether a value can be negative.
            #[inline]
            pub const fn is_signed(self) -> bool {
                match self {
                    $(Self::$scalar => $signed,)*
                }
            }
        }
    };
}

scalars! {
    U8 u8 false  I8 i8 true  U16 u16 false  I16 i16 true  U32 u32 false  I32 i32 true
    U64 u64 false  I64 i64 true  U128 u128 false  I128 i128 true  Usize usize false  Isize isize true
    Char char false  Bool bool false
}

/// The type of a key. Its sizes and offsets in memory serve a program that reads such a key, and are
/// never stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// An integer, a `char` or a `bool`.
    Scalar(Scalar),
    /// An enum of this many bytes, and the narrowest integer that has its discriminants.
    Enum(Scalar, usize),
    /// An enum that takes no memory, with the discriminant of its only variant.
    Only(i128),
    /// `&str`
    Str,
    /// `&[T]`
    Slice(Scalar),
    /// `[T; N]`
    Array(Scalar, usize),
    /// `&T`
    Reference(&'static KeyType),
    /// A tuple or a struct: each field's offset and type.
    Tuple(&'static [(usize, KeyType)]),
}

impl KeyType {
    /// The kind of a table of such keys. There is one exception: arrays and slices of numbers that do
    /// not all fit a byte are stored as tuples.
    #[inline]
    pub const fn kind(&self) -> Kind {
        match self {
            Self::Scalar(_) | Self::Enum(..) | Self::Only(_) => Kind::Integer,
            Self::Str | Self::Slice(_) | Self::Array(..) => Kind::Text,
            Self::Reference(to) => to.kind(),
            Self::Tuple(_) => Kind::Tuple,
        }
    }
}
