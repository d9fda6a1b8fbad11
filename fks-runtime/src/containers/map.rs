use core::iter::FusedIterator;
use core::{fmt, ops};

use super::batch::Batch;
use super::handle::Handle;
use super::iter::{Entries, Keys, Values};
use super::set::Set;
use super::value::{PackedStrings, Value};
use crate::key::traits::{Key, Query};
use crate::lookup::found::Found;
use crate::lookup::stages::Rows;

/// A map whose entries were fixed at compile time. A lookup compares one key, whatever the map's
/// size.
///
/// Keys come back by value, as they were written. Their order does not depend on the order in the
/// source unless the map is `ordered`.
///
/// ```
/// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK", 301 | 308 => "Moved" };
/// assert_eq!(STATUS.get(&308), Some(&"Moved"));
/// assert_eq!(STATUS[&200], "OK");
/// ```
pub struct Map<K, V: Value + ?Sized + 'static> {
    #[doc(hidden)]
    pub __handle: Handle<K>,
    #[doc(hidden)]
    pub __values: &'static V::Storage,
    /// Whether the compiler has checked that the values cannot change, as an atomic could.
    #[doc(hidden)]
    pub __frozen: bool,
}

impl<K: Key, V: Value + ?Sized> Map<K, V> {
    /// The value of `key`.
    ///
    /// ```
    /// let map = fks::fks_map! { "one" => 1, "two" => 2 };
    /// assert_eq!(map.get("two"), Some(&2));
    /// assert_eq!(map.get(&String::from("three")), None);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&'static V> {
        self.select(self.__handle.find(key))
    }

    /// Whether the map holds `key`.
    ///
    /// ```
    /// assert!(fks::fks_map! { 'a' => 1 }.contains_key(&'a'));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.__handle.find(key).hit()
    }

    /// The map's own copy of `key`.
    ///
    /// ```
    /// let map = fks::fks_map! { #![ignore_ascii_case] "Host" => 1 };
    /// assert_eq!(map.get_key("HOST"), Some("Host"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.as_set().get_key(key)
    }

    /// The map's own copy of `key`, and its value.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { "one" => 1 }.get_entry("one"), Some(("one", &1)));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_entry<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<(K, &'static V)> {
        self.__handle.entry(self.__values, self.get_index(key)?)
    }

    /// The same as [`get_entry`](Self::get_entry), under the name that `HashMap` has for it.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 'x' => 10 }.get_key_value(&'x'), Some(('x', &10)));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_key_value<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<(K, &'static V)> {
        self.get_entry(key)
    }

    /// The position of `key` in the order of iteration.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { #![ordered] 9 => 'a', 4 => 'b' }.get_index(&4), Some(1));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.__handle.find(key).get()
    }

    /// The entry at a position in the order of iteration.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { #![ordered] 9 => 'a', 4 => 'b' }.index(1), Some((4, &'b')));
    /// ```
    #[inline]
    pub fn index(&self, index: usize) -> Option<(K, &'static V)> {
        self.__handle.entry(self.__values, index)
    }

    /// The keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 9 => 'a', 4 => 'b' }.keys().max(), Some(9));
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
        Values::new(self.__handle, self.__values)
    }

    /// The keys with their values.
    ///
    /// ```
    /// assert!(fks::fks_map! { 9 => 'a' }.entries().eq([(9, &'a')]));
    /// ```
    #[inline]
    pub fn entries(&self) -> Entries<K, V> {
        Entries::new(self.__handle, self.__values)
    }

    /// The same as [`entries`](Self::entries).
    ///
    /// ```
    /// assert!(fks::fks_map! { 9 => 'a' }.iter().eq([(9, &'a')]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Entries<K, V> {
        self.entries()
    }

    /// [`get`](Self::get) for each of `keys`: faster than a loop on a table that outgrows the cache,
    /// and as fast on any other.
    ///
    /// ```
    /// let map = fks::fks_map! { "one" => 1, "two" => 2 };
    /// assert!(map.get_batch(&["two", "three"]).eq([Some(&2), None]));
    /// ```
    #[inline(always)]
    pub fn get_batch<'a, Q: Query<K>>(
        &self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + FusedIterator + use<'a, K, V, Q> {
        let (map, shared) = (*self, self.__handle.table().parameters.value_width > 0);
        let rows = if shared { Rows::none() } else { V::rows(self.__values) };
        Batch::new(
            self.__handle.searcher,
            rows,
            keys,
            #[inline(always)]
            move |found| map.select(found),
        )
    }

    /// [`contains_key`](Self::contains_key) for constant expressions.
    ///
    /// ```
    /// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK" };
    /// const _: () = assert!(!STATUS.const_contains(&404));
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
    /// static STATUS: fks::Map<u16, &str> = fks::fks_map! { #![ordered] 200 => "OK", 404 => "?" };
    /// const _: () = assert!(matches!(STATUS.const_get_index(&404), Some(1)));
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
            Some(index) => Some(&self.__values[self.__handle.table().value_index(index)]),
            None => None,
        }
    }
}

impl<K, V: Value + ?Sized> Map<K, V> {
    /// The number of keys.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { "jpg" | "jpeg" => 1 }.len(), 2);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.__handle.len()
    }

    /// Whether there are no keys.
    ///
    /// ```
    /// assert!(!fks::fks_map! { 1 => 2 }.is_empty());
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
        Set { __handle: self.__handle }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(unsafe_code)]
    fn select(&self, found: Found) -> Option<&'static V> {
        let value = self.__handle.value::<V>(self.__values, found.index)?;
        // SAFETY: `table!` calls values frozen only where rustc refuses interior mutability.
        unsafe { V::choose(value, found, self.__frozen) }
    }
}

impl<K, V> Map<K, V> {
    /// An empty map.
    ///
    /// ```
    /// assert_eq!(fks::Map::<u8, char>::new().get(&0), None);
    /// ```
    pub const fn new() -> Self {
        Self::__new(Handle::EMPTY, &[], true)
    }

    /// Unlike a struct literal, this lets the compiler infer `V` from the values.
    #[doc(hidden)]
    pub const fn __new(handle: Handle<K>, values: &'static [V], frozen: bool) -> Self {
        Self { __handle: handle, __values: values, __frozen: frozen }
    }
}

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
        let __values = &PackedStrings { pool: "", bounds: &[] };
        Self { __handle: Handle::EMPTY, __values, __frozen: true }
    }
}

impl<K: Key + fmt::Debug, V: Value + fmt::Debug + ?Sized> fmt::Debug for Map<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Maps are equal if they hold the same entries, spelled alike, in any order and layout.
impl<K: Key + PartialEq, V: Value + PartialEq + ?Sized> PartialEq for Map<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.iter().all(|entry| other.get_entry(&entry.0) == Some(entry))
    }
}

impl<K: Key + Eq, V: Value + Eq + ?Sized> Eq for Map<K, V> {}

/// Panics if the map does not hold the key.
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

    fn into_iter(self) -> Entries<K, V> {
        self.entries()
    }
}

impl<K: Key, V: Value + ?Sized> IntoIterator for Map<K, V> {
    type Item = (K, &'static V);
    type IntoIter = Entries<K, V>;

    fn into_iter(self) -> Entries<K, V> {
        self.entries()
    }
}
