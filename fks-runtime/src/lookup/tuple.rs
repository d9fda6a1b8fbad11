//! The lookup of a tuple or a struct, in one of three ways:
//!
//! | the table's [`Tuples`] | its query is |
//! |---|---|
//! | `Fused` | one integer: `(0x8086, 0x10D3)` is `0x10D3_8086` |
//! | `ByField` | hashed field by field, and then compared with a record that has a cell for each |
//! | `Encoded` | written to a buffer, and looked up as a text |

use super::buffer::{encode, with_buffer};
use super::layout::{Fixed, Known, LayoutType, LongKeys, Tuples, is};
use super::table::{Found, Parameters, Table};
use crate::format::fields::{Cell, Fields};
use crate::format::header::{Scheme, Store};
use crate::format::words::Words;
use crate::format::{hash, load};
use crate::hint::cold;
use crate::key::decoder::{Decoder, Stored};
use crate::key::part::{Part, halves};

/// The fields of a query. None is [`Part::Numbers`].
pub trait Tuple: Copy {
    /// Calls `each` with every field.
    fn each(&self, each: impl FnMut(Part<'_>));
}

impl Tuple for &[Part<'_>] {
    #[inline]
    fn each(&self, mut each: impl FnMut(Part<'_>)) {
        self.iter().for_each(|&part| each(part));
    }
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Looks up a tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_tuple(&self, query: impl Tuple) -> Found {
        if is!(self.tuples, Tuples::Fused) {
            let mut fused = Fused::new(self.parameters.fields);
            query.each(
                #[inline(always)]
                |part| fused.push(part),
            );
            return self.find_word([fused.word, 0]).unless(fused.overflow);
        }
        if is!(self.tuples, Tuples::Encoded) {
            let (parameters, table) = (self.parameters, *self);
            return with_buffer(
                parameters,
                move |encoder| {
                    query.each(
                        #[inline(always)]
                        |part| encode::<false>(parameters, encoder, part),
                    )
                },
                move |encoded| table.find_text(encoded),
            );
        }
        // On a small processor a second copy of the lookup costs more than it gains.
        if const { usize::BITS >= 64 } {
            let (texts, mut usual) = (self.with_layout::<TextCell>(), true);
            each_text(query, |text| usual &= !texts.is_long(text) && !texts.is_tiny(text));
            if usual {
                return self.find_fields::<true>(query);
            }
            if !is!(self.long_keys, LongKeys::Common) {
                cold();
                return self.rejoin(find_rare::<L>(query, self.parameters, self.bytes));
            }
        }
        self.find_fields::<false>(query)
    }

    /// Hashes the fields, and then compares them. They are `USUAL` if no text is tiny or long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_fields<const USUAL: bool>(&self, query: impl Tuple) -> Found {
        let (cells, mut too_long) = (self.with_layout::<TextCell>(), false);
        each_text(query, |text| too_long |= !USUAL && cells.is_too_long(text));
        if too_long {
            return Found::MISS;
        }
        let mut fingerprint = self.parameters.seeds[1];
        query.each(
            #[inline(always)]
            |part| fingerprint = cells.absorb(fingerprint, &cells.read::<USUAL>(part)),
        );
        if is!(self.store, Store::Lanes | Store::Tags) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        let mut comparison = cells.start_comparison(index);
        query.each(
            #[inline(always)]
            |part| cells.compare(&mut comparison, &cells.read::<USUAL>(part)),
        );
        Found::new(index, comparison.difference)
    }

    /// The same for an encoded tuple, in a way that the compiler's interpreter can run.
    #[inline]
    pub(super) const fn const_find_fields(&self, encoded: &[u8]) -> Found {
        let (cells, fingerprint) = (self.with_layout::<TextCell>(), self.hash_fields(encoded));
        if is!(self.store, Store::Lanes | Store::Tags) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        let (mut comparison, mut decoder) =
            (cells.start_comparison(index), Decoder::new(Stored::Encoded(encoded)));
        while !comparison.fields.is_empty() {
            let field = cells.decode(&mut decoder, { comparison.fields }.take());
            cells.compare(&mut comparison, &field);
        }
        Found::new(index, comparison.difference)
    }

    /// The fingerprint of the fields of an encoded tuple.
    #[inline]
    pub const fn hash_fields(&self, encoded: &[u8]) -> u64 {
        let cells = self.with_layout::<TextCell>();
        let mut decoder = Decoder::new(Stored::Encoded(encoded));
        let (mut state, mut fields) = (self.parameters.seeds[1], self.parameters.fields);
        while !fields.is_empty() {
            state = cells.absorb(state, &cells.decode(&mut decoder, fields.take()));
        }
        state
    }
}

#[inline(never)]
fn find_rare<L: LayoutType>(query: impl Tuple, parameters: &Parameters, bytes: &[u8]) -> Found {
    Table::<L>::new(parameters, bytes).find_fields::<false>(query)
}

#[inline(always)]
fn each_text(query: impl Tuple, mut each: impl FnMut(&[u8])) {
    query.each(
        #[inline(always)]
        |part| {
            if let Part::Text(text) = part {
                each(text);
            }
        },
    );
}

/// The text in a cell is read, hashed and kept as a key of this layout is.
type TextCell = Fixed<
    {
        let (store, long_keys) = (Some(Store::Inline15), Some(LongKeys::Rare));
        Known { scheme: Some(Scheme::Fold), store, long_keys, ..Known::NOTHING }.code()
    },
>;

/// A field as it is hashed and compared.
#[derive(Clone, Copy)]
enum Field<'a> {
    Integer([u64; 2]),
    Short(Words),
    Long(&'a [u8]),
}

/// A comparison that is under way.
struct Comparison {
    /// Where the next cell is.
    at: usize,
    /// The cells that are left.
    fields: Fields,
    difference: u64,
}

impl Table<'_, '_, TextCell> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read<'a, const USUAL: bool>(&self, part: Part<'a>) -> Field<'a> {
        match part {
            Part::Text(text) if USUAL || !(self.is_long(text) || self.is_tiny(text)) => {
                Field::Short(self.branchless_words(text))
            }
            _ => self.field(Some(part)),
        }
    }

    #[inline]
    const fn decode<'a>(&self, decoder: &mut Decoder<'a>, cell: Cell) -> Field<'a> {
        self.field(decoder.part(cell))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn field<'a>(&self, part: Option<Part<'a>>) -> Field<'a> {
        match part {
            Some(Part::Integer(value)) => Field::Integer(halves(value)),
            Some(Part::Text(text)) if self.is_long(text) => Field::Long(text),
            Some(Part::Text(text)) => Field::Short(self.words(text)),
            Some(Part::Numbers(_)) | None => Field::Integer([0; 2]),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn absorb(&self, state: u64, field: &Field<'_>) -> u64 {
        let words = match *field {
            Field::Integer(words) | Field::Short(Words { folded: words, .. }) => words,
            Field::Long(text) => [self.hash_long(text), 0],
        };
        hash::absorb(self.parameters.seeds[0], state, words)
    }

    #[inline(always)]
    const fn start_comparison(&self, index: usize) -> Comparison {
        let at = index.wrapping_mul(self.parameters.record_len as usize);
        Comparison { at, fields: self.parameters.fields, difference: 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare(&self, comparison: &mut Comparison, field: &Field<'_>) {
        let (at, cell) = (comparison.at, comparison.fields.take());
        comparison.at = at.wrapping_add(cell.width());
        comparison.difference |= match (field, cell) {
            (&Field::Integer([low, high]), Cell::Integer { width, signed }) => {
                let stored = load::halves(self.bytes, at, width, signed);
                (stored[0] ^ low) | (stored[1] ^ high)
            }
            (Field::Short(words), Cell::Text) => self.compare_words(at, words),
            (&Field::Long(text), Cell::Text) => self.compare_pooled(at, text, 0),
            _ => 1,
        };
    }
}

/// A tuple as one integer: its cells side by side, from the lowest byte up.
pub struct Fused {
    /// The cells that are left.
    fields: Fields,
    /// The bits that are taken.
    bits: u32,
    /// The cells.
    pub word: u64,
    /// Zero unless a part did not fit its cell.
    pub(super) overflow: u64,
}

impl Fused {
    /// Before the first part.
    #[inline(always)]
    const fn new(fields: Fields) -> Self {
        Self { fields, bits: 0, word: 0, overflow: 0 }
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
    const fn push(&mut self, part: Part<'_>) {
        let (Part::Integer(value), Cell::Integer { width, signed }) = (part, self.fields.take())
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
