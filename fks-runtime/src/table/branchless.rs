//! Reads a short key as words without branching on its length.
//!
//! On a 64-bit processor one mispredicted branch costs more than a whole lookup. These functions give
//! the same words as those in [`load`], which constant evaluation and small processors use.

use super::{Found, Header, Store, Table, Words, load};
use crate::hint::{cold, select};

/// From row 4, the place of each byte. Multiplying takes fewer instructions than working out a shift.
const PLACES: [u64; 11] = [0, 0, 0, 0, 1, 1 << 8, 1 << 16, 1 << 24, 1 << 32, 1 << 40, 1 << 48];

/// The first and the last `N` bytes of `key`, or zeros if it has fewer.
///
/// Choosing between two slices instead costs a lookup about 4%, for their lengths.
#[inline(always)]
#[allow(unsafe_code)]
fn ends<const N: usize>(key: &[u8]) -> [[u8; N]; 2] {
    let zeros: &[[u8; N]; 2] = const { &[[0; N]; 2] };
    let start = select(key.len() >= N, key.as_ptr(), zeros.as_ptr().wrapping_add(1).cast());
    let last = start.wrapping_add(key.len()).wrapping_sub(N);
    // SAFETY: either `start` is a key of at least `N` bytes, and these are its ends; or it is the
    // middle of `zeros`, and `last` is at most `N` bytes before it.
    [start, last].map(|end| unsafe { end.cast::<[u8; N]>().read() })
}

/// Both ends of a key of at most eight bytes, each in its place.
#[inline(always)]
fn overlaid<const N: usize>(key: &[u8]) -> u64 {
    let [first, last] = ends::<N>(key).map(|end| load::number(&end, 0, N as u8));
    first | last.wrapping_mul(PLACES[key.len() + 4 - N])
}

/// Loads that overlap put the same byte in the same place, so they can all be joined by `|`.
/// The key has at least `shortest` bytes.
#[inline(always)]
fn head(key: &[u8], shortest: u8) -> u64 {
    let key = &key[..key.len().min(8)];
    match shortest {
        4.. => overlaid::<4>(key),
        2.. => overlaid::<4>(key) | overlaid::<2>(key),
        _ => overlaid::<4>(key) | overlaid::<2>(key) | load::number(key, 0, 1),
    }
}

#[inline(always)]
fn tail(key: &[u8]) -> u64 {
    let [_, last] = ends::<9>(key);
    load::word(&last, 1).wrapping_shr((key.len() as u32).wrapping_mul(8).wrapping_neg())
}

impl Header {
    /// [`Header::words`], by the way that suits the target.
    #[inline(always)]
    pub(crate) fn branchless_words(&self, key: &[u8]) -> Words {
        if usize::BITS < 64 {
            self.words(key)
        } else if let Store::Ends = self.store {
            self.end_words(key, load::word(ends::<4>(key).as_flattened(), 0))
        } else if key.len() < self.shortest.into() {
            cold();
            self.words(key)
        } else {
            self.finish_words(head(key, self.shortest), tail(key), key.len())
        }
    }
}

impl Table<'_> {
    /// [`Table::find_text`], likewise.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find_text_quickly(&self, key: &[u8]) -> Found {
        let header = &self.header;
        if !header.is_short(key) {
            // A long key takes at least 9 bytes of the pool.
            if header.pool_len <= header.len {
                cold();
            }
            return self.find_text(key);
        }
        // After this one branch, each side folds to a few loads.
        self.find_words(if header.is_huge() && key.len() > 8 {
            header.words(key)
        } else {
            header.branchless_words(key)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_read_a_key_pads_it_with_zeros() {
        let bytes: [u8; 20] = core::array::from_fn(|i| 0xE1 + i as u8);
        for len in 0..=bytes.len() {
            let key = &bytes[..len];
            let mut padded = [0; 24];
            padded[..len].copy_from_slice(key);
            assert_eq!(load::head(key), load::word(&padded, 0));
            for shortest in [1, 2, 4].into_iter().filter(|&shortest| len >= shortest.into()) {
                assert_eq!(head(key, shortest), load::head(key));
            }
            if len <= 15 {
                assert_eq!([load::tail(key), tail(key)], [load::word(&padded, 8); 2]);
            }
        }
    }

    #[test]
    fn both_ways_give_every_store_the_same_words() {
        let bytes: [u8; 20] = core::array::from_fn(|i| b'A' + i as u8);
        for store in [Store::Ends, Store::Inline8, Store::Inline15] {
            for (shortest, len) in
                (0..=20).flat_map(|len| [1, 2, 4].map(|shortest| (shortest, len)))
            {
                let (header, key) =
                    (Header { store, shortest, longest: 99, ..Header::EMPTY }, &bytes[..len]);
                if header.is_short(key) {
                    assert_eq!(header.branchless_words(key).folded, header.words(key).folded);
                }
            }
        }
    }
}
