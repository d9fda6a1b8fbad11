//! Reads the rows that most lookups need: a part, a bucket, a tag and a record.
//!
//! A generated table's sizes are constants, so the compiler drops most checks of these reads. A view's are
//! not. So a view checks [`has_all_rows`](Table::has_all_rows) once, as it opens, and is then
//! [proven](LayoutType::PROVEN). Its lookup checks only that the slot is below the number of keys.

#![allow(unsafe_code)]

use crate::format::constants::PART_BUCKETS;
use crate::format::header::Store;
use crate::format::layout::{LayoutType, Placement, chosen, is};
use crate::format::sections::Section;
use crate::format::table::Table;
use crate::load;

impl<'b, L: LayoutType> Table<'_, 'b, L> {
    /// Whether every row that this file may read unchecked lies within the bytes.
    #[inline]
    pub(crate) fn has_all_rows(&self) -> bool {
        let (keys, range) = (self.parameters.len, self.parameters.range);
        let has = |section, rows: u32, len: usize| {
            let start = self.parameters.sections.start(section) as u64;
            start + u64::from(rows) * len as u64 <= self.bytes.len() as u64
        };
        let (in_parts, interleaved) =
            (is!(self.placement, Placement::Parts), is!(self.placement, Placement::Interleaved));
        let records =
            is!(self.store, Store::Ends | Store::Inline8 | Store::Inline15 | Store::Inline31);
        let distances = is!(self.store, Store::Distances);
        // A primary function never falls as the fingerprint grows, so this is the last bucket that it gives.
        self.primary(u64::MAX) < range
            && (!in_parts || has(Section::Parts, range.div_ceil(PART_BUCKETS), 8))
            && (!in_parts || has(Section::Buckets, range, 2))
            && (!interleaved || has(Section::Buckets, range, self.bucket_len()))
            && has(Section::Tags, keys, chosen!(self.tag_width) as usize)
            && (!records || has(Section::Keys, keys, self.inline_len() + 1))
            && (!distances || has(Section::Keys, keys, chosen!(self.key_width) as usize))
    }

    /// Row `row` of `section`, in which each has `len` bytes.
    ///
    /// # Safety
    ///
    /// `L` is proven, and [`has_all_rows`](Self::has_all_rows) asks for that row, with that length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const unsafe fn proven_row(&self, section: Section, row: usize, len: usize) -> &'b [u8] {
        let start = self.row_start(section, row, len);
        debug_assert!(len <= self.bytes.len() && start <= self.bytes.len() - len);
        // SAFETY: so the row is within the bytes.
        unsafe { core::slice::from_raw_parts(self.bytes.as_ptr().add(start), len) }
    }

    /// The words of a fingerprint's part and of its bucket, in a table with parts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn part_and_bucket(&self, fingerprint: u64) -> (u64, u32) {
        let bucket = self.primary(fingerprint);
        let (part, bucket) = ((bucket / PART_BUCKETS) as usize, bucket as usize);
        if const { L::PROVEN } && is!(self.placement, Placement::Parts) {
            // SAFETY: the bucket is below the range, as the last one is.
            let (part, bucket) = unsafe {
                (
                    self.proven_row(Section::Parts, part, 8),
                    self.proven_row(Section::Buckets, bucket, 2),
                )
            };
            return (load::u64(part, 0), load::u16(bucket, 0) as u32);
        }
        (self.number(Section::Parts, part, 8), self.number(Section::Buckets, bucket, 2) as u32)
    }

    /// The word of a fingerprint's bucket, in an interleaved table.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn interleaved_bucket(&self, fingerprint: u64) -> u32 {
        let (bucket, len) = (self.primary(fingerprint) as usize, self.bucket_len());
        let width = chosen!(self.offset_width);
        if const { L::PROVEN } && is!(self.placement, Placement::Interleaved) {
            // SAFETY: the bucket is below the range, as the last one is.
            return load::number(unsafe { self.proven_row(Section::Buckets, bucket, len) }, 0, width)
                as u32;
        }
        load::number(self.bytes, self.row_start(Section::Buckets, bucket, len), width) as u32
    }

    /// The tag of `slot`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn tag(&self, slot: usize) -> u64 {
        let width = chosen!(self.tag_width);
        if self.is_proven(slot) {
            // SAFETY: there is a tag for each key.
            return load::number(
                unsafe { self.proven_row(Section::Tags, slot, width as usize) },
                0,
                width,
            );
        }
        self.number(Section::Tags, slot, width)
    }

    /// The record of the text at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn record(&self, index: usize) -> &'b [u8] {
        let len = self.inline_len() + 1;
        if self.is_proven(index)
            && is!(self.store, Store::Ends | Store::Inline8 | Store::Inline15 | Store::Inline31)
        {
            // SAFETY: in these stores there is a record for each key.
            return unsafe { self.proven_row(Section::Keys, index, len) };
        }
        load::slice(self.bytes, index.wrapping_mul(len), len)
    }

    /// The distance of the integer at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn stored_distance(&self, index: usize) -> u64 {
        let width = chosen!(self.key_width);
        if self.is_proven(index) && is!(self.store, Store::Distances) {
            // SAFETY: in this store there is a distance for each key.
            return load::number(
                unsafe { self.proven_row(Section::Keys, index, width as usize) },
                0,
                width,
            );
        }
        self.number(Section::Keys, index, width)
    }

    /// Whether `L` is proven, and `row` is below the number of keys. The lookup has just made that
    /// comparison, so the compiler drops this one.
    #[inline(always)]
    const fn is_proven(&self, row: usize) -> bool {
        (const { L::PROVEN }) && row < self.parameters.count()
    }
}
