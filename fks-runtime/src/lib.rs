//! The runtime of `fks`: perfect hash tables that are built ahead of time and queried without
//! `std`, allocation or any work at start-up.
//!
//! [`Set`], [`Map`], [`KeylessMap`] and [`Filter`] are tables that are compiled into the program.
//! The [`view`] module has zero-copy views of tables that were saved as files.
//!
//! Most projects should depend on `fks`, which re-exports this crate and adds the macros and the
//! manual. If all of your tables come from `fks-build`, you can depend on this crate alone and use
//! [`include_table!`].
//!
//! # Panics
//!
//! A lookup never panics, whatever the query, with two exceptions: `map[key]` panics if the key is
//! absent, and the `const_` lookups panic if the table has the `ignore_case` option and the key is
//! not ASCII.
//!
//! # Cargo features
//!
//! - `serde` implements `Serialize` for sets, maps and their views.
//! - `unicase` enables lookups in tables that were built with the `ignore_case` option.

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
