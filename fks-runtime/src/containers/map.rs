//! [`Map`].

use core::iter::FusedIterator;

use super::frozen::Frozen;
use super::handle::Handle;
use super::iter::{Entries, Keys, Values};
use super::set::Set;
use super::value::{Packed, Value};
use crate::key::traits::{Key, Query};
use crate::lookup::found::Found;
use crate::lookup::many::batch::Batch;
use crate::lookup::many::block::Rows;

/// An immutable map that is built at compile time. A lookup compares the query with a single key,
/// regardless of the size of the map.
///
/// Create a map with `fks_map!`, or with a build script and
/// [`include_table!`](crate::include_table).
///
/// ```
/// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK", 301 | 308 => "Moved" };
///
/// assert_eq!(STATUS.get(&308), Some(&"Moved"));
/// assert_eq!(STATUS[&200], "OK"); // panics if the key is absent
/// assert_eq!(STATUS.len(), 3);
/// ```
///
/// The API follows that of `HashMap`, with three differences:
///
/// - A `Map` is a `Copy` handle to static data, so references to its values are `'static`.
/// - Keys are returned by value, for example as a `u16` or a `&'static str`, and not by reference.
/// - The iteration order is arbitrary, but it is the same on every run. With the `ordered` option,
///   it is the order in which the entries were written.
///
/// With the `serde` feature, a map implements `Serialize`.
pub struct Map<K, V: Value + ?Sized + 'static> {
    handle: Handle<K>,
    values: &'static V::Storage,
    /// Whether the compiler has checked that the values cannot change, as an atomic could.
    frozen: bool,
}

impl<K: Key, V: Value + ?Sized> Map<K, V> {
    /// Returns a reference to the value of `key`, or `None` if the key is absent.
    ///
    /// The argument may be of any type that implements [`Query<K>`](Query). For string keys, that
    /// includes `String` and byte slices.
    ///
    /// ```
    /// let numbers = fks::fks_map! { "one" => 1, "two" => 2 };
    /// assert_eq!(numbers.get("two"), Some(&2));
    /// assert_eq!(numbers.get(b"one"), Some(&1));
    /// assert_eq!(numbers.get(&String::from("three")), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&'static V> {
        self.select(self.handle.places.find(key, self.handle.table))
    }

    /// Returns `true` if the map contains `key`.
    ///
    /// ```
    /// let escapes = fks::fks_map! { '<' => "&lt;", '&' => "&amp;" };
    /// assert_eq!("a < b".find(|c| escapes.contains_key(&c)), Some(2));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.handle.find(key).hit()
    }

    /// Returns an iterator over the key-value pairs.
    ///
    /// ```
    /// let coins = fks::fks_map! { "penny" => 1, "nickel" => 5, "dime" => 10 };
    /// assert_eq!(coins.iter().max_by_key(|&(_, cents)| cents), Some(("dime", &10)));
    /// ```
    #[inline]
    pub fn iter(&self) -> Entries<K, V> {
        self.entries()
    }

    /// Returns an iterator over the keys.
    ///
    /// ```
    /// let commands = fks::fks_map! { #![ordered] "start" => 1, "stop" => 0 };
    /// assert_eq!(Vec::from_iter(commands.keys()).join(" or "), "start or stop");
    /// ```
    #[inline]
    pub fn keys(&self) -> Keys<K> {
        self.as_set().iter()
    }

    /// Returns an iterator over the values. A value that several keys share is yielded once for
    /// each of those keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 'a' | 'b' => 1, 'c' => 5 }.values().sum::<i32>(), 7);
    /// ```
    #[inline]
    pub fn values(&self) -> Values<K, V> {
        Values::new(*self, self.len())
    }

    /// An alias of [`iter`](Self::iter), for compatibility with `phf`.
    #[inline]
    pub fn entries(&self) -> Entries<K, V> {
        let keys = self.handle.keys();
        Entries::new((keys, *self), keys.len())
    }
}

impl<K, V: Value + ?Sized> Map<K, V> {
    /// Returns the number of keys. Keys that share a value are counted separately.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { "jpg" | "jpeg" => 1 }.len(), 2);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    /// Returns `true` if there are no keys.
    ///
    /// ```
    /// static QUIRKS: fks::Map<u16, &str> = fks::fks_map! { #[cfg(target_os = "none")] 7 => "no DMA" };
    /// assert!(QUIRKS.is_empty());
    /// ```
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns the keys as a set. The set shares the map's data, so nothing is copied.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 1 => 'a', 2 => 'b' }.as_set(), fks::fks_set![2, 1]);
    /// ```
    #[inline(always)]
    pub const fn as_set(&self) -> Set<K> {
        Set::__new(self.handle)
    }

    /// The value at the place that was found.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(unsafe_code)]
    fn select(&self, place: Found) -> Option<&'static V> {
        // SAFETY: `self.frozen` is true only if it came from a `Frozen` that rules out writes to the values.
        unsafe { V::choose(place, self.values, self.frozen) }
    }

    /// The value of the key at `index`.
    #[inline(always)]
    pub(super) fn value(&self, index: usize) -> Option<&'static V> {
        V::get(self.values, self.handle.table.value_index(index))
    }
}

impl<K: Key, V: Value + ?Sized> Map<K, V> {
    /// Returns the stored key that matches `key`, or `None` if the key is absent.
    ///
    /// The result does not borrow from the argument. In a case-insensitive map, it has the spelling
    /// with which the map was built.
    ///
    /// ```
    /// let headers = fks::fks_map! { #![ignore_ascii_case] "Host" => 1, "ETag" => 2 };
    /// assert_eq!(headers.get_key("etag"), Some("ETag"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.as_set().get_key(key)
    }

    /// Returns the stored key that matches `key` and its value, or `None` if the key is absent.
    ///
    /// ```
    /// let units = fks::fks_map! { #![ignore_ascii_case] "kB" => 1_000, "KiB" => 1_024 };
    /// assert_eq!(units.get_entry("KIB"), Some(("KiB", &1_024)));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_entry<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<(K, &'static V)> {
        let (key, index) = self.handle.find_key(key)?;
        Some((key, self.value(index)?))
    }

    /// An alias of [`get_entry`](Self::get_entry), for compatibility with `HashMap`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key_value<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<(K, &'static V)> {
        self.get_entry(key)
    }

    /// Returns the index of `key`, or `None` if the key is absent.
    ///
    /// A key's index is its position in the iteration order, so the indices are unique and less
    /// than [`len`](Self::len). [`index`](Self::index) is the inverse.
    ///
    /// ```
    /// let levels = fks::fks_map! { #![ordered] "info" => 'I', "warn" => 'W', "error" => 'E' };
    /// assert_eq!(levels.get_index("error"), Some(2));
    /// assert_eq!(levels.get_index("fatal"), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.handle.find(key).get()
    }

    /// Returns the entry at position `index` in the iteration order, or `None` if the index is out
    /// of bounds.
    ///
    /// ```
    /// let months = fks::fks_map! { #![ordered] "Jan" => 31, "Feb" => 28 };
    /// assert_eq!(months.index(1), Some(("Feb", &28)));
    /// assert_eq!(months.index(2), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn index(&self, index: usize) -> Option<(K, &'static V)> {
        Some((self.handle.keys().get(index)?, self.value(index)?))
    }

    /// Finds the longest key that is a prefix of `text`, and returns the length of the match in
    /// bytes and the key's value. See [`Set::longest_prefix`] for details.
    ///
    /// ```
    /// let entities = fks::fks_map! { "&not" => '¬', "&notin;" => '∉' };
    /// assert_eq!(entities.longest_prefix("&notin; A"), Some((7, &'∉')));
    /// assert_eq!(entities.longest_prefix("&notice"), Some((4, &'¬')));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<(usize, &'static V)>
    where
        [u8]: Query<K>,
    {
        let (len, index) = self.handle.longest_prefix(text)?;
        Some((len, self.value(index)?))
    }

    /// Looks up each of `keys`, and returns the results of [`get`](Self::get) in the same order.
    ///
    /// In a table of 131,072 or more strings, on a 64-bit target, a batch overlaps the cache misses of
    /// many lookups. It is then up to twice as fast as a loop if some keys are present and others
    /// absent, or if most are present in a table of over half a million. Otherwise it is about as fast
    /// as a loop. It can be slower if the entries that it reads are already in the cache, as when a few
    /// thousand keys are looked up repeatedly.
    ///
    /// A batch is a plain loop for every other table, for strings that all have the same length of 16
    /// bytes or more, and with `compact`, `textbook`, `family` or `ignore_case`.
    ///
    /// ```
    /// let vocabulary = fks::fks_map! { "to" => 1, "be" => 2 };
    /// let ids = vocabulary.get_batch(&["to", "be", "or"]).map(|id| *id.unwrap_or(&0));
    /// assert!(ids.eq([1, 2, 0]));
    /// ```
    #[inline(always)]
    pub fn get_batch<'a, Q: Query<K>>(
        &self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + FusedIterator + use<'a, K, V, Q> {
        let (map, shared) = (*self, self.handle.table.parameters.value_width > 0);
        let rows = if shared { Rows::none() } else { V::rows(self.values) };
        Batch::<K, _, _, _>::new(
            *self.handle.table,
            self.handle.places,
            rows,
            keys,
            #[inline(always)]
            move |key: &Q| map.get(key),
            #[inline(always)]
            move |found| map.select(found),
        )
    }

    /// A version of [`contains_key`](Self::contains_key) that can be called in constant
    /// expressions.
    ///
    /// ```
    /// static OPCODES: fks::Map<u8, &str> = fks::fks_map! { 1 => "push", 2 => "pop" };
    /// const _: () = assert!(!OPCODES.const_contains(&0), "0 is reserved for padding");
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_contains(&self, key: K::Constant<'_>) -> bool {
        self.as_set().const_contains(key)
    }

    /// A version of [`get_index`](Self::get_index) that can be called in constant expressions.
    ///
    /// ```
    /// static WIDTHS: fks::Map<&str, u8> = fks::fks_map! { #![ordered] "id" => 4, "name" => 20 };
    /// const NAME: usize = WIDTHS.const_get_index("name").unwrap();
    /// assert_eq!(["7", "root"][NAME], "root");
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_get_index(&self, key: K::Constant<'_>) -> Option<usize> {
        self.as_set().const_get_index(key)
    }
}

impl<K: Key, V> Map<K, V> {
    /// A version of [`get`](Self::get) that can be called in constant expressions. If you `unwrap`
    /// the result there, a mistyped key is a compile error.
    ///
    /// ```
    /// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK" };
    /// const OK: &str = STATUS.const_get(&200).unwrap();
    /// assert_eq!(OK, "OK");
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_get(&self, key: K::Constant<'_>) -> Option<&'static V> {
        match self.const_get_index(key) {
            Some(index) => Some(&self.values[self.handle.table.value_index(index)]),
            None => None,
        }
    }
}

impl<K, V> Map<K, V> {
    /// Creates an empty map.
    ///
    /// ```
    /// assert_eq!(fks::Map::<u8, char>::new().get(&0), None);
    /// ```
    pub const fn new() -> Self {
        Self::__new(Handle::EMPTY, &[], Frozen::UNKNOWN)
    }

    #[doc(hidden)]
    pub const fn __new(handle: Handle<K>, values: &'static [V], frozen: Frozen<V>) -> Self {
        Self { handle, values, frozen: frozen.0 }
    }
}

impl<K, V: Value<Storage = Packed<V>> + ?Sized> Map<K, V> {
    #[doc(hidden)]
    pub const fn __packed(handle: Handle<K>, values: &'static Packed<V>) -> Self {
        Self { handle, values, frozen: false }
    }
}

#[cfg(test)]
mod tests {
    use core::sync::atomic::AtomicU32;

    use super::*;
    use crate::containers::value::choose_any;
    use crate::tuning::preload::tests::HAS_LOADED;

    /// Only an optimised build loads values early: see `.ci/optimised`.
    #[test]
    fn values_that_can_change_are_not_loaded_early() {
        static COUNTERS: [AtomicU32; 1] = [AtomicU32::new(0)];
        let map = Map::<u8, _>::__new(Handle::EMPTY, &COUNTERS, Frozen::UNKNOWN);
        assert!(map.get(&0).is_none() && !HAS_LOADED.take());
        assert!(choose_any(Found::MISS, &COUNTERS).is_none() && !HAS_LOADED.take());
    }
}
