//! The lookup side of `fks`: [`Set`], [`Map`], [`KeylessMap`] and [`Filter`] over tables built at
//! compile time, and [views](view) of tables that were saved as files.
//!
//! Most projects depend on `fks`, which re-exports this crate, adds the macros and has the
//! introduction. A project whose tables all come from `fks-build` can depend on this crate alone,
//! and use [`include_table!`].
//!
//! It needs neither `std` nor `alloc`, and does no work at start-up. No query makes a lookup panic,
//! except a `const_` lookup that would have to fold Unicode case.
//!
//! | Cargo feature | adds |
//! |---|---|
//! | `serde` | `Serialize` for sets, maps and their views |
//! | `unicase` | lookups in tables that were built with `ignore_case` |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod containers;
pub mod family;
mod format;
mod hint;
mod include;
mod key;
mod lookup;
pub mod view;

pub use containers::filter::Filter;
#[doc(inline)]
pub use containers::iter;
pub use containers::keyless::KeylessMap;
pub use containers::map::Map;
pub use containers::set::Set;
pub use containers::value::Value;
pub use family::Family;
pub use key::constant::ConstKey;
pub use key::traits::{Key, Query};
pub use view::{FilterView, KeylessMapView, MapView, SetView};

/// What generated code and the other `fks` crates need. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::containers::ahead::ahead;
    pub use crate::containers::defaults::elements;
    pub use crate::containers::handle::{Handle, nth_key, nth_key_as};
    pub use crate::containers::numbers::numbers;
    pub use crate::containers::opaque::Opaque;
    pub use crate::containers::preload::{Frozen, NotCopy, choose_any};
    pub use crate::containers::section;
    pub use crate::containers::value::PackedStrings;
    pub use crate::format::absent::Absent;
    pub use crate::format::constants::*;
    pub use crate::format::fields::{Cell, Fields};
    pub use crate::format::header::{Case, Header, Kind, Scheme, Store};
    pub use crate::format::sections::{Section, record_len, spelling_width};
    pub use crate::format::table::Aligned;
    pub use crate::format::{file, hash, load, placement, record};
    pub use crate::hint::prefetch;
    pub use crate::key::decoder::{Decoder, Stored};
    pub use crate::key::encoder::Encoder;
    pub use crate::key::impls::Element;
    pub use crate::key::part::{Numbers, Part, halves, joined};
    pub use crate::key::reflect::{Reflect, Reflected, enum_type};
    pub use crate::key::text::Text;
    pub use crate::key::types::{Content, KeyType, Scalar};
    pub use crate::lookup::block::Rows;
    pub use crate::lookup::dispatch::KnownTable;
    pub use crate::lookup::layout::{AnyLayout, Fixed, LayoutType, Tuples};
    pub use crate::lookup::table::{Found, Parameters, Table};
    pub use crate::lookup::text::equal;
    pub use crate::lookup::tuple::Fused;
    pub use crate::view::layouts::TextsInParts;
    pub use crate::view::opened::{Opened, SavedFile};
    pub use crate::{__fks_crate_root as crate_root, __fks_table as table};

    /// The names that a generated header may use.
    pub mod variants {
        pub use crate::family::Family::*;
        pub use crate::format::header::{Case::*, Kind::*, Scheme::*, Store::*};
    }
}
