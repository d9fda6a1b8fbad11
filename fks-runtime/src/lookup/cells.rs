//! The lookup of a tuple field by field, with no encoding: each part is two words, which are absorbed
//! into one fingerprint and then compared with a cell of one record.

use super::found::Found;
use super::layout::{Fixed, Known, LayoutType, LongKeys, is};
use super::table::Table;
use super::words::Words;
use crate::format::fields::{Cell, Fields};
use crate::format::header::{Scheme, Store};
use crate::format::load;
use crate::key::decoder::{Decoder, Stored};
use crate::key::part::{Part, halves};

/// A text field is read, hashed and kept as a key of this layout is.
pub type FieldLayout = Fixed<
    {
        let (store, long_keys) = (Some(Store::Inline15), Some(LongKeys::Rare));
        Known { scheme: Some(Scheme::Fold), store, long_keys, ..Known::NOTHING }.code()
    },
>;

/// A part as it is hashed and compared.
#[derive(Clone, Copy)]
pub(super) enum Piece<'a> {
    Integer([u64; 2]),
    Short(Words),
    Long(&'a [u8]),
}

/// A comparison that is under way.
pub(super) struct Comparison {
    /// Where the next cell is.
    at: usize,
    /// The cells that are left.
    fields: Fields,
    pub(super) difference: u64,
}

impl Table<'_, '_, FieldLayout> {
    /// Reads a part of any length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn piece<'a>(&self, part: Part<'a>) -> Piece<'a> {
        match part {
            Part::Integer(value) => Piece::Integer(halves(value)),
            Part::Text(text) if self.is_long(text) => Piece::Long(text),
            Part::Text(text) => Piece::Short(self.words(text)),
            // The construction encodes a tuple that has such a part.
            Part::Numbers(_) => Piece::Integer([0; 2]),
        }
    }

    /// The fingerprint before the first part.
    #[inline(always)]
    pub(super) const fn first_state(&self) -> u64 {
        self.parameters.seeds[1]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn absorb_piece(&self, state: u64, piece: &Piece<'_>) -> u64 {
        let words = match *piece {
            Piece::Integer(words) | Piece::Short(Words { folded: words, .. }) => words,
            Piece::Long(text) => [self.hash_long(text), 0],
        };
        self.absorb(state, words)
    }

    #[inline(always)]
    pub(super) const fn start_comparison(&self, index: usize) -> Comparison {
        let at = index.wrapping_mul(self.parameters.record_len as usize);
        Comparison { at, fields: self.parameters.fields, difference: 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn compare_piece(&self, comparison: &mut Comparison, piece: &Piece<'_>) {
        let (at, cell) = (comparison.at, comparison.fields.take());
        comparison.at = at.wrapping_add(cell.width());
        comparison.difference |= match (piece, cell) {
            (&Piece::Integer([low, high]), Cell::Integer { width, signed }) => {
                let stored = load::halves(self.bytes, at, width, signed);
                (stored[0] ^ low) | (stored[1] ^ high)
            }
            (Piece::Short(words), Cell::Text) => self.compare_words(at, words),
            (&Piece::Long(text), Cell::Text) => self.compare_pooled(at, text, 0),
            _ => 1,
        };
    }

    /// Reads the next of `fields` from an encoded tuple.
    #[inline]
    const fn decoded<'a>(&self, decoder: &mut Decoder<'a>, fields: &mut Fields) -> Piece<'a> {
        self.piece(match decoder.part(fields.take()) {
            Some(part) => part,
            None => Part::Integer(0),
        })
    }
}

impl<'p, 'b, L: LayoutType> Table<'p, 'b, L> {
    /// The same table, to read its fields by.
    #[inline(always)]
    pub(super) const fn by_field(&self) -> Table<'p, 'b, FieldLayout> {
        Table::new(self.parameters, self.bytes)
    }

    /// A filter's answer for the fingerprint of a tuple, or the index of the record to compare it with.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn find_fingerprint(&self, fingerprint: u64) -> Found {
        if is!(self.store, Store::Lanes) {
            return self.admits(fingerprint);
        }
        match self.candidate(fingerprint) {
            Some(index) => Found::when(index, true),
            None => Found::MISS,
        }
    }

    /// The fingerprint of the fields of an encoded tuple.
    #[inline]
    pub const fn hash_fields(&self, encoded: &[u8]) -> u64 {
        let (table, mut decoder) = (self.by_field(), Decoder::new(Stored::Encoded(encoded)));
        let (mut state, mut fields) = (table.first_state(), self.parameters.fields);
        while !fields.is_empty() {
            state = table.absorb_piece(state, &table.decoded(&mut decoder, &mut fields));
        }
        state
    }

    /// Looks up the fields of an encoded tuple, which is how a constant has them.
    #[inline]
    pub(super) const fn find_encoded_fields(&self, encoded: &[u8]) -> Found {
        let found = self.find_fingerprint(self.hash_fields(encoded));
        if !found.hit() || is!(self.store, Store::Lanes) {
            return found;
        }
        let (table, mut decoder) = (self.by_field(), Decoder::new(Stored::Encoded(encoded)));
        let (mut comparison, mut fields) =
            (table.start_comparison(found.index), self.parameters.fields);
        while !fields.is_empty() {
            table.compare_piece(&mut comparison, &table.decoded(&mut decoder, &mut fields));
        }
        Found::new(found.index, comparison.difference)
    }
}
