//! The fingerprint of a tuple that goes field by field.
//!
//! ```text
//! state = the second seed
//! for each field:  state = absorb(the first seed, state, the field's two words)
//! ```

use super::component::{Component, halves};
use super::header::{Scheme, Store};
use super::layout::{Fixed, Known, LayoutType, LongKeys};
use super::table::Table;
use super::words::Words;
use super::{encoding, hash};

/// The text in a cell is read, hashed and kept as a key of this layout is.
pub type TextCell = Fixed<
    {
        let (store, long_keys) = (Some(Store::Inline15), Some(LongKeys::Rare));
        Known { scheme: Some(Scheme::Fold), store, long_keys, ..Known::NOTHING }.code()
    },
>;

/// A field as it is hashed and compared.
#[derive(Clone, Copy)]
pub enum Field<'a> {
    /// The halves of an integer.
    Integer([u64; 2]),
    /// A text of up to 15 bytes.
    Short(Words),
    /// A longer one.
    Long(&'a [u8]),
}

impl Table<'_, '_, TextCell> {
    /// Reads a field of a query. No such table has arrays of numbers, so they count as 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn field<'a>(&self, component: Option<Component<'a>>) -> Field<'a> {
        match component {
            Some(Component::Integer(value)) => Field::Integer(halves(value)),
            Some(Component::Text(text)) if text.len() > self.inline_len() => Field::Long(text),
            Some(Component::Text(text)) => Field::Short(self.words(text)),
            Some(Component::Numbers(_)) | None => Field::Integer([0; 2]),
        }
    }

    /// The fingerprint of no fields.
    #[inline(always)]
    pub(crate) const fn first_state(&self) -> u64 {
        self.parameters.seeds[1]
    }

    /// The fingerprint of one more field than `state` is of.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn absorb(&self, state: u64, field: &Field<'_>) -> u64 {
        let words = match *field {
            Field::Integer(words) | Field::Short(Words { folded: words, .. }) => words,
            Field::Long(text) => [self.hash_long(text), 0],
        };
        hash::absorb(self.parameters.seeds[0], state, words)
    }
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// The fingerprint of the fields of an [encoded](encoding) tuple.
    #[inline]
    pub const fn hash_fields(&self, mut encoded: &[u8]) -> u64 {
        let cells = self.with_layout::<TextCell>();
        let (mut state, mut fields) = (cells.first_state(), self.parameters.fields);
        while !fields.is_empty() {
            let field = cells.field(encoding::take_field(&mut encoded, fields.take()));
            state = cells.absorb(state, &field);
        }
        state
    }
}
