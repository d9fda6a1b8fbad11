//! Keys as bytes, for the tables that do not take them as they come. This is part of format 1.
//!
//! | a field that is | is written as |
//! |---|---|
//! | an integer | a number of variable length, with the sign in the lowest bit |
//! | a text, or numbers that all fit a byte | the length and the bytes |
//! | other numbers | [`WIDE`], how many there are, and each as an integer |
//!
//! No byte of a number is an ASCII letter, so a table can fold the case of a whole encoded tuple.

use super::part::{Numbers, Part};

/// Zero with a needless digit, which no length has.
pub const WIDE: [u8; 2] = [0x80, 0];

/// Folding turns a character, of at most this many bytes, into at least one byte.
pub const MOST_SHRINKAGE: usize = 4;

/// Writes a key into a buffer, and goes on counting once that is full.
pub struct Encoder<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl<'a> Encoder<'a> {
    /// An encoder that starts at the front of `buffer`.
    #[inline]
    pub const fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, len: 0 }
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

    /// Overflows the buffer, for a query that cannot be a key.
    #[inline]
    pub const fn give_up(&mut self) {
        self.len = usize::MAX;
    }

    /// Appends a field of a tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn field(&mut self, part: Part<'_>) {
        match part {
            Part::Integer(value) => self.integer(value),
            Part::Text(text) => {
                self.number(text.len() as u128);
                self.bytes(text);
            }
            Part::Numbers(numbers) => self.numbers(numbers),
        }
    }

    /// Appends a key that is not a tuple. Gives up on numbers that do not fit bytes.
    #[inline]
    pub const fn whole(&mut self, part: Part<'_>) {
        match part {
            Part::Integer(value) => self.bytes(&value.to_le_bytes()),
            Part::Text(text) => self.bytes(text),
            Part::Numbers(numbers) if numbers.are_bytes() => self.narrowed(numbers),
            Part::Numbers(_) => self.give_up(),
        }
    }

    /// Appends `bytes` as they are.
    #[inline]
    pub const fn bytes(&mut self, mut bytes: &[u8]) {
        while let ([byte, rest @ ..], true) = (bytes, self.len < self.buffer.len()) {
            self.buffer[self.len] = *byte;
            (bytes, self.len) = (rest, self.len + 1);
        }
        self.len = self.len.saturating_add(bytes.len());
    }

    /// Seven bits a byte with the top bit set, then a last byte below `0x40`.
    #[inline]
    pub(super) const fn number(&mut self, mut value: u128) {
        while value >= 0x40 {
            self.bytes(&[value as u8 | 0x80]);
            value >>= 7;
        }
        self.bytes(&[value as u8]);
    }

    #[inline]
    const fn integer(&mut self, value: i128) {
        self.number(((value << 1) ^ (value >> 127)) as u128);
    }

    #[inline]
    const fn numbers(&mut self, numbers: Numbers<'_>) {
        if numbers.are_bytes() {
            self.number(numbers.count() as u128);
            return self.narrowed(numbers);
        }
        self.bytes(&WIDE);
        self.number(numbers.count() as u128);
        let mut i = 0;
        while i < numbers.count() {
            self.integer(numbers.get(i));
            i += 1;
        }
    }

    #[inline]
    const fn narrowed(&mut self, numbers: Numbers<'_>) {
        let mut i = 0;
        while i < numbers.count() {
            self.bytes(&[numbers.get(i) as u8]);
            i += 1;
        }
    }
}
