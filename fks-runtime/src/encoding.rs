//! Tuples as bytes: an integer is a variable-length number, and a text is its length and its bytes.
//!
//! No byte of a number is an ASCII letter, so a table can fold the case of a whole encoded tuple.

/// The most bytes in an encoded tuple or a case-folded key. A query is encoded on the stack.
pub const MAX_ENCODED_LEN: usize = 4096;

/// A key that is not a tuple, or a field of one.
#[derive(Clone, Copy, Debug)]
pub enum Part<'a> {
    /// The value, whatever its type. A `u128` keeps its bits.
    Integer(i128),
    /// The bytes.
    Text(&'a [u8]),
}

/// Writes a key into a buffer, and goes on counting once that is full.
pub struct Encoder<'a> {
    buffer: &'a mut [u8],
    len: usize,
    /// Whether [`Encoder::field`] and [`Encoder::text`] fold Unicode case.
    pub unicode: bool,
}

impl<'a> Encoder<'a> {
    /// An encoder that starts at the front of `buffer`.
    #[inline]
    pub const fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, len: 0, unicode: false }
    }

    /// The bytes asked for so far, which may be more than fitted.
    #[inline]
    pub const fn position(&self) -> usize {
        self.len
    }

    /// The bytes, if they all fitted.
    #[inline]
    pub const fn finish(&self) -> Option<&[u8]> {
        match self.buffer.split_at_checked(self.len) {
            Some((bytes, _)) => Some(bytes),
            None => None,
        }
    }

    /// Appends a field of a tuple.
    #[inline]
    pub fn field(&mut self, part: Part<'_>) {
        match part {
            Part::Text(text) if cfg!(feature = "unicase") && self.unicode => {
                let mut counter = Encoder { buffer: &mut [], len: 0, unicode: true };
                counter.text(text);
                self.number(counter.len as u128);
                self.text(text);
            }
            _ => self.exact_field(part),
        }
    }

    /// Appends a text without its length.
    #[inline]
    pub fn text(&mut self, text: &[u8]) {
        #[cfg(feature = "unicase")]
        if self.unicode {
            return crate::unicode::fold(text, self);
        }
        self.bytes(text);
    }

    /// Appends a field of a tuple as it is.
    #[inline]
    pub(crate) const fn exact_field(&mut self, part: Part<'_>) {
        match part {
            // The sign goes in the lowest bit, so that small negative numbers are short too.
            Part::Integer(value) => self.number(((value << 1) ^ (value >> 127)) as u128),
            Part::Text(text) => {
                self.number(text.len() as u128);
                self.bytes(text);
            }
        }
    }

    #[inline]
    pub(crate) const fn bytes(&mut self, mut bytes: &[u8]) {
        while let ([byte, rest @ ..], true) = (bytes, self.len < self.buffer.len()) {
            self.buffer[self.len] = *byte;
            (bytes, self.len) = (rest, self.len + 1);
        }
        self.len = self.len.saturating_add(bytes.len());
    }

    /// Seven bits a byte with the top bit set, then a last byte below `0x40`.
    #[inline]
    const fn number(&mut self, mut value: u128) {
        while value >= 0x40 {
            self.bytes(&[value as u8 | 0x80]);
            value >>= 7;
        }
        self.bytes(&[value as u8]);
    }
}

/// Reads a stored key back.
pub enum Decoder<'a> {
    /// A key that is not a tuple.
    Whole(Part<'a>),
    /// The fields of a tuple that are still to be read.
    Fields(&'a [u8]),
}

impl<'a> Decoder<'a> {
    /// The next part, if it is an integer.
    #[inline]
    pub fn integer(&mut self) -> Option<i128> {
        match self {
            Self::Whole(Part::Integer(value)) => Some(*value),
            Self::Whole(Part::Text(_)) => None,
            Self::Fields(bytes) => number(bytes).map(|n| (n >> 1) as i128 ^ -((n & 1) as i128)),
        }
    }

    /// The next part, if it is a text.
    #[inline]
    pub fn text(&mut self) -> Option<&'a [u8]> {
        match self {
            Self::Whole(Part::Text(text)) => Some(text),
            Self::Whole(Part::Integer(_)) => None,
            Self::Fields(bytes) => {
                let len = number(bytes)?.try_into().ok()?;
                let text;
                (text, *bytes) = bytes.split_at_checked(len)?;
                Some(text)
            }
        }
    }
}

fn number(bytes: &mut &[u8]) -> Option<u128> {
    let last = bytes.iter().position(|&byte| byte < 0x80)?;
    let digits;
    (digits, *bytes) = bytes.split_at_checked(last + 1)?;
    Some(digits.iter().rfold(0, |value, &byte| value << 7 | u128::from(byte & 0x7F)))
}
