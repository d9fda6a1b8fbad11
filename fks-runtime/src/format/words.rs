//! A text as the words that are hashed and compared, read by loads that stay within it.
//!
//! Wherever a function takes `fold`, that says whether the case of ASCII letters is ignored.

use crate::load;

/// A text of up to 15 bytes as the two words of its record.
#[derive(Clone, Copy)]
pub struct Words {
    /// The words, with letters in lower case if case is ignored.
    pub folded: [u64; 2],
    /// The bits that do not count in a comparison.
    pub ignored: [u64; 2],
    /// The text's length, which an 8-byte record keeps outside its word.
    pub len: usize,
}

impl Words {
    /// From a text's [`head`], and its [`tail`] with its [`length_byte`].
    #[inline]
    pub const fn padded(head: u64, tail: u64, len: usize, fold: bool) -> Self {
        let ignored = if fold { [case_bits(head), case_bits(tail)] } else { [0; 2] };
        Self { folded: [head | ignored[0], tail | ignored[1]], ignored, len }
    }

    /// As [`Store::Ends`](super::header::Store::Ends) keeps a text of at least `shortest` bytes. `wide` is
    /// its [`ends`] of four bytes, or 0 if it has fewer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn of_ends(text: &[u8], wide: u64, shortest: u8) -> Self {
        let len = text.len();
        let folded = match shortest {
            4.. => [wide, len as u64],
            2.. => [ends(text, 2) | (len as u64) << 32, wide],
            _ => [ends(text, 1) | load::u8(text, len / 2) << 16 | (len as u64) << 32, wide],
        };
        Self { folded, ignored: [0; 2], len }
    }
}

/// A text of up to 31 bytes as the four words of [`four`].
pub struct WideWords {
    /// See [`Words::folded`].
    pub folded: [u64; 4],
    /// See [`Words::ignored`].
    pub ignored: [u64; 4],
}

impl WideWords {
    /// Reads `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    pub const fn of(text: &[u8], fold: bool) -> Self {
        let (mut words, mut i) = (Self { folded: four(text), ignored: [0; 4] }, 0);
        while fold && i < 4 {
            words.ignored[i] = case_bits(words.folded[i]);
            words.folded[i] |= words.ignored[i];
            i += 1;
        }
        words
    }
}

/// The first and the last word of a text's first 16 bytes, and then those of its last 16. They overlap as much
/// as they must to stay within it. A text that is shorter than a word gives its [`head`] four times.
#[cfg_attr(not(debug_assertions), inline(always))]
#[cfg_attr(debug_assertions, inline)]
pub const fn four(text: &[u8]) -> [u64; 4] {
    let len = text.len();
    if len < 8 {
        return [head(text); 4];
    }
    let width = if len < 16 { len } else { 16 };
    let (front, back) = (load::slice(text, 0, width), load::slice(text, len - width, width));
    [
        load::u64(front, 0),
        load::u64(front, width - 8),
        load::u64(back, 0),
        load::u64(back, width - 8),
    ]
}

/// Runs `$body` for each step of 16 bytes through `$len`, with its start and its width. The last step
/// overlaps the one before, and a short text is one step of its own width.
///
/// Most long texts take two steps, which run straight through where there is room for the code. LLVM cannot
/// count the turns of the loop, and so does not unroll it. Unrolled, it would have more branches to mispredict.
macro_rules! each_step {
    (($at:ident, $width:ident) in $len:expr => $body:block) => {
        let $width = if $len < 16 { $len } else { 16 };
        let (mut $at, last) = (0, $len - $width);
        if const { usize::BITS >= 64 && !cfg!(debug_assertions) } && matches!($len, 17..=32) {
            $body
            $at = last;
            $body
        } else {
            loop {
                $body
                if $at == last {
                    break;
                }
                $at = if $at + 16 < last { $at + 16 } else { last };
            }
        }
    };
}

pub(crate) use each_step;

/// The first `width` bytes of `text`, and above them the last.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn ends(text: &[u8], width: u8) -> u64 {
    let last = load::number(text, text.len().wrapping_sub(width as usize), width);
    load::number(text, 0, width) | last << (8 * width)
}

/// The first eight bytes of `text`, padded with zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn head(text: &[u8]) -> u64 {
    let len = text.len();
    if len < 3 {
        return if len < 2 { load::u8(text, 0) } else { load::u16(text, 0) };
    }
    if len < 4 {
        return load::u16(text, 0) | load::u8(text, 2) << 16;
    }
    if len < 8 {
        let rest = load::u32(text, len - 4) as u32 >> 8 >> (8 * (7 - len));
        return load::u32(text, 0) | (rest as u64) << 32;
    }
    load::u64(text, 0)
}

/// Bytes 8 to 14 of a text of at most 15 bytes, padded with zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn tail(text: &[u8]) -> u64 {
    match text.len() {
        len @ 9..16 => load::u64(text, len - 8) >> (8 * (16 - len)),
        _ => 0,
    }
}

/// A length in the last byte of a word.
///
/// A table without long keys also reads long queries as words, and they must not get a key's length. On a
/// 64-bit target they have at most 255 bytes, so the length fits. Elsewhere it is capped at 16.
#[inline(always)]
pub const fn length_byte(len: usize) -> u64 {
    (if usize::BITS >= 64 || len < 16 { len as u64 } else { 16 }) << 56
}

/// The bits of `word` that do not count in a comparison.
#[inline(always)]
pub const fn ignored_bits(word: u64, fold: bool) -> u64 {
    if fold { case_bits(word) } else { 0 }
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
