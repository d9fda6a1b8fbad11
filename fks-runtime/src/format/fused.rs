//! A tuple as one integer: its cells side by side, from the lowest byte up.
//!
//! With two cells of two bytes, `(0x8086, 0x10D3)` is `0x10D3_8086`.

use super::component::{Component, halves, joined};
use super::encoding;
use super::fields::{Cell, Fields};
use crate::load;

/// A tuple that is being fused, a field at a time.
pub struct Fused {
    /// The cells that are left.
    fields: Fields,
    /// The bits that are taken.
    bits: u32,
    /// The cells.
    pub word: u64,
    /// Zero unless a component did not fit its cell.
    pub(crate) overflow: u64,
}

impl Fused {
    /// Before the first component.
    #[inline(always)]
    pub(crate) const fn new(fields: Fields) -> Self {
        Self { fields, bits: 0, word: 0, overflow: 0 }
    }

    /// All the components of an encoded tuple.
    #[inline]
    pub const fn of_encoded(mut fields: Fields, mut encoded: &[u8]) -> Self {
        let mut fused = Self::new(fields);
        while !fields.is_empty() {
            if let Some(component) = encoding::take_field(&mut encoded, fields.take()) {
                fused.push(component);
            }
        }
        fused
    }

    /// Puts `component` in the next cell.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn push(&mut self, component: Component<'_>) {
        let (Component::Integer(value), Cell::Integer { width, signed }) =
            (component, self.fields.take())
        else {
            self.overflow = 1;
            return;
        };
        let [low, high] = halves(value);
        let ([cell, _], kept) = (load::cut(low, width, false), load::cut(low, width, signed));
        self.word |= cell.wrapping_shl(self.bits);
        self.overflow |= (kept[0] ^ low) | (kept[1] ^ high);
        self.bits += 8 * width as u32;
    }
}

/// Takes the first of `fields` out of a fused `word`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn take_integer(word: &mut u64, fields: &mut Fields) -> Option<i128> {
    let Cell::Integer { width, signed } = fields.take() else { return None };
    let value = joined(load::cut(*word, width, signed));
    *word = word.wrapping_shr(8 * width as u32);
    Some(value)
}
