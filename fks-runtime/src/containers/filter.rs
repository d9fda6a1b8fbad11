//! [`Filter`].

use core::fmt;

use super::handle::Handle;
use crate::key::traits::{Key, Query};

/// A Bloom filter whose keys were fixed at compile time: a small set that can err towards "yes".
///
/// It never denies one of its keys. It admits other queries at the `false_positive_rate` that it was
/// built for, by default 0.01. In return it stores no keys, only about 1.44·log₂(1/rate) bits for
/// each: 10 at the default rate.
///
/// Make one with `fks_filter!`, or with a build script and [`include_table!`](crate::include_table).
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
    /// `true` for each of the filter's keys, and for a few others. `false` is certain.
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

    /// The number of keys that the filter was built from.
    ///
    /// ```
    /// assert_eq!(fks::fks_filter![2, 3, 5].len(), 3);
    /// ```
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    /// Whether the filter was built from no keys.
    ///
    /// ```
    /// assert!(fks::Filter::<&str>::default().is_empty());
    /// ```
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The filter's size in bits.
    ///
    /// ```
    /// let rough = fks::fks_filter![#![false_positive_rate = 0.1] 2, 3, 5];
    /// let fine = fks::fks_filter![#![false_positive_rate = 1e-9] 2, 3, 5];
    /// assert!(rough.bits() < fine.bits());
    /// ```
    pub const fn bits(&self) -> u64 {
        self.handle.table.parameters.range as u64
    }

    /// [`may_contain`](Self::may_contain) for constant expressions.
    ///
    /// ```
    /// static RESERVED: fks::Filter<u16> = fks::fks_filter![22, 80, 443];
    /// const _: () = assert!(RESERVED.const_may_contain(&443));
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_may_contain(&self, key: K::Constant<'_>) -> bool
    where
        K: Key,
    {
        self.handle.find_constant(key).hit()
    }

    /// A filter that admits nothing.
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
