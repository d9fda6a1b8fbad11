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

/// A map whose entries were fixed at compile time. A lookup compares one key, whatever the map's
/// size.
///
/// Make one with `fks_map!`, or with a build script and [`include_table!`](crate::include_table).
///
/// ```
/// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK", 301 | 308 => "Moved" };
///
/// assert_eq!(STATUS.get(&308), Some(&"Moved"));
/// assert_eq!(STATUS[&200], "OK"); // panics if the key is absent
/// assert_eq!(STATUS.len(), 3);
/// ```
///
/// It reads like a `HashMap`, with three differences:
///
/// - It is a `Copy` handle to static data, so references to its values are `'static`.
/// - Keys come back by value: a `u16` or a `&'static str`, not a reference to one.
/// - The order of iteration is arbitrary, but the same on every run. With the option `ordered` it
///   is the order of the source.
///
/// With the `serde` feature, a map implements `Serialize`.
pub struct Map<K, V: Value + ?Sized + 'static> {
    handle: Handle<K>,
    values: &'static V::Storage,
    /// Whether the compiler has checked that the values cannot change, as an atomic could.
    frozen: bool,
}

impl<K: Key, V: Value + ?Sized> Map<K, V> {
    /// The value of `key`, or `None` if the map does not hold it.
    ///
    /// The key can be any [`Query`] for `K`. For string keys, that includes a `String` and bytes.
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

    /// Whether the map holds `key`.
    ///
    /// ```
    /// let escapes = fks::fks_map! { '<' => "&lt;", '&' => "&amp;" };
    /// assert_eq!("a < b".find(|c| escapes.contains_key(&c)), Some(2));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.handle.find(key).hit()
    }

    /// The keys with their values. A `for` loop over the map gives the same.
    ///
    /// ```
    /// let coins = fks::fks_map! { "penny" => 1, "nickel" => 5, "dime" => 10 };
    /// assert_eq!(coins.iter().max_by_key(|&(_, cents)| cents), Some(("dime", &10)));
    /// ```
    #[inline]
    pub fn iter(&self) -> Entries<K, V> {
        self.entries()
    }

    /// The keys.
    ///
    /// ```
    /// let commands = fks::fks_map! { #![ordered] "start" => 1, "stop" => 0 };
    /// assert_eq!(Vec::from_iter(commands.keys()).join(" or "), "start or stop");
    /// ```
    #[inline]
    pub fn keys(&self) -> Keys<K> {
        self.as_set().iter()
    }

    /// The value of each key, so a shared value comes once for each of its keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 'a' | 'b' => 1, 'c' => 5 }.values().sum::<i32>(), 7);
    /// ```
    #[inline]
    pub fn values(&self) -> Values<K, V> {
        Values::new(*self, self.len())
    }

    /// The same as [`iter`](Self::iter), under the name that `phf` has for it.
    #[inline]
    pub fn entries(&self) -> Entries<K, V> {
        let keys = self.handle.keys();
        Entries::new((keys, *self), keys.len())
    }
}

impl<K, V: Value + ?Sized> Map<K, V> {
    /// The number of keys. Keys that share a value each count.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { "jpg" | "jpeg" => 1 }.len(), 2);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.handle.len()
    }

    /// Whether there are no keys.
    ///
    /// ```
    /// static QUIRKS: fks::Map<u16, &str> = fks::fks_map! { #[cfg(target_os = "none")] 7 => "no DMA" };
    /// assert!(QUIRKS.is_empty());
    /// ```
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The keys as a set, which shares the map's table.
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
        // SAFETY: only a `Frozen` makes a map frozen.
        unsafe { V::choose(place, self.values, self.frozen) }
    }

    /// The value of the key at `index`.
    #[inline(always)]
    pub(super) fn value(&self, index: usize) -> Option<&'static V> {
        V::get(self.values, self.handle.table.value_index(index))
    }
}

impl<K: Key, V: Value + ?Sized> Map<K, V> {
    /// The map's own copy of `key`: spelled as it was written, and not borrowed from the query.
    ///
    /// ```
    /// let headers = fks::fks_map! { #![ignore_ascii_case] "Host" => 1, "ETag" => 2 };
    /// assert_eq!(headers.get_key("etag"), Some("ETag"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.as_set().get_key(key)
    }

    /// The map's own copy of `key`, and its value.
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

    /// The same as [`get_entry`](Self::get_entry), under the name that `HashMap` has for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key_value<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<(K, &'static V)> {
        self.get_entry(key)
    }

    /// The position of `key` in the order of iteration: a number below [`len`](Self::len) that no
    /// other key has.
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

    /// The entry at a position in the order of iteration.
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

    /// The length in bytes of the longest key that `text` starts with, and its value. See
    /// [`Set::longest_prefix`].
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

    /// [`get`](Self::get) for each of `keys`: faster than a loop on a table that outgrows the cache,
    /// and as fast on any other.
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

    /// [`contains_key`](Self::contains_key) for constant expressions.
    ///
    /// ```
    /// static OPCODES: fks::Map<u8, &str> = fks::fks_map! { 1 => "push", 2 => "pop" };
    /// const _: () = assert!(!OPCODES.const_contains(&0), "0 is reserved for padding");
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_contains(&self, key: K::Constant<'_>) -> bool {
        self.as_set().const_contains(key)
    }

    /// [`get_index`](Self::get_index) for constant expressions.
    ///
    /// ```
    /// static WIDTHS: fks::Map<&str, u8> = fks::fks_map! { #![ordered] "id" => 4, "name" => 20 };
    /// const NAME: usize = WIDTHS.const_get_index("name").unwrap();
    /// assert_eq!(["7", "root"][NAME], "root");
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_get_index(&self, key: K::Constant<'_>) -> Option<usize> {
        self.as_set().const_get_index(key)
    }
}

impl<K: Key, V> Map<K, V> {
    /// [`get`](Self::get) for constant expressions, where `unwrap` makes a mistyped key fail the
    /// build.
    ///
    /// ```
    /// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK" };
    /// const OK: &str = STATUS.const_get(&200).unwrap();
    /// assert_eq!(OK, "OK");
    /// ```
    ///
    /// # Panics
    ///
    /// Under `ignore_case`, if the key is not ASCII.
    pub const fn const_get(&self, key: K::Constant<'_>) -> Option<&'static V> {
        match self.const_get_index(key) {
            Some(index) => Some(&self.values[self.handle.table.value_index(index)]),
            None => None,
        }
    }
}

impl<K, V> Map<K, V> {
    /// An empty map.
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
