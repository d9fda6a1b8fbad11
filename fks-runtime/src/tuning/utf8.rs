//! Checks that a stored text is UTF-8, more quickly than `from_utf8`.
//!
//! A table's bytes are not trusted: a checked-in module may come from a bad merge, and a file may come from
//! anywhere. So each string is validated when it is returned. Strings of one- and two-byte characters are
//! recognised 32 bytes at a time, and `from_utf8` decides the rest.

use super::hint::{cold, opaque};
use crate::load;

/// Whether the tests here are quicker than `from_utf8`. They need optimisation, and vectors.
pub const IS_QUICK: bool = !cfg!(debug_assertions) && usize::BITS >= 64;

/// The bytes that are tested at once, as vectors.
const STEP: usize = 32;

/// A text among a table's bytes.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// This is private because [`string`](Self::string) is sound only if `so_far` ends with these bytes.
    bytes: &'a [u8],
    /// The table's bytes up to the end of the text. The tests read a whole step, and mask what precedes the text.
    so_far: &'a [u8],
    /// Whether the text is already known to be ASCII.
    checked: bool,
}

impl<'a> Text<'a> {
    /// A text by itself.
    #[inline(always)]
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, so_far: bytes, checked: false }
    }

    /// The `len` bytes at `start`, if they are all there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn within(table: &'a [u8], start: usize, len: usize) -> Option<Self> {
        let end = start.wrapping_add(len);
        match (load::span(table, start, end), load::span(table, 0, end)) {
            (Some(bytes), Some(so_far)) => Some(Self { bytes, so_far, checked: false }),
            _ => None,
        }
    }

    /// The bytes from `start` to `end` of `window`, if it has those and is all ASCII.
    #[inline(always)]
    pub(crate) fn if_ascii(window: &'a [u8; 16], start: usize, end: usize) -> Option<Self> {
        const TOP_BITS: u64 = u64::MAX / 0xFF * 0x80;
        if (load::u64(window, 0) | load::u64(window, 8)) & TOP_BITS != 0 {
            return None;
        }
        Some(Self { checked: true, ..Self::new(load::span(window, start, end)?) })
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
        if IS_QUICK && (self.checked || self.is_ascii() || self.has_short_characters()) {
            // SAFETY: Each of the three conditions holds only for valid UTF-8. Only `if_ascii` sets `checked`,
            // and the other two test the end of `so_far`, which every constructor makes end with `bytes`.
            return Some(unsafe { core::str::from_utf8_unchecked(self.bytes) });
        }
        cold();
        core::str::from_utf8(self.bytes).ok()
    }

    /// Whether the text is ASCII.
    #[inline(always)]
    fn is_ascii(self) -> bool {
        // The last byte alone rules out most texts of other alphabets.
        self.bytes.last().is_none_or(u8::is_ascii) && self.has_no_fault(|_, byte| byte >= 0x80)
    }

    /// Whether the text is UTF-8 of one or two bytes a character, as most alphabets are. It says no if the byte
    /// before the text could lead a character.
    #[inline(always)]
    fn has_short_characters(self) -> bool {
        let (leads, follows) = (|byte| matches!(byte, 0xC2..=0xDF), |byte: u8| byte & 0xC0 == 0x80);
        let [first, .., last] = *self.bytes else { return false };
        !follows(first)
            && !leads(last)
            && self.has_no_fault(|before, byte| {
                (leads(before) != follows(byte)) | (leads(byte) != (byte >= 0xC0))
            })
    }

    /// Whether `is_fault(before, byte)` is false for each byte of the text and the one before it. It says no near
    /// the start of the table, where there is no room for a step.
    #[inline(always)]
    fn has_no_fault(self, is_fault: impl Fn(u8, u8) -> bool) -> bool {
        let zeros_then_top_bits = const { &[[0u8; STEP], [0x80; STEP]] }.as_flattened();
        let (mut so_far, mut left) = (self.so_far, self.bytes.len());
        while let Some(before) = so_far.last_chunk::<{ STEP + 1 }>() {
            // If LLVM saw that these start one byte apart, it would make one from the other by a dozen shuffles.
            let bytes = &before[opaque(1) % 2..];
            let (mask, mut faults) = (&zeros_then_top_bits[left.min(STEP)..], 0);
            for i in 0..STEP {
                faults |= u8::from(is_fault(before[i], bytes[i])).wrapping_neg() & mask[i];
            }
            if faults != 0 {
                return false;
            }
            // If LLVM joined this test with the one above, it would gather the faults by shuffles too.
            if opaque(left) <= STEP {
                return true;
            }
            (so_far, left) = (&so_far[..so_far.len() - STEP], left - STEP);
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_window_vouches_only_for_its_own_ascii() {
        for at in 0..16 {
            let mut window = [b'x'; 16];
            assert_eq!(Text::if_ascii(&window, at, 16).map(Text::bytes), Some(&window[at..]));
            assert!(
                Text::if_ascii(&window, at, 17).is_none()
                    && Text::if_ascii(&window, 17, at).is_none()
            );
            window[at] = 0x80;
            assert!(Text::if_ascii(&window, 0, 16).is_none());
        }
    }

    #[test]
    fn exactly_what_is_utf8_becomes_a_string() {
        let edges =
            [0, b'a', 0x7F, 0x80, 0x9F, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xF0, 0xFF];
        for (pair, third) in (0..=u16::MAX).zip(edges.iter().cycle()) {
            // Where the three bytes are in the text, and its length. It starts at byte 40 of the table.
            let places = [
                (0, 2),
                (0, 3),
                (-1, 2),
                (1, 2),
                (0, 32),
                (0, 33),
                (1, 34),
                (30, 33),
                (31, 32),
                (0, 65),
            ];
            for (at, len) in places {
                let (mut table, at) = ([b'x'; 120], 40usize.wrapping_add_signed(at));
                table[at..at + 2].copy_from_slice(&pair.to_le_bytes());
                table[at + 2] = *third;
                let text = Text::within(&table, 40, len).unwrap();
                let expected = core::str::from_utf8(text.bytes).ok();
                assert_eq!([text.string(), Text::new(text.bytes).string()], [expected; 2]);
                assert_eq!(text.is_ascii(), text.bytes.is_ascii());
                let is_short = |text: &str| text.chars().all(|c| c.len_utf8() <= 2);
                let follows_a_lead = matches!(table[39], 0xC2..=0xDF);
                let passes = expected.is_some_and(is_short) && !follows_a_lead;
                assert_eq!(text.has_short_characters(), passes);
            }
        }
    }
}
