//! A stored text, and its way back to a `&str`.
//!
//! Nothing vouches for a table's bytes: a checked-in module may come from a bad merge, and a file from
//! anywhere. So each string is checked as it is handed out. `from_utf8` alone would make iteration about
//! ten times as slow, so the usual texts are recognised a word at a time.

use crate::format::{load, record};

/// The top bit of each byte.
const TOPS: u64 = u64::MAX / 0xFF * 0x80;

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

    /// The text of a record: see [`record::extent`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn of_record(
        table: &'a [u8],
        at: usize,
        inline: usize,
        pool: usize,
        mixed: bool,
    ) -> Option<Self> {
        match record::extent(table, at, inline, pool, mixed) {
            Some((start, len)) => Self::within(table, start, len),
            None => None,
        }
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
        if self.is_surely_ascii() || is_utf8(self.bytes) {
            // SAFETY: both tests pass only UTF-8.
            return Some(unsafe { core::str::from_utf8_unchecked(self.bytes) });
        }
        None
    }

    /// Tests 16 bytes at a time, so it may also fail for the table's bytes after the text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_surely_ascii(self) -> bool {
        let (mut at, mut seen) = (0, 0);
        while let Some(step) = load::span(self.onward, at, at + 16) {
            (at, seen) = (at + 16, seen | load::u64(step, 0) | load::u64(step, 8));
            if at >= self.bytes.len() {
                return seen & TOPS == 0;
            }
        }
        false
    }
}

/// Characters of one or two bytes, as most alphabets have, are checked eight bytes at a time.
#[inline]
fn is_utf8(text: &[u8]) -> bool {
    let (mut rest, mut faults, mut carried) = (text, 0, 0);
    while !rest.is_empty() {
        let word = crate::format::words::head(rest);
        let (leads, follows) = (word & word << 1 & TOPS, word & !(word << 1) & TOPS);
        // Of the leads, C2 to DF: bit 5 is clear, and one of bits 1 to 4 is set.
        let short = !(word << 2) & ((word & (TOPS / 0x80 * 0x1E)) + TOPS / 0x80 * 0x7F);
        faults |= leads & !short | follows ^ (leads << 8 | carried);
        (rest, carried) = (rest.get(8..).unwrap_or_default(), leads >> 56);
    }
    faults | carried == 0 || core::str::from_utf8(text).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_what_is_utf8_becomes_a_string() {
        let edges =
            [0, b'a', 0x7F, 0x80, 0x9F, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xF0, 0xFF];
        for (pair, third) in (0..=u16::MAX).zip(edges.iter().cycle()) {
            for (at, len) in [(0, 2), (0, 3), (6, 9), (7, 8), (7, 10), (14, 16), (15, 18), (30, 33)]
            {
                let mut table = [b'x'; 48];
                table[at..at + 2].copy_from_slice(&pair.to_le_bytes());
                table[at + 2] = *third;
                let text = Text::within(&table, 0, len).unwrap();
                let expected = core::str::from_utf8(text.bytes).ok();
                assert_eq!([text.string(), Text::new(text.bytes).string()], [expected; 2]);
            }
        }
    }
}
