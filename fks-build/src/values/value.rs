//! A value whose type is known only at run time.

use super::value_type::ValueType;
use crate::types::Type;

/// A value read from a file.
///
/// ```
/// use fks_build::{Format, KeyFile, Map, Type, Value};
///
/// let file = KeyFile::from_bytes("ports.json", r#"{"http": 80}"#).values(Type::U16);
/// assert_eq!(Map::from_file(file)?.build::<&str>()?.get("http"), Some(&Value::Unsigned(80)));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// A string. It is always emitted as a literal, never as code.
    Str(String),
    /// A byte string.
    Bytes(Vec<u8>),
    /// A `char`.
    Char(char),
    /// A `bool`.
    Bool(bool),
    /// An integer of an unsigned type.
    Unsigned(u128),
    /// An integer of a signed type.
    Signed(i128),
    /// An `f32` or an `f64`.
    Float(f64),
    /// Rust code.
    Expression(String),
    /// The fields of a tuple or a struct, such as several columns of a row.
    Tuple(Vec<Value>),
    /// The elements of an array or a slice.
    List(Vec<Value>),
    /// An `Option`.
    Option(Option<Box<Value>>),
}

impl Value {
    /// The bits of a number, a `char` or a `bool` that takes `size` bytes.
    #[inline]
    pub(crate) fn bits(&self, size: usize) -> Option<u128> {
        Some(match *self {
            Self::Unsigned(n) => n,
            Self::Signed(n) => n as u128,
            Self::Float(x) if size == 4 => (x as f32).to_bits().into(),
            Self::Float(x) => x.to_bits().into(),
            Self::Char(c) => c.into(),
            Self::Bool(truth) => truth.into(),
            _ => return None,
        })
    }

    /// Whether a value of type `of` can be this one.
    pub(crate) fn fits(&self, of: &ValueType) -> bool {
        let members = match (self, of) {
            (_, ValueType::Unknown) | (Self::Option(None), ValueType::Option(_)) => return true,
            (_, &ValueType::Simple(simple)) => return self.fits_simple(simple),
            (Self::Option(Some(inner)), ValueType::Option(of)) => return inner.fits(of),
            (Self::List(members), ValueType::Slice(_)) => members,
            (Self::List(members), ValueType::Array(_, len)) if members.len() == *len => members,
            (Self::Tuple(members), ValueType::Tuple(fields)) if members.len() == fields.len() => {
                members
            }
            #[cfg(feature = "files")]
            (Self::Tuple(members), ValueType::Struct { fields, .. })
                if members.len() == fields.len() =>
            {
                members
            }
            _ => return false,
        };
        (0..members.len()).all(|index| members[index].fits(of.member(index)))
    }

    fn fits_simple(&self, of: Type) -> bool {
        match (self, of.magnitudes()) {
            (&Self::Unsigned(n), Some((0, most))) => n <= most,
            (&Self::Signed(n), Some((below @ 1.., above))) => {
                n.unsigned_abs() <= if n < 0 { below } else { above }
            }
            (&Self::Float(x), _) if of == Type::F32 => (x as f32).is_finite() == x.is_finite(),
            _ => self.natural_type() == ValueType::Simple(of),
        }
    }

    /// The widest type of this value's kind. The declared type decides that of a compound value.
    pub(crate) fn natural_type(&self) -> ValueType {
        ValueType::Simple(match self {
            Self::Str(_) => Type::Str,
            Self::Bytes(_) => Type::Bytes,
            Self::Char(_) => Type::Char,
            Self::Bool(_) => Type::Bool,
            Self::Unsigned(_) => Type::U128,
            Self::Signed(_) => Type::I128,
            Self::Float(_) => Type::F64,
            Self::Expression(_) => Type::Expression,
            Self::Tuple(_) | Self::List(_) | Self::Option(_) => return ValueType::Unknown,
        })
    }
}
