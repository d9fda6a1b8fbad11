//! A tuple of small integers as one integer: its cells side by side, from the lowest byte up. The table
//! is then one of integers.

use crate::format::fields::{Cell, Fields};
use crate::format::load;
use crate::key::decoder::{Decoder, Stored};
use crate::key::part::{Part, halves};

/// The integer of the parts so far.
pub struct Fused {
    /// The cells that are left.
    fields: Fields,
    /// The bits that are taken.
    bits: u32,
    /// The cells.
    pub word: u64,
    /// Zero unless a part did not fit its cell.
    pub(super) excess: u64,
}

impl Fused {
    /// Before the first part.
    #[inline(always)]
    pub(super) const fn new(fields: Fields) -> Self {
        Self { fields, bits: 0, word: 0, excess: 0 }
    }

    /// All the parts of an encoded tuple.
    #[inline]
    pub const fn of_encoded(mut fields: Fields, encoded: &[u8]) -> Self {
        let (mut fused, mut decoder) = (Self::new(fields), Decoder::new(Stored::Encoded(encoded)));
        while !fields.is_empty() {
            if let Some(part) = decoder.part(fields.take()) {
                fused.push(part);
            }
        }
        fused
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn push(&mut self, part: Part<'_>) {
        let (Part::Integer(value), Cell::Integer { width, signed }) = (part, self.fields.take())
        else {
            self.excess = 1;
            return;
        };
        let [low, high] = halves(value);
        let ([cell, _], kept) = (load::cut(low, width, false), load::cut(low, width, signed));
        self.word |= cell.wrapping_shl(self.bits);
        self.excess |= (kept[0] ^ low) | (kept[1] ^ high);
        self.bits += 8 * width as u32;
    }
}
