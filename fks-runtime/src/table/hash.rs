//! The default and compact hash functions: one pass over a key gives a fingerprint, whose high half
//! picks the bucket and whose low half, with the bucket's draw, picks the slot.

use super::{Header, Scheme, Store, load};

/// Odd multipliers with no pattern in their bits: 2³² over the golden ratio, and 2³¹ times √2.
const SCATTER: u32 = 0x9E37_79B9;
const SPREAD: u32 = 0xB504_F333;

/// A key of at most [`Header::inline_len`] bytes as the words of its record.
#[derive(Clone, Copy)]
pub struct Words {
    /// The words, with letters in lower case if case is ignored.
    pub folded: [u64; 2],
    /// The bits that do not count in a comparison.
    pub ignored: [u64; 2],
    /// The key's length, which an 8-byte record keeps outside its word.
    pub len: usize,
}

/// Multiplies, and folds the well-mixed middle of the product over both ends.
#[inline(always)]
const fn fold(a: u64, b: u64) -> u64 {
    let product = a as u128 * b as u128;
    product as u64 ^ (product >> 64) as u64
}

impl Header {
    /// The fingerprint of a text.
    #[inline(always)]
    pub(crate) const fn hash(&self, key: &[u8]) -> u64 {
        if self.is_narrow() {
            self.hash_bytes(key)
        } else if self.is_long(key) {
            self.hash_long(key)
        } else {
            self.hash_words(self.words(key).folded)
        }
    }

    /// The fingerprint of an integer's distance from `base`.
    #[inline(always)]
    pub(crate) const fn hash_distance(&self, distance: u64) -> u64 {
        // Any slot will do for a query wider than the keys, so its high half need not be hashed.
        let wide = self.key_width > 4;
        if !self.is_narrow() {
            return self.hash_words([if wide { distance } else { distance as u32 as u64 }, 0]);
        }
        if !wide {
            return self.join(self.step(self.first_lanes(), distance as u32));
        }
        // In whole words, a difference at the top of one could cancel one in the next for any seed.
        let (low, high) = (distance as u32, (distance >> 32) as u32);
        let lanes = self.step(self.step(self.first_lanes(), low & 0xFFFF), low >> 16);
        self.join(self.step(self.step(lanes, high & 0xFFFF), high >> 16))
    }

    /// The bucket of a fingerprint, or its slot where there are no buckets.
    #[inline(always)]
    pub(crate) const fn primary(&self, fingerprint: u64) -> u32 {
        let cells = if self.buckets == 0 { self.slots } else { self.buckets };
        let hash = (fingerprint >> 32) as u32;
        // Sixteen bits spread well over a small range, and take one multiplication there.
        let coarse = self.is_narrow() && cells < 1 << 12;
        self.scale(if coarse { hash & 0xFFFF_0000 } else { hash }, cells)
    }

    /// The bits of a fingerprint that the secondary functions read.
    #[inline(always)]
    pub(crate) const fn low(&self, fingerprint: u64) -> u32 {
        match (self.scheme, self.buckets.checked_ilog2()) {
            // The higher a bit of a product, the more of the key it depends on.
            (Scheme::Shift, Some(taken)) => (fingerprint >> (32 - taken)) as u32,
            _ => fingerprint as u32,
        }
    }

    /// The slot, out of `size`, that secondary function number `draw` gives those bits.
    #[inline(always)]
    pub(crate) const fn secondary(&self, low: u32, draw: u32, size: u32) -> u32 {
        if self.window > 0 && !self.is_narrow() {
            return low.rotate_right(draw) & (size - 1);
        }
        // A narrow fingerprint, or a table of a few slots, needs functions that are less alike.
        let factor = draw.wrapping_mul(SCATTER);
        let hash = (low ^ factor).wrapping_mul(factor);
        if self.is_narrow() {
            (hash >> 16).wrapping_mul(size) >> 16
        } else {
            ((hash as u64 * size as u64) >> 32) as u32
        }
    }

    /// The bit of a Bloom filter that probe number `probe` tests for a fingerprint.
    #[inline(always)]
    pub(crate) const fn bit(&self, fingerprint: u64, probe: u8) -> u32 {
        let stride = fingerprint as u32 | 1;
        let hash = ((fingerprint >> 32) as u32).wrapping_add(stride.wrapping_mul(probe as u32));
        // Unmixed, evenly spaced probes would overlap too often in a small filter.
        let hash = (hash ^ (hash >> 16)).wrapping_mul(SPREAD);
        self.scale((hash ^ (hash >> 15)).wrapping_mul(SCATTER), self.slots)
    }

    /// `hash * range / 2³²`: a number below `range`, without a division.
    #[inline(always)]
    const fn scale(&self, hash: u32, range: u32) -> u32 {
        if !self.is_narrow() {
            return ((hash as u64 * range as u64) >> 32) as u32;
        }
        // The same by halves, for processors without a widening multiplication.
        let (a, b, c, d) = (hash >> 16, hash & 0xFFFF, range >> 16, range & 0xFFFF);
        let middle = a * d + ((b * d) >> 16);
        a * c + (middle >> 16) + ((b * c + (middle & 0xFFFF)) >> 16)
    }

    #[inline(always)]
    pub(crate) const fn is_long(&self, key: &[u8]) -> bool {
        // Where no key is long, a long query goes the short way, without a branch, and misses.
        self.longest as u64 > self.inline_len() as u64 && key.len() > self.inline_len()
    }

    /// Whether `key` is compared with a record, as words.
    #[inline(always)]
    pub(crate) const fn is_short(&self, key: &[u8]) -> bool {
        match self.store {
            // A length must fit its place in the word. A tighter limit would be a harder branch.
            Store::Ends => key.len() >= self.shortest as usize && key.len() <= 0xFF,
            Store::Inline8 | Store::Inline15 => !self.is_long(key),
            _ => false,
        }
    }

    #[inline(always)]
    pub(crate) const fn ignored_bits(&self, word: u64) -> u64 {
        if self.folds_ascii() { load::case_bits(word) } else { 0 }
    }

    #[inline(always)]
    pub(crate) const fn words(&self, key: &[u8]) -> Words {
        if let Store::Ends = self.store {
            return self.end_words(key, if key.len() >= 4 { load::ends(key, 4) } else { 0 });
        }
        self.finish_words(load::head(key), load::tail(key), key.len())
    }

    /// The words of [`Store::Ends`]. `wide` is four bytes of each end, or 0 if there are fewer.
    #[inline(always)]
    pub(super) const fn end_words(&self, key: &[u8], wide: u64) -> Words {
        let len = key.len();
        let folded = match self.shortest {
            4.. => [wide, len as u64],
            2.. => [load::ends(key, 2) | (len as u64) << 32, wide],
            _ => [
                load::ends(key, 1) | load::number(key, len / 2, 1) << 16 | (len as u64) << 32,
                wide,
            ],
        };
        Words { folded, ignored: [0; 2], len }
    }

    #[inline(always)]
    pub(super) const fn finish_words(&self, head: u64, tail: u64, len: usize) -> Words {
        let tail = match self.store {
            Store::Inline8 => 0,
            // Only a table without long keys sees a longer query, and its lengths never have this bit.
            _ => tail | (if len < 16 { len as u64 } else { 16 }) << 56,
        };
        let ignored = [self.ignored_bits(head), self.ignored_bits(tail)];
        Words { folded: [head | ignored[0], tail | ignored[1]], ignored, len }
    }

    #[inline(always)]
    pub(crate) const fn hash_words(&self, [head, tail]: [u64; 2]) -> u64 {
        let [a, b] = self.seeds;
        match self.scheme {
            Scheme::Shift => head.wrapping_mul(a).wrapping_add(tail.wrapping_mul(b)),
            _ => fold(head ^ a, tail ^ b),
        }
    }

    /// Hashes more than eight bytes, sixteen at a time. The last step overlaps the one before.
    #[inline(always)]
    pub(crate) const fn hash_long(&self, key: &[u8]) -> u64 {
        // Multiplied by a seed, the length cannot cancel a difference in the bytes.
        let mut state = self.seeds[1].wrapping_mul(key.len() as u64);
        let mut rest = key;
        while rest.len() > 16 {
            state = self.absorb(state, load::word(rest, 0), load::word(rest, 8));
            rest = rest.split_at(16).1;
        }
        let (first, second) = (key.len().saturating_sub(16), key.len().wrapping_sub(8));
        self.absorb(state, load::word(key, first), load::word(key, second))
    }

    #[inline(always)]
    const fn absorb(&self, state: u64, a: u64, b: u64) -> u64 {
        fold((a | self.ignored_bits(a)) ^ self.seeds[0], (b | self.ignored_bits(b)) ^ state)
    }

    #[inline(always)]
    pub(crate) const fn is_narrow(&self) -> bool {
        matches!(self.scheme, Scheme::Narrow | Scheme::NarrowPair)
    }

    #[inline(always)]
    const fn hash_bytes(&self, mut key: &[u8]) -> u64 {
        let mut lanes = self.first_lanes();
        while let [byte, rest @ ..] = key {
            let byte = if self.folds_ascii() { byte.to_ascii_lowercase() } else { *byte };
            lanes = self.step(lanes, byte as u32);
            key = rest;
        }
        self.join(lanes)
    }

    #[inline(always)]
    const fn first_lanes(&self) -> [u32; 2] {
        [(self.seeds[0] >> 32) as u32, (self.seeds[1] >> 32) as u32]
    }

    #[inline(always)]
    const fn step(&self, [a, b]: [u32; 2], input: u32) -> [u32; 2] {
        [
            (a.rotate_left(13) ^ input).wrapping_mul(self.seeds[0] as u32),
            (b.rotate_left(13) ^ input).wrapping_mul(self.seeds[1] as u32),
        ]
    }

    #[inline(always)]
    const fn join(&self, [a, b]: [u32; 2]) -> u64 {
        (a as u64) << 32 | if matches!(self.scheme, Scheme::NarrowPair) { b } else { a } as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NARROW: Header = Header { scheme: Scheme::Narrow, ..Header::EMPTY };

    #[test]
    fn scaling_by_halves_is_exact() {
        let numbers = [0, 1, 0xFFFF, 0x1_0000, 0x1_FFFF, SCATTER, SPREAD, u32::MAX];
        for (hash, range) in numbers.iter().flat_map(|&hash| numbers.map(|range| (hash, range))) {
            assert_eq!(NARROW.scale(hash, range), Header::EMPTY.scale(hash, range));
        }
    }

    /// The threshold is part of the format, and no fixture is large enough to reach it.
    #[test]
    fn a_narrow_hash_is_cut_to_16_bits_below_4096_cells() {
        let cell = |buckets| Header { buckets, ..NARROW }.primary(0x0010_FFFF << 32);
        assert_eq!([4_095, 4_096, 70_000].map(cell), [0, 1, 18]);
    }
}
