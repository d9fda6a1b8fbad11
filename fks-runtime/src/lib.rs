//! The lookup side of `fks`: [`Set`], [`Map`] and [`Filter`] over tables built at compile time.
//!
//! Most projects depend on `fks`, which re-exports this crate and adds the macros. A project whose
//! tables all come from `fks-build` can depend on this crate alone. It needs neither `std` nor
//! `alloc`, does no work at start-up, and no query makes a lookup panic, but for a `const_` one that
//! would have to fold Unicode.

#![no_std]

mod batch;
mod constant;
#[cfg(feature = "construct")]
mod construct;
mod encoding;
mod expand;
pub mod family;
mod filter;
mod handle;
mod hint;
mod include;
pub mod iter;
mod key;
mod leaf;
mod map;
mod opaque;
#[cfg(feature = "serde")]
mod serialize;
mod set;
mod stages;
mod table;
#[cfg(feature = "unicase")]
mod unicode;
mod value;

pub use constant::ConstKey;
pub use family::Family;
pub use filter::Filter;
pub use key::{Key, Query};
pub use map::Map;
pub use set::Set;
pub use value::Value;

/// What generated code and the other `fks` crates need. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::__fks_table as table;
    pub use crate::constant::Compound;
    pub use crate::encoding::{Decoder, Encoder, MAX_ENCODED_LEN, Part};
    pub use crate::expand::Aligned;
    pub use crate::handle::{Handle, Source, find};
    pub use crate::leaf::{Leaf, Scalar, Unsupported};
    pub use crate::opaque::Opaque;
    pub use crate::table::{Case, Found, Header, Kind, Scheme, Sections, Store, Table};
    pub use crate::value::{Texts, numbers};

    #[cfg(feature = "construct")]
    pub mod construct {
        pub use crate::construct::*;
    }

    /// The names that a generated header may use.
    pub mod variants {
        pub use crate::Family::*;
        pub use crate::table::{Case::*, Kind::*, Scheme::*, Store::*};
    }
}
