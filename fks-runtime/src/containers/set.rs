//! [`Set`].

use core::iter::FusedIterator;

use super::handle::Handle;
use super::iter::Keys;
use crate::key::traits::{Key, Query};
use crate::lookup::found::Found;
use crate::lookup::many::batch::Batch;
use crate::lookup::many::block::Rows;

/// A set whose keys were fixed at compile time. A lookup compares one key, whatever the set's size.
///
/// Make one with `fks_set!`, or with a build script and [`include_table!`](crate::include_table).
///
/// ```
/// static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else", "while"];
///
/// let names = "if ready else wait".split(' ').filter(|word| !KEYWORDS.contains(word));
/// assert!(names.eq(["ready", "wait"]));
/// ```
///
/// A set is a `Copy` handle to static data, and its keys come back by value. The order of iteration
/// is arbitrary, but the same on every run. With the option `ordered` it is the order of the source.
///
/// With the `serde` feature, a set implements `Serialize`.
pub struct Set<K> {
    handle: Handle<K>,
}

impl<K: Key> Set<K> {
    /// Whether the set holds `key`.
    ///
    /// The key can be any [`Query`] for `K`. For string keys, that includes a `String` and bytes.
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

    /// The keys. A `for` loop over the set gives the same.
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
    /// The number of keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_set![2, 3, 5].len(), 3);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    /// Whether there are no keys.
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
    /// The set's own copy of `key`: spelled as it was written, and not borrowed from the query.
    ///
    /// ```
    /// let set = fks::fks_set![#![ignore_ascii_case] "Host"];
    /// assert_eq!(set.get_key("HOST"), Some("Host"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        Some(self.handle.find_key(key)?.0)
    }

    /// The position of `key` in the order of iteration: a number below [`len`](Self::len) that no
    /// other key has. It can index an array of your own.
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

    /// The key at a position in the order of iteration.
    ///
    /// ```
    /// let days = fks::fks_set![#![ordered] "Mon", "Tue"];
    /// assert_eq!((days.index(1), days.index(2)), (Some("Tue"), None));
    /// ```
    #[inline]
    pub fn index(&self, index: usize) -> Option<K> {
        self.handle.keys().get(index)
    }

    /// The length in bytes of the longest key that `text` starts with. The keys are strings or bytes.
    ///
    /// ```
    /// let operators = fks::fks_set![">", ">=", ">>", ">>="];
    /// assert_eq!(operators.longest_prefix(">>1"), Some(2));
    /// assert_eq!(operators.longest_prefix("1>>"), None);
    /// ```
    ///
    /// The length is that of the match in `text`, which under `ignore_case` may differ from the key's.
    /// It never lies inside a character of a `str` or a `String`. The time does not depend on the
    /// length of the text, but at worst grows with the square of that of the longest key.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<usize>
    where
        [u8]: Query<K>,
    {
        Some(self.handle.longest_prefix(text)?.0)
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

    /// Whether `other` holds every key of this set.
    ///
    /// ```
    /// let (safe, idempotent) = (fks::fks_set!["GET"], fks::fks_set!["GET", "PUT"]);
    /// assert!(safe.is_subset(&idempotent) && !idempotent.is_subset(&safe));
    /// ```
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether this set holds every key of `other`.
    ///
    /// ```
    /// let any_case = fks::fks_set![#![ignore_ascii_case] "nan"];
    /// assert!(any_case.is_superset(&fks::fks_set!["NaN", "NAN"]));
    /// ```
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Whether neither set holds a key of the other.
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

    /// The keys of this set, then the keys of `other` that this set does not hold.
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

    /// The keys of this set that `other` holds.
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

    /// The keys of this set that `other` does not hold.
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

    /// [`contains`](Self::contains) for constant expressions.
    ///
    /// ```
    /// const DEFAULT_BAUD: u32 = 9_600;
    /// static BAUDS: fks::Set<u32> = fks::fks_set![9_600, 115_200];
    /// const _: () = assert!(BAUDS.const_contains(&DEFAULT_BAUD));
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_contains(&self, key: K::Constant<'_>) -> bool {
        self.handle.find_constant(key).hit()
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
        self.handle.find_constant(key).get()
    }
}

impl<K> Set<K> {
    /// An empty set.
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
