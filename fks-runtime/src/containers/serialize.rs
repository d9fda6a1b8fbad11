//! A set serialises as a sequence and a map as a map, in the order of iteration.

use serde::{Serialize, Serializer};

use super::map::Map;
use super::set::Set;
use super::value::Value;
use crate::key::traits::Key;

/// A sequence, in the order of iteration. Needs the `serde` feature.
impl<K: Key + Serialize> Serialize for Set<K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// A map, in the order of iteration. Needs the `serde` feature.
impl<K: Key + Serialize, V: Value + Serialize + ?Sized> Serialize for Map<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}
