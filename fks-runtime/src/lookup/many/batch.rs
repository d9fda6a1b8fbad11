//! Lookups of many keys: a block at a time where the table has a pipeline, and else one by one.

use core::array;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use super::block::{self, BLOCK, FindBlock, GROUP, GROUPS, Indices, MISS, Rows};
use crate::format::component::Component;
use crate::format::table::Table;
use crate::key::traits::{Key, Query};
use crate::lookup::dispatch::finder::Finder;
use crate::lookup::found::Found;

/// The answer for each of some keys.
pub struct Batch<'p, 'b, 'q, K, Q, S, F> {
    table: Table<'p, 'b>,
    find_block: Option<FindBlock>,
    rows: Rows,
    /// The keys after the current block.
    keys: &'q [Q],
    find: S,
    answer: F,
    /// The current block, and the part of it that is yet to be returned.
    block: Option<(Indices, Range<usize>)>,
    key: PhantomData<fn() -> K>,
}

impl<'p, 'b, 'q, K: Key, Q: Query<K>, S, F> Batch<'p, 'b, 'q, K, Q, S, F> {
    /// If `finder` has a pipeline, that looks the keys up and prefetches each one's row among `rows`, and
    /// `answer` finishes each. `find` gives the whole answer for any other key.
    #[inline(always)]
    pub fn new(
        table: Table<'p, 'b>,
        finder: &Finder,
        rows: Rows,
        keys: &'q [Q],
        find: S,
        answer: F,
    ) -> Self {
        Self {
            table,
            find_block: finder.block,
            rows,
            keys,
            find,
            answer,
            block: None,
            key: PhantomData,
        }
    }

    /// The next lookup by the pipeline, for as long as there are whole blocks.
    #[inline(always)]
    fn next_of_block(&mut self, find_block: FindBlock) -> Option<Found> {
        if self.block.as_ref().is_none_or(|(_, ready)| ready.is_empty()) {
            let block;
            (block, self.keys) = self.keys.split_first_chunk()?;
            self.block = Some((fill(self.table, find_block, self.rows, block), 0..BLOCK));
        }
        let (indices, ready) = self.block.as_mut()?;
        Some(block::found(*indices.as_flattened().get(ready.next()?)?))
    }
}

impl<K: Key, Q: Query<K>, T, S: Fn(&Q) -> T, F: Fn(Found) -> T> Iterator
    for Batch<'_, '_, '_, K, Q, S, F>
{
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        if let Some(find_block) = self.find_block {
            if let Some(found) = self.next_of_block(find_block) {
                return Some((self.answer)(found));
            }
        }
        let key;
        (key, self.keys) = self.keys.split_first()?;
        Some((self.find)(key))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.block.as_ref().map_or(0, |(_, ready)| ready.len()) + self.keys.len();
        (len, Some(len))
    }

    #[inline(always)]
    fn fold<B, G: FnMut(B, T) -> B>(mut self, mut total: B, mut add: G) -> B {
        if let Some(find_block) = self.find_block {
            while let Some(found) = self.next_of_block(find_block) {
                total = add(total, (self.answer)(found));
            }
        }
        for key in self.keys {
            total = add(total, (self.find)(key));
        }
        total
    }
}

impl<K: Key, Q: Query<K>, T, S: Fn(&Q) -> T, F: Fn(Found) -> T> ExactSizeIterator
    for Batch<'_, '_, '_, K, Q, S, F>
{
}
impl<K: Key, Q: Query<K>, T, S: Fn(&Q) -> T, F: Fn(Found) -> T> FusedIterator
    for Batch<'_, '_, '_, K, Q, S, F>
{
}

#[inline(never)]
fn fill<K, Q: Query<K>>(
    table: Table<'_, '_>,
    find_block: FindBlock,
    rows: Rows,
    keys: &[Q; BLOCK],
) -> Indices {
    let text = |key| if let Some(Component::Text(text)) = Q::component(key) { text } else { &[] };
    let groups = |group: usize| {
        let keys = &keys[group * GROUP..][..GROUP];
        array::from_fn(|i| text(&keys[i]))
    };
    let mut indices = [[MISS; GROUP]; GROUPS];
    find_block(&table, &groups, rows, &mut indices);
    indices
}
