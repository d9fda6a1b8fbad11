use std::iter::FusedIterator;

use fks_runtime::__private::{KEYLESS, choose_any};
use fks_runtime::{Key, Query};

use super::map::{OwnedMap, OwnedValues};
use crate::error::Error;
use crate::values::to_value::ToValue;

/// A map without its keys, built at run time by [`KeylessMap::build`](crate::KeylessMap::build). A
/// query that is no key can get a value, at the `false_positive_rate`. The values can change.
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
    /// The value of `key`. For any other query `None`, but at the map's `false_positive_rate`.
    #[inline(always)]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&V> {
        choose_any(self.0.keys.opened.find_place::<KEYLESS>(key), &self.0.values)
    }

    /// The same value, to change it.
    #[inline]
    pub fn get_mut<Q: Query<K> + ?Sized>(&mut self, key: &Q) -> Option<&mut V> {
        let place = self.0.place(self.get_index(key)?);
        self.0.values.get_mut(place)
    }

    /// The number of `key`: one below [`len`](Self::len) that no other key has.
    #[inline(always)]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.keys.opened.find::<KEYLESS>(key).get()
    }

    /// Whether the query gets a value. `false` is certain.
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

    /// The number of keys that the map was built from.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it was built from no keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value of each key, in the order of their [numbers](Self::get_index).
    #[inline]
    pub fn values(&self) -> OwnedValues<'_, K, V> {
        self.0.values()
    }

    /// Each value once, to change it.
    #[inline]
    pub fn values_mut(&mut self) -> std::slice::IterMut<'_, V> {
        self.0.values_mut()
    }

    /// The map as a file, which `KeylessMapView::from_bytes` opens.
    ///
    /// # Errors
    ///
    /// Unless the values are `()`, numbers, `bool`s, `char`s, strings or bytes, all of one type.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error>
    where
        V: ToValue,
    {
        self.0.to_bytes()
    }
}
