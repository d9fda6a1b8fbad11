//! The layouts that have code of their own for a table that is opened at run time.
//!
//! Such a table may have any of hundreds of layouts. So each of the usual ones is a type that knows
//! most of it, and the rest are asked everything. Only a program that opens a table of integers, or of
//! texts or tuples, links that half of the list.

use super::finders::Finders;
use super::layout::{AnyLayout, Fixed, Known, Layout, LayoutType, Placement::*, Tuples::*};
use crate::format::header::{Case::Exact, Kind::*, Scheme::*, Store::*};
use crate::key::traits::Key;
use crate::key::types::Content;

/// The layout type that knows these choices. Unless they say otherwise, keys are hashed whole, by
/// multiply-and-shift, with their case and without sieves.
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
    ..Known::NOTHING
};

/// Integers in two levels, with these widths.
macro_rules! integers {
    ($key_width:literal, $offset_width:literal) => {
        knowing!(kind: Integer, store: Distances, placement: Interleaved, index_width: 0, key_width: $key_width, offset_width: $offset_width)
    };
}

/// What most tables of more than a thousand texts have.
type MostTexts = knowing!(kind: Text, store: Inline15, placement: Interleaved, offset_width: 4, index_width: 0, shortest: 4);

/// Returns the finders of the first of these types that admits `$layout`.
macro_rules! first_fit {
    ($layout:ident; $($type:ty,)*) => {{
        $(if <$type>::KNOWN.admits($layout) {
            return Finders::of::<$type>();
        })*
        Finders::of::<AnyLayout>()
    }};
}

impl Finders {
    /// The lookups of the likeliest layout for keys of type `K`, which are worth inlining, and what
    /// that layout is.
    #[inline(always)]
    pub(crate) const fn likeliest<K: Key>() -> (&'static Self, Known) {
        const {
            match (K::TYPE.kind(), size_of::<K>()) {
                (Integer, ..=2) => Self::with_layout::<integers!(2, 2)>(),
                (Integer, ..=4) => Self::with_layout::<integers!(4, 4)>(),
                (Integer, _) => Self::with_layout::<integers!(8, 4)>(),
                (Text | Tuple, _) => Self::with_layout::<MostTexts>(),
            }
        }
    }

    const fn with_layout<L: LayoutType>() -> (&'static Self, Known) {
        (Self::of::<L>(), L::KNOWN)
    }

    /// The lookups of a table of `K`.
    #[inline]
    pub fn for_key<K: Key>(layout: &Layout) -> &'static Self {
        if const { matches!(K::TYPE.kind(), Integer) } {
            Self::for_integers(layout)
        } else if const { usize::BITS >= 64 && !K::TYPE.has(Content::Text) }
            && layout.tuples == Fused
        {
            // The caller fuses the tuple, and asks for an integer.
            Self::for_integers(&Layout { kind: Integer, tuples: Encoded, ..*layout })
        } else {
            Self::for_texts(layout)
        }
    }

    #[inline]
    fn for_integers(layout: &Layout) -> &'static Self {
        first_fit! { layout;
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
            knowing!(kind: Integer, store: Uniform),
            knowing!(kind: Integer, store: Lanes, scheme: Fold),
        }
    }

    #[inline]
    fn for_texts(layout: &Layout) -> &'static Self {
        first_fit! { layout;
            MostTexts,
            knowing!(kind: Text, store: Inline15, scheme: Fold, placement: Interleaved, sieve: true, offset_width: 4, index_width: 0, shortest: 4),
            knowing!(kind: Text, store: Inline15, placement: Interleaved, offset_width: 4, index_width: 0),
            knowing!(kind: Text, store: Inline15),
            knowing!(kind: Text, store: Inline8),
            knowing!(kind: Text, store: Inline31, placement: Interleaved, offset_width: 4, index_width: 0),
            knowing!(kind: Text, store: Ends, placement: OneLevel, index_width: 1),
            knowing!(kind: Text, store: Uniform),
            knowing!(kind: Text, store: Lanes, scheme: Fold),
            knowing!(kind: Tuple, tuples: ByField, store: Cells, scheme: Fold),
        }
    }
}
