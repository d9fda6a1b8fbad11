//! Looks up many keys: a block at a time if the table has a pipeline, and otherwise one by one.
//!
//! The pipeline overlaps the cache misses on the records of keys that are present, and it does not branch
//! on whether a key is present. After a block in which neither can have helped, the batch goes one by one
//! for a while.

use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;
use core::{array, mem};

use super::block::{self, BLOCK, FindBlock, GROUP, GROUPS, Indices, MISS, Rows};
use crate::format::component::Component;
use crate::format::table::Table;
use crate::key::traits::{Key, Query};
use crate::lookup::dispatch::finder::Finder;
use crate::lookup::found::Found;

/// A block with fewer hits than this is slower in the pipeline than in a plain loop.
const FEW_HITS: usize = BLOCK / 16;

/// A table with fewer keys than this usually fits the last-level cache. A block with nearly only hits is
/// then slower in the pipeline too, because a plain loop's branches are predicted.
const CACHED_KEYS: u32 = 1 << 19;

/// After such a block, this many keys are looked up one by one before the pipeline is tried again.
const PAUSE: usize = 16 * BLOCK;

/// The answer for each of some keys.
pub struct Batch<'p, 'b, 'q, K, Q, S, F> {
    table: Table<'p, 'b>,
    find_block: Option<FindBlock>,
    rows: Rows,
    /// The keys after the current block, which are looked up one by one.
    single: &'q [Q],
    /// The keys after those. If there are any, the table has a pipeline.
    later: &'q [Q],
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
        let find_block = finder.block;
        let (single, later) = if find_block.is_some() { (&[][..], keys) } else { (keys, &[][..]) };
        Self { table, find_block, rows, single, later, find, answer, block: None, key: PhantomData }
    }

    /// Takes the next answer from the current block.
    #[inline(always)]
    fn next_of_block(&mut self) -> Option<Found> {
        let (indices, ready) = self.block.as_mut()?;
        Some(block::found(*indices.as_flattened().get(ready.next()?)?))
    }

    /// Once `block` and `single` are used up, refills them from `later`. Returns `None` if no keys are left.
    #[inline(always)]
    fn advance(&mut self) -> Option<()> {
        let find_block = self.find_block?;
        let Some((block, rest)) = self.later.split_first_chunk() else {
            self.single = mem::take(&mut self.later);
            return self.single.first().map(drop);
        };
        let (indices, _) =
            self.block.insert((fill(self.table, find_block, self.rows, block), 0..BLOCK));
        let pause =
            if gains(hits(indices), self.table.parameters.len) { 0 } else { PAUSE.min(rest.len()) };
        (self.single, self.later) = rest.split_at(pause);
        Some(())
    }
}

impl<K: Key, Q: Query<K>, T, S: Fn(&Q) -> T + Copy, F: Fn(Found) -> T> Iterator
    for Batch<'_, '_, '_, K, Q, S, F>
{
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        loop {
            if let Some(found) = self.next_of_block() {
                return Some((self.answer)(found));
            }
            if let [key, rest @ ..] = self.single {
                self.single = rest;
                return Some((self.find)(key));
            }
            self.advance()?;
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let ready = self.block.as_ref().map_or(0, |(_, ready)| ready.len());
        let len = ready + self.single.len() + self.later.len();
        (len, Some(len))
    }

    #[inline(always)]
    fn fold<B, G: FnMut(B, T) -> B>(mut self, mut total: B, mut add: G) -> B {
        if const { BLOCK == 0 } || self.find_block.is_none() {
            // Inlined, this loop sees the parameters of a `const` table.
            return one_by_one(self.single, self.find, total, &mut add);
        }
        loop {
            while let Some(found) = self.next_of_block() {
                total = add(total, (self.answer)(found));
            }
            total = during_pause(self.single, self.find, total, &mut add);
            if self.advance().is_none() {
                return total;
            }
        }
    }
}

impl<K: Key, Q: Query<K>, T, S: Fn(&Q) -> T + Copy, F: Fn(Found) -> T> ExactSizeIterator
    for Batch<'_, '_, '_, K, Q, S, F>
{
}
impl<K: Key, Q: Query<K>, T, S: Fn(&Q) -> T + Copy, F: Fn(Found) -> T> FusedIterator
    for Batch<'_, '_, '_, K, Q, S, F>
{
}

/// Out of line, because within the loop over blocks a view's lookups take 1.07 times as long.
#[inline(never)]
fn during_pause<Q, T, B>(
    keys: &[Q],
    find: impl Fn(&Q) -> T,
    total: B,
    add: &mut impl FnMut(B, T) -> B,
) -> B {
    one_by_one(keys, find, total, add)
}

#[inline(always)]
fn one_by_one<Q, T, B>(
    keys: &[Q],
    find: impl Fn(&Q) -> T,
    mut total: B,
    add: &mut impl FnMut(B, T) -> B,
) -> B {
    for key in keys {
        total = add(total, find(key));
    }
    total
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

#[inline(never)]
fn hits(indices: &Indices) -> usize {
    indices.as_flattened().iter().map(|&index| u32::from(index != MISS)).sum::<u32>() as usize
}

/// Whether the pipeline is faster than a plain loop for a block with this many hits, in a table of `len` keys.
#[inline(always)]
fn gains(hits: usize, len: u32) -> bool {
    hits >= FEW_HITS && (hits <= BLOCK - FEW_HITS || len >= CACHED_KEYS)
}
