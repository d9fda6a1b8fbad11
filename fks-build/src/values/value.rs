//! A value whose type is known only at run time.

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
    /// A string, which is written as data whatever it holds.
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
}

impl Value {
    /// Whether a value of type `of` can be this one.
    pub(crate) fn fits(&self, of: Type) -> bool {
        match (self, of.magnitudes()) {
            (&Self::Unsigned(n), Some((0, most))) => n <= most,
            (&Self::Signed(n), Some((below @ 1.., above))) => {
                n.unsigned_abs() <= if n < 0 { below } else { above }
            }
            (&Self::Float(x), _) if of == Type::F32 => (x as f32).is_finite() == x.is_finite(),
            _ => self.natural_type() == of,
        }
    }

    /// The widest type of this value's kind.
    pub(crate) fn natural_type(&self) -> Type {
        match self {
            Self::Str(_) => Type::Str,
            Self::Bytes(_) => Type::Bytes,
            Self::Char(_) => Type::Char,
            Self::Bool(_) => Type::Bool,
            Self::Unsigned(_) => Type::U128,
            Self::Signed(_) => Type::I128,
            Self::Float(_) => Type::F64,
            Self::Expression(_) => Type::Expression,
        }
    }
}
