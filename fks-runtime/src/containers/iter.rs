//! Iterators over sets and maps.
//!
//! Each implements `Clone`, `DoubleEndedIterator`, `ExactSizeIterator` and `FusedIterator`.

use super::handle::StoredKeys;
use super::indexed::indexed_iterator;
use super::map::Map;
use super::value::Value;
use crate::key::traits::Key;

indexed_iterator! {
    /// An iterator over the keys of a set or a map.
    ///
    /// ```
    /// assert!(fks::fks_set![#![ordered] 7, 2].iter().rev().eq([2, 7]));
    /// ```
    Keys[K] declared[K] bounded[K: Key]
    { keys: StoredKeys<K> }
    yields K, |index| keys.get(index)
}

indexed_iterator! {
    /// An iterator over the values of a map.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 1 => 'a', 2 => 'b' }.values().len(), 2);
    /// ```
    Values[K, V] declared[K, V: Value + ?Sized + 'static] bounded[K: Key, V: Value + ?Sized]
    { map: Map<K, V> }
    yields &'static V, |index| map.value(index)
}

indexed_iterator! {
    /// An iterator over the key-value pairs of a map.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 1 => 'a' }.entries().next(), Some((1, &'a')));
    /// ```
    Entries[K, V] declared[K, V: Value + ?Sized + 'static] bounded[K: Key, V: Value + ?Sized]
    { both: (StoredKeys<K>, Map<K, V>) }
    yields (K, &'static V), |index| both.0.get(index).zip(both.1.value(index))
}
