//! From a fingerprint to the index of the one key that can have it.

use super::layout::{LayoutType, Placement, chosen, is};
use super::table::{Found, Table};
use crate::family::Family;
use crate::format::constants::PART_BUCKETS;
use crate::format::header::{Scheme, Store};
use crate::format::sections::Section;
use crate::format::{hash, load, placement};
use crate::hint::{ballast, cold};

/// From this many keys, a hit that waits for its tag before it asks for its record loses more than a
/// mispredicted branch does.
const BRANCH_ON_TAGS: u32 = 1 << 19;

/// A bucket's secondary table.
struct Bucket {
    /// B\[i\]
    first_slot: u32,
    slots: u32,
    /// The number of hᵢ.
    draw: u32,
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// The index of the one key that can have this fingerprint.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn candidate(&self, fingerprint: u64) -> Option<usize> {
        let fingerprint = self.finish(fingerprint);
        if is!(self.sieve) && !self.passes_sieve(fingerprint) {
            return None;
        }
        let slot = self.slot(fingerprint);
        if is!(self.tag_width, 0) {
            // In so small a table many misses fall off an end of the slots, which a branch would mispredict.
            let small = const { usize::BITS >= 64 }
                && is!(self.placement, Placement::Interleaved)
                && is!(self.offset_width, 2);
            return self.index(if small && slot >= self.parameters.len { 0 } else { slot });
        }
        if self.parameters.len < BRANCH_ON_TAGS {
            return self.index(self.screened(slot, fingerprint));
        }
        if self.tag_difference(slot, fingerprint) == 0 { self.index(slot) } else { None }
    }

    /// `slot`, or slot 0 if it has another tag. That one's record is in the cache, and a query that is sent
    /// there without belonging there cannot equal it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn screened(&self, slot: u32, fingerprint: u64) -> u32 {
        // As a comparison, LLVM would make it a branch.
        slot & (self.tag_difference(slot, fingerprint).wrapping_sub(1) >> 32) as u32
    }

    /// A fingerprint as the rest of this file takes it.
    #[inline(always)]
    pub const fn finish(&self, fingerprint: u64) -> u64 {
        if is!(self.placement, Placement::Parts) || is!(self.store, Store::Tags) {
            return hash::avalanche(fingerprint, self.is_narrow());
        }
        fingerprint
    }

    /// Zero if `slot` has the tag of `fingerprint`. One byte stops 255 misses in 256.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn tag_difference(&self, slot: u32, fingerprint: u64) -> u64 {
        let width = chosen!(self.tag_width);
        self.number(Section::Tags, slot as usize, width) ^ hash::tag(fingerprint, width) as u64
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn slot(&self, fingerprint: u64) -> u32 {
        let primary = self.primary(fingerprint);
        if is!(self.placement, Placement::OneLevel) {
            return primary;
        }
        if is!(self.placement, Placement::Parts) {
            let part = self.number(Section::Parts, (primary / PART_BUCKETS) as usize, 8);
            let bucket = self.number(Section::Buckets, primary as usize, 2);
            return placement::parted(fingerprint, part, bucket as u32);
        }
        let Bucket { first_slot, slots, draw } = self.bucket(primary);
        first_slot.wrapping_add(self.secondary(self.low(fingerprint), draw, slots))
    }

    /// h: the bucket of a fingerprint, or its slot where there are no buckets.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn primary(&self, fingerprint: u64) -> u32 {
        // The number of such buckets is a power of two, so the shift for the low bits serves for both.
        if is!(self.scheme, Scheme::Shift) && is!(self.placement, Placement::Interleaved) {
            return (fingerprint.wrapping_shr(self.parameters.low_bit as u32) >> 32) as u32;
        }
        placement::primary(fingerprint, self.parameters.range, self.is_narrow())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn bucket(&self, bucket: u32) -> Bucket {
        let ((at, len), width) = (self.bucket_record(bucket), chosen!(self.offset_width));
        let first = load::number(self.bytes, at, width) as u32;
        if is!(self.placement, Placement::Interleaved) {
            let (first_slot, draw) = placement::interleaved(first, width);
            return Bucket { first_slot, slots: self.parameters.window, draw };
        }
        let draw_at = at.wrapping_add(width as usize);
        let draw = load::number(self.bytes, draw_at, self.parameters.draw_width) as u32;
        let next = load::number(self.bytes, at.wrapping_add(len), width) as u32;
        Bucket { first_slot: first, slots: next.wrapping_sub(first), draw }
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
            return placement::rotated(low, draw, slots);
        }
        placement::multiplied(low, draw, slots, self.is_narrow())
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

    /// Where a rare way of a lookup joins the usual one, which would otherwise check its index twice.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn rejoin(&self, mut found: Found) -> Found {
        if !is!(self.placement, Placement::OneLevel) {
            // Inlined in each of many callers, so long a lookup would take over four times a call's bytes.
            found.difference = ballast(found.difference);
        }
        if found.index < self.parameters.count() {
            return found;
        }
        cold();
        Found::MISS
    }

    /// Stops about seven misses in eight before they wait for a record.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn passes_sieve(&self, fingerprint: u64) -> bool {
        let (at, len) = self.bucket_record(self.primary(fingerprint));
        let sieve = load::u32(self.bytes, at.wrapping_add(len - 4)) as u32;
        sieve & placement::sieve_bit(self.low(fingerprint)) != 0
    }

    /// The slot under a universal family, which hashes the key itself at both levels.
    #[inline]
    pub(super) const fn universal_slot(&self, key: &[u8]) -> u32 {
        let family = match chosen!(self.scheme) {
            Scheme::Universal(family) => family,
            _ => Family::CarterWegman,
        };
        let sections = &self.parameters.sections;
        let (start, end) = (sections.start(Section::Primary), sections.start(Section::Secondaries));
        let primary = load::slice(self.bytes, start, end - start);
        let bucket = family.hash_folding(primary, key, self.parameters.range, self.folds());

        let Bucket { first_slot, slots, draw } = self.bucket(bucket);
        let len = self.parameters.secondary_len as usize;
        let secondary =
            load::slice(self.bytes, self.row(Section::Secondaries, draw as usize, len), len);
        first_slot.wrapping_add(family.hash_folding(secondary, key, slots, self.folds()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::Header;
    use crate::lookup::table::Parameters;

    fn with<T>(header: Header, bytes: &[u8], ask: impl Fn(Table<'_, '_>) -> T) -> T {
        ask(Table::new(&Parameters::new(&header), bytes))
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
