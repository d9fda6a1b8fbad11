//! A borrowed table, on which the other files of the lookup define their steps.

use core::marker::PhantomData;

use super::layout::{AnyLayout, Layout};
use super::parameters::Parameters;
use crate::format::fields::Fields;
use crate::format::load;
use crate::format::sections::Section;

/// A table's parameters and bytes, with as much of its layout as `L` knows.
///
/// The bytes need not fit the parameters: a lookup in the wrong ones is only wrong.
pub struct Table<'p, 'b, L = AnyLayout> {
    pub(crate) parameters: &'p Parameters,
    pub(crate) bytes: &'b [u8],
    layout: PhantomData<L>,
}

impl<L> Clone for Table<'_, '_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for Table<'_, '_, L> {}

impl<'p, 'b, L> Table<'p, 'b, L> {
    /// Views `bytes` as `parameters` describe them. Hashing alone needs no bytes.
    #[inline(always)]
    pub const fn new(parameters: &'p Parameters, bytes: &'b [u8]) -> Self {
        Self { parameters, bytes, layout: PhantomData }
    }

    /// The table's choices.
    #[inline(always)]
    pub const fn layout(&self) -> &Layout {
        &self.parameters.layout
    }

    /// The cells of a tuple.
    #[inline(always)]
    pub const fn fields(&self) -> Fields {
        self.parameters.fields
    }

    /// Where row `row` of `section` starts, if each has `len` bytes.
    #[inline(always)]
    pub(super) const fn row(&self, section: Section, row: usize, len: usize) -> usize {
        self.parameters.sections.start(section).wrapping_add(row.wrapping_mul(len))
    }

    /// Row `row` of a section of numbers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn number(&self, section: Section, row: usize, width: u8) -> u64 {
        load::number(self.bytes, self.row(section, row, width as usize), width)
    }
}
