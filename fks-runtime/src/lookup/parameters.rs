//! A header as the lookup wants it: its layout named, and its sizes worked out.

use super::layout::Layout;
use crate::format::fields::Fields;
use crate::format::header::{Case, Header, Scheme};
use crate::format::sections::{Sections, record_len, spelling_width};

/// All that a lookup needs beside a table's bytes. It holds no pointer, so it costs no relocation.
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
    /// The high half: all ones if the keys have a sign.
    pub(crate) sign: u64,
    pub(crate) fields: Fields,
    pub(crate) len: u32,
    pub(crate) longest: u32,
    /// The range of the primary function: the buckets, or else the slots.
    pub(crate) cells: u32,
    /// One less than [`Header::window`].
    pub(crate) window_mask: u32,
    pub(crate) record_len: u32,
    pub(crate) secondary_len: u32,
    /// The lowest bit of a fingerprint that the secondary functions read.
    pub(crate) low_bit: u8,
    pub(crate) probes: u8,
    pub(crate) draw_width: u8,
    pub(crate) value_width: u8,
    pub(crate) spelling_width: u8,
    pub(crate) utf8: bool,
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
            sign: (header.base >> 127) as u64,
            fields: Fields(header.fields),
            len: header.len,
            longest: header.longest,
            cells: if header.buckets == 0 { header.slots } else { header.buckets },
            window_mask: header.window.wrapping_sub(1),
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
            utf8: header.utf8,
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
