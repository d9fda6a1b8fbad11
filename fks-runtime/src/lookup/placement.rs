//! How a hash finds a slot: B\[i\] + hᵢ(x), where i = h(x). These functions are part of format 1.

use super::layout::{LayoutType, Placement, chosen, is};
use super::table::Table;
use crate::family::Family;
use crate::format::constants::{COARSE_CELLS, DRAW_BITS, SCATTER};
use crate::format::header::Scheme;
use crate::format::load;
use crate::format::sections::Section;
use crate::hint::cold;

/// A bucket's secondary table.
struct Bucket {
    /// B\[i\]
    first_slot: u32,
    slots: u32,
    /// The number of hᵢ.
    draw: u32,
}

/// The bit of its bucket's sieve that a key sets, given the [low](Table::low) bits of its fingerprint.
#[inline(always)]
pub const fn sieve_bit(low: u32) -> u32 {
    1 << (low % 32)
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// The index of the one key that can have this fingerprint.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn candidate(&self, fingerprint: u64) -> Option<usize> {
        if is!(self.sieve) && !self.passes_sieve(fingerprint) {
            return None;
        }
        self.index(self.slot(fingerprint))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn slot(&self, fingerprint: u64) -> u32 {
        let cell = self.primary(fingerprint);
        if is!(self.placement, Placement::OneLevel) {
            return cell;
        }
        let Bucket { first_slot, slots, draw } = self.bucket(cell);
        first_slot.wrapping_add(self.secondary(self.low(fingerprint), draw, slots))
    }

    /// The same under a universal family, which hashes the key itself at both levels.
    #[inline]
    pub(super) const fn universal_slot(&self, key: &[u8]) -> u32 {
        let family = match chosen!(self.scheme) {
            Scheme::Universal(family) => family,
            _ => Family::CarterWegman,
        };
        let sections = &self.parameters.sections;
        let (start, end) = (sections.start(Section::Primary), sections.start(Section::Secondaries));
        let primary = load::slice(self.bytes, start, end - start);
        let cell = family.hash_folding(primary, key, self.parameters.cells, self.folds());

        let Bucket { first_slot, slots, draw } = self.bucket(cell);
        let len = self.parameters.secondary_len as usize;
        let secondary =
            load::slice(self.bytes, self.row(Section::Secondaries, draw as usize, len), len);
        first_slot.wrapping_add(family.hash_folding(secondary, key, slots, self.folds()))
    }

    /// The index of the key in `slot`. A spare slot names key 0, which no query that lands there
    /// can equal.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn index(&self, slot: u32) -> Option<usize> {
        let index = match chosen!(self.index_width) {
            0 => slot as usize,
            width => self.number(Section::Indices, slot as usize, width) as usize,
        };
        if index < self.parameters.len as usize {
            return Some(index);
        }
        cold();
        None
    }

    /// h: the bucket of a fingerprint, or its slot where there are no buckets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn primary(&self, fingerprint: u64) -> u32 {
        // The number of such buckets is a power of two, so the shift for the low bits serves for both.
        if is!(self.scheme, Scheme::Shift) && is!(self.placement, Placement::Interleaved) {
            return (fingerprint.wrapping_shr(self.parameters.low_bit as u32) >> 32) as u32;
        }
        let (hash, cells) = ((fingerprint >> 32) as u32, self.parameters.cells);
        // Sixteen bits spread well over a small range, and take one multiplication there.
        if self.is_narrow() && cells < COARSE_CELLS {
            return (hash >> 16).wrapping_mul(cells) >> 16;
        }
        self.scale(hash, cells)
    }

    /// The bits of a fingerprint that the secondary functions read.
    #[inline(always)]
    pub const fn low(&self, fingerprint: u64) -> u32 {
        if is!(self.scheme, Scheme::Shift) {
            return fingerprint.wrapping_shr(self.parameters.low_bit as u32) as u32;
        }
        fingerprint as u32
    }

    /// hᵢ: the slot, out of `slots`, that secondary function number `draw` gives those bits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn secondary(&self, low: u32, draw: u32, slots: u32) -> u32 {
        if is!(self.placement, Placement::Interleaved) && !self.is_narrow() {
            return low.rotate_right(draw) & slots.wrapping_sub(1);
        }
        // A narrow fingerprint, or a table of a few slots, needs functions that are less alike.
        let factor = draw.wrapping_mul(SCATTER);
        let hash = (low ^ factor).wrapping_mul(factor);
        if self.is_narrow() {
            (hash >> 16).wrapping_mul(slots) >> 16
        } else {
            self.scale(hash, slots)
        }
    }

    /// `hash * range / 2³²`: a number below `range`, without a division.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn scale(&self, hash: u32, range: u32) -> u32 {
        if !is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair) {
            return ((hash as u64).wrapping_mul(range as u64) >> 32) as u32;
        }
        // The same by halves, for processors without a widening multiplication.
        let (a, b, c, d) = (hash >> 16, hash & 0xFFFF, range >> 16, range & 0xFFFF);
        let (x, y) = (a * d + ((b * d) >> 16), b * c);
        // The mean of these cannot overflow. LLVM knows the usual ways to carry their sum, and turns
        // them back into the wide multiplication, which is a library call.
        a * c + (((x & y) + ((x ^ y) >> 1)) >> 15)
    }

    /// Where the record of `bucket` starts, and its size: an offset, a draw and a sieve.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn bucket_record(&self, bucket: u32) -> (usize, usize) {
        let mut len = chosen!(self.offset_width) as usize;
        if is!(self.placement, Placement::EndToEnd) {
            len += self.parameters.draw_width as usize;
        }
        if is!(self.sieve) {
            len += 4;
        }
        (self.row(Section::Buckets, bucket as usize, len), len)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn bucket(&self, bucket: u32) -> Bucket {
        let ((at, len), width) = (self.bucket_record(bucket), chosen!(self.offset_width));
        let first = load::number(self.bytes, at, width) as u32;
        if is!(self.placement, Placement::Interleaved) {
            let signed = if width == 2 { first as i16 as i32 } else { first as i32 };
            let (first_slot, draw) = ((signed >> DRAW_BITS) as u32, first % (1 << DRAW_BITS));
            return Bucket { first_slot, slots: self.parameters.window_mask.wrapping_add(1), draw };
        }
        let draw_at = at.wrapping_add(width as usize);
        let draw = load::number(self.bytes, draw_at, self.parameters.draw_width) as u32;
        let next = load::number(self.bytes, at.wrapping_add(len), width) as u32;
        Bucket { first_slot: first, slots: next.wrapping_sub(first), draw }
    }

    /// Stops about seven misses in eight before they wait for a record.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn passes_sieve(&self, fingerprint: u64) -> bool {
        let (at, len) = self.bucket_record(self.primary(fingerprint));
        let sieve = load::u32(self.bytes, at.wrapping_add(len - 4)) as u32;
        sieve & sieve_bit(self.low(fingerprint)) != 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::constants::SPREAD;
    use crate::format::header::Header;
    use crate::lookup::parameters::Parameters;

    const NARROW: Header = Header { scheme: Scheme::Narrow, ..Header::EMPTY };

    fn with<T>(header: Header, bytes: &[u8], ask: impl Fn(Table<'_, '_>) -> T) -> T {
        ask(Table::new(&Parameters::new(&header), bytes))
    }

    #[test]
    fn scaling_by_halves_is_exact() {
        let numbers = [0, 1, 0xFFFF, 0x1_0000, 0x1_FFFF, SCATTER, SPREAD, u32::MAX];
        for (hash, range) in numbers.iter().flat_map(|&hash| numbers.map(|range| (hash, range))) {
            let scale = |header| with(header, &[], |table| table.scale(hash, range));
            assert_eq!(scale(NARROW), scale(Header::EMPTY));
        }
    }

    /// The threshold is part of the format, and no fixture is large enough to reach it.
    #[test]
    fn a_narrow_hash_is_cut_to_16_bits_below_4096_cells() {
        let cell = |buckets| {
            with(Header { buckets, ..NARROW }, &[], |table| table.primary(0x10_FFFF << 32))
        };
        assert_eq!([4_095, 4_096, 70_000].map(cell), [0, 1, 18]);
    }

    /// An interleaved table may hang over the end, where an empty query would equal no record at all.
    #[test]
    fn the_slots_end_with_the_keys() {
        let index = |slot| with(Header { len: 3, ..Header::EMPTY }, &[], |table| table.index(slot));
        assert_eq!([2, 3, u32::MAX].map(index), [Some(2), None, None]);
    }

    #[test]
    fn a_sieve_passes_only_its_own_bits() {
        let header = Header { buckets: 1, offset_width: 2, sieve_width: 4, ..Header::EMPTY };
        let bytes = [0xFF, 0xFF, 0b100, 0, 0, 0x80, 0xFF, 0xFF];
        let passes = |&low: &u64| with(header, &bytes, |table| table.passes_sieve(low));
        assert!((0..64).filter(passes).eq([2, 31, 34, 63]));
    }
}
