//! Hands the components of a stored key to the type that it came from, whichever way the table keeps it.

use super::impls::Element;
use super::reflect::Reflected;
use crate::format::component::{Component, joined};
use crate::format::fields::{Cell, Fields};
use crate::format::{encoding, fused, record};
use crate::load;
use crate::tuning::utf8::Text;

/// A key as a table keeps it.
#[derive(Clone, Copy)]
pub enum Stored<'a> {
    /// A key that is an integer.
    Integer(i128),
    /// A key that is a text.
    Text(Text<'a>),
    /// What is left of a tuple that an [`Encoder`](encoding::Encoder) wrote.
    Encoded(&'a [u8]),
    /// What is left of a tuple that is one integer.
    Fused {
        /// The cells that are left, side by side.
        word: u64,
        /// Their widths.
        fields: Fields,
    },
    /// What is left of a tuple's record.
    Cells {
        /// The table's bytes.
        bytes: &'a [u8],
        /// Where the next cell is.
        at: usize,
        /// The cells that are left.
        fields: Fields,
        /// Where the pool starts.
        pool: usize,
    },
    /// A key that generated code lists, and the number of its next component.
    Listed(Reflected<'a>, usize),
}

/// Gives each component in turn, or `None` if it is not of the kind that was asked for.
pub struct Decoder<'a> {
    stored: Stored<'a>,
}

impl<'a> Decoder<'a> {
    /// Reads `stored`.
    #[inline(always)]
    pub const fn new(stored: Stored<'a>) -> Self {
        Self { stored }
    }

    /// The next component, if it is an integer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn integer(&mut self) -> Option<i128> {
        match &mut self.stored {
            Stored::Integer(value) => Some(*value),
            Stored::Text(_) => None,
            Stored::Encoded(bytes) => encoding::take_integer(bytes),
            Stored::Fused { word, fields } => fused::take_integer(word, fields),
            Stored::Cells { bytes, at, fields, .. } => {
                let Cell::Integer { width, signed } = fields.take() else { return None };
                let value = joined(load::halves(bytes, *at, width, signed));
                *at += width as usize;
                Some(value)
            }
            Stored::Listed(key, next) => match key.component(take(next)) {
                Component::Integer(value) => Some(value),
                _ => None,
            },
        }
    }

    /// The next component, if it is a text.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn text(&mut self) -> Option<&'a [u8]> {
        if let Some(text) = self.next_text() { Some(text.bytes()) } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn next_text(&mut self) -> Option<Text<'a>> {
        match &mut self.stored {
            Stored::Integer(_) | Stored::Fused { .. } => None,
            Stored::Text(text) => Some(*text),
            Stored::Encoded(bytes) => match encoding::take_text(bytes) {
                Some(text) => Some(Text::new(text)),
                None => None,
            },
            Stored::Cells { bytes, at, fields, pool } => {
                let Cell::Text = fields.take() else { return None };
                let text = record::text(bytes, *at, 16, *pool, false);
                *at += 16;
                text
            }
            Stored::Listed(key, next) => match key.component(take(next)) {
                Component::Text(text) => Some(Text::new(text)),
                _ => None,
            },
        }
    }

    /// The next component, if it is of the kind that `cell` holds.
    #[inline]
    pub const fn component(&mut self, cell: Cell) -> Option<Component<'a>> {
        if let Cell::Text = cell {
            return if let Some(text) = self.text() { Some(Component::Text(text)) } else { None };
        }
        if let Some(value) = self.integer() { Some(Component::Integer(value)) } else { None }
    }

    /// The next component, if it is a string.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn string(&mut self) -> Option<&'a str> {
        self.next_text()?.string()
    }

    /// The next component, if it can be lent as a slice of `T`. A table's bytes can lend only bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn slice<T: Element>(&mut self) -> Option<&'a [T]> {
        match &mut self.stored {
            Stored::Listed(key, next) => key.slice(take(next)),
            _ => T::lend(self.text()?),
        }
    }

    /// Calls `each` with the numbers of the next component, if it is an array or a slice.
    #[inline]
    pub fn numbers(&mut self, mut each: impl FnMut(i128) -> Option<()>) -> Option<()> {
        if let Stored::Listed(key, next) = &mut self.stored {
            let numbers = key.component(take(next)).numbers()?;
            return (0..numbers.count()).try_for_each(|i| each(numbers.get(i)));
        }
        if let Stored::Encoded(bytes) = &mut self.stored {
            return encoding::take_numbers(bytes, each);
        }
        self.text()?.iter().try_for_each(|&byte| each(byte.into()))
    }
}

/// Takes the number of the next component.
#[inline]
const fn take(next: &mut usize) -> usize {
    *next += 1;
    *next - 1
}
