//! The layouts that have code of their own for a table that is opened at run time.
//!
//! Such a table may have any of hundreds of layouts. So each of the usual ones is a type that knows
//! most of it, and the rest are asked everything. A program links only the part of the list that is for
//! its kinds of key.

use crate::format::header::{
    Case::Exact,
    Kind::*,
    Scheme::{Direct, Fold, Shift},
    Store::*,
};
use crate::key::part::{Part, halves};
use crate::key::traits::{Key, Query};
use crate::key::types::{Content, KeyType};
use crate::lookup::dispatch::Finder;
use crate::lookup::layout::{
    AnyLayout, Fixed, Known, Layout, LayoutType,
    LongKeys::{Common, Rare},
    Placement::*,
    Tuples::*,
};
use crate::lookup::table::{Found, Parameters, Table};

/// The layout type that knows these choices. Unless they say otherwise, keys are hashed whole, by
/// multiply-and-shift, with their case and without sieves or tags.
macro_rules! knowing {
    ($($choice:ident: $value:expr),*) => {
        Fixed<{ Known { $($choice: Some($value),)* ..PLAIN }.code() }>
    };
}

const PLAIN: Known = Known {
    tuples: Some(Encoded),
    case: Some(Exact),
    scheme: Some(Shift),
    sieve: Some(false),
    tag_width: Some(0),
    ..Known::NOTHING
};

/// Integers in two levels, with these widths.
macro_rules! integers {
    ($key_width:literal, $offset_width:literal) => {
        knowing!(kind: Integer, store: Distances, placement: Interleaved, index_width: 0, key_width: $key_width, offset_width: $offset_width)
    };
}

/// What most tables of more than a thousand texts have.
type MostTexts = knowing!(kind: Text, store: Inline15, placement: Interleaved, offset_width: 4, index_width: 0, shortest: 4, long_keys: Rare);

/// What most large tables of texts have.
type LargeTexts = knowing!(kind: Text, store: Inline15, scheme: Fold, placement: Parts, tag_width: 1, offset_width: 2, index_width: 0, shortest: 4, long_keys: Rare);

/// What the construction of a table in parts nearly always sees, whatever the store.
pub type TextsInParts = Fixed<
    {
        let (kind, scheme, placement) = (Some(Text), Some(Fold), Some(Parts));
        Known { kind, scheme, placement, tag_width: None, long_keys: Some(Common), ..PLAIN }.code()
    },
>;

/// The function of the first of these layout types that admits `$layout`.
macro_rules! first_fit {
    ($layout:ident, else $any:ty; $($type:ty,)*) => {
        $(if <$type>::KNOWN.admits($layout) {
            Finder::of::<$type, K, false>()
        } else)* {
            Finder::of::<$any, K, false>()
        }
    };
}

pub(super) use first_fit;

/// The function of a table of `K`.
#[inline]
pub fn finder<K: Key>(parameters: &Parameters) -> &'static Finder {
    let layout = &parameters.layout;
    if parameters.count() == 0 {
        &Finder::EMPTY
    } else if const { matches!(K::TYPE.kind(), Integer) } {
        first_fit! { layout, else AnyLayout;
            integers!(2, 2),
            integers!(2, 4),
            integers!(4, 2),
            integers!(4, 4),
            integers!(8, 2),
            integers!(8, 4),
            knowing!(kind: Integer, store: Distances, placement: OneLevel, index_width: 1),
            knowing!(kind: Integer, store: Range, scheme: Direct),
            knowing!(kind: Integer, store: Distances, scheme: Direct),
            knowing!(kind: Integer, store: Distances, scheme: Fold, placement: Interleaved, offset_width: 4),
            knowing!(kind: Integer, store: Distances, scheme: Fold, placement: Parts, index_width: 0),
            knowing!(kind: Integer, store: Uniform),
            knowing!(kind: Integer, store: Lanes, scheme: Fold),
        }
    } else if const { matches!(K::TYPE.kind(), Text) || K::TYPE.has(Content::Numbers) } {
        first_fit! { layout, else AnyLayout;
            MostTexts,
            LargeTexts,
            knowing!(kind: Text, store: Inline15, scheme: Fold, placement: Parts, tag_width: 1),
            knowing!(kind: Text, store: Inline8, scheme: Fold, placement: Parts, tag_width: 1),
            knowing!(kind: Text, store: Inline31, scheme: Fold, placement: Parts, tag_width: 1),
            knowing!(kind: Text, store: Uniform, scheme: Fold, placement: Parts, tag_width: 1),
            knowing!(kind: Text, store: Inline15, scheme: Fold, placement: Interleaved, sieve: true, offset_width: 4, index_width: 0, shortest: 4),
            knowing!(kind: Text, store: Inline15, placement: Interleaved, offset_width: 4, index_width: 0),
            knowing!(kind: Text, store: Inline15),
            knowing!(kind: Text, store: Inline8),
            knowing!(kind: Text, store: Inline31, placement: Interleaved, offset_width: 4, index_width: 0),
            knowing!(kind: Text, store: Ends, placement: OneLevel, index_width: 1),
            knowing!(kind: Text, store: Uniform),
            knowing!(kind: Text, store: Lanes, scheme: Fold),
        }
    } else {
        first_fit! { layout, else AnyLayout;
            knowing!(kind: Tuple, tuples: Fused, store: Distances, placement: Interleaved, index_width: 0),
            knowing!(kind: Tuple, tuples: Fused, store: Distances),
            knowing!(kind: Tuple, tuples: ByField, store: Cells, scheme: Fold),
        }
    }
}

/// Whether tables of this type have a likeliest layout, whose lookup is worth inlining.
#[inline]
pub const fn has_likeliest(key: &KeyType) -> bool {
    usize::BITS >= 64
        && !matches!(key.kind(), Tuple)
        && !key.has(Content::Numbers)
        && !key.has(Content::Wide)
}

/// Evaluates `$then` with `$layout` as the name of the likeliest layout for keys of type `K`.
macro_rules! with_likeliest {
    ($layout:ident => $then:expr) => {
        with_likeliest!($layout => $then;
            (Integer, 0..=2): integers!(2, 2);
            (Integer, 0..=4): integers!(4, 4);
            (Integer, _): integers!(8, 4);
        )
    };
    ($layout:ident => $then:expr; $(($kind:pat, $size:pat): $type:ty;)*) => {
        $(if const { matches!((K::TYPE.kind(), size_of::<K>()), ($kind, $size)) } {
            type $layout = $type;
            $then
        } else)* {
            type $layout = MostTexts;
            $then
        }
    };
}

/// Whether `layout` is that one. Texts have a second, for large tables.
#[inline]
pub fn is_likeliest<K: Key>(layout: &Layout) -> bool {
    let is_text = const { matches!(K::TYPE.kind(), Text) };
    with_likeliest!(L => L::KNOWN.admits(layout)) || is_text && LargeTexts::KNOWN.admits(layout)
}

/// Looks `query` up in a table that has it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find_in_likeliest<K: Key, Q: Query<K> + ?Sized>(query: &Q, table: &Table<'_, '_>) -> Found {
    with_likeliest!(L => match query.part() {
        Some(Part::Text(text)) if const { matches!(K::TYPE.kind(), Text) } => {
            match table.layout().placement {
                Parts => table.with_layout::<LargeTexts>().find_text(text),
                _ => table.with_layout::<L>().find_text(text),
            }
        }
        Some(Part::Integer(key)) if const { matches!(K::TYPE.kind(), Integer) } => {
            table.with_layout::<L>().find_word(halves(key))
        }
        _ => Found::MISS,
    })
}
