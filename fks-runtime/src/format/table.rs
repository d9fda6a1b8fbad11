//! A table in memory: its bytes, and the numbers that its header implies.
//!
//! The other files define their steps as methods of [`Table`].

use core::marker::PhantomData;

use super::absent::Absent;
use super::fields::Fields;
use super::header::{Case, Header, Scheme};
use super::layout::{AnyLayout, Layout, LayoutType, is};
use super::sections::{Section, Sections, record_len, spelling_width};
use crate::load;

/// A header as the lookup wants it: its layout named, and its sizes worked out.
///
/// A field without a comment is that of the [`Header`].
#[derive(Clone, Copy)]
pub struct Parameters {
    /// The choices.
    pub layout: Layout,
    /// Public so that the construction can try other seeds on one set of parameters.
    pub seeds: [u64; 2],
    pub(crate) sections: Sections,
    /// The low half of [`Header::base`].
    base_low: u64,
    /// Its high half.
    base_high: u64,
    pub(crate) fields: Fields,
    pub(crate) len: u32,
    pub(crate) longest: u32,
    /// The range of the primary function: the buckets, or else the slots.
    pub(crate) range: u32,
    pub(crate) window: u32,
    pub(crate) record_len: u32,
    pub(crate) secondary_len: u32,
    /// The lowest bit of a fingerprint that the secondary functions read.
    pub(crate) low_bit: u8,
    pub(crate) probes: u8,
    pub(crate) draw_width: u8,
    pub(crate) value_width: u8,
    pub(crate) spelling_width: u8,
}

impl Parameters {
    /// The parameters of a table that was made for this program.
    #[inline]
    pub const fn new(header: &Header) -> Self {
        assert!(
            cfg!(feature = "unicase") || !matches!(header.case, Case::Unicode),
            "this table was built with `ignore_case`: turn on the `unicase` feature"
        );
        Self::checked(header).expect("this table is too large for the target")
    }

    /// The parameters of any header, unless its table would be too large for the target.
    #[inline]
    pub(crate) const fn checked(header: &Header) -> Option<Self> {
        let Some(sections) = Sections::of(header) else { return None };
        Some(Self {
            layout: Layout::of(header),
            seeds: header.seeds,
            sections,
            base_low: header.base as u64,
            base_high: (header.base >> 64) as u64,
            fields: Fields(header.fields),
            len: header.len,
            longest: header.longest,
            range: if header.buckets == 0 { header.slots } else { header.buckets },
            window: header.window,
            record_len: record_len(header),
            secondary_len: header.secondary_len,
            // The higher a bit of a product, the more of the key it depends on.
            low_bit: match (header.scheme, header.buckets) {
                (Scheme::Shift, buckets @ 1..) => 32 - buckets.ilog2() as u8,
                _ => 0,
            },
            probes: header.probes,
            draw_width: header.draw_width,
            value_width: header.value_width,
            spelling_width: spelling_width(header),
        })
    }

    /// The number of keys.
    #[inline(always)]
    pub const fn count(&self) -> usize {
        self.len as usize
    }

    /// For integers: the low half of what is subtracted from each key.
    #[inline(always)]
    pub(crate) const fn origin(&self) -> u64 {
        self.base_low
    }

    /// For integers: all ones if a key may be negative, and else zero.
    #[inline(always)]
    pub(crate) const fn sign_mask(&self) -> u64 {
        self.base_high
    }

    /// For texts: the lengths and the bytes that no key has.
    #[inline(always)]
    pub(crate) const fn absent(&self) -> Absent {
        Absent { lengths: self.base_low, classes: self.base_high }
    }

    /// Where each section starts.
    #[inline(always)]
    pub const fn sections(&self) -> &Sections {
        &self.sections
    }
}

/// A table's parameters and bytes, with as much of its layout as `L` knows.
///
/// Unless `L` is [proven](LayoutType::PROVEN), the bytes need not fit the parameters: a lookup in the
/// wrong ones is only wrong.
pub struct Table<'p, 'b, L = AnyLayout> {
    /// The numbers.
    pub parameters: &'p Parameters,
    /// The sections.
    pub bytes: &'b [u8],
    /// Public so that `table!` can write a struct literal. That keeps what it borrows alive, where a call
    /// of [`new`](Self::new) would need a `const` item for each.
    pub layout: PhantomData<L>,
}

impl<L> Clone for Table<'_, '_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for Table<'_, '_, L> {}

impl<'p, 'b, L: LayoutType> Table<'p, 'b, L> {
    /// Views `bytes` as `parameters` describe them. Hashing alone needs no bytes.
    #[inline(always)]
    pub const fn new(parameters: &'p Parameters, bytes: &'b [u8]) -> Self {
        Self { parameters, bytes, layout: PhantomData }
    }

    /// This table, read as the layout `M`.
    #[inline(always)]
    pub const fn with_layout<M: LayoutType>(&self) -> Table<'p, 'b, M> {
        Table { parameters: self.parameters, bytes: self.bytes, layout: PhantomData }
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

    /// Whether the case of ASCII letters is ignored.
    #[inline(always)]
    pub const fn folds(&self) -> bool {
        !is!(self.case, Case::Exact)
    }

    /// Whether all arithmetic is in 32 bits, for small processors.
    #[inline(always)]
    pub const fn is_narrow(&self) -> bool {
        is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair)
    }

    /// Where row `row` of `section` starts, if each has `len` bytes.
    #[inline(always)]
    pub(crate) const fn row_start(&self, section: Section, row: usize, len: usize) -> usize {
        self.parameters.sections.start(section).wrapping_add(row.wrapping_mul(len))
    }

    /// Row `row` of a section of numbers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn number(&self, section: Section, row: usize, width: u8) -> u64 {
        load::number(self.bytes, self.row_start(section, row, width as usize), width)
    }
}
