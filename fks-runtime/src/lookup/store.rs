//! How keys are stored: each way to compare a query with the key at an index. A comparison gives a
//! difference, which is zero for a hit.

use super::layout::{LayoutType, chosen, is};
use super::table::Table;
use super::words::{STEP, WideWords, Words, each_step};
use crate::format::header::Store;
use crate::format::load;
use crate::format::record::{IN_POOL, pool_tag};
use crate::format::sections::Section;

impl<'b, L: LayoutType> Table<'_, 'b, L> {
    /// Where the record of a text starts.
    #[inline(always)]
    pub(super) const fn record(&self, index: usize) -> usize {
        index.wrapping_mul(self.inline_len() + 1)
    }

    /// Compares a short text with the record at `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn compare_words(&self, at: usize, words: &Words) -> u64 {
        let record = load::slice(self.bytes, at, self.inline_len() + 1);
        let head = (load::u64(record, 0) | words.ignored[0]) ^ words.folded[0];
        if is!(self.store, Store::Inline8) {
            return head | (load::u8(record, 8) ^ words.len as u64);
        }
        head | ((load::u64(record, 8) | words.ignored[1]) ^ words.folded[1])
    }

    /// Compares a text of up to 31 bytes with the record at `at`, where the same words overlap alike.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn compare_wide(&self, at: usize, words: &WideWords, len: usize) -> u64 {
        let record = load::slice(self.bytes, at, 32);
        let (mut difference, mut i) = (load::u8(record, 31) ^ len as u64, 0);
        while i < 4 {
            difference |= (load::u64(record, words.starts[i]) | words.ignored[i]) ^ words.folded[i];
            i += 1;
        }
        difference
    }

    /// Compares a long text with the one that the record at `at` points at, if it does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn compare_pooled(&self, at: usize, text: &[u8], fingerprint: u64) -> u64 {
        match self.pooled(at, text.len(), fingerprint) {
            Some(start) => self.compare_long(start, text),
            None => 1,
        }
    }

    /// Where that text starts, if the record's tag allows it this length and fingerprint.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn pooled(&self, at: usize, len: usize, fingerprint: u64) -> Option<usize> {
        let record = load::slice(self.bytes, at, self.inline_len() + 1);
        if (load::u32(record, 4) != pool_tag(len, fingerprint)) | !matches!(record, [.., IN_POOL]) {
            return None;
        }
        Some(self.row(Section::Pool, load::u32(record, 0) as usize, 1))
    }

    /// Compares more than eight bytes with those at `at`, in the steps of [`hash_long`](Self::hash_long).
    /// No branch waits for the stored bytes, which may be far from the cache.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn compare_long(&self, at: usize, text: &[u8]) -> u64 {
        let stored = load::slice(self.bytes, at, text.len());
        if stored.len() != text.len() {
            return 1;
        }
        // With a difference for each half of a step, LLVM takes the step as one vector.
        let (mut first, mut second) = (0, 0);
        each_step!((at, width) in text.len() => {
            let (stored, text) = (load::slice(stored, at, width), load::slice(text, at, width));
            first |= self.compare_word(stored, text, 0);
            second |= self.compare_word(stored, text, width.wrapping_sub(8));
        });
        first | second
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_word(&self, stored: &[u8], text: &[u8], at: usize) -> u64 {
        let word = load::u64(text, at);
        (load::u64(stored, at) ^ word) & !self.ignored_bits(word)
    }

    /// Whether `text` is the packed key at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn equals_packed(&self, index: usize, text: &[u8]) -> bool {
        let (start, len) = self.extent(Section::Keys, index, chosen!(self.key_width));
        let Some((_, rest)) = self.bytes.split_at_checked(self.row(Section::Pool, start, 1)) else {
            return false;
        };
        len == text.len() && starts_with(rest, text, self.folds())
    }

    /// The start and the length of what lies between boundaries `index` and `index + 1`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn extent(&self, bounds: Section, index: usize, width: u8) -> (usize, usize) {
        let start = self.number(bounds, index, width) as usize;
        (start, (self.number(bounds, index + 1, width) as usize).wrapping_sub(start))
    }

    /// An integer's distance from `base`, given its low half.
    #[inline(always)]
    pub const fn distance(&self, low: u64) -> u64 {
        low.wrapping_sub(self.parameters.base)
    }

    /// Zero unless the store keeps only low halves, and no key with this one has this high half. Among
    /// the values of a type of up to 64 bits, the low half says all.
    #[inline(always)]
    pub(super) const fn excess(&self, [low, high]: [u64; 2]) -> u64 {
        if is!(self.store, Store::Range | Store::Distances) {
            high ^ self.high_half(low)
        } else {
            0
        }
    }

    /// The high half of the key whose low half this is.
    #[inline(always)]
    pub(super) const fn high_half(&self, low: u64) -> u64 {
        (low as i64 >> 63) as u64 & self.parameters.sign
    }
}

/// Whether two texts are equal, but for the case of ASCII letters if `fold`.
#[inline]
pub const fn equal(a: &[u8], b: &[u8], fold: bool) -> bool {
    a.len() == b.len() && starts_with(a, b, fold)
}

/// Compares byte by byte, which is the least code and needs no aligned load.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn starts_with(text: &[u8], start: &[u8], fold: bool) -> bool {
    if text.len() < start.len() {
        return false;
    }
    let mut i = start.len();
    while i > 0 {
        i -= 1;
        if text[i] != start[i] && !(fold && text[i].eq_ignore_ascii_case(&start[i])) {
            return false;
        }
    }
    true
}

/// A query seldom reaches the record of the key that it nearly is, so these go there directly.
#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::Header;
    use crate::lookup::parameters::Parameters;

    #[test]
    fn no_two_differences_in_a_long_text_cancel() {
        let (parameters, stored) = (Parameters::new(&Header::EMPTY), [0x40; 100]);
        let table: Table<'_, '_> = Table::new(&parameters, &stored);
        for len in [9, 16, 17, 32, 33, 64, 65, 100] {
            assert_eq!(table.compare_long(0, &stored[..len]), 0);
            for (a, b) in (0..len).flat_map(|a| (0..len).map(move |b| (a, b))) {
                for bit in [1, 2] {
                    let mut text = stored;
                    (text[a], text[b]) = (0x40 | 1, 0x40 | bit);
                    assert_ne!(table.compare_long(0, &text[..len]), 0, "{a} and {b} of {len}");
                }
            }
        }
    }

    #[test]
    fn a_text_equals_neither_its_start_nor_another_of_its_length() {
        let others: [&[u8]; 4] = [b"ab", b"AB", b"a", b"ac"];
        assert_eq!(others.map(|other| equal(b"ab", other, false)), [true, false, false, false]);
        assert_eq!(others.map(|other| equal(b"ab", other, true)), [true, true, false, false]);
    }

    #[test]
    fn a_difference_in_length_cancels_none_in_the_bytes() {
        let parameters = Parameters::new(&Header { store: Store::Inline8, ..Header::EMPTY });
        let table: Table<'_, '_> = Table::new(&parameters, b"a\0\0\0\0\0\0\0\x01");
        for (first, len) in (0..=0xFF).flat_map(|first| (1..=8).map(move |len| (first, len))) {
            let text = &[first, 0, 0, 0, 0, 0, 0, 0][..len];
            assert_eq!(table.compare_words(0, &table.words(text)) == 0, text == b"a");
        }
    }
}
