use core::fmt;
use core::iter::FusedIterator;

use super::batch::Batch;
use super::handle::Handle;
use super::iter::Keys;
use crate::key::traits::{Key, Query};
use crate::lookup::found::Found;
use crate::lookup::stages::Rows;

/// A set whose keys were fixed at compile time. A lookup compares one key, whatever the set's size.
///
/// Keys come back by value, as they were written. Their order does not depend on the order in the
/// source unless the set is `ordered`.
///
/// ```
/// static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else", "while"];
/// assert!(KEYWORDS.contains("else"));
/// ```
pub struct Set<K> {
    #[doc(hidden)]
    pub __handle: Handle<K>,
}

impl<K: Key> Set<K> {
    /// Whether the set holds `key`.
    ///
    /// ```
    /// let set = fks::fks_set!["if", "else"];
    /// assert!(set.contains("if") && set.contains(b"else") && !set.contains("elif"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.__handle.find(key).hit()
    }

    /// The set's own copy of `key`.
    ///
    /// ```
    /// let set = fks::fks_set![#![ignore_ascii_case] "Host"];
    /// assert_eq!(set.get_key("HOST"), Some("Host"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.__handle.key(self.get_index(key)?)
    }

    /// The position of `key` in the order of iteration.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![#![ordered] "b", "a"].get_index("a"), Some(1));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.__handle.find(key).get()
    }

    /// The key at a position in the order of iteration.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![#![ordered] "b", "a"].index(1), Some("a"));
    /// ```
    #[inline]
    pub fn index(&self, index: usize) -> Option<K> {
        self.__handle.key(index)
    }

    /// The keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![2, 3, 5].iter().sum::<i32>(), 10);
    /// ```
    #[inline]
    pub fn iter(&self) -> Keys<K> {
        Keys::new(self.__handle)
    }

    /// [`contains`](Self::contains) for each of `keys`: faster than a loop on a table that outgrows
    /// the cache, and as fast on any other.
    ///
    /// ```
    /// let set = fks::fks_set!["if", "else"];
    /// assert!(set.contains_batch(&["else", "elif"]).eq([true, false]));
    /// ```
    #[inline(always)]
    pub fn contains_batch<'a, Q: Query<K>>(
        &self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator + use<'a, K, Q> {
        Batch::new(self.__handle.searcher, Rows::none(), keys, Found::hit)
    }

    /// [`contains`](Self::contains) for constant expressions.
    ///
    /// ```
    /// static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else"];
    /// const _: () = assert!(KEYWORDS.const_contains("else"));
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_contains(&self, key: K::Constant<'_>) -> bool {
        self.__handle.find_constant(key).hit()
    }

    /// [`get_index`](Self::get_index) for constant expressions.
    ///
    /// ```
    /// static KEYWORDS: fks::Set<&str> = fks::fks_set![#![ordered] "if", "else"];
    /// const ELSE: usize = KEYWORDS.const_get_index("else").unwrap();
    /// assert_eq!(ELSE, 1);
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_get_index(&self, key: K::Constant<'_>) -> Option<usize> {
        self.__handle.find_constant(key).get()
    }

    /// Whether `other` holds every key of this set.
    ///
    /// ```
    /// assert!(fks::fks_set![1].is_subset(&fks::fks_set![1, 2]));
    /// ```
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether this set holds every key of `other`.
    ///
    /// ```
    /// assert!(fks::fks_set![1, 2].is_superset(&fks::fks_set![1]));
    /// ```
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Whether neither set holds a key of the other.
    ///
    /// ```
    /// assert!(fks::fks_set![1, 2].is_disjoint(&fks::fks_set![3]));
    /// ```
    pub fn is_disjoint(&self, other: &Self) -> bool {
        // Both ways, since one of the sets may ignore case.
        self.intersection(other).chain(other.intersection(self)).next().is_none()
    }

    /// The keys of this set, then the keys of `other` that this set does not hold.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![1, 2].union(&fks::fks_set![2, 3]).count(), 3);
    /// ```
    pub fn union(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<K> {
        self.iter().chain(other.difference(self))
    }

    /// The keys of this set that `other` holds.
    ///
    /// ```
    /// assert!(fks::fks_set![1, 2].intersection(&fks::fks_set![2, 3]).eq([2]));
    /// ```
    pub fn intersection(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<K> {
        let other = *other;
        self.iter().filter(move |key| other.contains(key))
    }

    /// The keys of this set that `other` does not hold.
    ///
    /// ```
    /// assert!(fks::fks_set![1, 2].difference(&fks::fks_set![2, 3]).eq([1]));
    /// ```
    pub fn difference(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<K> {
        let other = *other;
        self.iter().filter(move |key| !other.contains(key))
    }
}

impl<K> Set<K> {
    /// An empty set.
    ///
    /// ```
    /// assert!(!fks::Set::<u8>::new().contains(&0));
    /// ```
    pub const fn new() -> Self {
        Self { __handle: Handle::EMPTY }
    }

    /// The number of keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![2, 3, 5].len(), 3);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.__handle.len()
    }

    /// Whether there are no keys.
    ///
    /// ```
    /// assert!(!fks::fks_set![2, 3, 5].is_empty());
    /// ```
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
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

/// Sets are equal if they hold the same keys, spelled alike, in any order and layout.
impl<K: Key + PartialEq> PartialEq for Set<K> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.get_key(&key) == Some(key))
    }
}

impl<K: Key + Eq> Eq for Set<K> {}

impl<K: Key> IntoIterator for &Set<K> {
    type Item = K;
    type IntoIter = Keys<K>;

    fn into_iter(self) -> Keys<K> {
        self.iter()
    }
}

impl<K: Key> IntoIterator for Set<K> {
    type Item = K;
    type IntoIter = Keys<K>;

    fn into_iter(self) -> Keys<K> {
        self.iter()
    }
}
