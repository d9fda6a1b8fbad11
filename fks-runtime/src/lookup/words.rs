//! A short text as the two words of its record, by loads that stay within it.

use super::layout::{LayoutType, LongKeys, chosen, is};
use super::table::Table;
use crate::format::header::{Case, Store};
use crate::format::load;

/// The bytes of a long text that are hashed or compared at a time.
pub(super) const STEP: usize = 16;

/// Runs `$body` for each step through `$len` bytes, with its start and its width. The last step overlaps
/// the one before, and a short text is one narrow step.
///
/// LLVM cannot count the turns of this loop, and so does not unroll it. Unrolled, a loop of a few turns
/// has more branches to mispredict.
macro_rules! each_step {
    (($at:ident, $width:ident) in $len:expr => $body:block) => {
        let $width = if $len < STEP { $len } else { STEP };
        let (mut $at, last) = (0, $len - $width);
        loop {
            $body
            if $at == last {
                break;
            }
            $at = if $at + STEP < last { $at + STEP } else { last };
        }
    };
}

pub(super) use each_step;

/// A text that fits a record, as the words that are hashed and compared.
#[derive(Clone, Copy)]
pub struct Words {
    /// The words, with letters in lower case if case is ignored.
    pub folded: [u64; 2],
    /// The bits that do not count in a comparison.
    pub(super) ignored: [u64; 2],
    /// The text's length, which an 8-byte record keeps outside its word.
    pub(super) len: usize,
}

/// A text of up to 31 bytes as four words, which overlap as much as they must to end with it.
pub(super) struct WideWords {
    /// Where each word starts.
    pub starts: [usize; 4],
    /// See [`Words`].
    pub folded: [u64; 4],
    pub ignored: [u64; 4],
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// The longest text that fits a record.
    #[inline(always)]
    pub const fn inline_len(&self) -> usize {
        if is!(self.store, Store::Inline31) {
            return 31;
        }
        if is!(self.store, Store::Inline8) { 8 } else { 15 }
    }

    /// Whether `text` is too long for a record. Where no key is, a long query is read as words all
    /// the same, without a branch, and misses.
    #[inline(always)]
    pub const fn is_long(&self, text: &[u8]) -> bool {
        !is!(self.long_keys, LongKeys::Absent) && text.len() > self.inline_len()
    }

    /// The words of a text that is not [long](Self::is_long).
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn words(&self, text: &[u8]) -> Words {
        if is!(self.store, Store::Ends) {
            return self.end_words(text, if text.len() >= 4 { ends(text, 4) } else { 0 });
        }
        self.padded_words(head(text), tail(text), text.len())
    }

    /// The words of [`Store::Ends`]. `wide` is four bytes of each end, or 0 if there are fewer.
    #[inline]
    pub(super) const fn end_words(&self, text: &[u8], wide: u64) -> Words {
        let len = text.len();
        let folded = match chosen!(self.shortest) {
            4.. => [wide, len as u64],
            2.. => [ends(text, 2) | (len as u64) << 32, wide],
            _ => [ends(text, 1) | load::u8(text, len / 2) << 16 | (len as u64) << 32, wide],
        };
        Words { folded, ignored: [0; 2], len }
    }

    /// The words of any other store, from the text's [`head`] and [`tail`].
    #[inline]
    pub(super) const fn padded_words(&self, head: u64, tail: u64, len: usize) -> Words {
        // Only a table without long keys sees a longer query, and its lengths never have this bit.
        let length = (if len < 16 { len as u64 } else { 16 }) << 56;
        let tail = if is!(self.store, Store::Inline8) { 0 } else { tail | length };
        let ignored = [self.ignored_bits(head), self.ignored_bits(tail)];
        Words { folded: [head | ignored[0], tail | ignored[1]], ignored, len }
    }

    /// The words of [`Store::Inline31`]. A text shorter than a word is padded with zeros.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn wide_words(&self, text: &[u8]) -> WideWords {
        let last = text.len().saturating_sub(8);
        let second = if last < 8 { last } else { 8 };
        let starts = [0, second, last - second, last];
        let mut words = WideWords { starts, folded: [0; 4], ignored: [0; 4] };
        let mut i = 0;
        while i < 4 {
            let word = if text.len() < 8 { head(text) } else { load::u64(text, starts[i]) };
            words.ignored[i] = self.ignored_bits(word);
            (words.folded[i], i) = (word | words.ignored[i], i + 1);
        }
        words
    }

    /// Whether the case of ASCII letters is ignored.
    #[inline(always)]
    pub const fn folds(&self) -> bool {
        !is!(self.case, Case::Exact)
    }

    #[inline(always)]
    pub(super) const fn ignored_bits(&self, word: u64) -> u64 {
        if is!(self.case, Case::Exact) { 0 } else { case_bits(word) }
    }
}

/// The first `width` bytes of `text`, and above them the last.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn ends(text: &[u8], width: u8) -> u64 {
    let last = load::number(text, text.len().wrapping_sub(width as usize), width);
    load::number(text, 0, width) | last << (8 * width)
}

/// The first eight bytes of `text`, padded with zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn head(text: &[u8]) -> u64 {
    if text.len() < 3 {
        return if text.len() < 2 { load::u8(text, 0) } else { load::u16(text, 0) };
    }
    if text.len() < 4 {
        return load::u16(text, 0) | load::u8(text, 2) << 16;
    }
    if text.len() < 8 {
        let rest = load::u32(text, text.len() - 4) as u32 >> 8 >> (8 * (7 - text.len()));
        return load::u32(text, 0) | (rest as u64) << 32;
    }
    load::u64(text, 0)
}

/// Bytes 8 to 14 of a text of at most 15 bytes, padded with zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn tail(text: &[u8]) -> u64 {
    match text.len() {
        9..16 => load::u64(text, text.len() - 8) >> (8 * (16 - text.len())),
        _ => 0,
    }
}

/// The case bit, `0x20`, of each byte of `word` that is an ASCII letter.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn case_bits(word: u64) -> u64 {
    const EACH: u64 = u64::MAX / 0xFF;
    // With its top bit cleared no byte carries into the next, and the sums set that bit on a bound.
    let lower = (word | (0x20 * EACH)) & (0x7F * EACH);
    let from_a = lower + (0x80 - b'a' as u64) * EACH;
    let past_z = lower + (0x7F - b'z' as u64) * EACH;
    (from_a & !(past_z | word) & (0x80 * EACH)) >> 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_bits_mark_letters_whatever_their_neighbours() {
        for pair in 0..=u16::MAX {
            let [a, b] = pair.to_le_bytes();
            let bytes = [a, b, a, a, b, b, a, b];
            let expected = bytes.map(|byte| if byte.is_ascii_alphabetic() { 0x20 } else { 0 });
            assert_eq!(case_bits(u64::from_le_bytes(bytes)).to_le_bytes(), expected);
        }
    }
}
