//! Builds perfect hash tables for `fks` from a file or from code, either in a build script or at
//! run time.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), fks_build::Error> {
//!     fks_build::Set::from_file("data/words.txt")?.write("words")
//! }
//! ```
//!
//! In your crate, include the table with
//! `static WORDS: fks::Set<&str> = fks::include_table!("words");`. Cargo rebuilds it whenever the
//! file changes.
//!
//! # Filling a builder
//!
//! The builders are [`Set`], [`Map`], [`KeylessMap`] and [`Filter`]. Add entries with `from_file`,
//! `add_file`, `insert` or `collect`. Each option of the `fks` macros is a method of the builder.
//! To control how a file is read, pass a [`KeyFile`] instead of a path.
//!
//! ```
//! use fks_build::{KeyFile, Map, Type, Value};
//!
//! let file = KeyFile::from_bytes("ports.csv", "port,service\n22,ssh\n80,http\n")
//!     .key_column("service")
//!     .value_column("port")
//!     .values(Type::U16);
//! let ports = Map::from_file(file)?.ignore_ascii_case().build::<&str>()?;
//!
//! assert_eq!(ports.get("SSH"), Some(&Value::Unsigned(22)));
//! # Ok::<(), fks_build::Error>(())
//! ```
//!
//! In code, you can insert any key that implements [`ToKey`] and any value that implements
//! [`ToValue`]. Strings are always emitted as literals. To emit a value as Rust code, wrap it in an
//! [`Expression`].
//!
//! ```
//! use fks_build::{Expression, Map};
//!
//! let mut tokens = Map::new();
//! tokens.insert("if", Expression::new("Token::If"));
//! tokens.insert_alternatives(["fn", "func"], Expression::new("Token::Function"));
//!
//! assert!(tokens.to_source()?.contains("Token::Function"));
//! # Ok::<(), fks_build::Error>(())
//! ```
//!
//! # Building the table
//!
//! - [`write`](Map::write), in a build script, generates a table for `include_table!`.
//! - `write_standalone` and `to_standalone`, on a [`Set`] or a [`Map`], generate a *standalone
//!   module*, which contains its own lookup function and has no dependencies.
//! - [`to_source`](Map::to_source) and `to_tokens` return the table as an expression, for use in
//!   your own code generator.
//! - [`build`](Map::build) returns a table that you can query immediately: an [`OwnedSet`], an
//!   [`OwnedMap`], an [`OwnedKeylessMap`] or an [`OwnedFilter`].
//! - [`to_bytes`](Map::to_bytes) returns the contents of a file, which a zero-copy view such as
//!   `fks::MapView` can open.
//!
//! Each of these methods runs the search for a perfect hash function. A problem such as a duplicate
//! key is returned as an [`Error`] that says where it is.
//!
//! # Cargo features
//!
//! Without any features, a builder takes entries from code and from word lists.
//!
//! | feature | enables |
//! |---|---|
//! | `files` | whitespace-separated columns, properties files and gperf files |
//! | `csv` (default) | CSV and TSV files, and `files` |
//! | `json` (default) | JSON and JSON Lines files, and `files` |
//! | `encoding` (default) | encodings other than UTF-8 and UTF-16 with a byte-order mark, and `files` |
//! | `tokens` | `to_tokens` |
//! | `unicase` | the `ignore_case` option |
//! | `cli` | the `fks` command |

#![cfg_attr(docsrs, feature(doc_cfg))]
#![allow(clippy::needless_doctest_main)]

mod builder;
mod cargo;
mod emit;
mod error;
mod file;
mod inference;
mod keys;
mod message;
mod options;
mod output;
mod owned;
mod parts;
mod random;
mod saved;
mod setters;
mod standalone;
mod stats;
mod table;
mod threads;
mod types;
mod values;
mod verify;

pub use builder::{Filter, KeylessMap, Map, Set};
pub use error::{Error, ErrorKind};
pub use file::{Column, Format, KeyFile};
pub use fks_runtime::Family;
pub use keys::to_key::ToKey;
pub use options::OnDuplicate;
pub use owned::filter::OwnedFilter;
pub use owned::keyless::OwnedKeylessMap;
pub use owned::map::{OwnedMap, OwnedValues};
pub use owned::set::OwnedSet;
pub use stats::Stats;
pub use types::Type;
pub use values::to_value::{Expression, ToValue};
pub use values::value::Value;

/// What the macros and the command need. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use fks_construct::{LARGE, MAX_CONSTANT_KEYS};
    pub use fks_runtime::__private::{Component, Kind, Numbers, Scalar};
    pub use fks_runtime::view::Container;

    pub use crate::builder::code::Code;
    pub use crate::emit::Data;
    pub use crate::emit::{
        Call, CodeSink, ConstantKeys, KeysClause, pointer_warning, shows_pointer,
    };
    pub use crate::file::{EntrySink, Reader, Report, load, parse_key};
    pub use crate::keys::buffer::KeyBuffer;
    pub use crate::keys::untyped::find;
    pub use crate::message::Message;
    pub use crate::options::Options;
    pub use crate::output::{Output, patiently, resolve};
    pub use crate::random::Draws;
    pub use crate::standalone::Standalone;
    pub use crate::table::{BuiltTable, Fault};
}
