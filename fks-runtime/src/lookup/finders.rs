//! The lookups of one layout, behind pointers.
//!
//! No option changes a table's type, so a container's type cannot select its code. These pointers do.
//! Where the table is in sight the compiler follows them and inlines the lookup; behind a reference it
//! is one call; and no program links a layout that it lacks.

use super::erased::{FindTuple, find_tuple};
use super::found::Found;
use super::layout::{LayoutType, Tuples, is};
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

/// The tables that one set of finders serves: all of a layout, or a single one.
pub trait Served {
    /// Their layout.
    type Layout: LayoutType;
    /// The table, if there is only one.
    const ONLY: Option<Table<'static, 'static, Self::Layout>> = None;
}

impl<L: LayoutType> Served for L {
    type Layout = L;
}

/// The table that a finder was given, as a constant if it can be no other.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn served<'p, 'b, S: Served>(
    parameters: &'p Parameters,
    bytes: &'b [u8],
) -> Table<'p, 'b, S::Layout> {
    match S::ONLY {
        Some(table) => table,
        None => Table::new(parameters, bytes),
    }
}

/// One entry for each way in which a query arrives. Those that the layout has no use for always miss.
pub struct Finders {
    /// Leaves the [excess](Table::excess) to its caller.
    pub(super) integer: fn(&Parameters, &[u8], Halves) -> Found,
    pub(super) text: fn(&Parameters, &[u8], &[u8]) -> Found,
    pub(super) fingerprint: fn(&Parameters, &[u8], u64) -> Found,
    pub(super) tuple: Option<FindTuple>,
    pub(crate) block: Option<FindBlock>,
}

impl Finders {
    /// The lookups of the tables that `S` stands for.
    #[inline(always)]
    pub const fn of<S: Served>() -> &'static Self {
        const {
            &Self {
                integer: find_integer::<_, S>,
                text: find_text::<_, S>,
                fingerprint: find_fingerprint::<_, S>,
                tuple: match (usize::BITS, S::Layout::KNOWN.kind) {
                    (..64, None | Some(Kind::Tuple)) => Some(find_tuple::<_, S>),
                    _ => None,
                },
                block: if is_staged(&S::Layout::KNOWN) {
                    Some(find_block::<S::Layout>)
                } else {
                    None
                },
            }
        }
    }
}

// On small targets flash counts for more than a call does.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
pub(super) fn find_integer<L: LayoutType, S: Served<Layout = L>>(
    parameters: &Parameters,
    bytes: &[u8],
    key: Halves,
) -> Found {
    let table = served::<S>(parameters, bytes);
    if !is!(table.kind, Kind::Integer) && !is!(table.tuples, Tuples::Fused) {
        return Found::MISS;
    }
    table.find_low_quickly(key.into())
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
pub(super) fn find_text<L: LayoutType, S: Served<Layout = L>>(
    parameters: &Parameters,
    bytes: &[u8],
    text: &[u8],
) -> Found {
    let table = served::<S>(parameters, bytes);
    if is!(table.kind, Kind::Integer) || !is!(table.tuples, Tuples::Encoded) {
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
fn find_fingerprint<L: LayoutType, S: Served<Layout = L>>(
    parameters: &Parameters,
    bytes: &[u8],
    fingerprint: u64,
) -> Found {
    let table = served::<S>(parameters, bytes);
    if is!(table.tuples, Tuples::ByField) {
        table.find_fingerprint(fingerprint)
    } else {
        Found::MISS
    }
}
