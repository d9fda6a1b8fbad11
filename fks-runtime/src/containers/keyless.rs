//! [`KeylessMap`].

use core::iter::FusedIterator;
use core::{fmt, ops};

use super::iter::Values;
use super::map::Map;
use super::value::Value;
use crate::key::traits::{Key, Query};

/// A map that does not store its keys. It consists of a minimal perfect hash function, the values,
/// and a *tag* for each key: a few bits of the key's hash, which a lookup compares instead of the
/// key.
///
/// Looking up a key always returns the right value, but **looking up an absent key can be a false
/// positive**, which returns the value of some other key. The false positive rate is 1 in 65,536 by
/// default. With `false_positive_rate = 1.0` there are no tags, and every lookup returns a value.
///
/// The keys cannot be read from the binary. This is not encryption, because anyone can test a
/// guess.
///
/// Create a keyless map with `fks_keyless_map!`, or with a build script and
/// [`include_table!`](crate::include_table).
///
/// ```
/// static CHARACTERS: fks::KeylessMap<&str, char> = fks::fks_keyless_map! {
///     "DEGREE SIGN" => '°',
///     "GREEK SMALL LETTER PI" => 'π',
/// };
///
/// assert_eq!(CHARACTERS.get("DEGREE SIGN"), Some(&'°'));
/// assert_eq!(CHARACTERS.get("DEGREE"), None); // very probably
/// ```
pub struct KeylessMap<K, V: Value + ?Sized + 'static>(Map<K, V>);

impl<K: Key, V: Value + ?Sized> KeylessMap<K, V> {
    /// Returns the value of `key`. If the key is absent, returns `None` or, in the case of a false
    /// positive, the value of some other key.
    ///
    /// ```
    /// let exact = fks::fks_keyless_map! { #![false_positive_rate = 1e-9] "one" => 1, "two" => 2 };
    /// assert_eq!((exact.get("two"), exact.get("six")), (Some(&2), None));
    ///
    /// let plain = fks::fks_keyless_map! { #![false_positive_rate = 1.0] "one" => 1, "two" => 2 };
    /// assert!(plain.get("two") == Some(&2) && plain.get("six").is_some());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&'static V> {
        self.0.get(key)
    }

    /// Returns the index of `key`. If the key is absent, returns `None` or, in the case of a false
    /// positive, the index of some other key.
    ///
    /// The indices are unique and less than [`len`](Self::len). With the `ordered` option, they
    /// follow the order in which the keys were written.
    ///
    /// ```
    /// let methods = fks::fks_keyless_map! { #![ordered] "GET" => (), "PUT" => () };
    /// let mut counts = [0; 2];
    /// for method in ["PUT", "GET", "PUT"] {
    ///     counts[methods.get_index(method).unwrap()] += 1;
    /// }
    /// assert_eq!(counts, [1, 2]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.get_index(key)
    }

    /// Returns `true` if `key` is probably in the map, and `false` if it is certainly absent.
    ///
    /// ```
    /// let ports = fks::fks_keyless_map! { 22 => "ssh", 80 => "http" };
    /// assert!(ports.may_contain(&22) && !ports.may_contain(&23));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.0.contains_key(key)
    }

    /// [`get`](Self::get) for each of `keys`.
    ///
    /// ```
    /// let vocabulary = fks::fks_keyless_map! { "to" => 1, "be" => 2 };
    /// assert!(vocabulary.get_batch(&["be", "or"]).eq([Some(&2), None]));
    /// ```
    #[inline(always)]
    pub fn get_batch<'a, Q: Query<K>>(
        &self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + FusedIterator + use<'a, K, V, Q> {
        self.0.get_batch(keys)
    }

    /// Returns an iterator over the values, in the order of their keys' [indices](Self::get_index).
    ///
    /// ```
    /// let map = fks::fks_keyless_map! { #![ordered] 'a' | 'b' => 1, 'c' => 5 };
    /// assert!(map.values().eq(&[1, 1, 5]));
    /// ```
    #[inline]
    pub fn values(&self) -> Values<K, V> {
        self.0.values()
    }

    /// A version of [`get_index`](Self::get_index) that can be called in constant expressions.
    ///
    /// ```
    /// static COLUMNS: fks::KeylessMap<&str, ()> =
    ///     fks::fks_keyless_map! { #![ordered] "id" => (), "name" => () };
    /// const NAME: usize = COLUMNS.const_get_index("name").unwrap();
    /// assert_eq!(["7", "root"][NAME], "root");
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_get_index(&self, key: K::Constant<'_>) -> Option<usize> {
        self.0.const_get_index(key)
    }
}

impl<K: Key, V> KeylessMap<K, V> {
    /// A version of [`get`](Self::get) that can be called in constant expressions.
    ///
    /// ```
    /// static STATUS: fks::KeylessMap<u16, &str> = fks::fks_keyless_map! { 200 => "OK" };
    /// const OK: &str = STATUS.const_get(&200).unwrap();
    /// assert_eq!(OK, "OK");
    /// ```
    ///
    /// # Panics
    ///
    /// Panics if the table has the `ignore_case` option and `key` is not ASCII.
    pub const fn const_get(&self, key: K::Constant<'_>) -> Option<&'static V> {
        self.0.const_get(key)
    }
}

impl<K, V: Value + ?Sized> KeylessMap<K, V> {
    /// Returns the number of keys that the map was built from.
    ///
    /// ```
    /// assert_eq!(fks::fks_keyless_map! { "jpg" | "jpeg" => 1 }.len(), 2);
    /// ```
    #[inline]
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// Returns `true` if the map has no entries. An empty map has no false positives.
    ///
    /// ```
    /// assert!(fks::KeylessMap::<&str, u8>::default().is_empty());
    /// ```
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[doc(hidden)]
    pub const fn __new(map: Map<K, V>) -> Self {
        Self(map)
    }
}

impl<K, V> KeylessMap<K, V> {
    /// Creates an empty map.
    ///
    /// ```
    /// assert_eq!(fks::KeylessMap::<u8, char>::new().get(&0), None);
    /// ```
    pub const fn new() -> Self {
        Self(Map::new())
    }
}

impl<K, V: Value + ?Sized> Clone for KeylessMap<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V: Value + ?Sized> Copy for KeylessMap<K, V> {}

impl<K, V: Value + ?Sized> Default for KeylessMap<K, V>
where
    Map<K, V>: Default,
{
    fn default() -> Self {
        Self(Map::default())
    }
}

impl<K: Key, V: Value + fmt::Debug + ?Sized> fmt::Debug for KeylessMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeylessMap").field("values", &self.values()).finish()
    }
}

/// Panics if [`get`](KeylessMap::get) would return `None`.
impl<K: Key, V: Value + ?Sized, Q: Query<K> + ?Sized> ops::Index<&Q> for KeylessMap<K, V> {
    type Output = V;

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        &self.0[key]
    }
}
