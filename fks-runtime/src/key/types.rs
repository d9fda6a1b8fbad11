//! The one description of a key's type, for the runtime, the builders and saved tables.

use crate::format::header::Kind;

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

            /// The type's name, its size, and whether it has a sign.
            #[inline]
            pub const fn facts(self) -> (&'static str, usize, bool) {
                match self {
                    $(Self::$scalar => (stringify!($type), size_of::<$type>(), $signed),)*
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

/// The type of a key, with where its parts lie in memory.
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

/// What the parts of a type can be, as flags.
#[derive(Clone, Copy)]
pub enum Content {
    /// Strings or bytes.
    Text = 1,
    /// Arrays or slices of other scalars than `u8`.
    Numbers = 2,
    /// Slices of them, or references to arrays, which a table's bytes cannot lend.
    BorrowedNumbers = 4,
    /// Integers of which the low 64 bits do not say all.
    Wide = 8,
}

impl KeyType {
    /// How a table takes such keys, unless they are numbers too large for bytes.
    #[inline]
    pub const fn kind(&self) -> Kind {
        match self {
            Self::Scalar(_) | Self::Enum(..) | Self::Only(_) => Kind::Integer,
            Self::Str | Self::Slice(_) | Self::Array(..) => Kind::Text,
            Self::Reference(to) => to.kind(),
            Self::Tuple(_) => Kind::Tuple,
        }
    }

    /// The number of parts in a key.
    #[inline]
    pub const fn parts(&self) -> usize {
        self.census().0
    }

    /// A scalar that can hold part number `part`, unless that is a text, an array or a slice.
    #[inline]
    pub const fn scalar(&self, mut part: usize) -> Option<Scalar> {
        match *self {
            // A table of either sign may be opened with such an enum, and only the high half tells.
            Self::Only(_) | Self::Enum(_, 8..) => Some(Scalar::I128),
            Self::Scalar(scalar) | Self::Enum(scalar, _) => Some(scalar),
            Self::Str | Self::Slice(_) | Self::Array(..) => None,
            Self::Reference(to) => to.scalar(part),
            Self::Tuple(mut fields) => {
                while let [(_, field), rest @ ..] = fields {
                    if part < field.parts() {
                        return field.scalar(part);
                    }
                    (part, fields) = (part - field.parts(), rest);
                }
                None
            }
        }
    }

    /// Whether any part is of that sort.
    #[inline]
    pub const fn has(&self, content: Content) -> bool {
        self.census().1 & content as u8 != 0
    }

    /// The number of parts, and their [`Content`]s.
    #[inline]
    const fn census(&self) -> (usize, u8) {
        use Content::*;
        match *self {
            Self::Scalar(Scalar::U128 | Scalar::I128) | Self::Enum(_, 8..) => (1, Wide as u8),
            Self::Scalar(_) | Self::Enum(..) | Self::Only(_) => (1, 0),
            Self::Str => (1, Text as u8),
            Self::Slice(Scalar::U8) | Self::Array(Scalar::U8, _) => (1, Text as u8),
            Self::Array(..) => (1, Numbers as u8),
            Self::Reference(&Self::Array(Scalar::U8, _)) => (1, Text as u8),
            Self::Slice(_) | Self::Reference(Self::Array(..)) => {
                (1, Numbers as u8 | BorrowedNumbers as u8)
            }
            Self::Reference(to) => to.census(),
            Self::Tuple(mut fields) => {
                let (mut parts, mut contents) = (0, 0);
                while let [(_, field), rest @ ..] = fields {
                    let census = field.census();
                    (parts, contents, fields) = (parts + census.0, contents | census.1, rest);
                }
                (parts, contents)
            }
        }
    }
}
