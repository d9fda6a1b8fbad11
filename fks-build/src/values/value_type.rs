//! The Rust type of a map's values.

use std::fmt;

use crate::types::Type;

/// No other crate can name this, so none can implement `ToValue`. `Display` spells it as Rust.
#[derive(Clone, Debug, PartialEq)]
pub enum ValueType {
    /// That of a `Value`, which only the value itself or its file can tell.
    Unknown,
    Simple(Type),
    Tuple(Vec<Self>),
    Array(Box<Self>, usize),
    Slice(Box<Self>),
    Option(Box<Self>),
    /// A struct of the user's, filled from a tuple. Without `names` it is a tuple struct.
    #[cfg(feature = "files")]
    Struct {
        path: String,
        names: Vec<String>,
        fields: Vec<Self>,
    },
}

impl ValueType {
    /// Whether a value of this type may contain the user's own code.
    pub(crate) fn has_expression(&self) -> bool {
        match self {
            Self::Unknown | Self::Simple(Type::Expression) => true,
            Self::Simple(_) => false,
            Self::Tuple(fields) => fields.iter().any(Self::has_expression),
            Self::Array(inner, _) | Self::Slice(inner) | Self::Option(inner) => {
                inner.has_expression()
            }
            #[cfg(feature = "files")]
            Self::Struct { fields, .. } => fields.iter().any(Self::has_expression),
        }
    }

    /// Whether this is `()`.
    pub fn is_unit(&self) -> bool {
        matches!(self, Self::Tuple(fields) if fields.is_empty())
    }

    /// Whether this is a struct of the user's.
    pub fn is_struct(&self) -> bool {
        match self {
            #[cfg(feature = "files")]
            Self::Struct { .. } => true,
            _ => false,
        }
    }

    /// The type of field or element number `index`.
    pub fn member(&self, index: usize) -> &Self {
        match self {
            Self::Tuple(fields) => &fields[index],
            #[cfg(feature = "files")]
            Self::Struct { fields, .. } => &fields[index],
            Self::Array(element, _) | Self::Slice(element) | Self::Option(element) => element,
            Self::Unknown | Self::Simple(_) => &Self::Unknown,
        }
    }
}

impl fmt::Display for ValueType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => f.write_str("_"),
            Self::Simple(simple) => f.write_str(simple.rust()),
            Self::Tuple(fields) => {
                f.write_str("(")?;
                for (index, field) in fields.iter().enumerate() {
                    write!(f, "{}{field}", if index > 0 { ", " } else { "" })?;
                }
                f.write_str(if fields.len() == 1 { ",)" } else { ")" })
            }
            Self::Array(element, len) => write!(f, "[{element}; {len}]"),
            Self::Slice(element) => write!(f, "&[{element}]"),
            Self::Option(inner) => write!(f, "::core::option::Option<{inner}>"),
            #[cfg(feature = "files")]
            Self::Struct { path, .. } => f.write_str(path),
        }
    }
}
