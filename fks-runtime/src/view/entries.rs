//! A map's keys and values together, which a view and its iterators share.

use core::marker::PhantomData;

use super::opened::Opened;
use super::value::{SavedValue, ValueBytes};
use crate::key::traits::ViewKey;

pub struct OpenedMap<'a, K, V: ?Sized> {
    pub keys: Opened<K, &'a [u8]>,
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
        self.keys.len()
    }
}

impl<'a, K: ViewKey<'a>, V: SavedValue + ?Sized> OpenedMap<'a, K, V> {
    #[inline(always)]
    pub fn value(&self, index: usize) -> Option<V::Borrowed<'a>> {
        V::read(self.values, self.keys.table().value_index(index))
    }

    #[inline(always)]
    pub fn entry(&self, index: usize) -> Option<(K, V::Borrowed<'a>)> {
        Some((self.keys.key(index)?, self.value(index)?))
    }
}
