//! [`KeylessMapView`].

use core::fmt;
use core::iter::FusedIterator;

use super::entries::OpenedMap;
use super::error::ViewError;
use super::iter::ViewValues;
use super::layouts::KEYLESS;

use super::value::SavedValue;
use crate::key::traits::{Query, ViewKey};

/// A zero-copy view of a saved keyless map.
///
/// As with a [`KeylessMap`](crate::KeylessMap), **looking up an absent key can be a false
/// positive**. A view returns values by value instead of by reference, and `V` must be a
/// [`SavedValue`].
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
    /// Opens a saved keyless map in constant time. `bytes` may have any alignment, and any bytes
    /// after the end of the table are ignored.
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
    /// Returns an error if `bytes` does not contain a keyless map from `K` to `V`, is truncated, or
    /// needs a newer release of fks. [`ViewError`] lists every cause.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, ViewError> {
        OpenedMap::open::<KEYLESS>(bytes).map(Self)
    }

    /// Returns the value of `key`. If the key is absent, returns `None` or, in the case of a false
    /// positive, the value of some other key.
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

    /// Returns the index of `key`. See [`KeylessMap::get_index`](crate::KeylessMap::get_index) for
    /// details.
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

    /// Returns `true` if `key` is probably in the map, and `false` if it is certainly absent.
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

    /// Returns an iterator over the values, in the order of their keys' [indices](Self::get_index).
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

    /// Returns the number of keys that the map was built from.
    #[inline]
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// Returns `true` if the map has no entries.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Reads the whole file and verifies its checksum.
    ///
    /// # Errors
    ///
    /// Returns [`ViewError::Damaged`] if the checksum does not match.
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
