//! [`KeylessMapView`].

use core::fmt;
use core::iter::FusedIterator;

use super::entries::OpenedMap;
use super::error::ViewError;
use super::iter::ViewValues;
use super::layouts::KEYLESS;

use super::value::SavedValue;
use crate::key::traits::{Query, ViewKey};

/// A saved map without its keys, which borrows its bytes.
///
/// It answers as a [`KeylessMap`](crate::KeylessMap) does, so **a query that is no key can get a
/// value**. It gives each value itself and not a reference, and `V` is a [`SavedValue`].
///
/// ```
/// let bytes = fks_build::KeylessMap::from_iter([("the", 1u32), ("of", 2)]).to_bytes()?;
///
/// let ranks = fks::KeylessMapView::<&str, u32>::from_bytes(&bytes)?;
/// assert_eq!(ranks.get("of"), Some(2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct KeylessMapView<'a, K, V: ?Sized>(OpenedMap<'a, K, V>);

impl<'a, K: ViewKey<'a>, V: SavedValue + ?Sized> KeylessMapView<'a, K, V> {
    /// Opens the keyless map that `bytes` start with, in constant time. They may have any alignment.
    ///
    /// ```
    /// let map = fks_build::Map::from_iter([("ssh", 22u16)]).to_bytes()?;
    /// let error = fks::KeylessMapView::<&str, u16>::from_bytes(&map).unwrap_err();
    /// assert_eq!(error.to_string(), "this table is a Map: open it as a `MapView`");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If they are not a saved keyless map from `K` to `V`, are cut short, or come from a newer release.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, ViewError> {
        OpenedMap::open::<KEYLESS>(bytes).map(Self)
    }

    /// The value of `key`. For any other query `None`, but at the map's `false_positive_rate`.
    ///
    /// ```
    /// let bytes = fks_build::KeylessMap::from_iter([(0x8086u16, "Intel")]).to_bytes()?;
    /// let vendors = fks::KeylessMapView::<u16, str>::from_bytes(&bytes)?;
    /// assert_eq!((vendors.get(&0x8086), vendors.get(&0xFFFF)), (Some("Intel"), None));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<V::Borrowed<'a>> {
        self.0.get::<KEYLESS>(key)
    }

    /// The number of `key`: one below [`len`](Self::len) that no other key has.
    ///
    /// ```
    /// let bytes = fks_build::KeylessMap::from_iter([("x", ()), ("y", ())]).ordered().to_bytes()?;
    /// assert_eq!(fks::KeylessMapView::<&str, ()>::from_bytes(&bytes)?.get_index("y"), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.table.find::<KEYLESS>(key).get()
    }

    /// Whether the query gets a value. `false` is certain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.get_index(key).is_some()
    }

    /// [`get`](Self::get) for each of `keys`.
    #[inline(always)]
    pub fn get_batch<Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = Option<V::Borrowed<'a>>> + FusedIterator {
        self.0.get_batch::<KEYLESS, _>(keys)
    }

    /// The value of each key, in the order of their [numbers](Self::get_index).
    ///
    /// ```
    /// let bytes = fks_build::KeylessMap::from_iter([("tea", 2.5f32), ("bun", 1.25)]).to_bytes()?;
    /// let prices = fks::KeylessMapView::<&str, f32>::from_bytes(&bytes)?;
    /// assert_eq!(prices.values().sum::<f32>(), 3.75);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn values(&self) -> ViewValues<'a, K, V> {
        ViewValues::new(self.0, self.len())
    }

    /// The number of keys that the map was built from.
    #[inline]
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it was built from no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Reads the whole file and checks it against its checksum.
    ///
    /// # Errors
    ///
    /// If it is damaged.
    pub fn verify(&self) -> Result<(), ViewError> {
        self.0.table.verify_bytes()
    }
}

impl<K, V: ?Sized> Clone for KeylessMapView<'_, K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V: ?Sized> Copy for KeylessMapView<'_, K, V> {}

impl<'a, K, V> fmt::Debug for KeylessMapView<'a, K, V>
where
    K: ViewKey<'a>,
    V: SavedValue<Borrowed<'a>: fmt::Debug> + ?Sized,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeylessMapView").field("values", &self.values()).finish()
    }
}
