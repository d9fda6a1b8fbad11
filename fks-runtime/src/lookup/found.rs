//! The answer of a lookup.

use crate::format::layout::{LayoutType, Placement, is};
use crate::format::table::Table;
use crate::tuning::hint::{ballast, cold, opaque};

/// The one place where a key can be, and whether it is there.
///
/// This is not an `Option` so that a caller can select its result instead of branching to it.
#[derive(Clone, Copy)]
pub struct Found {
    /// The key's index, if it is a [hit](Self::hit).
    pub index: usize,
    /// Zero for a hit. A `bool` would cost an instruction to make and another to test.
    pub(crate) difference: usize,
}

impl Found {
    /// No key.
    pub const MISS: Self = Self { index: 0, difference: 1 };

    #[inline(always)]
    pub(crate) const fn new(index: usize, difference: u64) -> Self {
        match usize::BITS {
            64 => Self { index, difference: difference as usize },
            _ => Self::when(index, difference == 0),
        }
    }

    #[inline(always)]
    pub(crate) const fn when(index: usize, hit: bool) -> Self {
        Self { index, difference: !hit as usize }
    }

    /// This answer, but a miss unless `difference` is zero too.
    #[inline(always)]
    pub(crate) const fn unless(self, difference: u64) -> Self {
        Self::new(self.index, self.difference as u64 | difference)
    }

    /// This answer with another `index`, such as the place of the key's value.
    #[inline(always)]
    pub const fn at(self, index: usize) -> Self {
        Self { index, ..self }
    }

    /// This answer, with the way to it hidden from the optimiser: see [`opaque`].
    #[inline(always)]
    pub(crate) fn opaque(self) -> Self {
        Self { difference: opaque(self.difference), ..self }
    }

    /// Whether the table holds the key.
    #[inline(always)]
    pub const fn hit(self) -> bool {
        self.difference == 0
    }

    /// The key's index, if the table holds it.
    #[inline(always)]
    pub const fn get(self) -> Option<usize> {
        if self.hit() { Some(self.index) } else { None }
    }
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Takes the answer of a call that looked a rare key up out of line.
    ///
    /// The usual path compares its index with the number of keys. This does so for the rare path. The compiler
    /// then knows that either index is in range, and drops the caller's bounds check.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn check_rare_answer(&self, mut found: Found) -> Found {
        if !is!(self.placement, Placement::OneLevel) {
            // A lookup with two levels is over four times as large as a call. So it should not be inlined
            // into each of many callers.
            found.difference = ballast(found.difference);
        }
        if found.index < self.parameters.count() {
            return found;
        }
        cold();
        Found::MISS
    }
}
