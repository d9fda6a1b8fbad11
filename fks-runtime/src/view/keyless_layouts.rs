//! The [layouts](super::layouts) that have code of their own for a keyless map that is opened at run
//! time. Only a program that opens one links them.

use super::layouts::first_fit;
use crate::format::header::{Case::Exact, Kind::*, Scheme::Fold, Store::Tags};
use crate::key::part::{Part, halves};
use crate::key::traits::{Key, Query};
use crate::lookup::dispatch::Finder;
use crate::lookup::layout::{
    Fixed, Known, Layout, LayoutType, LongKeys::Common, Placement::Parts, Tuples::Encoded,
};
use crate::lookup::table::{Found, Parameters, Table};

const KEYLESS: Known = Known { store: Some(Tags), sieve: Some(false), ..Known::NOTHING };
const IN_PARTS: Known = Known { scheme: Some(Fold), placement: Some(Parts), ..KEYLESS };
const PLAIN: Known =
    Known { tuples: Some(Encoded), case: Some(Exact), index_width: Some(0), ..IN_PARTS };

type AnyKeyless = Fixed<{ KEYLESS.code() }>;
type AnyInParts = Fixed<{ IN_PARTS.code() }>;

/// Texts or integers in parts, without further options, and with tags of so many bytes.
macro_rules! plain {
    (Text, $tag_width:expr) => {
        Fixed<{ Known { kind: Some(Text), shortest: Some(4), long_keys: Some(Common), tag_width: $tag_width, ..PLAIN }.code() }>
    };
    (Integer, $tag_width:expr) => {
        Fixed<{ Known { kind: Some(Integer), tag_width: $tag_width, ..PLAIN }.code() }>
    };
}

type LikeliestTexts = plain!(Text, Some(2));
type LikeliestIntegers = plain!(Integer, Some(2));

/// The function of a keyless map of `K`.
#[inline]
pub fn finder<K: Key>(parameters: &Parameters) -> &'static Finder {
    let layout = &parameters.layout;
    if parameters.count() == 0 {
        &Finder::EMPTY
    } else if const { matches!(K::TYPE.kind(), Integer) } {
        first_fit! { layout, else AnyKeyless;
            plain!(Integer, Some(0)),
            plain!(Integer, Some(1)),
            LikeliestIntegers,
            plain!(Integer, Some(4)),
        }
    } else if const { matches!(K::TYPE.kind(), Text) } {
        first_fit! { layout, else AnyKeyless;
            plain!(Text, Some(0)),
            plain!(Text, Some(1)),
            LikeliestTexts,
            plain!(Text, Some(4)),
            AnyInParts,
        }
    } else {
        first_fit! { layout, else AnyKeyless; AnyInParts, }
    }
}

/// Whether `layout` is the one whose lookup is worth inlining.
#[inline]
pub fn is_likeliest(layout: &Layout) -> bool {
    LikeliestTexts::KNOWN.admits(layout) || LikeliestIntegers::KNOWN.admits(layout)
}

/// Looks `query` up in a table that has it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find_in_likeliest<K: Key, Q: Query<K> + ?Sized>(query: &Q, table: &Table<'_, '_>) -> Found {
    match query.part() {
        Some(Part::Text(text)) if const { matches!(K::TYPE.kind(), Text) } => {
            table.with_layout::<LikeliestTexts>().find_text(text)
        }
        Some(Part::Integer(key)) if const { matches!(K::TYPE.kind(), Integer) } => {
            table.with_layout::<LikeliestIntegers>().find_word(halves(key))
        }
        _ => Found::MISS,
    }
}
