//! How is a stored key read back? Iteration, `index` and `get_key` go from an index to the key as it was
//! written. A lookup uses nothing here.

use crate::format::component::joined;
use crate::format::fields::Fields;
use crate::format::fingerprint::high_half;
use crate::format::header::{Kind, Store};
use crate::format::key_type::KeyType;
use crate::format::layout::{LayoutType, LongKeys};
use crate::format::record;
use crate::format::sections::Section;
use crate::format::table::Table;
use crate::key::decoder::{Decoder, Stored};
use crate::key::reflect::Reflect;
use crate::key::shape::Content;
use crate::load;
use crate::tuning::hint::cold;
use crate::tuning::utf8::{self, Text};

impl<'b, L: LayoutType> Table<'_, 'b, L> {
    /// Asks the layout where the keys are. An iterator does that once, and keeps the answer in registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn key_reader(&self) -> KeyReader<'b> {
        let parameters = self.parameters;
        let (layout, start) = (&parameters.layout, |section| parameters.sections.start(section));
        let (pool, row_len) = (start(Section::Pool), parameters.record_len as usize);
        let place = match (parameters.spelling_width, layout.store) {
            (_, Store::Range) => Place::Range,
            (_, Store::Distances) => Place::Distances { width: layout.key_width },
            (_, Store::Cells) => Place::Cells { row_len, pool },
            (0, Store::Inline8 | Store::Inline15 | Store::Inline31) => {
                let mixed = layout.long_keys == LongKeys::Common || layout.store == Store::Inline31;
                Place::Records { row_len, pool, mixed }
            }
            (0, Store::Uniform) => Place::Uniform { row_len },
            (0, _) => Place::Bounded { bounds: 0, width: layout.key_width, texts: pool },
            (width, _) => {
                let (bounds, texts) = (start(Section::SpellingBounds), start(Section::Spellings));
                Place::Bounded { bounds, width, texts }
            }
        };
        KeyReader {
            bytes: self.bytes,
            len: parameters.count(),
            kind: layout.kind,
            place,
            origin: parameters.origin(),
            sign_mask: parameters.sign_mask(),
            fields: parameters.fields,
        }
    }
}

/// Where a table has its keys as they were written. Each number is a count of bytes.
#[derive(Clone, Copy)]
enum Place {
    /// No key is stored: the one at index `i` is the smallest key plus `i`.
    Range,
    Distances {
        width: u8,
    },
    /// See [`record::text`] for `mixed`.
    Records {
        row_len: usize,
        pool: usize,
        mixed: bool,
    },
    Uniform {
        row_len: usize,
    },
    /// End to end from `texts` on, between the boundaries that start at `bounds`.
    Bounded {
        bounds: usize,
        width: u8,
        texts: usize,
    },
    Cells {
        row_len: usize,
        pool: usize,
    },
}

/// Reads a table's keys by their indices.
#[derive(Clone, Copy)]
pub struct KeyReader<'b> {
    bytes: &'b [u8],
    len: usize,
    kind: Kind,
    place: Place,
    origin: u64,
    sign_mask: u64,
    fields: Fields,
}

impl<'b> KeyReader<'b> {
    /// The key at `index`, as `decode` makes it from its components.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn key<K: Reflect>(
        &self,
        index: usize,
        decode: impl Fn(&mut Decoder<'b>) -> Option<K>,
    ) -> Option<K> {
        // The type says which kind the table is, unless it has arrays of numbers, which may be encoded.
        let kind = if const { K::TYPE.has(Content::Numbers) } {
            self.kind
        } else {
            const { K::TYPE.kind() }
        };
        if const { utf8::IS_QUICK && matches!(K::TYPE, KeyType::Str) } {
            if let Some(text) = self.short_ascii(index) {
                return decode(&mut Decoder::new(Stored::Text(text)));
            }
            cold();
        }
        decode(&mut self.decoder(index, kind)?)
    }

    /// The text at `index`, if it is the usual one: short, in ASCII, and in a place that few reads find.
    #[inline(always)]
    fn short_ascii(&self, index: usize) -> Option<Text<'b>> {
        match self.place {
            _ if index >= self.len => None,
            Place::Records { row_len: row_len @ ..=16, .. } => {
                let window: &[u8; 16] = load::chunk(self.bytes, index.wrapping_mul(row_len))?;
                let len = usize::from(window[row_len.wrapping_sub(1) % 16]);
                // The length byte of a text in the pool is not ASCII.
                Text::if_ascii(window, 0, len)
            }
            Place::Bounded { bounds, width: 2, texts } => {
                let pair: &[u8; 4] =
                    load::chunk(self.bytes, bounds.wrapping_add(index.wrapping_mul(2)))?;
                let (start, end) = (load::u16(pair, 0) as usize, load::u16(pair, 2) as usize);
                let window = load::chunk(self.bytes, texts.wrapping_add(end).wrapping_sub(16))?;
                Text::if_ascii(window, (start + 16).wrapping_sub(end), 16)
            }
            _ => None,
        }
    }

    /// The number of keys.
    #[inline(always)]
    pub const fn count(&self) -> usize {
        self.len
    }

    /// The components of the key at `index`, which is of this kind.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn decoder(&self, index: usize, kind: Kind) -> Option<Decoder<'b>> {
        if index >= self.len {
            return None;
        }
        let Self { bytes, fields, .. } = *self;
        Some(Decoder::new(match (kind, self.place) {
            (Kind::Integer, _) => Stored::Integer(self.integer(index)?),
            (Kind::Text, _) => Stored::Text(self.text(index)?),
            (Kind::Tuple, Place::Cells { row_len, pool }) => {
                Stored::Cells { bytes, at: index.wrapping_mul(row_len), fields, pool }
            }
            (Kind::Tuple, Place::Range | Place::Distances { .. }) => {
                Stored::Fused { word: self.integer(index)? as u64, fields }
            }
            (Kind::Tuple, _) => Stored::Encoded(self.text(index)?.bytes()),
        }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn integer(&self, index: usize) -> Option<i128> {
        let distance = match self.place {
            Place::Range => index as u64,
            Place::Distances { width } => {
                load::number(self.bytes, index.wrapping_mul(width.into()), width)
            }
            _ => return Some(joined(load::halves(self.text(index)?.bytes(), 0, 16, false))),
        };
        let low = self.origin.wrapping_add(distance);
        Some(joined([low, high_half(low, self.sign_mask)]))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn text(&self, index: usize) -> Option<Text<'b>> {
        match self.place {
            Place::Records { row_len, pool, mixed } => {
                record::text(self.bytes, index.wrapping_mul(row_len), row_len, pool, mixed)
            }
            Place::Bounded { bounds, width, texts } => {
                let (start, len) = record::between(self.bytes, bounds, index, width);
                Text::within(self.bytes, texts.wrapping_add(start), len)
            }
            Place::Uniform { row_len } => {
                Text::within(self.bytes, index.wrapping_mul(row_len), row_len)
            }
            Place::Range | Place::Distances { .. } | Place::Cells { .. } => None,
        }
    }
}
