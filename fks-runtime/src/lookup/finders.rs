//! The lookups of one layout, behind pointers.
//!
//! No option changes a table's type, so a container's type cannot select its code. These pointers do.
//! Where the table is in sight the compiler follows them and inlines the lookup; behind a reference it
//! is one call; and no program links a layout that it lacks.

use super::found::Found;
use super::layout::{AnyLayout, Fixed, Known, Layout, LayoutType, Placement, is};
use super::parameters::Parameters;
use super::stages::{FindBlock, find_block, is_staged};
use super::table::Table;
use crate::format::header::{Case, Kind, Scheme, Store};
use crate::key::traits::Key;

/// An integer as an argument. A pair goes in registers. On AVR it would go on the stack, and LLVM can
/// overwrite a live register as it makes room there, so an array goes by reference.
#[cfg(not(target_arch = "avr"))]
type Halves = (u64, u64);
#[cfg(target_arch = "avr")]
type Halves = [u64; 2];

/// One entry for each way in which a query arrives. All but one of them always miss.
pub struct Finders {
    pub(super) integer: fn(&Parameters, &[u8], Halves) -> Found,
    pub(super) text: fn(&Parameters, &[u8], &[u8]) -> Found,
    pub(super) fingerprint: fn(&Parameters, &[u8], u64) -> Found,
    pub(crate) block: Option<FindBlock>,
}

impl Finders {
    /// The lookups of `L`.
    #[inline(always)]
    pub const fn of<L: LayoutType>() -> &'static Self {
        const {
            &Self {
                integer: find_integer::<L>,
                text: find_text::<L>,
                fingerprint: find_fingerprint::<L>,
                block: if is_staged(&L::KNOWN) { Some(find_block::<L>) } else { None },
            }
        }
    }
}

// On small targets flash counts for more than a call does.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn find_integer<L: LayoutType>(parameters: &Parameters, bytes: &[u8], key: Halves) -> Found {
    let table = Table::<L>::new(parameters, bytes);
    if is!(table.kind, Kind::Integer) { table.find_integer(key.into()) } else { Found::MISS }
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn find_text<L: LayoutType>(parameters: &Parameters, bytes: &[u8], text: &[u8]) -> Found {
    let table = Table::<L>::new(parameters, bytes);
    if is!(table.kind, Kind::Integer) || is!(table.by_field) {
        return Found::MISS;
    }
    #[cfg(feature = "unicase")]
    if is!(table.case, Case::Unicode) && is!(table.kind, Kind::Text) {
        use super::buffer::{is_hopeless, with_buffer};
        if is_hopeless(parameters, text.len()) {
            return Found::MISS;
        }
        if !text.is_ascii() {
            let find = |folded: &[u8]| super::find::find_rare::<L>(parameters, bytes, folded);
            return with_buffer(parameters, |encoder| encoder.folded(text), find);
        }
    }
    table.find_text_quickly(text)
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn find_fingerprint<L: LayoutType>(
    parameters: &Parameters,
    bytes: &[u8],
    fingerprint: u64,
) -> Found {
    let table = Table::<L>::new(parameters, bytes);
    if is!(table.by_field) { table.find_fingerprint(fingerprint) } else { Found::MISS }
}

/// Returns the finders of the first of these partly known layouts that `$layout` fits.
macro_rules! first_fit {
    ($layout:ident; $([$($choice:ident: $value:expr),*])*) => {$(
        if true $(&& $layout.$choice == $value)* {
            return Finders::of::<Fixed<{ Known { $($choice: Some($value),)* ..Known::NOTHING }.code() }>>();
        }
    )*};
}

/// A table that is opened at run time cannot have code for each of the hundreds of layouts. So the
/// usual ones have theirs, and the rest ask the table. Only a program that opens a table of the kind
/// links these.
impl Finders {
    /// The lookups of a table of `K`.
    #[inline]
    pub fn for_key<K: Key>(layout: &Layout) -> &'static Self {
        if const { matches!(K::TYPE.kind(), Kind::Integer) } {
            Self::for_integers(layout)
        } else {
            Self::for_texts(layout)
        }
    }

    /// The lookups of a table of integers.
    #[inline]
    pub fn for_integers(layout: &Layout) -> &'static Self {
        use {Kind::Integer, Placement::Interleaved, Scheme::*, Store::*};
        first_fit! { layout;
            [kind: Integer, by_field: false, store: Range, scheme: Direct]
            [kind: Integer, by_field: false, store: Distances, scheme: Shift, placement: Interleaved,
                sieve: false, key_width: 4, offset_width: 4, index_width: 0]
            [kind: Integer, by_field: false, store: Distances, scheme: Shift, placement: Interleaved,
                sieve: false, key_width: 8, offset_width: 4, index_width: 0]
            [kind: Integer, by_field: false, store: Distances, scheme: Shift, sieve: false]
            [kind: Integer, by_field: false, store: Distances, scheme: Fold, placement: Interleaved,
                sieve: false, offset_width: 4]
            [kind: Integer, by_field: false, store: Lanes, scheme: Fold]
        }
        Self::of::<AnyLayout>()
    }

    /// The lookups of a table of texts or tuples.
    #[inline]
    pub fn for_texts(layout: &Layout) -> &'static Self {
        use {Case::Exact, Kind::*, Placement::Interleaved, Scheme::*, Store::*};
        first_fit! { layout;
            [kind: Text, by_field: false, case: Exact, store: Inline15, scheme: Shift,
                placement: Interleaved, sieve: false, shortest: 4, offset_width: 4, index_width: 0]
            [kind: Text, by_field: false, case: Exact, store: Inline15, scheme: Fold,
                placement: Interleaved, sieve: true, offset_width: 4, index_width: 0]
            [kind: Text, by_field: false, case: Exact, store: Inline15, scheme: Shift, sieve: false]
            [kind: Text, by_field: false, case: Exact, store: Inline8, scheme: Shift, sieve: false]
            [kind: Text, by_field: false, case: Exact, store: Ends, scheme: Shift, sieve: false]
            [kind: Text, by_field: false, case: Exact, store: Lanes, scheme: Fold, sieve: false]
            [kind: Tuple, by_field: true, store: Cells, scheme: Fold, sieve: false]
        }
        Self::of::<AnyLayout>()
    }
}
