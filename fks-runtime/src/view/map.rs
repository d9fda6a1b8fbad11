//! [`MapView`].

use core::fmt;
use core::iter::FusedIterator;

use super::entries::OpenedMap;
use super::error::ViewError;
use super::iter::{ViewEntries, ViewKeys, ViewValues};
use super::layouts::KEYED;

use super::set::SetView;
use super::value::SavedValue;
use crate::key::traits::{Query, ViewKey};

/// A zero-copy view of a saved map.
///
/// A view has the same lookups and iterators as a [`Map`](crate::Map). It returns values by value
/// instead of by reference, because the saved bytes may be unaligned. `V` must be a [`SavedValue`].
///
/// ```
/// let bytes = fks_build::Map::from_iter([("the", 1u32), ("of", 2)]).to_bytes()?;
///
/// let ranks = fks::MapView::<&str, u32>::from_bytes(&bytes)?;
/// assert_eq!(ranks.get("of"), Some(2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct MapView<'a, K, V: ?Sized>(OpenedMap<'a, K, V>);

/// A key and its value, borrowed from a view.
type Entry<'a, K, V> = (K, <V as SavedValue>::Borrowed<'a>);

impl<'a, K: ViewKey<'a>, V: SavedValue + ?Sized> MapView<'a, K, V> {
    /// Opens a saved map in constant time. `bytes` may have any alignment, and any bytes after the
    /// end of the table are ignored.
    ///
    /// ```
    /// let bytes = fks_build::Map::from_iter([("ssh", 22u16)]).to_bytes()?;
    /// assert_eq!(fks::MapView::<&str, u16>::from_bytes(&bytes)?.len(), 1);
    ///
    /// let error = fks::MapView::<&str, u64>::from_bytes(&bytes).unwrap_err();
    /// assert!(error.to_string().contains("values are of type `u16`"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns an error if `bytes` does not contain a map from `K` to `V`, is truncated, or needs a
    /// newer release of fks. [`ViewError`] lists every cause.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, ViewError> {
        OpenedMap::open::<KEYED>(bytes).map(Self)
    }

    /// Returns the value of `key`, or `None` if the key is absent. A string or byte string value is
    /// borrowed from the saved bytes.
    ///
    /// ```
    /// let bytes = fks_build::Map::from_iter([(0x8086u16, "Intel")]).to_bytes()?;
    /// let vendors = fks::MapView::<u16, str>::from_bytes(&bytes)?;
    /// assert_eq!(vendors.get(&0x8086), Some("Intel"));
    /// assert_eq!(vendors.get(&0xFFFF), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<V::Borrowed<'a>> {
        self.0.get::<KEYED>(key)
    }

    /// Returns `true` if the map contains `key`.
    ///
    /// ```
    /// let bytes = fks_build::Map::from_iter([('é', 'e'), ('ü', 'u')]).to_bytes()?;
    /// let accents = fks::MapView::<char, char>::from_bytes(&bytes)?;
    /// assert!(accents.contains_key(&'é') && !accents.contains_key(&'e'));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.get_index(key).is_some()
    }

    /// Returns an iterator over the key-value pairs.
    ///
    /// ```
    /// let bytes = fks_build::Map::from_iter([("x", 1i8), ("y", -1)]).ordered().to_bytes()?;
    /// let axes = fks::MapView::<&str, i8>::from_bytes(&bytes)?;
    /// assert!(axes.iter().eq([("x", 1), ("y", -1)]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn iter(&self) -> ViewEntries<'a, K, V> {
        self.entries()
    }

    /// Returns an iterator over the keys.
    ///
    /// ```
    /// let bytes = fks_build::Map::from_iter([(1996u16, true), (2100, false)]).to_bytes()?;
    /// let leap = fks::MapView::<u16, bool>::from_bytes(&bytes)?;
    /// assert_eq!(leap.keys().min(), Some(1996));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn keys(&self) -> ViewKeys<'a, K> {
        self.as_set().iter()
    }

    /// Returns an iterator over the values. A value that several keys share is yielded once for
    /// each of those keys.
    ///
    /// ```
    /// let bytes = fks_build::Map::from_iter([("tea", 2.5f32), ("bun", 1.25)]).to_bytes()?;
    /// let prices = fks::MapView::<&str, f32>::from_bytes(&bytes)?;
    /// assert_eq!(prices.values().sum::<f32>(), 3.75);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn values(&self) -> ViewValues<'a, K, V> {
        ViewValues::new(self.0, self.len())
    }

    /// Returns the number of keys.
    #[inline]
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// Returns `true` if there are no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Reads the whole file and verifies its checksum.
    ///
    /// ```
    /// let mut bytes = fks_build::Map::from_iter([("ssh", 22u16)]).to_bytes()?;
    /// assert!(fks::MapView::<&str, u16>::from_bytes(&bytes)?.verify().is_ok());
    ///
    /// *bytes.last_mut().unwrap() ^= 1;
    /// let damaged = fks::MapView::<&str, u16>::from_bytes(&bytes)?;
    /// assert_eq!(damaged.verify(), Err(fks::view::ViewError::Damaged));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns [`ViewError::Damaged`] if the checksum does not match, and
    /// [`ViewError::FoldsDifferently`] if this release of `unicase` would miss one of the keys.
    pub fn verify(&self) -> Result<(), ViewError> {
        self.0.table.verify()
    }

    /// An alias of [`iter`](Self::iter), for compatibility with `phf`.
    #[inline]
    pub fn entries(&self) -> ViewEntries<'a, K, V> {
        ViewEntries::new((self.0.table.keys(), self.0), self.len())
    }

    /// Returns the stored key that matches `key`, or `None` if the key is absent.
    #[inline]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.0.table.keys().get(self.get_index(key)?)
    }

    /// Returns the stored key that matches `key` and its value, or `None` if the key is absent.
    #[inline]
    pub fn get_entry<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<Entry<'a, K, V>> {
        self.index(self.get_index(key)?)
    }

    /// An alias of [`get_entry`](Self::get_entry), for compatibility with `HashMap`.
    #[inline]
    pub fn get_key_value<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<Entry<'a, K, V>> {
        self.get_entry(key)
    }

    /// Returns the position of `key` in the iteration order, or `None` if the key is absent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.table.find::<KEYED>(key).get()
    }

    /// Returns the entry at position `index` in the iteration order, or `None` if the index is out
    /// of bounds.
    #[inline]
    pub fn index(&self, index: usize) -> Option<Entry<'a, K, V>> {
        self.0.entry(index)
    }

    /// Finds the longest key that is a prefix of `text`, and returns the length of the match in
    /// bytes and the key's value. See [`Set::longest_prefix`](crate::Set::longest_prefix) for
    /// details.
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(
        &self,
        text: &Q,
    ) -> Option<(usize, V::Borrowed<'a>)>
    where
        [u8]: Query<K>,
    {
        let (len, index) = self.0.table.longest_prefix(text)?;
        Some((len, self.0.value(index)?))
    }

    /// Looks up each of `keys`, and returns the results of [`get`](Self::get) in order.
    /// [`Map::get_batch`](crate::Map::get_batch) explains when this is faster than a loop.
    #[inline(always)]
    pub fn get_batch<Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = Option<V::Borrowed<'a>>> + FusedIterator {
        self.0.get_batch::<KEYED, _>(keys)
    }

    /// Returns the keys as a set. The set borrows the same bytes as the map.
    #[inline]
    pub const fn as_set(&self) -> SetView<'a, K> {
        SetView::__new(self.0.table)
    }
}

impl<K, V: ?Sized> Clone for MapView<'_, K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V: ?Sized> Copy for MapView<'_, K, V> {}

impl<'a, K, V> fmt::Debug for MapView<'a, K, V>
where
    K: ViewKey<'a> + fmt::Debug,
    V: SavedValue<Borrowed<'a>: fmt::Debug> + ?Sized,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

/// Two maps are equal if they have the same entries, regardless of order and layout. Keys are
/// compared exactly, even in a case-insensitive map.
impl<'a, K, V> PartialEq for MapView<'a, K, V>
where
    K: ViewKey<'a> + PartialEq,
    V: SavedValue<Borrowed<'a>: PartialEq> + ?Sized,
{
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len()
            && self.iter().all(|entry| other.get_entry(&entry.0) == Some(entry))
    }
}

impl<'a, K: ViewKey<'a> + Eq, V: SavedValue<Borrowed<'a>: Eq> + ?Sized> Eq for MapView<'a, K, V> {}

impl<'a, K: ViewKey<'a>, V: SavedValue + ?Sized> IntoIterator for MapView<'a, K, V> {
    type Item = Entry<'a, K, V>;
    type IntoIter = ViewEntries<'a, K, V>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.entries()
    }
}

impl<'a, K: ViewKey<'a>, V: SavedValue + ?Sized> IntoIterator for &MapView<'a, K, V> {
    type Item = Entry<'a, K, V>;
    type IntoIter = ViewEntries<'a, K, V>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.entries()
    }
}

/// Serializes the entries as a map, in iteration order. Requires the `serde` feature.
#[cfg(feature = "serde")]
impl<'a, K, V> serde::Serialize for MapView<'a, K, V>
where
    K: ViewKey<'a> + serde::Serialize,
    V: SavedValue<Borrowed<'a>: serde::Serialize> + ?Sized,
{
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}
