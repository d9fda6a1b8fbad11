//! Lookups of many keys, a block at a time.

use core::array;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::encoding::Part;
use crate::handle::Handle;
use crate::hint::Column;
use crate::stages::{BLOCK, GROUP, GROUPS, Indices, MISS, narrow};
use crate::{Key, Map, Query, Set, Value};

impl<K: Key> Set<K> {
    /// [`contains`](Self::contains) for each of `keys`: faster than a loop on a table that outgrows
    /// the cache.
    ///
    /// ```
    /// let set = fks::fks_set!["if", "else"];
    /// assert!(set.contains_batch(&["else", "elif"]).eq([true, false]));
    /// ```
    #[inline(always)]
    pub fn contains_batch<'a, Q: Query<K>>(
        &self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator + use<'a, K, Q> {
        Batch::new(self.__handle, Column::none(), keys).map(|index| index != MISS)
    }
}

impl<K: Key, V: Value + ?Sized> Map<K, V> {
    /// [`get`](Self::get) for each of `keys`: faster than a loop on a table that outgrows the cache.
    ///
    /// ```
    /// let map = fks::fks_map! { "one" => 1, "two" => 2 };
    /// assert!(map.get_batch(&["two", "three"]).eq([Some(&2), None]));
    /// ```
    #[inline(always)]
    pub fn get_batch<'a, Q: Query<K>>(
        &self,
        keys: &'a [Q],
    ) -> impl ExactSizeIterator<Item = Option<&'static V>> + FusedIterator + use<'a, K, V, Q> {
        let (map, indexed) = (*self, self.__handle.table.header.value_width > 0);
        let column = if indexed { Column::none() } else { V::column(self.__values) };
        // A miss is past the last value, so the usual case needs no other test.
        Batch::new(self.__handle, column, keys).map(move |index| match indexed {
            true => map.value(index as usize).filter(|_| index != MISS),
            false => V::get(map.__values, index as usize),
        })
    }
}

/// The indices of some keys, which are looked up a block at a time.
struct Batch<'a, K, Q> {
    handle: Handle<K>,
    column: Column,
    /// The keys after the current block.
    keys: &'a [Q],
    indices: Indices,
    /// The part of `indices` that is yet to be returned.
    ready: Range<usize>,
}

impl<'a, K, Q: Query<K>> Batch<'a, K, Q> {
    #[inline(always)]
    fn new(handle: Handle<K>, column: Column, keys: &'a [Q]) -> Self {
        Self { handle, column, keys, indices: [[MISS; GROUP]; GROUPS], ready: 0..0 }
    }

    #[inline(always)]
    fn refill(&mut self) {
        let block;
        (block, self.keys) = self.keys.split_at(self.keys.len().min(BLOCK));
        fill(self.handle, self.column, block, &mut self.indices);
        self.ready = 0..block.len();
    }
}

impl<K, Q: Query<K>> Iterator for Batch<'_, K, Q> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        if self.ready.is_empty() {
            self.refill();
        }
        self.indices.as_flattened().get(self.ready.next()?).copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.ready.len() + self.keys.len();
        (len, Some(len))
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, u32) -> B>(mut self, mut total: B, mut f: F) -> B {
        loop {
            total =
                self.indices.as_flattened()[self.ready.clone()].iter().copied().fold(total, &mut f);
            if self.keys.is_empty() {
                return total;
            }
            self.refill();
        }
    }
}

impl<K, Q: Query<K>> ExactSizeIterator for Batch<'_, K, Q> {}
impl<K, Q: Query<K>> FusedIterator for Batch<'_, K, Q> {}

#[inline(never)]
fn fill<K, Q: Query<K>>(handle: Handle<K>, column: Column, keys: &[Q], indices: &mut Indices) {
    let text = |key| if let Some(Part::Text(text)) = Q::part(key) { text } else { &[] };
    match (handle.staged, keys.first_chunk::<BLOCK>()) {
        (Some(find_block), Some(keys)) => {
            let texts = |group: usize| {
                let keys = &keys[group * GROUP..][..GROUP];
                array::from_fn(|i| text(&keys[i]))
            };
            find_block(&texts, column, indices);
        }
        // These still gain by not waiting for the caller's branches.
        _ => indices
            .as_flattened_mut()
            .iter_mut()
            .zip(keys)
            .for_each(|(index, key)| *index = narrow(handle.find(key))),
    }
}
