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
    /// The cells, and above them a number that is zero unless a part did not fit its cell. No key has
    /// such a high half.
    pub halves: [u64; 2],
}

impl Fused {
    /// Before the first part.
    #[inline(always)]
    pub(super) const fn new(fields: Fields) -> Self {
        Self { fields, bits: 0, halves: [0; 2] }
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
            self.halves[1] = 1;
            return;
        };
        let [low, high] = halves(value);
        let ([cell, _], kept) = (load::cut(low, width, false), load::cut(low, width, signed));
        self.halves[0] |= cell.wrapping_shl(self.bits);
        self.halves[1] |= (kept[0] ^ low) | (kept[1] ^ high);
        self.bits += 8 * width as u32;
    }
}
