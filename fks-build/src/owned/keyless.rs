use std::iter::FusedIterator;

use fks_runtime::__private::{KEYLESS, choose_any};
use fks_runtime::{Key, Query};

use super::map::{OwnedMap, OwnedValues};
use crate::error::Error;
use crate::values::to_value::ToValue;

/// A keyless map that was built at run time by [`KeylessMap::build`](crate::KeylessMap::build).
///
/// Looking up an absent key can be a false positive, which returns the value of some other key. The
/// values are mutable.
///
/// ```
/// let mut counts = fks_build::KeylessMap::from_iter([("to", 0), ("be", 0)]).build::<&str>()?;
/// for word in "to be or not to".split(' ') {
///     if let Some(count) = counts.get_mut(word) {
///         *count += 1;
///     }
/// }
/// assert_eq!((counts.get("to"), counts.get("be")), (Some(&2), Some(&1)));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedKeylessMap<K, V>(pub(crate) OwnedMap<K, V>);

impl<K: Key, V> OwnedKeylessMap<K, V> {
    /// Returns the value of `key`. If the key is absent, returns `None` or, in the case of a false
    /// positive, the value of some other key.
    #[inline(always)]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&V> {
        choose_any(self.0.keys.opened.find_place::<KEYLESS>(key), &self.0.values)
    }

    /// Returns a mutable reference to the value that [`get`](Self::get) would return.
    #[inline]
    pub fn get_mut<Q: Query<K> + ?Sized>(&mut self, key: &Q) -> Option<&mut V> {
        let place = self.0.place(self.get_index(key)?);
        self.0.values.get_mut(place)
    }

    /// Returns the index of `key`, which is unique and less than [`len`](Self::len). If the key is
    /// absent, returns `None` or, in the case of a false positive, the index of some other key.
    #[inline(always)]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.keys.opened.find::<KEYLESS>(key).get()
    }

    /// Returns `true` if `key` is probably in the map, and `false` if it is certainly absent.
    #[inline(always)]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.get_index(key).is_some()
    }

    /// [`get`](Self::get) for each of `keys`.
    #[inline(always)]
    pub fn get_batch<'a, Q: Query<K>>(
        &'a self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = Option<&'a V>> + FusedIterator {
        self.0.batch::<KEYLESS, _>(keys)
    }

    /// Returns the number of keys that the map was built from.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Returns `true` if the map has no entries.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns an iterator over the values, in the order of their keys' [indices](Self::get_index).
    #[inline]
    pub fn values(&self) -> OwnedValues<'_, K, V> {
        self.0.values()
    }

    /// Returns an iterator over mutable references to the values. A value that several keys share
    /// is yielded only once.
    #[inline]
    pub fn values_mut(&mut self) -> std::slice::IterMut<'_, V> {
        self.0.values_mut()
    }

    /// Returns the map as a saved table, which `KeylessMapView::from_bytes` can open.
    ///
    /// # Errors
    ///
    /// Returns an error unless the values all have one type, which is `()`, a number, `bool`,
    /// `char`, a string or a byte string.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error>
    where
        V: ToValue,
    {
        self.0.to_bytes()
    }
}
