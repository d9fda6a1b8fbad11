//! Checks that a stored text is UTF-8, more quickly than `from_utf8`.
//!
//! Nothing vouches for a table's bytes: a checked-in module may come from a bad merge, and a file from
//! anywhere. So each string is checked as it is handed out. The usual texts are recognised many bytes at
//! a time, and `from_utf8` decides the rest.

use super::hint::cold;
use crate::load;

/// The top bit of each byte.
const TOPS: u64 = u64::MAX / 0xFF * 0x80;

/// The bytes that are tested at once, as vectors.
const STEP: usize = 32;

/// A text among a table's bytes.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// Private, since [`string`](Self::string) relies on `onward` to start with it.
    bytes: &'a [u8],
    /// The text, and all that follows it.
    onward: &'a [u8],
}

impl<'a> Text<'a> {
    /// A text by itself.
    #[inline(always)]
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, onward: bytes }
    }

    /// The `len` bytes at `start`, if they are all there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn within(table: &'a [u8], start: usize, len: usize) -> Option<Self> {
        let Some(onward) = load::span(table, start, table.len()) else { return None };
        let Some(bytes) = load::span(onward, 0, len) else { return None };
        Some(Self { bytes, onward })
    }

    /// The text.
    #[inline(always)]
    pub const fn bytes(self) -> &'a [u8] {
        self.bytes
    }

    /// The text, if it is UTF-8.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[allow(unsafe_code)]
    pub fn string(self) -> Option<&'a str> {
        // Without optimisation, both tests are slower than `from_utf8`. The second also needs vectors.
        if const { !cfg!(debug_assertions) }
            && (self.is_surely_ascii()
                || const { usize::BITS >= 64 } && self.has_short_characters())
        {
            // SAFETY: both tests pass only UTF-8.
            return Some(unsafe { core::str::from_utf8_unchecked(self.bytes) });
        }
        cold();
        core::str::from_utf8(self.bytes).ok()
    }

    /// Whether the text is ASCII. This tests 16 bytes at a time, so the table's bytes after the text can
    /// make it say no.
    #[inline(always)]
    fn is_surely_ascii(self) -> bool {
        let mut at = 0;
        while let Some(step) = load::span(self.onward, at, at + 16) {
            if (load::u64(step, 0) | load::u64(step, 8)) & TOPS != 0 {
                break;
            }
            at += 16;
            if at >= self.bytes.len() {
                return true;
            }
        }
        false
    }

    /// Whether the text is UTF-8 of one or two bytes a character, as most alphabets are. It also fails
    /// near the end of the table.
    #[inline]
    fn has_short_characters(self) -> bool {
        let ones_then_zeros = const { &[[0xFF; STEP + 1], [0; STEP + 1]] }.as_flattened();
        let follows = |byte: u8| byte & 0xC0 == 0x80;
        let (mut onward, mut left) = (self.onward, self.bytes.len());
        let mut faulty = self.onward.first().is_some_and(|&first| follows(first));
        while let Some(step) = onward.first_chunk::<{ STEP + 1 }>() {
            let mask = &ones_then_zeros[(STEP + 1).saturating_sub(left)..][..=STEP];
            for i in 0..STEP {
                let (byte, next) = (step[i] & mask[i], step[i + 1] & mask[i + 1]);
                let leads = matches!(byte, 0xC2..=0xDF);
                faulty |= (leads != follows(next)) | (leads != (byte >= 0xC0));
            }
            if left <= STEP {
                return !faulty;
            }
            (onward, left) = (&onward[STEP..], left - STEP);
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_what_is_utf8_becomes_a_string() {
        let edges =
            [0, b'a', 0x7F, 0x80, 0x9F, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xF0, 0xFF];
        for (pair, third) in (0..=u16::MAX).zip(edges.iter().cycle()) {
            let places =
                [(0, 2), (0, 3), (14, 15), (14, 16), (30, 33), (31, 32), (31, 34), (62, 65)];
            for (at, len) in places {
                let mut table = [b'x'; 100];
                table[at..at + 2].copy_from_slice(&pair.to_le_bytes());
                table[at + 2] = *third;
                let text = Text::within(&table, 0, len).unwrap();
                let expected = core::str::from_utf8(text.bytes).ok();
                assert_eq!([text.string(), Text::new(text.bytes).string()], [expected; 2]);
                assert_eq!(text.is_surely_ascii(), table[..len.next_multiple_of(16)].is_ascii());
                let is_short = |text: &str| text.chars().all(|c| c.len_utf8() <= 2);
                assert_eq!(text.has_short_characters(), expected.is_some_and(is_short));
            }
        }
    }
}
