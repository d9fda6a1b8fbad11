//! The lookups of one layout, behind pointers.
//!
//! No option changes a table's type, so a container's type cannot select its code. These pointers do.
//! Where the table is in sight the compiler follows them and inlines the lookup; behind a reference it
//! is one call; and no program links a layout that it lacks.

use super::found::Found;
use super::layout::{LayoutType, is};
use super::parameters::Parameters;
use super::stages::{FindBlock, find_block, is_staged};
use super::table::Table;
use crate::format::header::Kind;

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
    if !is!(table.kind, Kind::Integer) {
        return Found::MISS;
    }
    table.find_integer_quickly(key.into())
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn find_text<L: LayoutType>(parameters: &Parameters, bytes: &[u8], text: &[u8]) -> Found {
    let table = Table::<L>::new(parameters, bytes);
    if is!(table.kind, Kind::Integer) || is!(table.by_field) {
        return Found::MISS;
    }
    #[cfg(feature = "unicase")]
    if is!(table.case, crate::format::header::Case::Unicode) && is!(table.kind, Kind::Text) {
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
