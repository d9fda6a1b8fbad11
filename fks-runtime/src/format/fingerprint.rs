//! Which [hash function](super::hash) gives a key its fingerprint.
//!
//! | the key | its fingerprint is |
//! |---|---|
//! | a text, or a key that is [encoded](super::encoding) as one | [`hash_text`](Table::hash_text) |
//! | an integer or a [fused](super::fused) tuple that is kept as a distance | [`hash_distance`](Table::hash_distance) |
//! | an integer that is not kept, unless the scheme is narrow | [`hash_words`](Table::hash_words) of its halves |
//! | any other integer | `hash_text` of its 16 bytes |
//! | a tuple that goes field by field | see [`by_field`](super::by_field) |

use super::hash;
use super::header::{Scheme, Store};
use super::layout::{LayoutType, Placement, chosen, is};
use super::table::Table;
use super::words::{self, WideWords, Words};
use crate::tuning::branchless;

impl<'p, L: LayoutType> Table<'p, '_, L> {
    /// The fingerprint of a text of any length.
    #[inline]
    pub const fn hash_text(&self, text: &[u8]) -> u64 {
        if is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair) {
            self.narrow().text(text, self.folds())
        } else if text.len() > self.inline_len() {
            self.hash_long(text)
        } else if is!(self.store, Store::Inline31) {
            hash::wide(&self.parameters.seeds, &WideWords::of(text, self.folds()), text.len())
        } else {
            self.hash_words(self.words(text).folded)
        }
    }

    /// The fingerprint of a text that does not fit a record.
    #[inline(always)]
    pub const fn hash_long(&self, text: &[u8]) -> u64 {
        hash::long(&self.parameters.seeds, text, self.folds())
    }

    /// The fingerprint of a [distance](Self::distance).
    #[inline]
    pub const fn hash_distance(&self, distance: u64) -> u64 {
        if is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair) {
            return self.narrow().integer(distance, is!(self.key_width, 8));
        }
        self.hash_words(self.distance_words(distance))
    }

    /// The fingerprint of the two words of a short text or an integer, unless the scheme is narrow.
    #[inline(always)]
    pub const fn hash_words(&self, words: [u64; 2]) -> u64 {
        let seeds = self.parameters.seeds;
        if is!(self.scheme, Scheme::Shift) {
            hash::multiply_add(seeds, words)
        } else {
            hash::absorb(seeds[0], seeds[1], words)
        }
    }

    /// Mixes a fingerprint once more if the table has parts or no keys. Slots and tags come from the result.
    #[inline(always)]
    pub const fn remix(&self, fingerprint: u64) -> u64 {
        if is!(self.placement, Placement::Parts) || is!(self.store, Store::Tags) {
            return hash::avalanche(fingerprint, self.is_narrow());
        }
        fingerprint
    }

    /// The longest text that fits a record.
    #[inline(always)]
    pub const fn inline_len(&self) -> usize {
        if is!(self.store, Store::Inline31) {
            return 31;
        }
        if is!(self.store, Store::Inline8) { 8 } else { 15 }
    }

    /// The two words of a text that fits a record of 9 or 16 bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn words(&self, text: &[u8]) -> Words {
        if is!(self.store, Store::Ends) {
            let wide = if text.len() >= 4 { words::ends(text, 4) } else { 0 };
            return Words::of_ends(text, wide, chosen!(self.shortest));
        }
        self.padded(words::head(text), words::tail(text), text.len())
    }

    /// [`words`](Self::words) without a branch on the length, for a text of at least `shortest` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn branchless_words(&self, text: &[u8]) -> Words {
        // A small processor loses little by a branch, and much by wide multiplications.
        if const { usize::BITS < 64 } {
            return self.words(text);
        }
        if is!(self.store, Store::Ends) {
            return Words::of_ends(text, branchless::ends(text), chosen!(self.shortest));
        }
        let head = branchless::head(text, chosen!(self.shortest));
        self.padded(head, branchless::tail(text), text.len())
    }

    #[inline(always)]
    const fn padded(&self, head: u64, tail: u64, len: usize) -> Words {
        let tail = if is!(self.store, Store::Inline8) { 0 } else { tail | words::length_byte(len) };
        Words::padded(head, tail, len, self.folds())
    }

    /// An integer's distance from the header's `base`, given the integer's low half.
    #[inline(always)]
    pub const fn distance(&self, low: u64) -> u64 {
        low.wrapping_sub(self.parameters.origin())
    }

    /// The two words of a distance. Where the keys fit 32 bits, only those are hashed: a wider query will
    /// differ from the key in whichever slot it reaches.
    #[inline(always)]
    pub const fn distance_words(&self, distance: u64) -> [u64; 2] {
        [if is!(self.key_width, 8) { distance } else { distance as u32 as u64 }, 0]
    }

    #[inline(always)]
    const fn narrow(&self) -> hash::Narrow<'p> {
        hash::Narrow { seeds: &self.parameters.seeds, pair: is!(self.scheme, Scheme::NarrowPair) }
    }
}

/// The high half of the key whose low half is `low`, in a table of distances with this
/// [`sign_mask`](super::table::Parameters::sign_mask).
#[inline(always)]
pub const fn high_half(low: u64, sign_mask: u64) -> u64 {
    (low as i64 >> 63) as u64 & sign_mask
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::Header;
    use crate::format::table::Parameters;

    #[test]
    fn both_ways_give_every_store_the_same_words() {
        let bytes: [u8; 15] = core::array::from_fn(|i| b'A' + i as u8);
        for store in [Store::Ends, Store::Inline8, Store::Inline15] {
            for shortest in [1, 2, 4] {
                let parameters = Parameters::new(&Header { store, shortest, ..Header::EMPTY });
                let table: Table<'_, '_> = Table::new(&parameters, &[]);
                for text in (shortest.into()..=15).map(|len| &bytes[..len]) {
                    assert_eq!(table.branchless_words(text).folded, table.words(text).folded);
                }
            }
        }
    }
}
