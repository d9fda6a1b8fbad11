//! The hash functions. One pass over a key gives a 64-bit *fingerprint*, and `seeds` choose the function.

use super::constants::{SCATTER, SPREAD, WIDE_SCATTER};
use super::words::{WideWords, each_step, ignored_bits};
use crate::load;

/// Two words under [`Scheme::Shift`](super::header::Scheme::Shift).
#[inline(always)]
pub const fn multiply_add([a, b]: [u64; 2], [head, tail]: [u64; 2]) -> u64 {
    head.wrapping_mul(a).wrapping_add(tail.wrapping_mul(b))
}

/// Multiplies, and spreads the well-mixed middle of the product over both ends.
#[inline(always)]
const fn mix(a: u64, b: u64) -> u64 {
    let product = (a as u128).wrapping_mul(b as u128);
    product as u64 ^ (product >> 64) as u64
}

/// One step under [`Scheme::Fold`](super::header::Scheme::Fold). The first `state` is the second seed.
#[inline(always)]
pub const fn absorb(seed: u64, state: u64, [a, b]: [u64; 2]) -> u64 {
    mix(a ^ seed, b ^ state)
}

/// More than eight bytes, sixteen at a time.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn long(seeds: &[u64; 2], text: &[u8], fold: bool) -> u64 {
    // Multiplied by a seed, the length cannot cancel a difference in the bytes.
    let mut state = seeds[1].wrapping_mul(text.len() as u64);
    each_step!((at, width) in text.len() => {
        let step = load::slice(text, at, width);
        let (a, b) = (load::u64(step, 0), load::u64(step, width.wrapping_sub(8)));
        state = absorb(seeds[0], state, [a | ignored_bits(a, fold), b | ignored_bits(b, fold)]);
    });
    state
}

/// A text of up to 31 bytes, in two steps whatever its length.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub const fn wide(seeds: &[u64; 2], words: &WideWords, len: usize) -> u64 {
    let [a, b, c, d] = words.folded;
    absorb(seeds[0], absorb(seeds[0], seeds[1].wrapping_mul(len as u64), [a, b]), [c, d])
}

/// Mixes a fingerprint once more, for a table [with tags](super::header::Header::is_tagged). Without it,
/// keys that follow a pattern would have fingerprints that follow one too.
#[inline(always)]
pub const fn avalanche(fingerprint: u64, narrow: bool) -> u64 {
    if !narrow {
        return mix(fingerprint, WIDE_SCATTER);
    }
    let high = scramble((fingerprint >> 32) as u32);
    (high as u64) << 32 | scramble(fingerprint as u32 ^ high) as u64
}

#[inline(always)]
const fn scramble(hash: u32) -> u32 {
    let hash = (hash ^ hash >> 16).wrapping_mul(SPREAD);
    let hash = (hash ^ hash >> 15).wrapping_mul(SCATTER);
    hash ^ hash >> 16
}

/// A fingerprint's tag of `width` bytes. Queries that reach one slot share some bits of each half, so the
/// tag mixes both.
#[inline(always)]
pub const fn tag(fingerprint: u64, width: u8) -> u32 {
    let tag = fingerprint as u32 ^ ((fingerprint >> 32) as u32).wrapping_mul(SCATTER);
    if width < 4 { tag & ((1 << (8 * width)) - 1) } else { tag }
}

/// The hash of [`Scheme::Narrow`](super::header::Scheme::Narrow), in 32-bit arithmetic.
#[derive(Clone, Copy)]
pub struct Narrow<'a> {
    /// The high half of each is a first state, and the low half its multiplier.
    pub seeds: &'a [u64; 2],
    /// Whether the fingerprint has two states, or one state twice.
    pub pair: bool,
}

impl Narrow<'_> {
    /// A text, a byte at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn text(self, mut text: &[u8], fold: bool) -> u64 {
        let mut states = self.first_states();
        while let [byte, rest @ ..] = text {
            let byte = if fold { byte.to_ascii_lowercase() } else { *byte };
            (states, text) = (self.step(states, byte as u32), rest);
        }
        self.join(states)
    }

    /// An integer, of which the high half counts only if the keys are `wide`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn integer(self, integer: u64, wide: bool) -> u64 {
        let (low, high) = (integer as u32, (integer >> 32) as u32);
        if !wide {
            return self.join(self.step(self.first_states(), low));
        }
        // In whole words, a difference at the top of one could cancel one in the next for any seed.
        let states = self.step(self.step(self.first_states(), low & 0xFFFF), low >> 16);
        self.join(self.step(self.step(states, high & 0xFFFF), high >> 16))
    }

    #[inline(always)]
    const fn first_states(self) -> [u32; 2] {
        [(self.seeds[0] >> 32) as u32, (self.seeds[1] >> 32) as u32]
    }

    /// A debug build would call a function for `rotate_left`, at each byte.
    #[inline(always)]
    #[allow(clippy::manual_rotate)]
    const fn step(self, [a, mut b]: [u32; 2], input: u32) -> [u32; 2] {
        if self.pair {
            b = ((b << 13 | b >> 19) ^ input).wrapping_mul(self.seeds[1] as u32);
        }
        [((a << 13 | a >> 19) ^ input).wrapping_mul(self.seeds[0] as u32), b]
    }

    #[inline(always)]
    const fn join(self, [a, b]: [u32; 2]) -> u64 {
        (a as u64) << 32 | if self.pair { b } else { a } as u64
    }
}
