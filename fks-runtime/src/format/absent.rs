//! What no key of a table of texts has, so that a search for a prefix need not try it.
//!
//! It lies in [`Header::base`](super::header::Header::base), which texts have no other use for. A set bit
//! rules something out, so a table that records nothing has zero there.

use super::component::joined;

/// The lengths and the bytes that no key has.
#[derive(Clone, Copy)]
pub struct Absent {
    /// The low half: a bit for each length below 63, and one for all the rest.
    pub(crate) lengths: u64,
    /// The high half: a bit for each of the [`CLASSES`](Self::CLASSES).
    pub(crate) classes: u64,
}

impl Absent {
    /// What is absent from keys that have these [lengths](Self::length_bit) and [classes](Self::CLASSES),
    /// each as a set of bits.
    #[inline]
    pub const fn all_but(lengths: u64, classes: u64) -> Self {
        Self { lengths: !lengths, classes: !classes & (u64::MAX >> 1) }
    }

    /// The class of each byte. Each ASCII letter has one for both its cases, and each punctuation mark
    /// has its own.
    pub const CLASSES: &[u8; 256] = &classes();

    /// The bit that stands for keys of `len` bytes.
    #[inline(always)]
    pub const fn length_bit(len: usize) -> u64 {
        1 << if len < 63 { len } else { 63 }
    }

    /// The value of the header's `base`.
    #[inline]
    pub const fn base(self) -> i128 {
        joined([self.lengths, self.classes])
    }

    /// Whether no key is `len` bytes long.
    #[inline(always)]
    pub(crate) const fn excludes_length(self, len: usize) -> bool {
        self.lengths & Self::length_bit(len) != 0
    }

    /// Whether no key holds `byte`, in either case.
    #[inline(always)]
    pub(crate) const fn excludes_byte(self, byte: u8) -> bool {
        self.classes >> Self::CLASSES[byte as usize] & 1 != 0
    }
}

const fn classes() -> [u8; 256] {
    let (mut classes, mut byte, mut marks) = ([0; 256], 0, 0);
    while byte < classes.len() {
        classes[byte] = match (byte as u8).to_ascii_lowercase() {
            letter @ b'a'..=b'z' => letter - b'a',
            b'0'..=b'9' => 26,
            b' ' => 27,
            0..0x20 | 0x7F => 28,
            0x80..0xC0 => 29,
            0xC0.. => 30,
            _ => {
                marks += 1;
                30 + marks
            }
        };
        byte += 1;
    }
    classes
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Stored tables depend on these bits.
    #[test]
    fn each_length_and_class_keeps_its_bit() {
        let ranges = [b'a'..=b'z', b'0'..=b'0', b' '..=b' ', 0..=0, 0x80..=0x80, 0xC0..=0xC0];
        let marks = (0..=0x7F).filter(u8::is_ascii_punctuation);
        for (bit, byte) in ranges.into_iter().flatten().chain(marks).enumerate() {
            let present = 1 << (64 + bit) | 0b10;
            assert_eq!(
                Absent::all_but(0b10, 1 << Absent::CLASSES[byte as usize]).base(),
                i128::MAX ^ present,
                "{byte}"
            );
        }
        for (len, bit) in [(0, 0), (62, 62), (63, 63), (1_000, 63)] {
            assert_eq!(Absent::all_but(Absent::length_bit(len), 0).base(), i128::MAX ^ 1 << bit);
        }
    }
}
