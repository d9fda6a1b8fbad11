//! Reads a short key as words without branching on its length.
//!
//! On a 64-bit processor one mispredicted branch costs more than a whole lookup. These functions give
//! the same words as their namesakes in [`load`], which constant evaluation and small processors use.

use super::{Found, Header, Table, Words, load};
use crate::hint::select;

/// Multiplying by one of these takes fewer instructions than working out a shift.
const PLACES: [u64; 8] = [1, 1 << 8, 1 << 16, 1 << 24, 1 << 32, 1 << 40, 1 << 48, 1 << 56];

/// The first and last `N` of at most eight bytes, each in its place, or 0 if there are fewer.
#[inline(always)]
fn ends<const N: usize>(key: &[u8]) -> Option<u64> {
    let bytes = select(key.len() >= N, key, &[0; N]);
    let at = bytes.len().checked_sub(N)?;
    let place = PLACES.get(at)?;
    Some(load::number(bytes, 0, N as u8) | (load::number(bytes, at, N as u8) * place))
}

/// Loads that overlap put the same byte in the same place, so they can all be joined by `|`.
/// A key under `shortest` bytes is left to the caller.
#[inline(always)]
fn head(key: &[u8], shortest: u8) -> Option<u64> {
    let key = &key[..key.len().min(8)];
    match shortest {
        _ if key.len() < shortest.into() => None,
        4.. => ends::<4>(key),
        2.. => Some(ends::<4>(key)? | ends::<2>(key)?),
        _ => Some(u64::from(*key.first()?) | ends::<4>(key)? | ends::<2>(key)?),
    }
}

#[inline(always)]
fn tail(key: &[u8]) -> u64 {
    let bytes = select(key.len() > 8, key, &[0; 9]);
    let last = bytes.last_chunk().map_or(0, |last| u64::from_le_bytes(*last));
    last.wrapping_shr((key.len() as u32).wrapping_mul(8).wrapping_neg())
}

impl Header {
    /// [`Header::words`], by the way that suits the target.
    #[inline(always)]
    pub(crate) fn quick_words(&self, key: &[u8]) -> Words {
        if usize::BITS < 64 {
            return self.words(key);
        }
        match head(key, self.shortest) {
            Some(head) => self.finish_words(head, tail(key), key.len()),
            None => self.words(key),
        }
    }
}

impl Table<'_> {
    /// [`Table::find_text`], likewise.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find_text_quickly(&self, key: &[u8]) -> Found {
        if self.header.is_short(key) {
            let words = self.header.quick_words(key);
            self.find_words(self.slot(self.header.hash_words(words.folded)), words)
        } else {
            self.find_text(key)
        }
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
            for shortest in [1, 2, 4] {
                assert_eq!(head(key, shortest), (len >= shortest.into()).then(|| load::head(key)));
            }
            if len <= 15 {
                assert_eq!([load::tail(key), tail(key)], [load::word(&padded, 8); 2]);
            }
        }
    }
}
