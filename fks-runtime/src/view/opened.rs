//! A table that is opened at run time, whatever holds its bytes.

#![allow(unsafe_code)]

use core::iter::FusedIterator;

use super::error::ViewError;
use super::file::{self, SavedFile};
use super::keys::LentKeys;
use super::layouts::{KEYED, Lookup};
use crate::format::file::Container;
use crate::format::header::Case;
use crate::format::table::{Parameters, Table};
use crate::key::traits::{Key, Query, ViewKey};
use crate::lookup::found::Found;
use crate::lookup::many::batch::Batch;
use crate::lookup::many::block::Rows;

/// A table of `K` and its lookups, over bytes that `B` borrows or owns.
///
/// Where a method takes `KEYLESS`, that says whether the table is a map without its keys. It is a constant
/// so that a program links only the lookups of the tables that it opens.
pub struct Opened<K, B> {
    parameters: Parameters,
    /// The table's bytes, and in a file the values after them. Their number never changes.
    body: B,
    /// Chosen for these parameters and that number of bytes.
    lookup: Lookup<K>,
    /// Unknown for a table that was built in this process.
    checksum: Option<u64>,
}

impl<K, B: Clone> Clone for Opened<K, B> {
    fn clone(&self) -> Self {
        Self { body: self.body.clone(), ..*self }
    }
}

impl<K, B: Copy> Copy for Opened<K, B> {}

impl<K, B> Opened<K, B> {
    /// Returns the number of keys.
    #[inline(always)]
    #[allow(clippy::len_without_is_empty)]
    pub const fn len(&self) -> usize {
        self.parameters.count()
    }

    #[inline(always)]
    pub(super) const fn parameters(&self) -> &Parameters {
        &self.parameters
    }
}

impl<K: Key, B: AsRef<[u8]>> Opened<K, B> {
    /// A table that the construction has just made. Any parameters and any bytes are safe.
    ///
    /// # Safety
    ///
    /// `as_ref` must always return the same number of bytes for `body` and for its clones, as it does for a
    /// slice or a box.
    #[inline]
    pub unsafe fn new<const KEYLESS: bool>(parameters: Parameters, body: B) -> Self {
        let lookup = Lookup::of::<KEYLESS>(&Table::new(&parameters, body.as_ref()));
        Self { parameters, body, lookup, checksum: None }
    }

    /// This table, borrowed.
    #[inline]
    pub fn borrow(&self) -> Opened<K, &[u8]> {
        let Self { parameters, lookup, checksum, .. } = *self;
        Opened { parameters, body: self.body.as_ref(), lookup, checksum }
    }

    /// The table.
    #[inline(always)]
    pub fn table(&self) -> Table<'_, '_> {
        Table::new(&self.parameters, self.body.as_ref())
    }

    /// Finds the index of `query`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find<const KEYLESS: bool>(&self, query: &(impl Query<K> + ?Sized)) -> Found {
        // SAFETY: `new` chose the lookup for these parameters, and the body has kept its length.
        unsafe { self.lookup.find::<KEYLESS, false>(query, &self.table()) }.opaque()
    }

    /// Finds the place of the value of `query`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_place<const KEYLESS: bool>(&self, query: &(impl Query<K> + ?Sized)) -> Found {
        // SAFETY: `new` chose the lookup for these parameters, and the body has kept its length.
        unsafe { self.lookup.find::<KEYLESS, true>(query, &self.table()) }
    }

    /// The length of the longest key that `text` starts with, and its index.
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<(usize, usize)>
    where
        [u8]: Query<K>,
    {
        self.table().longest_prefix(text, |prefix| self.find::<KEYED>(prefix))
    }

    /// What `answer` makes of the index of each of `keys`, or of the place of its `VALUE`. `values` are
    /// prefetched unless some are shared.
    #[inline(always)]
    pub fn batch<const KEYLESS: bool, const VALUE: bool, Q: Query<K>, T>(
        &self,
        keys: &[Q],
        values: Rows,
        answer: impl Fn(Found) -> T + Copy,
    ) -> impl ExactSizeIterator<Item = T> + FusedIterator {
        let table = self.table();
        let rows = if self.parameters.value_width > 0 { Rows::none() } else { values };
        Batch::<K, _, _, _>::new(
            table,
            // SAFETY: The batch calls the finder only with `table`, for which the lookup was chosen.
            unsafe { self.lookup.finder() },
            rows,
            keys,
            #[inline(always)]
            move |key: &Q| {
                answer(if VALUE {
                    self.find_place::<KEYLESS>(key)
                } else {
                    self.find::<KEYLESS>(key)
                })
            },
            #[inline(always)]
            move |found: Found| {
                answer(if VALUE { found.at(table.value_index(found.index)) } else { found })
            },
        )
    }
}

impl<'a, K: Key> Opened<K, &'a [u8]> {
    /// Takes the table of `file`, if it is a `container` of `K`.
    #[inline]
    pub(super) fn of_file<const KEYLESS: bool>(
        file: &SavedFile<'a>,
        container: Container,
    ) -> Result<Self, ViewError> {
        file.check::<K>(container, KEYLESS)?;
        // SAFETY: The body is a slice, so its length cannot change.
        let opened = unsafe { Self::new::<KEYLESS>(file.parameters, file.body) };
        Ok(Self { checksum: Some(file.prologue.body_checksum), ..opened })
    }

    /// Checks the checksum.
    #[inline]
    pub(super) fn verify_bytes(&self) -> Result<(), ViewError> {
        file::verify(self.body, self.checksum)
    }
}

impl<'a, K: ViewKey<'a>, B: AsRef<[u8]>> Opened<K, B> {
    /// The key at `index`, borrowed from this table.
    #[inline(always)]
    pub fn lend(&'a self, index: usize) -> Option<K> {
        LentKeys::of(&self.table()).get(index)
    }
}

impl<'a, K: ViewKey<'a>> Opened<K, &'a [u8]> {
    /// The keys, borrowed from the bytes.
    #[inline(always)]
    pub(super) fn keys(&self) -> LentKeys<'a, K> {
        LentKeys::of(&Table::new(&self.parameters, self.body))
    }

    /// Checks the checksum, and that Unicode case folds as it did when the table was built.
    #[inline]
    pub(super) fn verify(&self) -> Result<(), ViewError> {
        self.verify_bytes()?;
        let keys = <Table<'_, 'a>>::new(&self.parameters, self.body).key_reader();
        let misses = |index| {
            keys.key(index, K::decode_borrowed).is_some_and(|key| !self.find::<KEYED>(&key).hit())
        };
        let folds = matches!(self.parameters.layout.case, Case::Unicode);
        if folds && (0..self.len()).any(misses) { Err(ViewError::FoldsDifferently) } else { Ok(()) }
    }
}
