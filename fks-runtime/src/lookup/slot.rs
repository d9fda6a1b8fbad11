//! From a fingerprint to the index of the one key that can have it.

use crate::format::family::Family;
use crate::format::header::Scheme;
use crate::format::layout::{LayoutType, Placement, chosen, is};
use crate::format::sections::Section;
use crate::format::table::Table;
use crate::format::{hash, placement};
use crate::load;
use crate::tuning::hint::cold;

/// A secondary table that has a size of its own.
struct Bucket {
    /// B\[i\]
    first_slot: u32,
    slots: u32,
    /// The number of hᵢ.
    draw: u32,
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Where the value of the key at `index` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn value_index(&self, index: usize) -> usize {
        match self.parameters.value_width {
            0 => index,
            width => {
                // Few maps share values, so the others should run straight on.
                cold();
                self.number(Section::Values, index, width) as usize
            }
        }
    }

    /// The index of the one key that can have this fingerprint.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn candidate(&self, fingerprint: u64) -> Option<usize> {
        let fingerprint = self.remix(fingerprint);
        let slot = self.slot(fingerprint);
        if is!(self.tag_width, 0) {
            // The secondary tables hang over both ends of the slots. In a small table many misses land
            // there, so a branch would be mispredicted. They are compared with key 0 instead.
            let small = const { usize::BITS >= 64 }
                && is!(self.placement, Placement::Interleaved)
                && is!(self.offset_width, 2);
            return self.index(if small && slot >= self.parameters.len { 0 } else { slot });
        }
        // With the range checked first, the read of the tag needs no check of its own.
        if is!(self.index_width, 0) && slot >= self.parameters.len {
            cold();
            return None;
        }
        if self.tag_difference(slot, fingerprint) == 0 { self.index(slot) } else { None }
    }

    /// B\[i\] + hᵢ(x), where i = h(x).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn slot(&self, fingerprint: u64) -> u32 {
        if is!(self.placement, Placement::OneLevel) {
            return self.primary(fingerprint);
        }
        if is!(self.placement, Placement::Parts) {
            let (part, bucket) = self.part_and_bucket(fingerprint);
            return placement::parted(fingerprint, part, bucket);
        }
        let Bucket { first_slot, slots, draw } = if is!(self.placement, Placement::Interleaved) {
            let bucket = self.interleaved_bucket(fingerprint);
            let (first_slot, draw) = placement::interleaved(bucket, chosen!(self.offset_width));
            Bucket { first_slot, slots: self.parameters.window, draw }
        } else {
            self.end_to_end_bucket(self.primary(fingerprint))
        };
        first_slot.wrapping_add(self.secondary(self.low(fingerprint), draw, slots))
    }

    /// A bucket whose secondary table ends where that of the next starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn end_to_end_bucket(&self, bucket: u32) -> Bucket {
        let (len, width) = (self.bucket_len(), chosen!(self.offset_width));
        let at = self.row_start(Section::Buckets, bucket as usize, len);
        let first_slot = load::number(self.bytes, at, width) as u32;
        let draw_at = at.wrapping_add(width as usize);
        let draw = load::number(self.bytes, draw_at, self.parameters.draw_width) as u32;
        let next = load::number(self.bytes, at.wrapping_add(len), width) as u32;
        Bucket { first_slot, slots: next.wrapping_sub(first_slot), draw }
    }

    /// Zero if `slot` has the tag of `fingerprint`. One byte stops 255 misses in 256.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn tag_difference(&self, slot: u32, fingerprint: u64) -> u64 {
        self.tag(slot as usize) ^ hash::tag(fingerprint, chosen!(self.tag_width)) as u64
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

        let Bucket { first_slot, slots, draw } = self.end_to_end_bucket(bucket);
        let len = self.parameters.secondary_len as usize;
        let secondary =
            load::slice(self.bytes, self.row_start(Section::Secondaries, draw as usize, len), len);
        first_slot.wrapping_add(family.hash_folding(secondary, key, slots, self.folds()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::Header;
    use crate::format::table::Parameters;

    /// An interleaved table may hang over the end, where an empty query would equal no record at all.
    #[test]
    fn the_slots_end_with_the_keys() {
        let parameters = Parameters::new(&Header { len: 3, ..Header::EMPTY });
        let table: Table<'_, '_> = Table::new(&parameters, &[]);
        assert_eq!([2, 3, u32::MAX].map(|slot| table.index(slot)), [Some(2), None, None]);
    }
}
