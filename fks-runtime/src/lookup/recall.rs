//! The way back from an index to its key, as that was written, and to its value.

use super::layout::{LongKeys, Tuples};
use super::table::Table;
use crate::format::header::{Kind, Store};
use crate::format::sections::Section;
use crate::format::{load, record};
use crate::hint::cold;
use crate::key::decoder::{Decoder, Stored};
use crate::key::part::joined;
use crate::key::reflect::Reflect;
use crate::key::types::Content;

impl<'b> Table<'_, 'b> {
    /// Where the value of the key at `index` is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn value_index(&self, index: usize) -> usize {
        match self.parameters.value_width {
            0 => index,
            width => {
                // Behind a reference, other maps then run straight on.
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
            (Kind::Tuple, _) => return Some(Decoder::new(Stored::Encoded(self.text(index)?))),
        };
        Some(Decoder::of_table(stored, parameters.utf8))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer(&self, index: usize) -> i128 {
        let layout = &self.parameters.layout;
        let distance = match layout.store {
            Store::Range => index as u64,
            Store::Distances => self.number(Section::Keys, index, layout.key_width),
            _ => return joined(load::halves(self.text(index).unwrap_or_default(), 0, 16, false)),
        };
        let low = self.parameters.base.wrapping_add(distance);
        joined([low, self.high_half(low)])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&self, index: usize) -> Option<&'b [u8]> {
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
                let start = index.wrapping_mul(len);
                return load::span(self.bytes, start, start.wrapping_add(len));
            }
            (0, _) => (Section::Keys, parameters.layout.key_width, Section::Pool),
            (width, _) => (Section::SpellingBounds, width, Section::Spellings),
        };
        let (start, len) = self.extent(bounds, index, width);
        let start = self.row(texts, start, 1);
        load::span(self.bytes, start, start.wrapping_add(len))
    }
}
