//! Keys as bytes, for the tables that do not take them as they come.
//!
//! | a field that is | is written as |
//! |---|---|
//! | an integer | a number of variable length, with the sign in the lowest bit |
//! | a text, or numbers that all fit a byte | the length and the bytes |
//! | other numbers | `80 00`, how many there are, and each as an integer |
//!
//! No byte of a number is an ASCII letter, so a table can fold the case of a whole encoded tuple.

use super::component::{Component, Numbers};
use super::fields::Cell;

/// Marks numbers that do not fit bytes. It is zero with a needless digit, so no length starts with it.
const WIDE: [u8; 2] = [0x80, 0];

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
    pub const fn written(&self) -> Option<&[u8]> {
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
    pub const fn field(&mut self, component: Component<'_>) {
        match component {
            Component::Integer(value) => self.integer(value),
            Component::Text(text) => {
                self.number(text.len() as u128);
                self.bytes(text);
            }
            Component::Numbers(numbers) => self.numbers(numbers),
        }
    }

    /// Appends a key that is not a tuple. Gives up on numbers that do not fit bytes.
    #[inline]
    pub const fn whole(&mut self, component: Component<'_>) {
        match component {
            Component::Integer(value) => self.bytes(&value.to_le_bytes()),
            Component::Text(text) => self.bytes(text),
            Component::Numbers(numbers) if numbers.are_bytes() => self.narrowed(numbers),
            Component::Numbers(_) => self.give_up(),
        }
    }

    /// Appends `bytes` as they are.
    #[inline]
    pub const fn bytes(&mut self, mut bytes: &[u8]) {
        let room = self.buffer.len();
        while let ([byte, rest @ ..], true) = (bytes, self.len < room) {
            self.buffer[self.len] = *byte;
            bytes = rest;
            self.len += 1;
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

    /// Appends each of `numbers` as one byte.
    #[inline]
    const fn narrowed(&mut self, numbers: Numbers<'_>) {
        let mut i = 0;
        while i < numbers.count() {
            self.bytes(&[numbers.get(i) as u8]);
            i += 1;
        }
    }
}

/// Takes the field that `bytes` start with, as the kind of component that `cell` holds.
#[inline]
pub const fn take_field<'a>(bytes: &mut &'a [u8], cell: Cell) -> Option<Component<'a>> {
    if let Cell::Text = cell {
        return if let Some(text) = take_text(bytes) { Some(Component::Text(text)) } else { None };
    }
    if let Some(value) = take_integer(bytes) { Some(Component::Integer(value)) } else { None }
}

/// Takes the integer that `bytes` start with.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn take_integer(bytes: &mut &[u8]) -> Option<i128> {
    let Some(number) = take_number(bytes) else { return None };
    Some((number >> 1) as i128 ^ -((number & 1) as i128))
}

/// Takes the text that `bytes` start with.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn take_text<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let Some(len) = take_number(bytes) else { return None };
    let Some((text, rest)) = bytes.split_at_checked(len as usize) else { return None };
    *bytes = rest;
    Some(text)
}

/// Takes the array or the slice that `bytes` start with, and calls `each` with its numbers.
#[inline]
pub fn take_numbers(bytes: &mut &[u8], mut each: impl FnMut(i128) -> Option<()>) -> Option<()> {
    let Some(rest) = bytes.strip_prefix(&WIDE) else {
        return take_text(bytes)?.iter().try_for_each(|&byte| each(byte.into()));
    };
    *bytes = rest;
    (0..take_number(bytes)? as usize).try_for_each(|_| each(take_integer(bytes)?))
}

/// Takes what [`Encoder::number`] wrote.
#[inline]
const fn take_number(bytes: &mut &[u8]) -> Option<u128> {
    let (mut value, mut shift) = (0, 0);
    while let ([byte, rest @ ..], ..=133) = (*bytes, shift) {
        // The widest number ends in a digit that starts at bit 133, and is zero.
        value |= ((*byte & 0x7F) as u128).wrapping_shl(shift);
        (*bytes, shift) = (rest, shift + 7);
        if *byte < 0x80 {
            return Some(value);
        }
    }
    None
}
