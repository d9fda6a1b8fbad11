//! A list of keys of any type.

use std::any::{Any, type_name};

use crate::key::Key;

/// A key's value is its position plus 1.
pub enum Keys {
    Texts(Vec<&'static str>),
    Bytes(Vec<&'static [u8]>),
    Arrays(Vec<[u8; 16]>),
    Variants(Vec<u8>),
    Integers(Vec<u32>),
    WideIntegers(Vec<u128>),
    IntegerPairs(Vec<(u16, u16)>),
    MixedPairs(Vec<(&'static str, u8)>),
    TextPairs(Vec<(&'static str, &'static str)>),
}

/// Evaluates generic code on the list in a [`Keys`].
#[macro_export]
macro_rules! typed {
    ($keys:expr, |$list:ident| $body:expr) => {
        match $keys {
            $crate::Keys::Texts($list) => $body,
            $crate::Keys::Bytes($list) => $body,
            $crate::Keys::Arrays($list) => $body,
            $crate::Keys::Variants($list) => $body,
            $crate::Keys::Integers($list) => $body,
            $crate::Keys::WideIntegers($list) => $body,
            $crate::Keys::IntegerPairs($list) => $body,
            $crate::Keys::MixedPairs($list) => $body,
            $crate::Keys::TextPairs($list) => $body,
        }
    };
}

impl Keys {
    pub fn count(&self) -> usize {
        typed!(self, |keys| keys.len())
    }

    /// The list, whose keys must be of type `K`.
    pub fn of<K: Key>(&self) -> &[K] {
        let list: &dyn Any = typed!(self, |keys| keys);
        list.downcast_ref::<Vec<K>>().unwrap_or_else(|| panic!("not keys of {}", type_name::<K>()))
    }

    /// Each key as Rust code.
    pub fn literals(&self) -> Vec<String> {
        typed!(self, |keys| keys.iter().map(|&key| Key::literal(key)).collect())
    }

    /// The keys' type as Rust code.
    pub fn key_type(&self) -> &'static str {
        match self {
            Self::Texts(_) => "&'static str",
            Self::Bytes(_) => "&'static [u8]",
            Self::Arrays(_) => "[u8; 16]",
            Self::Variants(_) => "u8",
            Self::Integers(_) => "u32",
            Self::WideIntegers(_) => "u128",
            Self::IntegerPairs(_) => "(u16, u16)",
            Self::MixedPairs(_) => "(&'static str, u8)",
            Self::TextPairs(_) => "(&'static str, &'static str)",
        }
    }
}
