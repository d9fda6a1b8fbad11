//! Finds duplicate keys, by value, in expected linear time.

use fks_runtime::__private::{Case, Header, Parameters, Scheme, Store, Table};
use fks_runtime::Family;

use crate::failure::Failure;
use crate::input::{FAST_DRAWS, Input, UNIVERSAL_DRAWS};
use crate::support::{attempt, clear, each, equal};
use crate::work::Work;

/// For each key, the number of the first key equal to it: its own, unless it is a duplicate.
#[inline]
const fn first_occurrences<'a>(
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

/// Fails unless the keys are distinct.
#[inline]
pub const fn require_distinct(input: &Input<'_>, work: &mut Work<'_>) -> Result<(), Failure> {
    let firsts = attempt!(first_occurrences(input, work));
    each!(key in 0, firsts.len() => {
        if firsts[key] as usize != key {
            return Err(Failure::Duplicates);
        }
    });
    Ok(())
}

/// A fingerprint of `bytes` that is the same on every host.
#[inline]
pub const fn digest(bytes: &[u8]) -> u64 {
    // The digits of π, as any seeds without a pattern will do.
    let parameters = any_text(Case::Exact, [0x243F_6A88_85A3_08D3, 0x1319_8A2E_0370_7345]);
    <Table<'_, '_>>::new(&parameters, &[]).hash_text(bytes)
}

#[inline]
const fn any_text(case: Case, seeds: [u64; 2]) -> Parameters {
    Parameters::new(&Header {
        case,
        store: Store::Inline15,
        scheme: Scheme::Fold,
        seeds,
        ..Header::EMPTY
    })
}

/// Fills a chained hash table, and gives up if the chains grow longer than chance explains.
#[inline]
const fn chain(input: &Input<'_>, work: &mut Work<'_>, draw: usize) -> bool {
    let parameters = any_text(input.request.case, input.seeds(draw));
    let table: Table<'_, '_> = Table::new(&parameters, &[]);
    let (keys, fold) = (&input.keys, table.folds());
    // Links are a key's number plus one, so that 0 ends a chain.
    let Work { members: heads, bucket_of: links, low: hashes, key_at: firsts, .. } = work;
    let mut budget = 4 * keys.len() as u64 + 256;
    clear(heads, keys.len());
    each!(key in 0, keys.len() => {
        let bytes = keys.get(key);
        let hash = if draw < FAST_DRAWS {
            (table.hash_text(bytes) >> 32) as u32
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

#[cfg(test)]
mod tests {
    /// Data files are named by it, so it must see all of a long one, and agree between hosts.
    #[test]
    fn the_digest_is_pinned() {
        assert_eq!(
            [super::digest(b"short"), super::digest(&[7; 100])],
            [16_792_784_158_495_862_717, 11_039_138_246_033_899_647]
        );
    }
}
