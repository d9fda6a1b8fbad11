//! The keys of a standalone module, and how its comments show them.

use std::fmt::Write;

use fks_runtime::__private::{KeyType, Scalar};

use super::lookup::Key;
use crate::keys::buffer::KeyBuffer;

/// Distinct keys in ascending order, so that the module does not depend on the order of the source.
pub struct Keys<'a> {
    pub list: KeyList<'a>,
    /// The position that each key had in the source.
    pub origins: Vec<usize>,
}

pub enum KeyList<'a> {
    Strings(Vec<&'a [u8]>),
    Integers(Scalar, Vec<Key>),
}

impl<'a> Keys<'a> {
    /// Whether a module can have keys of this type.
    pub fn supports(of: KeyType) -> bool {
        match of {
            KeyType::Scalar(scalar) => {
                !matches!(scalar, Scalar::U128 | Scalar::I128 | Scalar::Bool)
            }
            KeyType::Str | KeyType::Slice(Scalar::U8) | KeyType::Array(Scalar::U8, _) => true,
            _ => false,
        }
    }

    /// `keys` are distinct, and of a type that a module [supports](Self::supports).
    pub fn new(keys: &'a KeyBuffer, of: KeyType) -> Self {
        let (len, keys) = (keys.len(), keys.list());
        if let KeyType::Scalar(scalar) = of {
            let (integers, origins) = sorted((0..len).map(|key| keys.integer(key)));
            return Self { list: KeyList::Integers(scalar, integers), origins };
        }
        let (strings, origins) = sorted((0..len).map(|key| keys.get(key)));
        Self { list: KeyList::Strings(strings), origins }
    }

    pub fn len(&self) -> usize {
        self.origins.len()
    }

    /// Key number `key`, for a comment.
    pub fn label(&self, key: usize) -> String {
        match &self.list {
            KeyList::Strings(strings) => format!("\"{}\"", legible(strings[key])),
            KeyList::Integers(of, integers) => integer_label(*of, integers[key]),
        }
    }
}

fn sorted<T: Ord>(keys: impl Iterator<Item = T>) -> (Vec<T>, Vec<usize>) {
    let mut keys = Vec::from_iter(keys.zip(0..));
    keys.sort();
    keys.into_iter().unzip()
}

/// The bytes that a key of this type takes on the widest target.
pub fn size(of: Scalar) -> usize {
    if let Scalar::Usize | Scalar::Isize = of { 8 } else { of.size() }
}

/// A number in decimal, or a `char` as `U+00E9 é`.
pub fn integer_label(of: Scalar, key: Key) -> String {
    match char::from_u32(key as u32).filter(|_| of == Scalar::Char) {
        Some(c) if is_visible(c) && c != ' ' => format!("U+{key:04X} {c}"),
        Some(_) => format!("U+{key:04X}"),
        None => key.to_string(),
    }
}

/// `text` as `grep` would search for it, but unable to end a line comment or reorder it on a screen.
pub fn legible(text: &[u8]) -> String {
    let mut legible = String::with_capacity(text.len());
    for chunk in text.utf8_chunks() {
        for c in chunk.valid().chars() {
            if is_visible(c) { legible.push(c) } else { legible.extend(c.escape_default()) }
        }
        for byte in chunk.invalid() {
            let _ = write!(legible, "\\x{byte:02x}");
        }
    }
    legible
}

/// False for controls, format characters and unusual spaces. The list is fixed, because the standard
/// library's changes with each version of Unicode, and would change the output with it.
fn is_visible(c: char) -> bool {
    !matches!(
        u32::from(c),
        0..=0x1F
            | 0x7F..=0xA0
            | 0xAD
            | 0x34F
            | 0x61C
            | 0x115F..=0x1160
            | 0x1680
            | 0x180E
            | 0x2000..=0x200F
            | 0x2028..=0x202F
            | 0x205F..=0x206F
            | 0x3000
            | 0x3164
            | 0xFEFF
            | 0xFFA0
            | 0xFFF0..=0xFFFF
            | 0xE_0000..=0xE_0FFF
    )
}
