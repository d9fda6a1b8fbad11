use std::fmt;

use crate::Type;

/// The type of a table's keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Simple(Type),
    Array(usize),
    Tuple(&'static [Shape]),
}

impl Shape {
    /// A tuple whose fields are known only at run time. Each distinct list of fields is kept for good.
    #[cfg(feature = "files")]
    pub(crate) fn tuple(fields: &[Self]) -> Self {
        use std::sync::{Mutex, PoisonError};

        static KNOWN: Mutex<Vec<&[Shape]>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let index = known.iter().position(|&list| list == fields).unwrap_or_else(|| {
            known.push(fields.to_vec().leak());
            known.len() - 1
        });
        Self::Tuple(known[index])
    }

    pub(crate) fn has_text(self) -> bool {
        match self {
            Self::Simple(simple) => matches!(simple, Type::Str | Type::Bytes),
            Self::Array(_) => true,
            Self::Tuple(fields) => fields.iter().any(|field| field.has_text()),
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Simple(simple) => f.write_str(simple.rust()),
            Self::Array(len) => write!(f, "[u8; {len}]"),
            Self::Tuple([only]) => write!(f, "({only},)"),
            Self::Tuple(fields) => {
                let fields: Vec<_> = fields.iter().map(Self::to_string).collect();
                write!(f, "({})", fields.join(", "))
            }
        }
    }
}
