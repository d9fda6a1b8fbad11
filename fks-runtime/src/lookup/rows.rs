//! Reads the rows that most lookups need: a part, a bucket, a tag and a record.
//!
//! Every read in this file is bounds-checked. `L::PROVEN` is false for a generated table, so its lookup never
//! contains the unchecked reads that views make in [`proven`](super::proven).

use crate::format::constants::PART_BUCKETS;
use crate::format::layout::{LayoutType, chosen};
use crate::format::sections::Section;
use crate::format::table::Table;
use crate::load;

impl<'b, L: LayoutType> Table<'_, 'b, L> {
    /// The words of a fingerprint's part and of its bucket, in a table with parts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn part_and_bucket(&self, fingerprint: u64) -> (u64, u32) {
        if const { L::PROVEN } {
            if let Some(words) = self.proven_part_and_bucket(fingerprint) {
                return words;
            }
        }
        let bucket = self.primary(fingerprint);
        let (part, bucket) = ((bucket / PART_BUCKETS) as usize, bucket as usize);
        (self.number(Section::Parts, part, 8), self.number(Section::Buckets, bucket, 2) as u32)
    }

    /// The word of a fingerprint's bucket, in an interleaved table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn interleaved_bucket(&self, fingerprint: u64) -> u32 {
        if const { L::PROVEN } {
            if let Some(word) = self.proven_interleaved_bucket(fingerprint) {
                return word;
            }
        }
        let (bucket, len) = (self.primary(fingerprint) as usize, self.bucket_len());
        let width = chosen!(self.offset_width);
        load::number(self.bytes, self.row_start(Section::Buckets, bucket, len), width) as u32
    }

    /// The tag of `slot`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn tag(&self, slot: usize) -> u64 {
        if const { L::PROVEN } {
            if let Some(tag) = self.proven_tag(slot) {
                return tag;
            }
        }
        self.number(Section::Tags, slot, chosen!(self.tag_width))
    }

    /// The record of the string at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn record(&self, index: usize) -> &'b [u8] {
        if const { L::PROVEN } {
            return self.proven_record(index);
        }
        let len = self.inline_len() + 1;
        load::slice(self.bytes, index.wrapping_mul(len), len)
    }

    /// The distance of the integer at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn stored_distance(&self, index: usize) -> u64 {
        if const { L::PROVEN } {
            if let Some(distance) = self.proven_distance(index) {
                return distance;
            }
        }
        self.number(Section::Keys, index, chosen!(self.key_width))
    }
}
