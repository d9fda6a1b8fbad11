//! Finds duplicate keys, by value, in expected linear time.

use super::input::{FAST_DRAWS, UNIVERSAL_DRAWS};
use super::work::clear;
use super::{Failure, Input, Work, each};
use crate::Family;
use crate::table::{Header, Scheme, Store, starts_with};

/// For each key, the number of the first key equal to it: its own, unless it is a duplicate.
pub const fn first_occurrences<'a>(
    input: &Input<'_>,
    work: &'a mut Work<'_>,
) -> Result<&'a [u32], Failure> {
    each!(draw in 0, FAST_DRAWS + UNIVERSAL_DRAWS => {
        if chain(input, work, draw) {
            return Ok(work.key_at);
        }
    });
    Err(Failure::Exhausted)
}

const fn equal(a: &[u8], b: &[u8], fold: bool) -> bool {
    a.len() == b.len() && starts_with(a, b, fold)
}

/// Fills a chained hash table, and gives up if the chains grow longer than chance explains.
const fn chain(input: &Input<'_>, work: &mut Work<'_>, draw: usize) -> bool {
    let header = Header {
        case: input.options.case,
        store: Store::Inline15,
        scheme: Scheme::Fold,
        seeds: input.seeds(draw),
        longest: u32::MAX,
        ..Header::EMPTY
    };
    let (keys, fold) = (&input.keys, header.folds_ascii());
    // Links are a key's number plus one, so that 0 ends a chain.
    let Work { members: heads, bucket_of: links, low: hashes, key_at: firsts, .. } = work;
    let mut budget = 4 * keys.len() as u64 + 256;
    clear(heads, keys.len());
    each!(key in 0, keys.len() => {
        let bytes = keys.get(key);
        let hash = if draw < FAST_DRAWS {
            (header.hash(bytes) >> 32) as u32
        } else {
            let function = input.primary(draw - FAST_DRAWS);
            Family::CarterWegman.hash_folding(function, bytes, u32::MAX, fold)
        };
        let head = hash as usize % keys.len();
        let mut link = heads[head] as usize;
        while link != 0 && !(hashes[link - 1] == hash && equal(keys.get(link - 1), bytes, fold)) {
            if budget == 0 {
                return false;
            }
            (link, budget) = (links[link - 1] as usize, budget - 1);
        }
        if link == 0 {
            (hashes[key], links[key], heads[head]) = (hash, heads[head], key as u32 + 1);
            link = key + 1;
        }
        firsts[key] = link as u32 - 1;
    });
    true
}
