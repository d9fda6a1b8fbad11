//! Holds the keys of a declarative macro against their declared type.
//!
//! The table is built from each key's own value, since an item cannot name that type. If the type gives
//! the key another value, as `u8` does to `!0`, the table would miss it.

use fks_runtime::__private::{Component, Handle, KeyType, Reflected, Scalar};
use fks_runtime::Key;

use super::blame::Blame;
use super::listed::{Constants, Listed, Plain, same_component};
use super::spelling::underflows;
use crate::support::each;

const CHANGES: &str = "has a different value in the declared key type: \
                       give its literals that type's suffix, or use a wider type";
const UNDERFLOWS: &str = "does not fit the declared key type: use a wider type";

/// The keys of a [`Listed`] in the declared type.
pub enum Declared<'a, K> {
    /// One key.
    Key(K),
    /// A list, or a run.
    Keys(&'a [K]),
}

impl<K> Declared<'_, K> {
    /// Gives `declared` the key type of a table.
    pub const fn in_table<'a>(_: &Handle<K>, declared: &'a [Self]) -> &'a [Self] {
        declared
    }

    pub(super) const fn keys(&self) -> &[K] {
        match self {
            Self::Key(key) => core::slice::from_ref(key),
            Self::Keys(keys) => keys,
        }
    }
}

impl Constants {
    /// The first key that is not as it was `declared`.
    pub const fn misfit<K: Key>(&self, declared: &[Declared<'_, K>]) -> Option<Blame> {
        let (listed, mut before) = (self.within_limit().listed, 0);
        let is_signed = matches!(K::TYPE, KeyType::Scalar(scalar) if scalar.is_signed());
        each!(entry in 0, listed.len() => {
            let (listed, keys) = (&listed[entry], declared[entry].keys());
            if is_signed && !listed.is_spread() && underflows(self.names[entry], size_of::<K>()) {
                return Some(self.blame(before, UNDERFLOWS));
            }
            each!(key in 0, if listed.may_change(&K::TYPE) { listed.count } else { 0 } => {
                if !listed.has(key, Reflected::new(&keys[key])) {
                    return Some(self.blame(before + key, CHANGES));
                }
            });
            before += listed.count;
        });
        None
    }
}

impl Listed {
    /// Whether these keys could have other values as the `declared` type. A quick look spares most the
    /// comparison.
    #[inline]
    const fn may_change(&self, declared: &KeyType) -> bool {
        !matches!(self.plain, Plain::Texts(_))
            && !matches!(declared, KeyType::Str | KeyType::Scalar(Scalar::Char | Scalar::Bool))
    }

    /// Whether key number `key` is the same as `other`.
    #[inline]
    const fn has(&self, key: usize, other: Reflected<'_>) -> bool {
        if let Plain::Integers(integers) = self.plain {
            return matches!(other.component(0), Component::Integer(integer) if integer == integers[key]);
        }
        let mut next = 0;
        each!(piece in 0, self.pieces() => {
            let piece = self.piece(key, piece);
            each!(component in 0, piece.key_type().components() => {
                if !same_component(piece.component(component), other.component(next)) {
                    return false;
                }
                next += 1;
            });
        });
        true
    }
}
