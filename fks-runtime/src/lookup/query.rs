//! Brings a typed query to the lookup of its table's layout.

use core::marker::PhantomData;

use super::buffer::{encode, with_buffer};
use super::cells::{FieldLayout, Piece};
use super::erased::Typed;
use super::finders::Finders;
use super::found::Found;
use super::fused::Fused;
use super::layout::{LongKeys, Tuples};
use super::parameters::Parameters;
use super::table::Table;
use crate::format::header::{Kind, Store};
use crate::hint::{cold, opaque};
use crate::key::part::{Part, halves};
use crate::key::traits::{Key, Query, Untyped};
use crate::key::types::Content;

/// A table with the lookups of its layout: all that a container needs to answer.
#[derive(Clone, Copy)]
pub struct Searcher<'p, 'b> {
    /// The table.
    pub table: Table<'p, 'b>,
    /// The lookups.
    pub finders: &'static Finders,
}

impl<'p, 'b> Searcher<'p, 'b> {
    /// `finders` are those of a layout that `parameters` fit.
    #[inline(always)]
    pub const fn new(
        parameters: &'p Parameters,
        bytes: &'b [u8],
        finders: &'static Finders,
    ) -> Self {
        Self { table: Table::new(parameters, bytes), finders }
    }

    /// Looks up `query`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find<K: Key, Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        let found = if const { K::TYPE.has(Content::Numbers) } {
            self.find_encoded::<K, Q, true>(query)
        } else if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
            self.find_tuple(query)
        } else if const { K::TYPE.has(Content::Wide) } {
            self.find_part(query.part())
        } else {
            self.find_narrow(query.part())
        };
        Found { difference: opaque(found.difference), ..found }
    }

    /// Looks up the key with these parts.
    #[inline]
    pub fn find_parts(&self, parts: &[Part<'_>]) -> Found {
        let layout = &self.table.parameters.layout;
        match (layout.tuples, layout.kind, parts) {
            (Tuples::Fused, ..) => self.find_fused::<Untyped, _>(parts),
            (Tuples::ByField, ..) => self.find_fields::<Untyped, _>(parts),
            (_, Kind::Tuple, _) | (.., [Part::Numbers(_)]) => {
                self.find_encoded::<Untyped, _, true>(parts)
            }
            (.., &[only]) => self.find_part(Some(only)),
            _ => Found::MISS,
        }
    }

    /// Looks up an integer, a text or an encoded tuple.
    #[inline(always)]
    pub fn find_part(&self, part: Option<Part<'_>>) -> Found {
        let found = self.find_narrow(part);
        match part {
            Some(Part::Integer(key)) => found.unless(self.table.excess(halves(key))),
            _ => found,
        }
    }

    /// The same, where an integer is of the keys' type, and that has at most 64 bits.
    #[inline(always)]
    fn find_narrow(&self, part: Option<Part<'_>>) -> Found {
        let Table { parameters, bytes, .. } = self.table;
        match part {
            Some(Part::Integer(key)) => {
                (self.finders.integer)(parameters, bytes, halves(key).into())
            }
            Some(Part::Text(text)) => (self.finders.text)(parameters, bytes, text),
            _ => Found::MISS,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_tuple<K: Key, Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        let Table { parameters, bytes, .. } = self.table;
        let tuples = parameters.layout.tuples;
        if const { usize::BITS < 64 } {
            let Some(find) = self.finders.tuple else { return Found::MISS };
            find(parameters, bytes, &Typed(query, PhantomData))
        } else if const { !K::TYPE.has(Content::Text) } && matches!(tuples, Tuples::Fused) {
            self.find_fused(query)
        } else if matches!(tuples, Tuples::ByField) {
            self.find_fields(query)
        } else {
            self.find_encoded::<K, Q, false>(query)
        }
    }

    /// Looks up a tuple in a table that takes it as one integer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_fused<K, Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        let Table { parameters, bytes, .. } = self.table;
        let mut fused = Fused::new(parameters.fields);
        each_part(
            query,
            #[inline(always)]
            |part| fused.push(part),
        );
        (self.finders.integer)(parameters, bytes, [fused.word, 0].into()).unless(fused.excess)
    }

    /// Looks up a tuple in a table that takes it field by field.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_fields<K, Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        let (table, mut usual, mut too_long) = (self.table.by_field(), true, false);
        each_part(
            query,
            #[inline(always)]
            |part| {
                if let Part::Text(text) = part {
                    usual &= !table.is_long(text) && !table.is_tiny(text);
                    too_long |= table.is_too_long(text);
                }
            },
        );
        if usual {
            return self.find_pieces::<K, Q, true>(query);
        }
        if too_long {
            return Found::MISS;
        }
        if let LongKeys::Common = table.parameters.layout.long_keys {
            return self.find_pieces::<K, Q, false>(query);
        }
        cold();
        find_unusual_fields(self.table.parameters, self.table.bytes, self.finders, query)
    }

    /// Hashes the parts, and then compares them. They are `USUAL` if no text is tiny or long.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_pieces<K, Q: Query<K> + ?Sized, const USUAL: bool>(&self, query: &Q) -> Found {
        let table = self.table.by_field();
        let mut state = table.first_state();
        each_part(
            query,
            #[inline(always)]
            |part| state = table.absorb_piece(state, &read::<USUAL>(&table, part)),
        );
        let found = (self.finders.fingerprint)(table.parameters, table.bytes, state);
        if let Store::Lanes = table.parameters.layout.store {
            return found;
        }
        // A fingerprint without a record is sent to record 0, which it cannot equal.
        let mut comparison = table.start_comparison(found.index);
        each_part(
            query,
            #[inline(always)]
            |part| table.compare_piece(&mut comparison, &read::<USUAL>(&table, part)),
        );
        Found::new(found.index, comparison.difference)
    }

    #[inline]
    fn find_encoded<K, Q: Query<K> + ?Sized, const NUMBERS: bool>(&self, query: &Q) -> Found {
        let Self { table: Table { parameters, bytes, .. }, finders } = *self;
        with_buffer(
            parameters,
            move |encoder| {
                each_part(
                    query,
                    #[inline(always)]
                    |part| encode::<NUMBERS>(parameters, encoder, part),
                )
            },
            move |encoded| (finders.text)(parameters, bytes, encoded),
        )
    }
}

/// Lets a closure be marked for inlining, which it cannot be behind a `&mut`.
#[inline(always)]
fn each_part<K, Q: Query<K> + ?Sized>(query: &Q, mut each: impl FnMut(Part<'_>)) {
    query.each_part(&mut each);
}

#[inline(never)]
fn find_unusual_fields<K, Q: Query<K> + ?Sized>(
    parameters: &Parameters,
    bytes: &[u8],
    finders: &'static Finders,
    query: &Q,
) -> Found {
    Searcher::new(parameters, bytes, finders).find_pieces::<K, Q, false>(query)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn read<'a, const USUAL: bool>(table: &Table<'_, '_, FieldLayout>, part: Part<'a>) -> Piece<'a> {
    match part {
        Part::Integer(value) => Piece::Integer(halves(value)),
        Part::Text(text) if USUAL || !(table.is_long(text) || table.is_tiny(text)) => {
            Piece::Short(table.quick_words(text))
        }
        _ => table.piece(part),
    }
}
