//! Keys that generated code lists, because a table's bytes cannot lend a slice of numbers.

use crate::key::decoder::{Decoder, Stored};
use crate::key::reflect::Reflected;
use crate::key::traits::Key;

/// A copy of the key at `index`.
#[inline]
pub fn nth_key<K: Key>(keys: &[K], index: usize) -> Option<K> {
    keys.get(index).map(K::duplicate)
}

/// The key at `index` as a `K`, which has the same components: a struct, say, for a tuple.
#[inline]
pub fn nth_key_as<L: Key, K: Key>(keys: &'static [L], index: usize) -> Option<K> {
    K::decode(&mut Decoder::new(Stored::Listed(Reflected::new(keys.get(index)?), 0)))
}
