//! A table's numbers and bytes, on which the other files of the lookup define their steps.

use core::marker::PhantomData;

use super::layout::{AnyLayout, Layout, LayoutType, is};
use crate::format::fields::Fields;
use crate::format::hash;
use crate::format::header::{Case, Header, Scheme};
use crate::format::load;
use crate::format::sections::{Section, Sections, record_len, spelling_width};

/// A header as the lookup wants it: its layout named, and its sizes worked out.
///
/// A field without a comment is that of the [`Header`].
#[derive(Clone, Copy)]
pub struct Parameters {
    /// The choices.
    pub layout: Layout,
    /// A search for a primary function changes these, and nothing else.
    pub seeds: [u64; 2],
    pub(crate) sections: Sections,
    /// The low half of [`Header::base`].
    pub(crate) base: u64,
    /// The high half: all ones if the keys are integers with a sign.
    pub(crate) sign: u64,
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
            base: header.base as u64,
            sign: (header.base >> 64) as u64,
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

    /// Where each section starts.
    #[inline(always)]
    pub const fn sections(&self) -> &Sections {
        &self.sections
    }
}

/// A table's parameters and bytes, with as much of its layout as `L` knows.
///
/// The bytes need not fit the parameters: a lookup in the wrong ones is only wrong.
pub struct Table<'p, 'b, L = AnyLayout> {
    /// The numbers.
    pub parameters: &'p Parameters,
    /// The sections.
    pub bytes: &'b [u8],
    /// Public, since only a literal keeps what it borrows alive without a `const` for each.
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

    /// The same table, read as the layout `M`.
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

    /// The hash for that case.
    #[inline(always)]
    pub(super) const fn narrow(&self) -> hash::Narrow<'p> {
        hash::Narrow { seeds: &self.parameters.seeds, pair: is!(self.scheme, Scheme::NarrowPair) }
    }

    /// The fingerprint of a short text, or of an integer, in any other case.
    #[inline(always)]
    pub const fn hash_words(&self, words: [u64; 2]) -> u64 {
        let seeds = self.parameters.seeds;
        if is!(self.scheme, Scheme::Shift) {
            hash::multiply_add(seeds, words)
        } else {
            hash::absorb(seeds[0], seeds[1], words)
        }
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
    pub(crate) const MISS: Self = Self { index: 0, difference: 1 };

    #[inline(always)]
    pub(super) const fn new(index: usize, difference: u64) -> Self {
        match usize::BITS {
            64 => Self { index, difference: difference as usize },
            _ => Self::when(index, difference == 0),
        }
    }

    #[inline(always)]
    pub(crate) const fn when(index: usize, hit: bool) -> Self {
        Self { index, difference: !hit as usize }
    }

    /// The same, or a miss if there is another `difference`.
    #[inline(always)]
    pub(super) const fn unless(self, difference: u64) -> Self {
        Self::new(self.index, self.difference as u64 | difference)
    }

    /// The same answer with another `index`, such as the place of the key's value.
    #[inline(always)]
    pub const fn at(self, index: usize) -> Self {
        Self { index, ..self }
    }

    /// The same, which the compiler must take whole: see [`opaque`](crate::hint::opaque).
    #[inline(always)]
    pub(crate) fn undivided(self) -> Self {
        Self { difference: crate::hint::opaque(self.difference), ..self }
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
