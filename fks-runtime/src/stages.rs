//! The lookup of a block of texts in a large table, as a pipeline.
//!
//! One lookup waits for two cache misses, one after the other. Here a group of keys is hashed while
//! the last group's buckets arrive, and the records of the group before that.

use crate::handle::Source;
use crate::hint::{Column, cold, prefetch, select};
use crate::table::{Found, Words};

/// The keys that go through a stage together: few enough that all their misses can be in flight.
const GROUP: usize = 16;
/// The pipeline drains after this many groups. A small target has no cache to gain by, and no stack.
const GROUPS: usize = if usize::BITS < 64 { 1 } else { 16 };
pub const BLOCK: usize = GROUP * GROUPS;

/// The index of each key of a block, or [`MISS`].
pub type Indices = [u32; BLOCK];
pub const MISS: u32 = u32::MAX;

/// Looks up a block, and fetches each key's row of a column. It is compiled for one table, as
/// [`Handle`](crate::handle::Handle) explains.
pub type FindBlock = fn(&[&[u8]; BLOCK], Column, &mut Indices);

/// The pipeline of a table, if that is large and of mostly short texts.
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

fn find_block<S: Source>(keys: &[&[u8]; BLOCK], column: Column, indices: &mut Indices) {
    let (table, header) = (S::TABLE, &S::TABLE.header);
    // The words and the fingerprint of each key in the pipeline.
    let mut read = [[([0; 2], 0); GROUP]; 4];
    for step in 0..GROUPS + 2 {
        // The keys of the group that is `lag` stages on, each with its place in `read`.
        let group = |lag: usize| {
            let group = step.wrapping_sub(lag);
            (0..if group < GROUPS { GROUP } else { 0 })
                .map(move |i| ((group * GROUP + i) % BLOCK, group % 4, i))
        };
        for (key, row, i) in group(0) {
            // A long key goes through the stages to no purpose, which spares them a branch.
            let folded = header.branchless_words(keys[key]).folded;
            let hash = header.hash_words(folded);
            read[row][i] = (folded, hash);
            prefetch(table.bucket_record(header.primary(hash)));
        }
        for (key, row, i) in group(1) {
            let (_, hash) = read[row][i];
            // A query that is sent to record 0 without belonging there cannot equal it.
            let index =
                table.index(select(table.passes_sieve(hash), table.slot(hash), 0)).unwrap_or(0);
            indices[key] = index as u32;
            prefetch(table.record(index));
            column.prefetch(index);
        }
        for (key, row, i) in group(2) {
            let ((folded, _), len, index) = (read[row][i], keys[key].len(), indices[key] as usize);
            indices[key] = narrow(if header.is_long(keys[key]) || index >= table.len() {
                cold();
                table.find_text(keys[key])
            } else {
                let ignored = folded.map(|word| header.ignored_bits(word));
                table.compare_words(index, Words { folded, ignored, len })
            });
        }
    }
}

#[inline(always)]
pub fn narrow(found: Found) -> u32 {
    select(found.hit(), found.index as u32, MISS)
}
