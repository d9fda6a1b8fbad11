//! [`Filter`].

use core::fmt;

use super::handle::Handle;
use crate::key::traits::{Key, Query};

/// A Bloom filter that is built at compile time: a compact, probabilistic set.
///
/// A filter has no false negatives. It has false positives at the rate set by the
/// `false_positive_rate` option, which is 0.01 by default. Instead of the keys, it stores about
/// 1.44·log₂(1/rate) bits per key, which is 10 bits at the default rate.
///
/// Create a filter with `fks_filter!`, or with a build script and
/// [`include_table!`](crate::include_table).
///
/// ```
/// static WEAK: fks::Filter<&str> = fks::fks_filter!["123456", "qwerty", "letmein"];
///
/// assert!(WEAK.may_contain("qwerty"));
/// assert!(!WEAK.may_contain("plum-Orbit-41"));
/// ```
pub struct Filter<K> {
    handle: Handle<K>,
}

impl<K> Filter<K> {
    /// Returns `true` if `key` is probably in the filter, and `false` if it is certainly absent.
    ///
    /// ```
    /// let revoked = fks::fks_filter![#![false_positive_rate = 0.001] 17, 404, 9_001];
    /// assert!(revoked.may_contain(&404));
    ///
    /// let false_positives = (10_000..11_000).filter(|id| revoked.may_contain(id)).count();
    /// assert!(false_positives < 10);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool
    where
        K: Key,
    {
        self.handle.find(key).hit()
    }

    /// Returns the number of keys that the filter was built from.
    ///
    /// ```
    /// assert_eq!(fks::fks_filter![2, 3, 5].len(), 3);
    /// ```
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    /// Returns `true` if the filter has no keys.
    ///
    /// ```
    /// assert!(fks::Filter::<&str>::default().is_empty());
    /// ```
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns the size of the filter in bits.
    ///
    /// ```
    /// let rough = fks::fks_filter![#![false_positive_rate = 0.1] 2, 3, 5];
    /// let fine = fks::fks_filter![#![false_positive_rate = 1e-9] 2, 3, 5];
    /// assert!(rough.bits() < fine.bits());
    /// ```
    pub const fn bits(&self) -> u64 {
        self.handle.table.parameters.range as u64
    }

    /// A version of [`may_contain`](Self::may_contain) that can be called in constant expressions.
    ///
    /// ```
    /// static RESERVED: fks::Filter<u16> = fks::fks_filter![22, 80, 443];
    /// const _: () = assert!(RESERVED.const_may_contain(&443));
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_may_contain(&self, key: K::Constant<'_>) -> bool
    where
        K: Key,
    {
        self.handle.find_constant(key).hit()
    }

    /// Creates an empty filter, whose `may_contain` always returns `false`.
    ///
    /// ```
    /// assert!(!fks::Filter::<u8>::new().may_contain(&0));
    /// ```
    pub const fn new() -> Self {
        Self::__new(Handle::EMPTY)
    }

    #[doc(hidden)]
    pub const fn __new(handle: Handle<K>) -> Self {
        Self { handle }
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
