use core::fmt;

use super::handle::Handle;
use crate::key::traits::{Key, Query};

/// A Bloom filter whose keys were fixed at compile time.
///
/// It stores no keys, only about 1.44·log₂(1/rate) bits for each. It never denies one of its keys,
/// and admits other queries at the `false_positive_rate` that it was built for, by default 0.01.
///
/// ```
/// static WEAK: fks::Filter<&str> =
///     fks::fks_filter![#![false_positive_rate = 0.001] "123456", "qwerty"];
/// assert!(WEAK.may_contain("qwerty"));
/// ```
pub struct Filter<K> {
    #[doc(hidden)]
    pub __handle: Handle<K>,
}

impl<K> Filter<K> {
    /// A filter that admits nothing.
    ///
    /// ```
    /// assert!(!fks::Filter::<u8>::new().may_contain(&0));
    /// ```
    pub const fn new() -> Self {
        Self { __handle: Handle::EMPTY }
    }

    /// The number of keys that the filter was built from.
    ///
    /// ```
    /// assert_eq!(fks::fks_filter![2, 3, 5].len(), 3);
    /// ```
    pub const fn len(&self) -> usize {
        self.__handle.len()
    }

    /// Whether the filter was built from no keys.
    ///
    /// ```
    /// assert!(!fks::fks_filter![2, 3, 5].is_empty());
    /// ```
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The filter's size in bits.
    ///
    /// ```
    /// assert!(fks::fks_filter![2, 3, 5].bits() <= 32);
    /// ```
    pub const fn bits(&self) -> u64 {
        self.__handle.table().parameters.cells as u64
    }

    /// `false` if `key` is certainly not one of the filter's keys.
    ///
    /// ```
    /// assert!(fks::fks_filter![2, 3, 5].may_contain(&3));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool
    where
        K: Key,
    {
        self.__handle.find(key).hit()
    }

    /// [`may_contain`](Self::may_contain) for constant expressions.
    ///
    /// ```
    /// static WEAK: fks::Filter<&str> = fks::fks_filter!["123456", "qwerty"];
    /// const _: () = assert!(WEAK.const_may_contain("qwerty"));
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_may_contain(&self, key: K::Constant<'_>) -> bool
    where
        K: Key,
    {
        self.__handle.find_constant(key).hit()
    }
}

impl<K> Clone for Filter<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Filter<K> {}

impl<K> Default for Filter<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K> fmt::Debug for Filter<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Filter").field("len", &self.len()).field("bits", &self.bits()).finish()
    }
}
