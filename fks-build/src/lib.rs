//! Builds `fks` tables in a build script, from a file or from code.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     fks_build::Set::from_file("data/words.txt")?.write("words")?;
//!     Ok(())
//! }
//! ```
//!
//! The crate then has `static WORDS: fks::Set<&str> = fks::include_table!("words");`.
//!
//! [`Set`], [`Map`] and [`Filter`] take the macros' options as methods. Each can also give its table
//! as source text, or as an owned value for keys that are known only at run time.

#![allow(clippy::needless_doctest_main)]

mod builder;
mod cargo;
mod emit;
mod error;
#[cfg(feature = "files")]
mod file;
mod inference;
mod keys;
mod options;
mod output;
mod owned;
mod random;
mod saved;
mod setters;
mod stats;
mod table;
mod types;
mod values;

pub use builder::{Filter, Map, Set};
pub use error::{Error, ErrorKind};
#[cfg(feature = "files")]
pub use file::{Column, Format, KeyFile};
pub use fks_runtime::Family;
pub use keys::to_key::ToKey;
pub use options::OnDuplicate;
pub use owned::filter::OwnedFilter;
pub use owned::map::{OwnedMap, OwnedValues};
pub use owned::set::OwnedSet;
pub use stats::Stats;
pub use types::Type;
pub use values::to_value::{Expression, ToValue};
pub use values::value::Value;

/// What the macros and the command need. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use fks_construct::MAX_CONSTANT_KEYS;
    pub use fks_runtime::__private::{Kind, Numbers, Part, Scalar};
    pub use fks_runtime::view::Container;

    pub use crate::builder::code::Code;
    #[cfg(feature = "files")]
    pub use crate::emit::Data;
    pub use crate::emit::{Call, CodeSink, ConstantKeys, KeysClause};
    #[cfg(feature = "files")]
    pub use crate::file::{EntrySink, Reader, Report, load, parse_key};
    pub use crate::keys::buffer::KeyBuffer;
    pub use crate::options::Options;
    pub use crate::output::{replace, write};
    pub use crate::random::Draws;
    pub use crate::table::{BuiltTable, Fault};
}
