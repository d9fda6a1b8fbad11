//! [`FilterView`].

use core::fmt;

use super::error::ViewError;
use super::file::SavedFile;
use super::layouts::KEYED;
use super::opened::Opened;
use crate::format::file::Container;
use crate::key::traits::{Key, Query};

/// A zero-copy view of a saved Bloom filter. See [`Filter`](crate::Filter) for its guarantees.
///
/// ```
/// let bytes = fks_build::Filter::from_iter(["123456", "qwerty"]).to_bytes()?;
///
/// let weak = fks::FilterView::<&str>::from_bytes(&bytes)?;
/// assert!(weak.may_contain("qwerty"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct FilterView<'a, K> {
    table: Opened<K, &'a [u8]>,
}

impl<'a, K: Key> FilterView<'a, K> {
    /// Opens a saved filter in constant time. `bytes` may have any alignment, and any bytes after
    /// the end of the table are ignored.
    ///
    /// ```
    /// let set = fks_build::Set::from_iter([1u8, 2]).to_bytes()?;
    /// let error = fks::FilterView::<u8>::from_bytes(&set).unwrap_err();
    /// assert_eq!(error.to_string(), "this table is a Set: open it as a `SetView`");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Returns an error if `bytes` does not contain a filter of `K`, is truncated, or needs a newer
    /// release of fks. [`ViewError`] lists every cause.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, ViewError> {
        Ok(Self { table: Opened::of_file::<KEYED>(&SavedFile::open(bytes)?, Container::Filter)? })
    }

    /// Returns `true` if `key` is probably in the filter, and `false` if it is certainly absent.
    ///
    /// ```
    /// let bytes = fks_build::Filter::from_iter(0..1000u32).to_bytes()?;
    /// let seen = fks::FilterView::<u32>::from_bytes(&bytes)?;
    /// assert!((0..1000).all(|id| seen.may_contain(&id)));
    /// assert!((1000..2000).filter(|id| seen.may_contain(id)).count() < 30);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.table.find::<KEYED>(key).hit()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __new(table: Opened<K, &'a [u8]>) -> Self {
        Self { table }
    }

    /// Reads the whole file and verifies its checksum.
    ///
    /// # Errors
    ///
    /// Returns [`ViewError::Damaged`] if the checksum does not match.
    pub fn verify(&self) -> Result<(), ViewError> {
        self.table.verify_bytes()
    }
}

impl<K> FilterView<'_, K> {
    /// Returns the number of keys that the filter was built from.
    pub const fn len(&self) -> usize {
        self.table.len()
    }

    /// Returns `true` if the filter has no keys.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns the size of the filter in bits.
    pub const fn bits(&self) -> u64 {
        self.table.parameters().range as u64
    }
}

impl<K> Clone for FilterView<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for FilterView<'_, K> {}

impl<K> fmt::Debug for FilterView<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FilterView").field("len", &self.len()).field("bits", &self.bits()).finish()
    }
}
