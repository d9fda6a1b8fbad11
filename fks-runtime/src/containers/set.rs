//! [`Set`].

use core::iter::FusedIterator;

use super::handle::Handle;
use super::iter::Keys;
use crate::key::traits::{Key, Query};
use crate::lookup::found::Found;
use crate::lookup::many::batch::Batch;
use crate::lookup::many::block::Rows;

/// An immutable set that is built at compile time. A lookup compares the query with a single key,
/// regardless of the size of the set.
///
/// Create a set with `fks_set!`, or with a build script and
/// [`include_table!`](crate::include_table).
///
/// ```
/// static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else", "while"];
///
/// let names = "if ready else wait".split(' ').filter(|word| !KEYWORDS.contains(word));
/// assert!(names.eq(["ready", "wait"]));
/// ```
///
/// A `Set` is a `Copy` handle to static data, and it returns its keys by value. The iteration order
/// is arbitrary, but it is the same on every run. With the `ordered` option, it is the order in
/// which the keys were written.
///
/// With the `serde` feature, a set implements `Serialize`.
pub struct Set<K> {
    handle: Handle<K>,
}

impl<K: Key> Set<K> {
    /// Returns `true` if the set contains `key`.
    ///
    /// The argument may be of any type that implements [`Query<K>`](Query). For string keys, that
    /// includes `String` and byte slices.
    ///
    /// ```
    /// let methods = fks::fks_set!["GET", "HEAD"];
    /// assert!(methods.contains("GET"));
    /// assert!(methods.contains(&b"HEAD / HTTP/1.1"[..4]));
    /// assert!(!methods.contains("get"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.handle.find(key).hit()
    }

    /// Returns an iterator over the keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![2, 3, 5].iter().sum::<i32>(), 10);
    /// ```
    #[inline]
    pub fn iter(&self) -> Keys<K> {
        let keys = self.handle.keys();
        Keys::new(keys, keys.len())
    }
}

impl<K> Set<K> {
    /// Returns the number of keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![2, 3, 5].len(), 3);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    /// Returns `true` if there are no keys.
    ///
    /// ```
    /// static PINS: fks::Set<u8> = fks::fks_set![#[cfg(target_os = "none")] 13];
    /// assert!(PINS.is_empty());
    /// ```
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<K: Key> Set<K> {
    /// Returns the stored key that matches `key`, or `None` if the key is absent.
    ///
    /// The result does not borrow from the argument. In a case-insensitive set, it has the spelling
    /// with which the set was built.
    ///
    /// ```
    /// let set = fks::fks_set![#![ignore_ascii_case] "Host"];
    /// assert_eq!(set.get_key("HOST"), Some("Host"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        Some(self.handle.find_key(key)?.0)
    }

    /// Returns the index of `key`, or `None` if the key is absent.
    ///
    /// A key's index is its position in the iteration order. The indices are unique and less than
    /// [`len`](Self::len), so you can use them with an array of your own. [`index`](Self::index) is
    /// the inverse.
    ///
    /// ```
    /// static VOWELS: fks::Set<char> = fks::fks_set![#![ordered] 'a', 'e', 'i', 'o', 'u'];
    /// let mut counts = [0; VOWELS.len()];
    /// for index in "banana bread".chars().filter_map(|c| VOWELS.get_index(&c)) {
    ///     counts[index] += 1;
    /// }
    /// assert_eq!(counts, [4, 1, 0, 0, 0]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.handle.find(key).get()
    }

    /// Returns the key at position `index` in the iteration order, or `None` if the index is out of
    /// bounds.
    ///
    /// ```
    /// let days = fks::fks_set![#![ordered] "Mon", "Tue"];
    /// assert_eq!((days.index(1), days.index(2)), (Some("Tue"), None));
    /// ```
    #[inline]
    pub fn index(&self, index: usize) -> Option<K> {
        self.handle.keys().get(index)
    }

    /// Finds the longest key that is a prefix of `text`, and returns the length of the match in
    /// bytes. This method is available if the keys are strings or byte strings.
    ///
    /// ```
    /// let operators = fks::fks_set![">", ">=", ">>", ">>="];
    /// assert_eq!(operators.longest_prefix(">>1"), Some(2));
    /// assert_eq!(operators.longest_prefix("1>>"), None);
    /// ```
    ///
    /// The length is measured in `text`. With the `ignore_case` option, it may differ from the
    /// length of the key. If `text` is a `str` or a `String`, the match always ends on a character
    /// boundary.
    ///
    /// The worst-case time is quadratic in the length of the longest key, however long `text` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<usize>
    where
        [u8]: Query<K>,
    {
        Some(self.handle.longest_prefix(text)?.0)
    }

    /// Looks up each of `keys`, and returns the results of [`contains`](Self::contains) in order.
    /// [`Map::get_batch`](crate::Map::get_batch) explains when this is faster than a loop.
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
        let (set, Handle { table, indices, .. }) = (*self, self.handle);
        Batch::<K, _, _, _>::new(
            *table,
            indices,
            Rows::none(),
            keys,
            #[inline(always)]
            move |key: &Q| set.contains(key),
            Found::hit,
        )
    }

    /// Returns `true` if `other` contains every key of `self`.
    ///
    /// ```
    /// let (safe, idempotent) = (fks::fks_set!["GET"], fks::fks_set!["GET", "PUT"]);
    /// assert!(safe.is_subset(&idempotent) && !idempotent.is_subset(&safe));
    /// ```
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).next().is_none()
    }

    /// Returns `true` if `self` contains every key of `other`.
    ///
    /// ```
    /// let any_case = fks::fks_set![#![ignore_ascii_case] "nan"];
    /// assert!(any_case.is_superset(&fks::fks_set!["NaN", "NAN"]));
    /// ```
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Returns `true` if neither set contains a key of the other.
    ///
    /// ```
    /// let opening = fks::fks_set!['(', '|'];
    /// assert!(opening.is_disjoint(&fks::fks_set![')']));
    /// assert!(!opening.is_disjoint(&fks::fks_set![')', '|']));
    /// ```
    pub fn is_disjoint(&self, other: &Self) -> bool {
        // Both ways, since one of the sets may ignore case.
        self.intersection(other).chain(other.intersection(self)).next().is_none()
    }

    /// Returns an iterator over the keys of `self`, followed by the keys of `other` that are not in
    /// `self`.
    ///
    /// ```
    /// let (web, secure) = (fks::fks_set![#![ordered] 80, 443], fks::fks_set![22, 443]);
    /// assert!(web.union(&secure).eq([80, 443, 22]));
    /// ```
    pub fn union(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<K> {
        self.iter().chain(other.difference(self))
    }

    /// Returns an iterator over the keys of `self` that are also in `other`.
    ///
    /// ```
    /// let (primes, evens) = (fks::fks_set![2, 3, 5], fks::fks_set![2, 4, 6]);
    /// assert!(primes.intersection(&evens).eq([2]));
    /// ```
    pub fn intersection(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<K> {
        let other = *other;
        self.iter().filter(move |key| other.contains(key))
    }

    /// Returns an iterator over the keys of `self` that are not in `other`.
    ///
    /// ```
    /// let (new, old) = (fks::fks_set!["fn", "async"], fks::fks_set!["fn"]);
    /// assert!(new.difference(&old).eq(["async"]));
    /// ```
    pub fn difference(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<K> {
        let other = *other;
        self.iter().filter(move |key| !other.contains(key))
    }

    /// A version of [`contains`](Self::contains) that can be called in constant expressions.
    ///
    /// ```
    /// const DEFAULT_BAUD: u32 = 9_600;
    /// static BAUDS: fks::Set<u32> = fks::fks_set![9_600, 115_200];
    /// const _: () = assert!(BAUDS.const_contains(&DEFAULT_BAUD));
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_contains(&self, key: K::Constant<'_>) -> bool {
        self.handle.find_constant(key).hit()
    }

    /// A version of [`get_index`](Self::get_index) that can be called in constant expressions.
    ///
    /// ```
    /// static KEYWORDS: fks::Set<&str> = fks::fks_set![#![ordered] "if", "else"];
    /// const ELSE: usize = KEYWORDS.const_get_index("else").unwrap();
    /// assert_eq!(ELSE, 1);
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_get_index(&self, key: K::Constant<'_>) -> Option<usize> {
        self.handle.find_constant(key).get()
    }
}

impl<K> Set<K> {
    /// Creates an empty set.
    ///
    /// ```
    /// assert!(!fks::Set::<u8>::new().contains(&0));
    /// ```
    pub const fn new() -> Self {
        Self::__new(Handle::EMPTY)
    }

    #[doc(hidden)]
    pub const fn __new(handle: Handle<K>) -> Self {
        Self { handle }
    }
}
