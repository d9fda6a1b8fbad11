//! [`SetView`].

use core::fmt;
use core::iter::FusedIterator;

use super::error::ViewError;
use super::file::SavedFile;
use super::iter::ViewKeys;
use super::layouts::KEYED;
use super::opened::Opened;
use crate::format::file::Container;
use crate::key::traits::{Query, ViewKey};
use crate::lookup::found::Found;
use crate::lookup::many::block::Rows;

/// A zero-copy view of a saved set.
///
/// A view has the same lookups and iterators as a [`Set`](crate::Set). The strings that it returns
/// are borrowed from the saved bytes.
///
/// ```
/// let bytes = fks_build::Set::from_iter(["if", "else"]).to_bytes()?;
///
/// let keywords = fks::SetView::<&str>::from_bytes(&bytes)?;
/// assert!(keywords.contains("else") && !keywords.contains("elif"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SetView<'a, K> {
    table: Opened<K, &'a [u8]>,
}

impl<'a, K: ViewKey<'a>> SetView<'a, K> {
    /// Opens a saved set in constant time. `bytes` may have any alignment, and any bytes after the
    /// end of the table are ignored.
    ///
    /// ```
    /// let mut partition = fks_build::Set::from_iter([7u32, 11]).to_bytes()?;
    /// partition.resize(4096, 0xFF); // what follows the table is ignored
    /// assert_eq!(fks::SetView::<u32>::from_bytes(&partition)?.len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns an error if `bytes` does not contain a set of `K`, is truncated, or needs a newer
    /// release of fks. [`ViewError`] lists every cause.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, ViewError> {
        Ok(Self { table: Opened::of_file::<KEYED>(&SavedFile::open(bytes)?, Container::Set)? })
    }

    /// Returns `true` if the set contains `key`.
    ///
    /// ```
    /// let bytes = fks_build::Set::from_iter([("tcp", 22u16), ("udp", 53)]).to_bytes()?;
    /// let open = fks::SetView::<(&str, u16)>::from_bytes(&bytes)?;
    /// assert!(open.contains(&("udp", 53)) && !open.contains(&("udp", 22)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.table.find::<KEYED>(key).hit()
    }

    /// Returns an iterator over the keys.
    ///
    /// ```
    /// let bytes = fks_build::Set::from_iter(["do", "re", "mi"]).ordered().to_bytes()?;
    /// let notes = fks::SetView::<&str>::from_bytes(&bytes)?;
    /// assert_eq!(String::from_iter(notes.iter()), "doremi");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn iter(&self) -> ViewKeys<'a, K> {
        ViewKeys::new(self.table.keys(), self.len())
    }

    /// Returns the number of keys.
    #[inline]
    pub const fn len(&self) -> usize {
        self.table.len()
    }

    /// Returns `true` if there are no keys.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Reads the whole file and verifies its checksum.
    ///
    /// # Errors
    ///
    /// Returns [`ViewError::Damaged`] if the checksum does not match, and
    /// [`ViewError::FoldsDifferently`] if this release of `unicase` would miss one of the keys.
    pub fn verify(&self) -> Result<(), ViewError> {
        self.table.verify()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __new(table: Opened<K, &'a [u8]>) -> Self {
        Self { table }
    }

    /// Returns the stored key that matches `key`, or `None` if the key is absent.
    #[inline]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.index(self.get_index(key)?)
    }

    /// Returns the position of `key` in the iteration order, or `None` if the key is absent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.table.find::<KEYED>(key).get()
    }

    /// Returns the key at position `index` in the iteration order, or `None` if the index is out of
    /// bounds.
    #[inline]
    pub fn index(&self, index: usize) -> Option<K> {
        self.table.keys().get(index)
    }

    /// Finds the longest key that is a prefix of `text`, and returns the length of the match in
    /// bytes. See [`Set::longest_prefix`](crate::Set::longest_prefix) for details.
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<usize>
    where
        [u8]: Query<K>,
    {
        Some(self.table.longest_prefix(text)?.0)
    }

    /// Looks up each of `keys`, and returns the results of [`contains`](Self::contains) in order.
    /// [`Map::get_batch`](crate::Map::get_batch) explains when this is faster than a loop.
    #[inline(always)]
    pub fn contains_batch<Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator {
        self.table.batch::<KEYED, false, _, _>(keys, Rows::none(), Found::hit)
    }

    /// Returns `true` if `other` contains every key of `self`.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).next().is_none()
    }

    /// Returns `true` if `self` contains every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Returns `true` if neither set contains a key of the other.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.intersection(other).chain(other.intersection(self)).next().is_none()
    }

    /// Returns an iterator over the keys of `self`, followed by the keys of `other` that are not in
    /// `self`.
    pub fn union(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<'a, K> {
        self.iter().chain(other.difference(self))
    }

    /// Returns an iterator over the keys of `self` that are also in `other`.
    pub fn intersection(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<'a, K> {
        let other = *other;
        self.iter().filter(move |key| other.contains(key))
    }

    /// Returns an iterator over the keys of `self` that are not in `other`.
    pub fn difference(
        &self,
        other: &Self,
    ) -> impl DoubleEndedIterator<Item = K> + FusedIterator + Clone + use<'a, K> {
        let other = *other;
        self.iter().filter(move |key| !other.contains(key))
    }
}

impl<K> Clone for SetView<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for SetView<'_, K> {}

impl<'a, K: ViewKey<'a> + fmt::Debug> fmt::Debug for SetView<'a, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// Two sets are equal if they have the same keys, regardless of order and layout. Keys are compared
/// exactly, even in a case-insensitive set.
impl<'a, K: ViewKey<'a> + PartialEq> PartialEq for SetView<'a, K> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.get_key(&key) == Some(key))
    }
}

impl<'a, K: ViewKey<'a> + Eq> Eq for SetView<'a, K> {}

impl<'a, K: ViewKey<'a>> IntoIterator for SetView<'a, K> {
    type Item = K;
    type IntoIter = ViewKeys<'a, K>;

    #[inline]
    fn into_iter(self) -> ViewKeys<'a, K> {
        self.iter()
    }
}

impl<'a, K: ViewKey<'a>> IntoIterator for &SetView<'a, K> {
    type Item = K;
    type IntoIter = ViewKeys<'a, K>;

    #[inline]
    fn into_iter(self) -> ViewKeys<'a, K> {
        self.iter()
    }
}

/// Serializes the keys as a sequence, in iteration order. Requires the `serde` feature.
#[cfg(feature = "serde")]
impl<'a, K: ViewKey<'a> + serde::Serialize> serde::Serialize for SetView<'a, K> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
