use std::iter::{FusedIterator, Zip};
use std::ops::Range;

use fks_runtime::__private::{KEYED, Rows, choose_any};
use fks_runtime::view::{Container, ViewKey, ViewKeys};
use fks_runtime::{Key, Query, SetView};

use super::table::Owned;
use crate::error::Error;
use crate::values::to_value::ToValue;
use crate::values::value_type::ValueType;

/// A map that was built at run time by [`Map::build`](crate::Map::build).
///
/// The keys are fixed, but the values are mutable. String keys are returned as references into the
/// map.
///
/// ```
/// let mut counts = fks_build::Map::from_iter([("to", 0), ("be", 0)]).build::<&str>()?;
/// for word in "to be or not to".split(' ') {
///     if let Some(count) = counts.get_mut(word) {
///         *count += 1;
///     }
/// }
/// assert_eq!((counts.get("to"), counts.get("be")), (Some(&2), Some(&1)));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedMap<K, V> {
    pub(crate) keys: Owned<K>,
    pub(crate) values: Box<[V]>,
    /// The type of the values, where that of `V` does not say.
    pub(crate) read_as: Option<ValueType>,
}

impl<K: Key, V> OwnedMap<K, V> {
    /// Returns a reference to the value of `key`, or `None` if the key is absent.
    ///
    /// ```
    /// let squares = fks_build::Map::from_iter((1..=9u32).map(|n| (n * n, n))).build::<u32>()?;
    /// assert_eq!((squares.get(&49), squares.get(&50)), (Some(&7), None));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline(always)]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&V> {
        choose_any(self.keys.opened.find_place::<KEYED>(key), &self.values)
    }

    /// Returns a mutable reference to the value of `key`, or `None` if the key is absent. Keys that
    /// were inserted as alternatives share one value.
    ///
    /// ```
    /// let mut flags = fks_build::Map::new();
    /// flags.insert_alternatives(["-v", "--verbose"], false);
    /// let mut flags = flags.build::<&str>()?;
    /// *flags.get_mut("-v").unwrap() = true;
    /// assert_eq!(flags.get("--verbose"), Some(&true));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn get_mut<Q: Query<K> + ?Sized>(&mut self, key: &Q) -> Option<&mut V> {
        let place = self.place(self.get_index(key)?);
        self.values.get_mut(place)
    }

    /// Returns `true` if the map contains `key`.
    ///
    /// ```
    /// let homes = fks_build::Map::from_iter([(String::from("root"), "/root")]).build::<&str>()?;
    /// assert!(homes.contains_key("root") && !homes.contains_key("guest"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline(always)]
    pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.keys.find(key).hit()
    }

    /// Returns the number of keys.
    #[inline]
    pub fn len(&self) -> usize {
        self.keys.opened.len()
    }

    /// Returns `true` if there are no keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns an iterator over the values. A value that several keys share is yielded once for
    /// each of those keys.
    ///
    /// ```
    /// let stock = fks_build::Map::from_iter([("nuts", 40), ("bolts", 2)]).build::<&str>()?;
    /// assert_eq!(stock.values().sum::<i32>(), 42);
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn values(&self) -> OwnedValues<'_, K, V> {
        OwnedValues { map: self, indices: 0..self.len() }
    }

    /// Returns an iterator over mutable references to the values. A value that several keys share
    /// is yielded only once.
    ///
    /// ```
    /// let mut queues = fks_build::Map::from_iter([("mail", vec![1, 2])]).build::<&str>()?;
    /// queues.values_mut().for_each(Vec::clear);
    /// assert_eq!(queues.get("mail"), Some(&vec![]));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn values_mut(&mut self) -> std::slice::IterMut<'_, V> {
        self.values.iter_mut()
    }

    /// Returns the position of `key` in the iteration order, or `None` if the key is absent.
    #[inline(always)]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.keys.find(key).get()
    }

    /// Finds the longest key that is a prefix of `text`, and returns the length of the match in
    /// bytes and the key's value. See [`Set::longest_prefix`](fks_runtime::Set::longest_prefix) for
    /// details.
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<(usize, &V)>
    where
        [u8]: Query<K>,
    {
        let (len, index) = self.keys.opened.longest_prefix(text)?;
        Some((len, self.values.get(self.place(index))?))
    }

    /// Looks up each of `keys`, and returns the results of [`get`](Self::get) in order.
    /// [`Map::get_batch`](fks_runtime::Map::get_batch) explains when this is faster than a loop.
    #[inline(always)]
    pub fn get_batch<'a, Q: Query<K>>(
        &'a self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = Option<&'a V>> + FusedIterator {
        self.batch::<KEYED, _>(keys)
    }

    /// Returns the map as a saved table, which `MapView::from_bytes` can open.
    ///
    /// ```
    /// # use fks_runtime as fks;
    /// let mut scores = fks_build::Map::from_iter([("red", 0u32)]).build::<&str>()?;
    /// *scores.get_mut("red").unwrap() += 3;
    /// let bytes = scores.to_bytes()?;
    /// assert_eq!(fks::MapView::<&str, u32>::from_bytes(&bytes)?.get("red"), Some(3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns an error unless the values all have one type, which is `()`, a number, `bool`,
    /// `char`, a string or a byte string.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error>
    where
        V: ToValue,
    {
        let file = self.keys.save(Container::Map);
        Ok(file.values(self.values.iter(), self.read_as.as_ref())?.into_bytes())
    }

    #[inline(always)]
    pub(super) fn place(&self, index: usize) -> usize {
        self.keys.opened.table().value_index(index)
    }

    #[inline(always)]
    pub(super) fn batch<'a, const KEYLESS: bool, Q: Query<K>>(
        &'a self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = Option<&'a V>> + FusedIterator {
        let values = &*self.values;
        self.keys.opened.batch::<KEYLESS, true, _, _>(
            keys,
            Rows::of(values),
            #[inline(always)]
            move |place| choose_any(place, values),
        )
    }
}

impl<'a, K: ViewKey<'a>, V> OwnedMap<K, V> {
    /// Returns an iterator over the key-value pairs.
    ///
    /// ```
    /// let roman = fks_build::Map::from_iter([('I', 1), ('V', 5)]).ordered().build::<char>()?;
    /// assert!(roman.iter().eq([('I', &1), ('V', &5)]));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn iter(&'a self) -> Zip<ViewKeys<'a, K>, OwnedValues<'a, K, V>> {
        self.keys().zip(self.values())
    }

    /// Returns an iterator over the keys.
    ///
    /// ```
    /// let rooms = fks_build::Map::from_iter([(101u16, "lab"), (7, "hall")]).build::<u16>()?;
    /// assert_eq!(rooms.keys().max(), Some(101));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn keys(&'a self) -> ViewKeys<'a, K> {
        self.as_set().iter()
    }

    /// Returns the stored key that matches `key`, or `None` if the key is absent.
    #[inline]
    pub fn get_key<Q: Query<K> + ?Sized>(&'a self, key: &Q) -> Option<K> {
        self.keys.opened.lend(self.get_index(key)?)
    }

    /// Returns the stored key that matches `key` and its value, or `None` if the key is absent.
    #[inline]
    pub fn get_entry<Q: Query<K> + ?Sized>(&'a self, key: &Q) -> Option<(K, &'a V)> {
        self.index(self.get_index(key)?)
    }

    /// An alias of [`get_entry`](Self::get_entry), for compatibility with `HashMap`.
    #[inline]
    pub fn get_key_value<Q: Query<K> + ?Sized>(&'a self, key: &Q) -> Option<(K, &'a V)> {
        self.get_entry(key)
    }

    /// Returns the entry at position `index` in the iteration order, or `None` if the index is out
    /// of bounds.
    #[inline]
    pub fn index(&'a self, index: usize) -> Option<(K, &'a V)> {
        Some((self.keys.opened.lend(index)?, self.values.get(self.place(index))?))
    }

    /// An alias of [`iter`](Self::iter), for compatibility with `phf`.
    #[inline]
    pub fn entries(&'a self) -> Zip<ViewKeys<'a, K>, OwnedValues<'a, K, V>> {
        self.iter()
    }

    /// Returns the keys as a set view, which borrows from the map.
    #[inline]
    pub fn as_set(&'a self) -> SetView<'a, K> {
        SetView::__new(self.keys.opened.borrow())
    }
}

impl<'a, K: ViewKey<'a>, V> IntoIterator for &'a OwnedMap<K, V> {
    type Item = (K, &'a V);
    type IntoIter = Zip<ViewKeys<'a, K>, OwnedValues<'a, K, V>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// An iterator over the values of an [`OwnedMap`], in the iteration order of its keys.
#[derive(Debug)]
pub struct OwnedValues<'a, K, V> {
    map: &'a OwnedMap<K, V>,
    indices: Range<usize>,
}

impl<K, V> Clone for OwnedValues<'_, K, V> {
    fn clone(&self) -> Self {
        Self { map: self.map, indices: self.indices.clone() }
    }
}

impl<'a, K: Key, V> Iterator for OwnedValues<'a, K, V> {
    type Item = &'a V;

    #[inline]
    fn next(&mut self) -> Option<&'a V> {
        self.map.values.get(self.map.place(self.indices.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<K: Key, V> DoubleEndedIterator for OwnedValues<'_, K, V> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.map.values.get(self.map.place(self.indices.next_back()?))
    }
}

impl<K: Key, V> ExactSizeIterator for OwnedValues<'_, K, V> {}
impl<K: Key, V> FusedIterator for OwnedValues<'_, K, V> {}
