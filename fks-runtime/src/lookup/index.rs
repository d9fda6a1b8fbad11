//! The way back from an index to its key, as that was written, and to its value.

use crate::format::component::joined;
use crate::format::header::{Kind, Store};
use crate::format::layout::{LayoutType, LongKeys, Tuples};
use crate::format::record;
use crate::format::sections::Section;
use crate::format::table::Table;
use crate::key::decoder::{Decoder, Stored};
use crate::key::reflect::Reflect;
use crate::key::shape::Content;
use crate::load;
use crate::tuning::hint::cold;
use crate::tuning::utf8::Text;

impl<'b, L: LayoutType> Table<'_, 'b, L> {
    /// Where the value of the key at `index` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn value_index(&self, index: usize) -> usize {
        match self.parameters.value_width {
            0 => index,
            width => {
                // In a view, other maps then run straight on.
                cold();
                self.number(Section::Values, index, width) as usize
            }
        }
    }

    /// The parts of the `K` at `index`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn key<K: Reflect>(&self, index: usize) -> Option<Decoder<'b>> {
        // The type spares a test of the table's kind, but for numbers, which may be encoded.
        let kind = match const { K::TYPE.has(Content::Numbers) } {
            true => self.parameters.layout.kind,
            false => const { K::TYPE.kind() },
        };
        self.decoder(index, kind)
    }

    /// The parts of the key at `index`, which is of this kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decoder(&self, index: usize, kind: Kind) -> Option<Decoder<'b>> {
        let parameters = self.parameters;
        if index >= parameters.count() {
            return None;
        }
        let stored = match (kind, parameters.layout.store) {
            (Kind::Integer, _) => Stored::Integer(self.integer(index)),
            (Kind::Text, _) => Stored::Text(self.text(index)?),
            (Kind::Tuple, _) if matches!(parameters.layout.tuples, Tuples::Fused) => {
                Stored::Fused { word: self.integer(index) as u64, fields: parameters.fields }
            }
            (Kind::Tuple, Store::Cells) => Stored::Cells {
                bytes: self.bytes,
                at: index.wrapping_mul(parameters.record_len as usize),
                fields: parameters.fields,
                pool: parameters.sections.start(Section::Pool),
            },
            (Kind::Tuple, _) => Stored::Encoded(self.text(index)?.bytes()),
        };
        Some(Decoder::new(stored))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer(&self, index: usize) -> i128 {
        let layout = &self.parameters.layout;
        let distance = match layout.store {
            Store::Range => index as u64,
            Store::Distances => self.number(Section::Keys, index, layout.key_width),
            _ => {
                let bytes = self.text(index).map_or(&[][..], Text::bytes);
                return joined(load::halves(bytes, 0, 16, false));
            }
        };
        let low = self.parameters.origin().wrapping_add(distance);
        joined([low, self.high_half(low)])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&self, index: usize) -> Option<Text<'b>> {
        let parameters = self.parameters;
        let pool = parameters.sections.start(Section::Pool);
        let mixed = matches!(parameters.layout.long_keys, LongKeys::Common);
        let (bounds, width, texts) = match (parameters.spelling_width, parameters.layout.store) {
            (0, Store::Inline15) => {
                return record::text(self.bytes, index.wrapping_mul(16), 15, pool, mixed);
            }
            (0, Store::Inline8) => {
                return record::text(self.bytes, index.wrapping_mul(9), 8, pool, mixed);
            }
            (0, Store::Inline31) => {
                return record::text(self.bytes, index.wrapping_mul(32), 31, pool, true);
            }
            (0, Store::Uniform) => {
                let len = parameters.longest as usize;
                return Text::within(self.bytes, index.wrapping_mul(len), len);
            }
            (0, _) => (Section::Keys, parameters.layout.key_width, Section::Pool),
            (width, _) => (Section::SpellingBounds, width, Section::Spellings),
        };
        let (start, len) = self.extent(bounds, index, width);
        Text::within(self.bytes, self.row_start(texts, start, 1), len)
    }

    /// The start and the length of what lies between boundaries `index` and `index + 1`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn extent(&self, bounds: Section, index: usize, width: u8) -> (usize, usize) {
        let start = self.number(bounds, index, width) as usize;
        (start, (self.number(bounds, index + 1, width) as usize).wrapping_sub(start))
    }
}
