//! What a type of key is made of, which decides the way that its queries take.

use crate::format::key_type::{KeyType, Scalar};

/// What the components of a type can be, as flags.
#[derive(Clone, Copy)]
pub enum Content {
    /// Strings or bytes.
    Text = 1,
    /// Arrays or slices of other scalars than `u8`.
    Numbers = 2,
    /// Slices of them, or references to arrays, which a table's bytes cannot lend.
    BorrowedNumbers = 4,
    /// Integers that may need more than 64 bits.
    Wide = 8,
}

impl KeyType {
    /// The number of components in a key.
    #[inline]
    pub const fn components(&self) -> usize {
        self.count_and_contents().0
    }

    /// A scalar that can hold the component of that number, unless that is a text, an array or a slice.
    #[inline]
    pub const fn scalar(&self, mut component: usize) -> Option<Scalar> {
        match *self {
            // Such an enum may open a table of `i64` or of `u64`. Only all 128 bits tell -1 from `u64::MAX`.
            Self::Only(_) | Self::Enum(_, 8..) => Some(Scalar::I128),
            Self::Scalar(scalar) | Self::Enum(scalar, _) => Some(scalar),
            Self::Str | Self::Slice(_) | Self::Array(..) => None,
            Self::Reference(to) => to.scalar(component),
            Self::Tuple(mut fields) => {
                while let [(_, field), rest @ ..] = fields {
                    if component < field.components() {
                        return field.scalar(component);
                    }
                    (component, fields) = (component - field.components(), rest);
                }
                None
            }
        }
    }

    /// Whether any component is of that sort.
    #[inline]
    pub const fn has(&self, content: Content) -> bool {
        self.count_and_contents().1 & content as u8 != 0
    }

    /// The number of components, and the flags of all their [`Content`]s.
    #[inline]
    const fn count_and_contents(&self) -> (usize, u8) {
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
            Self::Reference(to) => to.count_and_contents(),
            Self::Tuple(mut fields) => {
                let (mut components, mut contents) = (0, 0);
                while let [(_, field), rest @ ..] = fields {
                    let (count, flags) = field.count_and_contents();
                    (components, contents, fields) = (components + count, contents | flags, rest);
                }
                (components, contents)
            }
        }
    }
}
