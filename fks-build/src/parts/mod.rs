//! The construction of a large table, in parts of about 2,048 keys. Each part is placed alone, so it stays
//! within the cache, and any thread can take it.
//!
//! ```text
//! split   hash the keys, and sort them by part            a job is a run of keys
//! place   give each key of a part a slot of that part     a job is a run of parts
//! write   fetch each key, and write its record            a job is a run of indices
//! ```
//!
//! No step depends on how the jobs are shared out, so the bytes are the same for any number of threads.
//! Build scripts run this unoptimised, where an iterator costs several calls a key: hence the plain loops.

mod place;
mod split;
mod write;

use fks_construct::{Input, KeyList, LARGE, width};
use fks_runtime::__private::{
    Case, Fixed, Header, Kind, Known, LongKeys, PART_BUCKETS, PART_WINDOW, Placement, Scheme,
    Store, Tuples, prefetch,
};

pub use place::place;
pub use write::write;

/// Draws of the primary function. Only keys that were chosen against the seed need a second.
pub const DRAWS: usize = 4;

/// A map without its keys is mostly buckets, so it takes parts as soon as other buckets would be wider.
const LARGE_WITHOUT_KEYS: usize = 960;

/// The layout that a table in parts nearly always has, whatever its store. Hashing and verifying are
/// quicker by a type that knows it.
pub type TextsInParts = Fixed<
    {
        Known {
            kind: Some(Kind::Text),
            tuples: Some(Tuples::Encoded),
            case: Some(Case::Exact),
            scheme: Some(Scheme::Fold),
            placement: Some(Placement::Parts),
            sieve: Some(false),
            long_keys: Some(LongKeys::Common),
            ..Known::NOTHING
        }
        .code()
    },
>;

/// The header of the table, without its seeds, if it is to have parts.
pub fn header(input: &Input<'_>) -> Option<Header> {
    let (request, len) = (&input.request, input.keys.len());
    let least = if request.tags.is_some() { LARGE_WITHOUT_KEYS } else { LARGE as usize };
    let special = request.compact || request.textbook || request.family.is_some();
    if len < least || special || request.bloom.is_some() {
        return None;
    }
    let header = fks_construct::layout(input);
    let buckets = buckets(header.len);
    (header.scheme != Scheme::Direct).then_some(Header {
        scheme: Scheme::Parts,
        buckets,
        slots: header.len,
        window: PART_WINDOW,
        offset_width: 2,
        // An integer is read as soon as its tag would be.
        sieve_width: request.tags.unwrap_or((header.store != Store::Distances).into()),
        index_width: if request.ordered { width(len as u64 - 1) } else { 0 },
        ..header
    })
}

/// A bucket for four keys. A last part of a few buckets would seldom place, so it is filled up: wholly in
/// a large table, and in a small one only to an eighth of all buckets, which is half a bit a key.
fn buckets(keys: u32) -> u32 {
    let buckets = keys.div_ceil(4);
    let in_last_part = (buckets - 1) % PART_BUCKETS + 1;
    buckets + (buckets / 8).min(PART_BUCKETS).saturating_sub(in_last_part)
}

/// Starts to fetch the keys that follow `order[at]`. They lie all over the input, and each is two waits away.
#[inline(always)]
pub fn prefetch_ahead(keys: &KeyList<'_>, order: &[u32], at: usize) {
    const AHEAD: usize = 16;
    if at + 2 * AHEAD < order.len() {
        prefetch(&keys.bounds[order[at + 2 * AHEAD] as usize]);
        let bytes = keys.get(order[at + AHEAD] as usize).as_ptr_range();
        prefetch(bytes.start);
        prefetch(bytes.end);
    }
}
