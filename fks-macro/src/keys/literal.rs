//! The values of literals.

use std::fmt;

use fks_build::__private::Component;
use proc_macro2::Literal;
use syn::Lit;

const SUFFIXES: [&str; 13] =
    ["", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
const TOO_LARGE: &str = "does not fit any integer type";
const FLOAT: &str = "is a float, which cannot be a key: use its `to_bits()`, or an integer";
const SUFFIX: &str = "has a suffix that is not a key type: remove it";

/// A key, or a field of one, whose value the macro can see.
pub enum LiteralKey {
    Str(Vec<u8>),
    /// `b"ab"`
    Bytes(Vec<u8>),
    /// `*b"ab"`
    Array(Vec<u8>),
    Char(char),
    Bool(bool),
    Integer(IntegerLiteral),
}

#[derive(Clone, Copy)]
pub struct IntegerLiteral {
    /// Whether it is a `u128` above `i128::MAX`, so that `bits` has wrapped.
    pub huge: bool,
    pub bits: i128,
    pub suffix: &'static str,
}

impl LiteralKey {
    /// An error is what follows the literal in a message.
    pub fn parse(token: &Literal) -> Result<Self, &'static str> {
        let mut text = token.to_string().into_bytes();
        // Most keys of most large tables are strings without an escape.
        if matches!(text[..], [b'"', .., b'"']) && !text.contains(&b'\\') {
            text.pop();
            text.remove(0);
            return Ok(Self::Str(text));
        }
        match Lit::new(token.clone()) {
            Lit::Float(_) => Err(FLOAT),
            Lit::Int(integer) if integer.suffix().starts_with('f') => Err(FLOAT),
            Lit::Int(integer) => {
                Ok(Self::Integer(IntegerLiteral::parse(integer.base10_digits(), integer.suffix())?))
            }
            other if !other.suffix().is_empty() => Err(SUFFIX),
            Lit::Str(text) => Ok(Self::Str(text.value().into_bytes())),
            Lit::ByteStr(bytes) => Ok(Self::Bytes(bytes.value())),
            Lit::Char(c) => Ok(Self::Char(c.value())),
            Lit::Byte(byte) => Ok(Self::Integer(IntegerLiteral {
                huge: false,
                bits: byte.value().into(),
                suffix: "u8",
            })),
            Lit::CStr(_) => Err("is a C string, which cannot be a key: use a byte string"),
            _ => Err("is not a valid literal"),
        }
    }

    pub fn component(&self) -> Component<'_> {
        match self {
            Self::Str(text) | Self::Bytes(text) | Self::Array(text) => Component::Text(text),
            Self::Char(c) => Component::Integer(*c as i128),
            Self::Bool(truth) => Component::Integer(*truth as i128),
            Self::Integer(integer) => Component::Integer(integer.bits),
        }
    }
}

impl IntegerLiteral {
    fn parse(digits: &str, suffix: &str) -> Result<Self, &'static str> {
        let Some(&suffix) = SUFFIXES.iter().find(|&&known| known == suffix) else {
            return Err(SUFFIX);
        };
        // A literal that another macro made may have its sign inside.
        let negative = digits.starts_with('-');
        let Ok(magnitude) = digits[usize::from(negative)..].parse::<u128>() else {
            return Err(TOO_LARGE);
        };
        let integer = Self { huge: magnitude > i128::MAX as u128, bits: magnitude as i128, suffix };
        if negative { integer.negated() } else { Ok(integer) }
    }

    pub fn negated(self) -> Result<Self, &'static str> {
        if self.huge != (self.bits == i128::MIN) {
            return Err(TOO_LARGE);
        }
        Ok(Self { huge: false, bits: self.bits.wrapping_neg(), ..self })
    }

    /// The sum, which must fit an integer type.
    pub fn plus(self, step: usize) -> Self {
        let (bits, has_wrapped) = self.bits.overflowing_add(step as i128);
        Self { huge: self.huge || has_wrapped, bits, ..self }
    }

    /// How far above this `end` is, or `u128::MAX` if it is farther. `None` if it is below.
    pub fn distance_to(self, end: Self) -> Option<u128> {
        let is_too_far = end.huge && !self.huge && self.bits < 0;
        let distance =
            if is_too_far { u128::MAX } else { end.bits.wrapping_sub(self.bits) as u128 };
        ((self.huge, self.bits) <= (end.huge, end.bits)).then_some(distance)
    }
}

impl fmt::Display for IntegerLiteral {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.huge {
            true => write!(f, "{}{}", self.bits as u128, self.suffix),
            false => write!(f, "{}{}", self.bits, self.suffix),
        }
    }
}
