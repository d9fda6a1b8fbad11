//! Reads rows without bounds checks. Only views and tables built at run time use this file.
//!
//! A generated table's sizes are constants, so the compiler removes most bounds checks from its lookup. A
//! view's sizes are not. So a view checks [`has_all_rows`](Table::has_all_rows) once, when it is opened, and
//! its layout is then [proven](LayoutType::PROVEN). If that proof does not cover a row, the method here
//! returns `None`, and [`rows`](super::rows) makes a checked read.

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
        // A primary function never decreases as the fingerprint grows, so this is the last bucket.
        self.primary(u64::MAX) < range
            && (!in_parts || has(Section::Parts, range.div_ceil(PART_BUCKETS), 8))
            && (!in_parts || has(Section::Buckets, range, 2))
            && (!interleaved || has(Section::Buckets, range, self.bucket_len()))
            && has(Section::Tags, keys, chosen!(self.tag_width) as usize)
            && (!records || has(Section::Keys, keys, self.inline_len() + 1))
            && (!distances || has(Section::Keys, keys, chosen!(self.key_width) as usize))
    }

    /// The words of a fingerprint's part and of its bucket.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn proven_part_and_bucket(&self, fingerprint: u64) -> Option<(u64, u32)> {
        if !(const { L::PROVEN } && is!(self.placement, Placement::Parts)) {
            return None;
        }
        let bucket = self.primary(fingerprint);
        let (part, bucket) = ((bucket / PART_BUCKETS) as usize, bucket as usize);
        // SAFETY: The layout is proven and has parts, so `has_all_rows` checked the last bucket and its part.
        let (part, bucket) = unsafe {
            (
                self.unchecked_row(Section::Parts, part, 8),
                self.unchecked_row(Section::Buckets, bucket, 2),
            )
        };
        Some((load::u64(part, 0), load::u16(bucket, 0) as u32))
    }

    /// The word of a fingerprint's bucket.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn proven_interleaved_bucket(&self, fingerprint: u64) -> Option<u32> {
        if !(const { L::PROVEN } && is!(self.placement, Placement::Interleaved)) {
            return None;
        }
        let (bucket, len) = (self.primary(fingerprint) as usize, self.bucket_len());
        // SAFETY: The layout is proven and interleaved, so `has_all_rows` checked the last bucket.
        let row = unsafe { self.unchecked_row(Section::Buckets, bucket, len) };
        Some(load::number(row, 0, chosen!(self.offset_width)) as u32)
    }

    /// The tag of `slot`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn proven_tag(&self, slot: usize) -> Option<u64> {
        if !self.is_proven(slot) {
            return None;
        }
        let width = chosen!(self.tag_width);
        // SAFETY: `has_all_rows` checked a tag for each key, and `slot` is below the number of keys.
        let row = unsafe { self.unchecked_row(Section::Tags, slot, width as usize) };
        Some(load::number(row, 0, width))
    }

    /// The record of the string at `index`. This method makes the checked read itself, because an `Option`
    /// would add up to six instructions to each lookup in a batch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn proven_record(&self, index: usize) -> &'b [u8] {
        let len = self.inline_len() + 1;
        let has_records =
            is!(self.store, Store::Ends | Store::Inline8 | Store::Inline15 | Store::Inline31);
        if !(self.is_proven(index) && has_records) {
            return load::slice(self.bytes, index.wrapping_mul(len), len);
        }
        // SAFETY: In these stores `has_all_rows` checked a record for each key, and `index` is below the
        // number of keys.
        unsafe { self.unchecked_row(Section::Keys, index, len) }
    }

    /// The distance of the integer at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn proven_distance(&self, index: usize) -> Option<u64> {
        if !(self.is_proven(index) && is!(self.store, Store::Distances)) {
            return None;
        }
        let width = chosen!(self.key_width);
        // SAFETY: In this store `has_all_rows` checked a distance for each key, and `index` is below the
        // number of keys.
        let row = unsafe { self.unchecked_row(Section::Keys, index, width as usize) };
        Some(load::number(row, 0, width))
    }

    /// Whether `L` is proven, and `row` is below the number of keys. The lookup has just made that
    /// comparison, so the compiler removes this one.
    #[inline(always)]
    const fn is_proven(&self, row: usize) -> bool {
        (const { L::PROVEN }) && row < self.parameters.count()
    }

    /// Row `row` of `section`, in which each row has `len` bytes.
    ///
    /// # Safety
    ///
    /// `L` must be proven, and [`has_all_rows`](Self::has_all_rows) must cover that row with that length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const unsafe fn unchecked_row(&self, section: Section, row: usize, len: usize) -> &'b [u8] {
        let start = self.row_start(section, row, len);
        debug_assert!(len <= self.bytes.len() && start <= self.bytes.len() - len);
        // SAFETY: `has_all_rows` is true of a proven table, so the row lies within the bytes.
        unsafe { core::slice::from_raw_parts(self.bytes.as_ptr().add(start), len) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::{Header, Scheme};
    use crate::format::layout::{AnyLayout, Known};
    use crate::format::table::Parameters;

    struct AnyProven;

    // SAFETY: `KNOWN` admits every layout, and `with_table` checks the rows of every such table.
    unsafe impl LayoutType for AnyProven {
        const KNOWN: Known = Known::NOTHING;
        const PROVEN: bool = true;
    }

    const THREE: Header = Header { len: 3, slots: 3, buckets: 2, offset_width: 2, ..Header::EMPTY };
    const STRINGS: Header = Header { store: Store::Inline15, window: 2, ..THREE };
    const INTEGERS: Header = Header { store: Store::Distances, scheme: Scheme::Parts, ..THREE };

    /// Calls `read` with a table that has all its rows, and no spare bytes.
    fn with_table<L: LayoutType, T>(header: Header, read: impl Fn(Table<'_, '_, L>) -> T) -> T {
        let (parameters, bytes) = (Parameters::new(&header), [0; 256]);
        let table = Table::<AnyLayout>::new(&parameters, &bytes[..parameters.sections.end()]);
        assert!(table.has_all_rows());
        read(table.with_layout())
    }

    /// Which of a part, an interleaved bucket, a tag and a distance are read without a check.
    fn unchecked<L: LayoutType>(header: Header, row: usize) -> [bool; 4] {
        with_table::<L, _>(header, |table| {
            [
                table.proven_part_and_bucket(u64::MAX).is_some(),
                table.proven_interleaved_bucket(u64::MAX).is_some(),
                table.proven_tag(row).is_some(),
                table.proven_distance(row).is_some(),
            ]
        })
    }

    #[test]
    fn only_rows_that_the_proof_covers_are_read_unchecked() {
        assert_eq!(unchecked::<AnyProven>(STRINGS, 2), [false, true, true, false]);
        assert_eq!(unchecked::<AnyProven>(STRINGS, 3), [false, true, false, false]);
        assert_eq!(unchecked::<AnyProven>(INTEGERS, 2), [true, false, true, true]);
        assert_eq!(unchecked::<AnyProven>(INTEGERS, 3), [true, false, false, false]);
        assert_eq!([STRINGS, INTEGERS].map(|it| unchecked::<AnyLayout>(it, 2)), [[false; 4]; 2]);
    }

    #[test]
    fn a_record_past_the_bytes_is_empty() {
        let len = |header, row| with_table::<AnyProven, _>(header, |it| it.record(row).len());
        assert_eq!([len(STRINGS, 2), len(STRINGS, 3), len(INTEGERS, 2)], [16, 0, 0]);
    }
}
