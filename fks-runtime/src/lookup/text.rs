//! The lookup of a text: a string, bytes, or a key that was encoded as bytes.
//!
//! Most texts take the first way of [`find_text`](Table::find_text): they are read as two words, which
//! are hashed and then compared with a record. A comparison gives a difference, which is zero for a hit.

use super::found::Found;
use crate::format::hash;
use crate::format::header::{Scheme, Store};
use crate::format::layout::{LayoutType, LongKeys, chosen, is};
use crate::format::record::{self, IN_POOL, pool_tag};
use crate::format::sections::Section;
use crate::format::table::{Parameters, Table};
use crate::format::words::{self, WideWords, Words, each_step, ignored_bits};
use crate::load;
use crate::tuning::SMALL_POOL_BYTES;
use crate::tuning::hint::cold;

/// Whether a table reads a short text as two words.
macro_rules! reads_words {
    ($table:ident) => {
        is!(
            $table.store,
            Store::Ends | Store::Inline8 | Store::Inline15 | Store::Lanes | Store::Tags
        ) && !is!($table.scheme, Scheme::NarrowPair)
    };
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Looks up a text. The usual ones are read without a branch, and the rest go out of line.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_text(&self, text: &[u8]) -> Found {
        #[cfg(feature = "unicase")]
        if is!(self.case, crate::format::header::Case::Unicode) && self.needs_folding(text) {
            return self.fold_and_find(text, find_rare::<L>);
        }
        if reads_words!(self) {
            // In a keyless table `fits_words` makes two more tests. Send a long text on its way before them.
            if is!(self.store, Store::Tags)
                && is!(self.long_keys, LongKeys::Common)
                && self.is_long(text)
            {
                return self.find_bytes(text);
            }
            if self.fits_words(text) && !self.is_tiny(text) {
                return self.find_words(&self.branchless_words(text));
            }
            if is!(self.store, Store::Ends) {
                return Found::MISS;
            }
            let common = is!(self.long_keys, LongKeys::Common) && self.is_long(text);
            if const { usize::BITS < 64 } || common {
                return self.find_bytes(text);
            }
        } else if !is!(self.store, Store::Inline31) {
            return self.find_bytes(text);
        } else if text.len() >= 8 && text.len() <= self.inline_len() {
            return self.find_wide(text);
        }
        cold();
        self.check_rare_answer(find_rare::<L>(text, self.parameters, self.bytes))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_words(&self, words: &Words) -> Found {
        let fingerprint = self.hash_words(words.folded);
        if is!(self.store, Store::Lanes | Store::Tags) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        Found::new(index, self.compare_words(self.record(index), words))
    }

    /// Compares a short text with a record.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn compare_words(&self, record: &[u8], words: &Words) -> u64 {
        let head = (load::u64(record, 0) | words.ignored[0]) ^ words.folded[0];
        if is!(self.store, Store::Inline8) {
            return head | (load::u8(record, 8) ^ words.len as u64);
        }
        head | ((load::u64(record, 8) | words.ignored[1]) ^ words.folded[1])
    }

    /// Looks up a text that fits a record of 32 bytes. Both are read as four words, which overlap alike.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_wide(&self, text: &[u8]) -> Found {
        let words = &WideWords::of(text, self.folds());
        let fingerprint = hash::wide(&self.parameters.seeds, words, text.len());
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        Found::new(index, self.compare_wide(self.record(index), words, text.len()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_wide(&self, record: &[u8], words: &WideWords, len: usize) -> u64 {
        let stored = words::four(load::slice(record, 0, len));
        let (mut difference, mut i) = (load::u8(record, 31) ^ len as u64, 0);
        while i < 4 {
            difference |= (stored[i] | words.ignored[i]) ^ words.folded[i];
            i += 1;
        }
        difference
    }

    /// Looks up a text that is not read as words, in time that the longest key bounds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_bytes(&self, text: &[u8]) -> Found {
        if is!(self.store, Store::Range | Store::Distances | Store::Ends | Store::Cells) {
            return Found::MISS;
        }
        if is!(self.store, Store::Uniform) {
            if text.len() as u64 != self.parameters.longest as u64 {
                return Found::MISS;
            }
            // A view's key length is no constant. It is most often 16, as a UUID's, which is then 1.4 times as fast.
            if const { L::PROVEN && usize::BITS >= 64 } && text.len() == 16 {
                return self.find_uniform(load::slice(text, 0, 16));
            }
            return self.find_uniform(text);
        }
        if self.is_too_long(text) {
            return Found::MISS;
        }
        if is!(self.store, Store::Bits | Store::Tags) && !reads_words!(self) {
            return self.admits(self.hash_text(text));
        }
        if is!(self.store, Store::Packed) {
            let index = if is!(self.scheme, Scheme::Universal(_)) {
                self.index(self.universal_slot(text))
            } else {
                self.candidate(self.hash_text(text))
            };
            let Some(index) = index else { return Found::MISS };
            return Found::when(index, self.equals_packed(index, text));
        }
        let fingerprint = self.hash_long(text);
        if is!(self.store, Store::Lanes | Store::Tags) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        Found::new(index, self.compare_pooled(self.record(index), text, fingerprint))
    }

    /// Looks up a text that has the one length of all the keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_uniform(&self, text: &[u8]) -> Found {
        let Some(index) = self.candidate(self.hash_long(text)) else { return Found::MISS };
        Found::new(index, self.compare_long(index.wrapping_mul(text.len()), text))
    }

    /// Compares a long string with the key that `record` points to. The record of a short key never matches.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn compare_pooled(&self, record: &[u8], text: &[u8], fingerprint: u64) -> u64 {
        if self.has_small_pool() {
            // Reading the pool costs less than mispredicting whether the record's tag matches. The mask is
            // all ones only for `IN_POOL`. For a short key it is the key's length, which keeps the needless
            // read near the start of the pool. `compare_long` checks the bounds in either case.
            let mask = load::u8(record, self.inline_len()) as i8 as u64;
            let start = self.row_start(Section::Pool, (load::u32(record, 0) & mask) as usize, 1);
            let len = load::u32(record, 4) >> 8;
            return !mask | (len ^ text.len() as u64) | self.compare_long(start, text);
        }
        match self.pooled(record, text.len(), fingerprint) {
            Some(start) => self.compare_long(start, text),
            None => 1,
        }
    }

    /// Where the text that `record` points at starts, if its tag fits this length and fingerprint.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn pooled(&self, record: &[u8], len: usize, fingerprint: u64) -> Option<usize> {
        if (load::u32(record, 4) != pool_tag(len, fingerprint)) | !matches!(record, [.., IN_POOL]) {
            return None;
        }
        Some(self.row_start(Section::Pool, load::u32(record, 0) as usize, 1))
    }

    /// Compares more than eight bytes with those at `at`. No branch waits for the stored bytes, which
    /// may be far from the cache.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_long(&self, at: usize, text: &[u8]) -> u64 {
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
        (load::u64(stored, at) ^ word) & !ignored_bits(word, self.folds())
    }

    /// Compares a text that is not read as two words with the record at `index`.
    #[inline(always)]
    pub(super) fn compare_bytes(&self, index: usize, text: &[u8], fingerprint: u64) -> u64 {
        if is!(self.store, Store::Inline31) && text.len() <= self.inline_len() {
            return self.compare_wide(
                self.record(index),
                &WideWords::of(text, self.folds()),
                text.len(),
            );
        }
        self.compare_pooled(self.record(index), text, fingerprint)
    }

    /// Whether `text` is the packed key at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn equals_packed(&self, index: usize, text: &[u8]) -> bool {
        let (start, len) = record::between(self.bytes, 0, index, chosen!(self.key_width));
        let Some((_, rest)) = self.bytes.split_at_checked(self.row_start(Section::Pool, start, 1))
        else {
            return false;
        };
        len == text.len() && starts_with(rest, text, self.folds())
    }

    /// Looks up a text of any length, whose Unicode case is folded already. It uses no hints, so it serves
    /// the compiler's interpreter as well as the rare texts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_any_text(&self, text: &[u8]) -> Found {
        if reads_words!(self) && self.fits_words(text) {
            return self.find_words(&self.words(text));
        }
        if is!(self.store, Store::Inline31) && text.len() <= self.inline_len() {
            return self.find_wide(text);
        }
        self.find_bytes(text)
    }
}

/// Shared by the tables of a layout, so that each one's own function holds only the usual way.
#[inline(never)]
fn find_rare<L: LayoutType>(text: &[u8], parameters: &Parameters, bytes: &[u8]) -> Found {
    Table::<L>::new(parameters, bytes).find_any_text(text)
}

/// Which way a text takes.
impl<L: LayoutType> Table<'_, '_, L> {
    /// Whether `text` is read as two words, in a store that reads any so.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn fits_words(&self, text: &[u8]) -> bool {
        if is!(self.store, Store::Ends) {
            // The length must fit its byte of the word. No key has over 8 bytes, but many queries do, so a
            // branch at 8 would be mispredicted.
            return text.len() >= chosen!(self.shortest) as usize && text.len() <= 0xFF;
        }
        // Only the first bytes of a long query would be hashed, and no stored key would then refuse it.
        if is!(self.store, Store::Lanes | Store::Tags) && self.is_too_long(text) {
            return false;
        }
        // The length must fit its byte of the word.
        if const { usize::BITS >= 64 } && text.len() > 0xFF {
            return false;
        }
        !self.is_long(text)
    }

    /// Whether `text` is too short to be read without a branch, as few keys are.
    #[inline(always)]
    pub(super) fn is_tiny(&self, text: &[u8]) -> bool {
        usize::BITS >= 64 && text.len() < chosen!(self.shortest) as usize
    }

    /// Whether `text` is too long for a record. Where no key is, a long query is read as words all
    /// the same, without a branch, and misses.
    #[inline(always)]
    pub(super) const fn is_long(&self, text: &[u8]) -> bool {
        !is!(self.long_keys, LongKeys::Absent) && text.len() > self.inline_len()
    }

    /// Whether the long keys are few enough to stay in the cache, so that a miss may read them too.
    /// A 32-bit processor loses little by a branch, and a table with tags has stopped most misses already.
    #[inline(always)]
    const fn has_small_pool(&self) -> bool {
        usize::BITS >= 64
            && is!(self.tag_width, 0)
            && self.parameters.sections.pool_len() <= SMALL_POOL_BYTES
    }

    /// Whether `text` is longer than every key.
    #[inline(always)]
    pub(crate) const fn is_too_long(&self, text: &[u8]) -> bool {
        text.len() as u64 > self.parameters.longest as u64
    }
}

/// Whether `text` starts with `start`. It compares byte by byte, which is the least code and needs no aligned load.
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
    use crate::format::header::{Case, Header};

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
    fn a_long_text_matches_only_the_record_that_points_to_it() {
        for pool_len in [40, SMALL_POOL_BYTES as u32 + 1] {
            let header = Header { store: Store::Inline15, pool_len, ..Header::EMPTY };
            let (parameters, pool) = (Parameters::new(&header), [b'a'; 40]);
            let table: Table<'_, '_> = Table::new(&parameters, &pool);
            assert_eq!(table.has_small_pool(), pool_len == 40 && usize::BITS >= 64);
            let matches = |place: u32, last: u8, text: &[u8]| {
                let mut record = [0; 16];
                record[..4].copy_from_slice(&place.to_le_bytes());
                record[4..8].copy_from_slice(&(pool_tag(20, 0) as u32).to_le_bytes());
                record[15] = last;
                table.compare_pooled(&record, text, 0) == 0
            };
            let key = &pool[..20];
            assert!(matches(0, IN_POOL, key) && matches(20, IN_POOL, key));
            for other in [&pool[..19], &pool[..21], &[b'b'; 20]] {
                assert!(!matches(0, IN_POOL, other));
            }
            // A short key may look like a place and a tag, and a damaged file may have any bytes.
            assert!((0..IN_POOL).all(|last| !matches(0, last, key)));
            assert!([21, 41, u32::MAX].iter().all(|&place| !matches(place, IN_POOL, key)));
        }
    }

    #[test]
    fn a_text_equals_neither_its_start_nor_another_of_its_length() {
        let equals = |case, other: &[u8]| {
            let header =
                Header { len: 1, case, store: Store::Packed, key_width: 1, ..Header::EMPTY };
            <Table<'_, '_>>::new(&Parameters::new(&header), b"\0\x02ab").equals_packed(0, other)
        };
        let others: [&[u8]; 4] = [b"ab", b"AB", b"a", b"ac"];
        assert_eq!(others.map(|other| equals(Case::Exact, other)), [true, false, false, false]);
        assert_eq!(others.map(|other| equals(Case::Ascii, other)), [true, true, false, false]);
    }

    #[test]
    fn a_difference_in_length_cancels_none_in_the_bytes() {
        let parameters = Parameters::new(&Header { store: Store::Inline8, ..Header::EMPTY });
        let table: Table<'_, '_> = Table::new(&parameters, b"a\0\0\0\0\0\0\0\x01");
        for (first, len) in (0..=0xFF).flat_map(|first| (1..=8).map(move |len| (first, len))) {
            let text = &[first, 0, 0, 0, 0, 0, 0, 0][..len];
            assert_eq!(table.compare_words(table.record(0), &table.words(text)) == 0, text == b"a");
        }
    }
}
