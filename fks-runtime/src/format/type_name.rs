//! A key's type as Rust spells it, which is how generated code and saved files name it.

use core::fmt;

use super::encoding::Encoder;
use super::file::{ANY_TYPE, KEY_NAME_LEN};
use super::key_type::{KeyType, Scalar};

impl KeyType {
    /// Writes the name. A struct is spelled as the tuple of its fields, and an enum as an integer.
    #[inline]
    pub const fn spell(&self, out: &mut Encoder<'_>) {
        match *self {
            Self::Scalar(scalar) | Self::Enum(scalar, _) => out.bytes(scalar.name().as_bytes()),
            Self::Only(_) => out.bytes(b"u8"),
            Self::Str => out.bytes(b"&str"),
            Self::Slice(element) => {
                out.bytes(b"&[");
                Self::Scalar(element).spell(out);
                out.bytes(b"]");
            }
            Self::Array(element, len) => {
                out.bytes(b"[");
                Self::Scalar(element).spell(out);
                out.bytes(b"; ");
                out.decimal(len);
                out.bytes(b"]");
            }
            // A table keeps the array, however it is lent.
            Self::Reference(to) => to.spell(out),
            Self::Tuple(fields) => {
                let mut i = 0;
                while i < fields.len() {
                    out.bytes(if i == 0 { b"(" } else { b", " });
                    fields[i].1.spell(out);
                    i += 1;
                }
                out.bytes(if i == 1 { b",)" } else { b")" });
            }
        }
    }

    /// Whether a table whose keys' type is spelled as `name` has keys of this type. An enum also answers
    /// to each integer of its own size, such as the one in its `repr`.
    #[inline]
    pub const fn is_named(&self, name: &[u8]) -> bool {
        matches!(self.strip(name), Some([] | [0, ..]))
    }

    /// What follows this type's name, if `name` starts with one.
    #[inline]
    const fn strip<'a>(&self, mut name: &'a [u8]) -> Option<&'a [u8]> {
        match *self {
            Self::Enum(narrowest, size) => {
                let mut scalars = Scalar::ALL;
                while let [scalar, others @ ..] = scalars {
                    let is_integer = !matches!(scalar, Scalar::Char | Scalar::Bool);
                    let fits = scalar.size() == size || *scalar as u8 == narrowest as u8;
                    if let (true, Some(rest)) =
                        (is_integer && fits, Self::Scalar(*scalar).strip(name))
                    {
                        return Some(rest);
                    }
                    scalars = others;
                }
                None
            }
            Self::Reference(to) => to.strip(name),
            Self::Tuple(fields) => {
                let mut i = 0;
                while i < fields.len() {
                    let Some(field) = after(name, if i == 0 { b"(" } else { b", " }) else {
                        return None;
                    };
                    let Some(rest) = fields[i].1.strip(field) else { return None };
                    (name, i) = (rest, i + 1);
                }
                after(name, if i == 1 { b",)" } else { b")" })
            }
            _ => {
                let mut own = [0; KEY_NAME_LEN];
                let mut encoder = Encoder::new(&mut own);
                self.spell(&mut encoder);
                if let Some(own) = encoder.written() { after(name, own) } else { None }
            }
        }
    }
}

/// What follows `start`, if `name` starts with it.
#[inline]
const fn after<'a>(mut name: &'a [u8], mut start: &[u8]) -> Option<&'a [u8]> {
    while let ([byte, rest @ ..], [expected, others @ ..]) = (name, start) {
        if *byte != *expected {
            return None;
        }
        (name, start) = (rest, others);
    }
    if start.is_empty() { Some(name) } else { None }
}

impl Encoder<'_> {
    /// Appends the digits of `number`.
    #[inline]
    pub const fn decimal(&mut self, number: usize) {
        if number >= 10 {
            self.decimal(number / 10);
        }
        self.bytes(&[b'0' + (number % 10) as u8]);
    }
}

/// The name of a key or value type in a saved file, in Rust syntax.
///
/// ```
/// use fks::view::{SetView, ViewError};
///
/// let bytes = fks_build::Set::from_iter([("a", 1u8)]).to_bytes().unwrap();
/// let Err(ViewError::WrongKeyType(name)) = SetView::<u8>::from_bytes(&bytes) else { panic!() };
/// assert_eq!(name.as_str(), "(&str, u8)");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TypeName([u8; KEY_NAME_LEN]);

impl TypeName {
    /// From bytes that are padded with zeros.
    #[inline]
    pub(crate) const fn new(name: &[u8]) -> Self {
        let mut bytes = [0; KEY_NAME_LEN];
        Encoder::new(&mut bytes).bytes(name);
        Self(bytes)
    }

    /// Returns the name as a string.
    #[inline]
    pub fn as_str(&self) -> &str {
        let len =
            self.0.iter().position(|byte| !matches!(byte, b' '..=b'~')).unwrap_or(KEY_NAME_LEN);
        core::str::from_utf8(&self.0[..len]).unwrap_or_default()
    }

    /// Whether a table with this type can be opened as `wanted`.
    #[inline]
    pub(crate) fn fits(&self, wanted: &Self) -> bool {
        self == wanted || *self == const { Self::new(ANY_TYPE.as_bytes()) }
    }

    /// Whether a table with this type of key can be opened with keys of type `wanted`.
    #[inline]
    pub(crate) fn fits_key(&self, wanted: &KeyType) -> bool {
        wanted.is_named(&self.0) || *self == const { Self::new(ANY_TYPE.as_bytes()) }
    }
}

impl fmt::Display for TypeName {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for TypeName {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}
