//! From a fingerprint to a slot, B\[i\] + hᵢ(x) with i = h(x), or to the bits of a Bloom filter.
//!
//! Wherever a function takes `narrow`, that says whether the scheme keeps to 32-bit arithmetic.

use super::constants::{
    COARSE_RANGE, DRAW_BITS, PART_DRAW_BITS, PART_WINDOW, SCATTER, SPREAD, WIDE_SCATTER,
};
use super::header::Scheme;
use super::layout::{LayoutType, Placement, chosen, is};
use super::table::Table;

/// Which of the functions below a table uses.
impl<L: LayoutType> Table<'_, '_, L> {
    /// h: the bucket of a fingerprint, or its slot where there are no buckets. A larger fingerprint never gets a
    /// smaller one, which a view's unchecked reads rely on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn primary(&self, fingerprint: u64) -> u32 {
        // Such a table has 2ⁿ buckets, so h is the top n bits. Shifting in two steps shares the first with
        // `low`.
        if is!(self.scheme, Scheme::Shift) && is!(self.placement, Placement::Interleaved) {
            return (fingerprint.wrapping_shr(self.parameters.low_bit as u32) >> 32) as u32;
        }
        primary(fingerprint, self.parameters.range, self.is_narrow())
    }

    /// The 32 bits of a fingerprint that the secondary functions read.
    #[inline(always)]
    pub const fn low(&self, fingerprint: u64) -> u32 {
        if is!(self.scheme, Scheme::Shift) {
            return fingerprint.wrapping_shr(self.parameters.low_bit as u32) as u32;
        }
        fingerprint as u32
    }

    /// hᵢ: the slot, out of `slots`, that secondary function number `draw` gives the [`low`](Self::low) bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn secondary(&self, low: u32, draw: u32, slots: u32) -> u32 {
        if is!(self.placement, Placement::Interleaved) && !self.is_narrow() {
            return rotated(low, draw, slots);
        }
        multiplied(low, draw, slots, self.is_narrow())
    }

    /// The bytes in a bucket: its first slot, the number of its function if that is apart, and any sieve.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn bucket_len(&self) -> usize {
        let mut len = chosen!(self.offset_width) as usize;
        if is!(self.placement, Placement::EndToEnd) {
            len += self.parameters.draw_width as usize;
        }
        if is!(self.sieve) {
            len += 4;
        }
        len
    }
}

/// `hash * range / 2³²`: a number below `range`, without a division.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn scale(hash: u32, range: u32, narrow: bool) -> u32 {
    if !narrow {
        return ((hash as u64).wrapping_mul(range as u64) >> 32) as u32;
    }
    // That product by halves, for processors without a widening multiplication.
    let (a, b, c, d) = (hash >> 16, hash & 0xFFFF, range >> 16, range & 0xFFFF);
    let (x, y) = (a * d + ((b * d) >> 16), b * c);
    // This takes the mean of x and y, which cannot overflow. Any usual way to carry their sum would be
    // recognised by LLVM, and turned back into a library call for the wide multiplication.
    a * c + (((x & y) + ((x ^ y) >> 1)) >> 15)
}

/// h: the high half of a fingerprint picks one of `range` buckets, or slots where there are no buckets.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn primary(fingerprint: u64, range: u32, narrow: bool) -> u32 {
    let hash = (fingerprint >> 32) as u32;
    // Sixteen bits spread well over a small range, and take one multiplication there.
    if narrow && range < COARSE_RANGE {
        return (hash >> 16).wrapping_mul(range) >> 16;
    }
    scale(hash, range, narrow)
}

/// B\[i\] and the number of hᵢ, from an interleaved bucket of `width` bytes. The first may be negative.
#[inline(always)]
pub const fn interleaved(bucket: u32, width: u8) -> (u32, u32) {
    let signed = if width == 2 { bucket as i16 as i32 } else { bucket as i32 };
    ((signed >> DRAW_BITS) as u32, bucket % (1 << DRAW_BITS))
}

/// hᵢ of a roomy secondary table, whose `slots` are a power of two.
#[inline(always)]
pub const fn rotated(low: u32, draw: u32, slots: u32) -> u32 {
    // LLVM makes this one rotation. `rotate_right` is five calls in the compiler's interpreter.
    (low >> (draw % 32) | low << ((32 - draw % 32) % 32)) & slots.wrapping_sub(1)
}

/// hᵢ for a narrow fingerprint or a table of a few slots, which need functions that are less alike.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn multiplied(low: u32, draw: u32, slots: u32, narrow: bool) -> u32 {
    let factor = draw.wrapping_mul(SCATTER);
    let hash = (low ^ factor).wrapping_mul(factor);
    if narrow { (hash >> 16).wrapping_mul(slots) >> 16 } else { scale(hash, slots, false) }
}

/// The slot under [`Scheme::Parts`](super::header::Scheme::Parts), from the words of a fingerprint's part
/// and bucket. The part is the bucket's number over [`PART_BUCKETS`](super::constants::PART_BUCKETS).
///
/// ```text
/// part   │ seed: 32 bits │ first slot, less one window: 32 │
/// bucket │ offset: 12    │ draw: 4 │
/// ```
#[inline(always)]
pub const fn parted(fingerprint: u64, part: u64, bucket: u32) -> u32 {
    let place = part_secondary(fingerprint, part, bucket % (1 << PART_DRAW_BITS));
    (part as u32).wrapping_add(bucket >> PART_DRAW_BITS).wrapping_add(place)
}

/// hᵢ in a part: seven bits of a product with the part's whole word, so that a new seed renews them all.
#[inline(always)]
pub const fn part_secondary(fingerprint: u64, part: u64, draw: u32) -> u32 {
    (fingerprint.wrapping_mul(part) << draw >> const { 64 - PART_WINDOW.ilog2() }) as u32
}

/// The bit, out of `bits`, of a probe under [`Store::Bits`](super::header::Store::Bits).
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn probed_bit(fingerprint: u64, probe: u8, bits: u32, narrow: bool) -> u32 {
    let stride = fingerprint as u32 | 1;
    let hash = ((fingerprint >> 32) as u32).wrapping_add(stride.wrapping_mul(probe as u32));
    // Unmixed, evenly spaced probes would overlap too often in a small filter.
    let hash = (hash ^ (hash >> 16)).wrapping_mul(SPREAD);
    scale((hash ^ (hash >> 15)).wrapping_mul(SCATTER), bits, narrow)
}

/// The probes of one key in a filter with lanes.
pub struct Walk {
    fraction: u64,
    /// The bit of its byte that the last probe tests.
    pub lane: u8,
}

impl Walk {
    /// Before the first probe.
    #[inline(always)]
    pub const fn new(fingerprint: u64) -> Self {
        // The high bits of a fingerprint would keep the pattern of evenly spaced keys.
        Self { fraction: fingerprint.wrapping_mul(WIDE_SCATTER), lane: 1 << (fingerprint % 8) }
    }

    /// The byte of the next probe. It is the next digit of a fraction, in the base that is the number of
    /// `bytes`. So two keys share all their probes only if they share a fingerprint, and a probe takes one
    /// multiplication.
    #[inline(always)]
    pub const fn next_byte(&mut self, bytes: u32, one_lane: bool) -> usize {
        let product = (self.fraction as u128).wrapping_mul(bytes as u128);
        let digit = (product >> 64) as u64;
        self.fraction = product as u64;
        if !one_lane {
            // An even base would leave the low bits zero.
            (self.fraction, self.lane) = (self.fraction ^ digit, self.lane.rotate_left(1));
        }
        digit as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scaling_by_halves_is_exact() {
        let numbers = [0, 1, 0xFFFF, 0x1_0000, 0x1_FFFF, SCATTER, SPREAD, u32::MAX];
        for (hash, range) in numbers.iter().flat_map(|&hash| numbers.map(|range| (hash, range))) {
            assert_eq!(scale(hash, range, true), scale(hash, range, false));
        }
    }

    /// The threshold is part of the format, and no fixture is large enough to reach it.
    #[test]
    fn a_narrow_hash_is_cut_to_16_bits_below_4096_buckets() {
        let bucket = |buckets| primary(0x10_FFFF << 32, buckets, true);
        assert_eq!([4_095, 4_096, 70_000].map(bucket), [0, 1, 18]);
    }
}
