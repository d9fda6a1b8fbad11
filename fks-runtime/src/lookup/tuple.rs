//! The lookup of a tuple or a struct, in one of three ways:
//!
//! | the table's [`Tuples`] | its query is |
//! |---|---|
//! | `Fused` | one integer: `(0x8086, 0x10D3)` is `0x10D3_8086` |
//! | `ByField` | hashed field by field, and then compared with a record that has a cell for each |
//! | `Encoded` | written to a buffer, and looked up as a text |

use super::buffer::{encode, with_buffer};
use super::found::Found;
use crate::format::by_field::{Field, TextCell};
use crate::format::component::Component;
use crate::format::fields::{Cell, Fields};
use crate::format::fused::Fused;
use crate::format::header::Store;
use crate::format::layout::{LayoutType, LongKeys, Tuples, is};
use crate::format::table::{Parameters, Table};
use crate::load;
use crate::tuning::hint::cold;

/// The fields of a query.
pub trait Tuple: Copy {
    /// Calls `each` with every field.
    fn each(&self, each: impl FnMut(Component<'_>));
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Looks up a tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_tuple(&self, query: impl Tuple) -> Found {
        if is!(self.tuples, Tuples::Fused) {
            let mut fused = Fused::new(self.parameters.fields);
            query.each(
                #[inline(always)]
                |component| fused.push(component),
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
                        |component| encode::<false>(parameters, encoder, component),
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
                return self.check_rare_answer(find_rare::<L>(query, self.parameters, self.bytes));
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
        let mut fingerprint = cells.first_state();
        query.each(
            #[inline(always)]
            |component| fingerprint = cells.absorb(fingerprint, &cells.read::<USUAL>(component)),
        );
        if is!(self.store, Store::Lanes | Store::Tags) {
            return self.admits(fingerprint);
        }
        let Some(index) = self.candidate(fingerprint) else { return Found::MISS };
        let mut comparison = cells.start_comparison(index);
        query.each(
            #[inline(always)]
            |component| cells.compare(&mut comparison, &cells.read::<USUAL>(component)),
        );
        Found::new(index, comparison.difference)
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
        |component| {
            if let Component::Text(text) = component {
                each(text);
            }
        },
    );
}

/// A comparison that is under way.
pub struct Comparison {
    /// Where the next cell is.
    at: usize,
    /// The cells that are left.
    pub fields: Fields,
    /// Zero while every field has equalled its cell.
    pub difference: u64,
}

impl Table<'_, '_, TextCell> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read<'a, const USUAL: bool>(&self, component: Component<'a>) -> Field<'a> {
        match component {
            Component::Text(text) if USUAL || !(self.is_long(text) || self.is_tiny(text)) => {
                Field::Short(self.branchless_words(text))
            }
            _ => self.field(Some(component)),
        }
    }

    #[inline(always)]
    pub(crate) const fn start_comparison(&self, index: usize) -> Comparison {
        let at = index.wrapping_mul(self.parameters.record_len as usize);
        Comparison { at, fields: self.parameters.fields, difference: 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn compare(&self, comparison: &mut Comparison, field: &Field<'_>) {
        let (at, cell) = (comparison.at, comparison.fields.take());
        comparison.at = at.wrapping_add(cell.width());
        comparison.difference |= match (field, cell) {
            (&Field::Integer([low, high]), Cell::Integer { width, signed }) => {
                let stored = load::halves(self.bytes, at, width, signed);
                (stored[0] ^ low) | (stored[1] ^ high)
            }
            (Field::Short(words), Cell::Text) => {
                self.compare_words(load::slice(self.bytes, at, 16), words)
            }
            (&Field::Long(text), Cell::Text) => {
                self.compare_pooled(load::slice(self.bytes, at, 16), text, 0)
            }
            _ => 1,
        };
    }
}
