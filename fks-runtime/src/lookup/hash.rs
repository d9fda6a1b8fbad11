//! How a key is hashed. One pass over it gives a 64-bit fingerprint, whose high half picks the bucket
//! and whose low half picks the slot. These functions are part of format 1.

use super::layout::{LayoutType, is};
use super::table::Table;
use super::words::{STEP, WideWords, each_step};
use crate::format::header::{Scheme, Store};
use crate::format::load;

/// Multiplies, and spreads the well-mixed middle of the product over both ends.
#[inline(always)]
const fn mix(a: u64, b: u64) -> u64 {
    let product = (a as u128).wrapping_mul(b as u128);
    product as u64 ^ (product >> 64) as u64
}

/// The fingerprint of two words under [`Scheme::Shift`].
#[inline(always)]
pub const fn multiply_add([a, b]: [u64; 2], [head, tail]: [u64; 2]) -> u64 {
    head.wrapping_mul(a).wrapping_add(tail.wrapping_mul(b))
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Whether all arithmetic is in 32 bits, for small processors.
    #[inline(always)]
    pub const fn is_narrow(&self) -> bool {
        is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair)
    }

    /// The fingerprint of a text of any length.
    #[inline]
    pub const fn hash_text(&self, text: &[u8]) -> u64 {
        if is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair) {
            self.hash_bytes(text)
        } else if text.len() > self.inline_len() {
            self.hash_long(text)
        } else if is!(self.store, Store::Inline31) {
            self.hash_wide(&self.wide_words(text), text.len())
        } else {
            self.hash_words(self.words(text).folded)
        }
    }

    /// The fingerprint of a short text, or of an integer.
    #[inline(always)]
    pub const fn hash_words(&self, words: [u64; 2]) -> u64 {
        let seeds = self.parameters.seeds;
        if is!(self.scheme, Scheme::Shift) {
            multiply_add(seeds, words)
        } else {
            self.absorb(seeds[1], words)
        }
    }

    /// The fingerprint of more than eight bytes, sixteen at a time. The last step overlaps the one
    /// before.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hash_long(&self, text: &[u8]) -> u64 {
        // Multiplied by a seed, the length cannot cancel a difference in the bytes.
        let mut state = self.parameters.seeds[1].wrapping_mul(text.len() as u64);
        each_step!((at, width) in text.len() => {
            let step = load::slice(text, at, width);
            let words = [self.folded(step, 0), self.folded(step, width.wrapping_sub(8))];
            state = self.absorb(state, words);
        });
        state
    }

    /// The fingerprint of a text of up to 31 bytes, in two steps whatever its length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn hash_wide(&self, words: &WideWords, len: usize) -> u64 {
        let [a, b, c, d] = words.folded;
        self.absorb(self.absorb(self.parameters.seeds[1].wrapping_mul(len as u64), [a, b]), [c, d])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn folded(&self, text: &[u8], start: usize) -> u64 {
        let word = load::u64(text, start);
        word | self.ignored_bits(word)
    }

    /// One step of a fingerprint of many words.
    #[inline(always)]
    pub(super) const fn absorb(&self, state: u64, [a, b]: [u64; 2]) -> u64 {
        mix(a ^ self.parameters.seeds[0], b ^ state)
    }

    /// The words that stand for an integer's distance from `base`. Any slot will do for a query wider
    /// than the keys, so its high half need not be hashed.
    #[inline(always)]
    pub const fn distance_words(&self, distance: u64) -> [u64; 2] {
        [if is!(self.key_width, 8) { distance } else { distance as u32 as u64 }, 0]
    }

    /// The fingerprint of an integer's distance from `base`.
    #[inline]
    pub const fn hash_distance(&self, distance: u64) -> u64 {
        if !is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair) {
            return self.hash_words(self.distance_words(distance));
        }
        let (low, high) = (distance as u32, (distance >> 32) as u32);
        if !is!(self.key_width, 8) {
            return self.join(self.step(self.first_states(), low));
        }
        // In whole words, a difference at the top of one could cancel one in the next for any seed.
        let states = self.step(self.step(self.first_states(), low & 0xFFFF), low >> 16);
        self.join(self.step(self.step(states, high & 0xFFFF), high >> 16))
    }

    /// The narrow fingerprint: a byte at a time, in one or two 32-bit states.
    #[inline]
    const fn hash_bytes(&self, mut text: &[u8]) -> u64 {
        let mut states = self.first_states();
        while let [byte, rest @ ..] = text {
            let byte = if self.folds() { byte.to_ascii_lowercase() } else { *byte };
            (states, text) = (self.step(states, byte as u32), rest);
        }
        self.join(states)
    }

    #[inline(always)]
    const fn first_states(&self) -> [u32; 2] {
        let [a, b] = self.parameters.seeds;
        [(a >> 32) as u32, (b >> 32) as u32]
    }

    /// A debug build would call a function for `rotate_left`, at each byte.
    #[inline(always)]
    #[allow(clippy::manual_rotate)]
    const fn step(&self, [a, mut b]: [u32; 2], input: u32) -> [u32; 2] {
        let seeds = &self.parameters.seeds;
        if is!(self.scheme, Scheme::NarrowPair) {
            b = ((b << 13 | b >> 19) ^ input).wrapping_mul(seeds[1] as u32);
        }
        [((a << 13 | a >> 19) ^ input).wrapping_mul(seeds[0] as u32), b]
    }

    #[inline(always)]
    const fn join(&self, [a, b]: [u32; 2]) -> u64 {
        (a as u64) << 32 | if is!(self.scheme, Scheme::NarrowPair) { b } else { a } as u64
    }
}
