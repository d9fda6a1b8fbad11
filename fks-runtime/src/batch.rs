//! Lookups of many keys, in stages.
//!
//! A lookup in a large table waits for two cache misses, one after the other. Taking a block of keys
//! through one stage at a time lets the processor wait for all of a stage's misses at once.

use core::iter::FusedIterator;

use crate::encoding::Part;
use crate::handle::{Handle, Source};
use crate::hint::{prefetch, select};
use crate::table::{Found, Words};
use crate::{Key, Map, Query, Set, Value};

const BLOCK: usize = 64;

/// The index of each key of a block, or [`MISS`].
type Indices = [u32; BLOCK];
const MISS: u32 = u32::MAX;

/// Looks up a block of texts. It is compiled for one table, as [`Handle`] explains.
pub type FindBlock = fn(&[&[u8]; BLOCK], &mut Indices);

/// The staged lookup of a large table of mostly short texts.
pub const fn staged<S: Source>() -> Option<FindBlock> {
    const {
        let header = &S::TABLE.header;
        let short = header.is_short(&[]) && header.pool_len / 4 <= header.len;
        if header.is_large() && short && !header.folds_unicode() {
            Some(find_block::<S>)
        } else {
            None
        }
    }
}

fn find_block<S: Source>(keys: &[&[u8]; BLOCK], indices: &mut Indices) {
    let (table, header) = (S::TABLE, &S::TABLE.header);
    let (mut folded, mut hashes) = ([[0; 2]; BLOCK], [0; BLOCK]);
    for i in 0..BLOCK {
        folded[i] = header.quick_words(keys[i]).folded;
        hashes[i] = header.hash_words(folded[i]);
        prefetch(table.bucket_record(header.primary(hashes[i])));
    }
    for i in 0..BLOCK {
        indices[i] = table.slot(hashes[i]);
        prefetch(table.record(indices[i] as usize));
    }
    for i in 0..BLOCK {
        let ignored = folded[i].map(|word| header.ignored_bits(word));
        let words = Words { folded: folded[i], ignored, len: keys[i].len() };
        indices[i] = narrow(table.find_words(indices[i], words));
    }
    // A long key has gone through the stages to no purpose, which kept them free of branches.
    for (index, key) in indices.iter_mut().zip(keys).filter(|(_, key)| header.is_long(key)) {
        *index = narrow(table.find_text(key));
    }
}

#[inline(always)]
fn narrow(found: Found) -> u32 {
    select(found.hit, found.index as u32, MISS)
}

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
        batch(self.__handle, keys).map(|index| index != MISS)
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
        // A miss is past the last value, so the usual case needs no other test.
        batch(self.__handle, keys).map(move |index| match indexed {
            true => map.value(index as usize).filter(|_| index != MISS),
            false => V::get(map.__values, index as usize),
        })
    }
}

/// The indices of `keys`, which are looked up a block at a time.
#[inline(always)]
fn batch<K, Q: Query<K>>(
    handle: Handle<K>,
    keys: &[Q],
) -> impl ExactSizeIterator<Item = u32> + FusedIterator {
    let (mut indices, mut blocks, mut next) = ([MISS; BLOCK], keys.chunks(BLOCK), BLOCK);
    keys.iter().map(move |_| {
        if next >= BLOCK {
            fill(handle, blocks.next().unwrap_or_default(), &mut indices);
            next = 0;
        }
        next += 1;
        indices[next - 1]
    })
}

#[inline(never)]
fn fill<K, Q: Query<K>>(handle: Handle<K>, keys: &[Q], indices: &mut Indices) {
    let text = |key| if let Some(Part::Text(text)) = Q::part(key) { Some(text) } else { None };
    match (handle.staged, keys.first_chunk::<BLOCK>()) {
        (Some(find_block), Some(keys)) if text(&keys[0]).is_some() => {
            let mut texts = [&[][..]; BLOCK];
            texts.iter_mut().zip(keys).for_each(|(to, key)| *to = text(key).unwrap_or_default());
            find_block(&texts, indices);
        }
        // These still gain by not waiting for the caller's branches.
        _ => {
            indices.iter_mut().zip(keys).for_each(|(index, key)| *index = narrow(handle.find(key)))
        }
    }
}
