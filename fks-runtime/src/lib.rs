//! The lookup side of `fks`: [`Set`], [`Map`], [`KeylessMap`] and [`Filter`] over tables built at
//! compile time, and [views](view) of tables that were saved as files.
//!
//! Most projects depend on `fks`, which re-exports this crate, adds the macros and has the
//! introduction. A project whose tables all come from `fks-build` can depend on this crate alone,
//! and use [`include_table!`].
//!
//! It needs neither `std` nor `alloc`, and does no work at start-up. No query makes a lookup panic,
//! except `map[key]` for an absent key, and a `const_` lookup that would have to fold Unicode case.
//!
//! | Cargo feature | adds |
//! |---|---|
//! | `serde` | `Serialize` for sets, maps and their views |
//! | `unicase` | lookups in tables that were built with `ignore_case` |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

// Each module uses only those above it.
mod load;

mod tuning;

mod format;

mod key;

mod lookup;

mod key_reader;

mod containers;

mod expand;

pub mod view;

pub use containers::filter::Filter;
#[doc(inline)]
pub use containers::iter;
pub use containers::keyless::KeylessMap;
pub use containers::map::Map;
pub use containers::set::Set;
pub use containers::value::Value;
#[doc(inline)]
pub use format::family;
pub use format::family::Family;
pub use key::constant::ConstKey;
pub use key::traits::{Key, Query};
pub use view::{FilterView, KeylessMapView, MapView, SetView};

/// What generated code and the other `fks` crates need. Not public API.
#[doc(hidden)]
pub mod __private {
    // Code that a crate of edition 2015 includes cannot name `::core`.
    pub use core::option;

    pub use crate::containers::frozen::{Frozen, NotCopy};
    pub use crate::containers::handle::Handle;
    pub use crate::containers::value::{Packed, choose_any};
    pub use crate::expand::defaults::elements;
    pub use crate::expand::listed::{nth_key, nth_key_as};
    pub use crate::expand::numbers::numbers;
    pub use crate::expand::opaque::Opaque;
    pub use crate::expand::section;
    pub use crate::expand::table::Aligned;
    pub use crate::format::absent::Absent;
    pub use crate::format::component::{Component, Numbers, halves, joined};
    pub use crate::format::constants::*;
    pub use crate::format::encoding::Encoder;
    pub use crate::format::fields::{Cell, Fields};
    pub use crate::format::fused::Fused;
    pub use crate::format::header::{Case, Header, Kind, Scheme, Store};
    pub use crate::format::key_type::{KeyType, Scalar};
    pub use crate::format::layout::{
        AnyLayout, Fixed, Known, LayoutType, LongKeys, Placement, Tuples,
    };
    pub use crate::format::sections::{Section, record_len, spelling_width};
    pub use crate::format::table::{Parameters, Table};
    pub use crate::format::{file, hash, placement, record};
    pub use crate::key::decoder::{Decoder, Stored};
    pub use crate::key::enums::enum_type;
    pub use crate::key::impls::Element;
    pub use crate::key::reflect::{Reflect, Reflected};
    pub use crate::key::shape::Content;
    pub use crate::lookup::dispatch::function::KnownTable;
    pub use crate::lookup::found::Found;
    pub use crate::lookup::many::block::Rows;
    pub use crate::lookup::tuple::Tuple;
    pub use crate::tuning::hint::prefetch;
    pub use crate::tuning::utf8::Text;
    pub use crate::view::file::SavedFile;
    pub use crate::view::layouts::{KEYED, KEYLESS};
    pub use crate::view::opened::Opened;
    pub use crate::{__fks_crate_root as crate_root, __fks_table as table};

    /// Reads of little-endian numbers.
    pub mod load {
        pub use crate::load::*;
    }

    /// The names that a generated header may use.
    pub mod variants {
        pub use crate::format::family::Family::*;
        pub use crate::format::header::{Case::*, Kind::*, Scheme::*, Store::*};
    }
}
