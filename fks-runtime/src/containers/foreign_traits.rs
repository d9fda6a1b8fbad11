//! The traits of `core` and `serde`, for maps and sets.

use core::{fmt, ops};

use super::handle::Handle;
use super::iter::{Entries, Keys};
use super::map::Map;
use super::set::Set;
use super::value::{Packed, Value};
use crate::key::traits::{Key, Query};

impl<K, V: Value + ?Sized> Clone for Map<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V: Value + ?Sized> Copy for Map<K, V> {}

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K> Default for Map<K, str> {
    fn default() -> Self {
        Self::__packed(Handle::EMPTY, &Packed { pool: "", bounds: &[] })
    }
}

impl<K, T> Default for Map<K, [T]> {
    fn default() -> Self {
        Self::__packed(Handle::EMPTY, const { &Packed { pool: &[] as &[T], bounds: &[] } })
    }
}

impl<K: Key + fmt::Debug, V: Value + fmt::Debug + ?Sized> fmt::Debug for Map<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Two maps are equal if they have the same entries, regardless of order and layout. Keys are
/// compared exactly, even in a case-insensitive map.
impl<K: Key + PartialEq, V: Value + PartialEq + ?Sized> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.iter().all(|entry| other.get_entry(&entry.0) == Some(entry))
    }
}

impl<K: Key + Eq, V: Value + Eq + ?Sized> Eq for Map<K, V> {}

/// Panics if the key is absent.
impl<K: Key, V: Value + ?Sized, Q: Query<K> + ?Sized> ops::Index<&Q> for Map<K, V> {
    type Output = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the map does not hold this key")
    }
}

impl<K: Key, V: Value + ?Sized> IntoIterator for &Map<K, V> {
    type Item = (K, &'static V);
    type IntoIter = Entries<K, V>;

    #[inline]
    fn into_iter(self) -> Entries<K, V> {
        self.entries()
    }
}

impl<K: Key, V: Value + ?Sized> IntoIterator for Map<K, V> {
    type Item = (K, &'static V);
    type IntoIter = Entries<K, V>;

    #[inline]
    fn into_iter(self) -> Entries<K, V> {
        self.entries()
    }
}

impl<K> Clone for Set<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Set<K> {}

impl<K> Default for Set<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Key + fmt::Debug> fmt::Debug for Set<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

/// Two sets are equal if they have the same keys, regardless of order and layout. Keys are compared
/// exactly, even in a case-insensitive set.
impl<K: Key + PartialEq> PartialEq for Set<K> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.get_key(&key) == Some(key))
    }
}

impl<K: Key + Eq> Eq for Set<K> {}

impl<K: Key> IntoIterator for &Set<K> {
    type Item = K;
    type IntoIter = Keys<K>;

    #[inline]
    fn into_iter(self) -> Keys<K> {
        self.iter()
    }
}

impl<K: Key> IntoIterator for Set<K> {
    type Item = K;
    type IntoIter = Keys<K>;

    #[inline]
    fn into_iter(self) -> Keys<K> {
        self.iter()
    }
}

/// Serializes the entries as a map, in iteration order. Requires the `serde` feature.
#[cfg(feature = "serde")]
impl<K: Key + serde::Serialize, V: Value + serde::Serialize + ?Sized> serde::Serialize
    for Map<K, V>
{
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}

/// Serializes the keys as a sequence, in iteration order. Requires the `serde` feature.
#[cfg(feature = "serde")]
impl<K: Key + serde::Serialize> serde::Serialize for Set<K> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
