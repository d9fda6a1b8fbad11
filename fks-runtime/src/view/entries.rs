//! An opened map's keys and values together, which a view and its iterators share.

use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::error::ViewError;
use super::file::SavedFile;
use super::opened::Opened;
use super::value::{SavedValue, ValueBytes};
use crate::format::file::Container;
use crate::key::traits::{Query, ViewKey};

/// A saved map, with its keys or without.
pub struct OpenedMap<'a, K, V: ?Sized> {
    pub table: Opened<K, &'a [u8]>,
    pub values: ValueBytes<'a>,
    pub value: PhantomData<fn(&V)>,
}

impl<K, V: ?Sized> Clone for OpenedMap<'_, K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, V: ?Sized> Copy for OpenedMap<'_, K, V> {}

impl<K, V: ?Sized> OpenedMap<'_, K, V> {
    #[inline(always)]
    pub const fn len(&self) -> usize {
        self.table.len()
    }
}

impl<'a, K: ViewKey<'a>, V: SavedValue + ?Sized> OpenedMap<'a, K, V> {
    #[inline]
    pub fn open<const KEYLESS: bool>(bytes: &'a [u8]) -> Result<Self, ViewError> {
        let file = SavedFile::open(bytes)?;
        let table = Opened::of_file::<KEYLESS>(&file, Container::Map)?;
        Ok(Self { table, values: file.values_of::<V>()?, value: PhantomData })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get<const KEYLESS: bool>(
        &self,
        key: &(impl Query<K> + ?Sized),
    ) -> Option<V::Borrowed<'a>> {
        V::choose(self.values, self.table.find_place::<KEYLESS>(key))
    }

    #[inline(always)]
    pub fn get_batch<const KEYLESS: bool, Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = Option<V::Borrowed<'a>>> + FusedIterator {
        let values = self.values;
        self.table.batch::<KEYLESS, true, _, _>(
            keys,
            values.rows::<V>(),
            #[inline(always)]
            move |place| V::choose(values, place),
        )
    }

    #[inline(always)]
    pub fn value(&self, index: usize) -> Option<V::Borrowed<'a>> {
        V::read(self.values, self.table.table().value_index(index))
    }

    #[inline(always)]
    pub fn entry(&self, index: usize) -> Option<(K, V::Borrowed<'a>)> {
        Some((self.table.keys().get(index)?, self.value(index)?))
    }
}
