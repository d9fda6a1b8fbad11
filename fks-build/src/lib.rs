//! Builds `fks` tables from a file or from code: in a build script, or while a program runs.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), fks_build::Error> {
//!     fks_build::Set::from_file("data/words.txt")?.write("words")
//! }
//! ```
//!
//! The crate then has `static WORDS: fks::Set<&str> = fks::include_table!("words");`, and Cargo
//! builds the table again when the file changes.
//!
//! # Fill a builder
//!
//! The builders are [`Set`], [`Map`], [`KeylessMap`] and [`Filter`]. Fill one with `from_file`,
//! `add_file`, `insert` or `collect`, and give it the macros' options as methods. A [`KeyFile`] says
//! how to read a file whose defaults do not suit.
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
//! From code, a key is any [`ToKey`] and a value any [`ToValue`]. Text is always written as data, so
//! give Rust code as an [`Expression`].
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
//! # Take the table out
//!
//! | to | call |
//! |---|---|
//! | compile it into a crate, from a build script | [`write`](Map::write) |
//! | put it in code that you generate | [`to_source`](Map::to_source), or `to_tokens` |
//! | query it at once | [`build`](Map::build), for an [`OwnedSet`], an [`OwnedMap`], an [`OwnedKeylessMap`] or an [`OwnedFilter`] |
//! | save it as a file, which a view such as `fks::MapView` opens | [`to_bytes`](Map::to_bytes) |
//!
//! Each of these runs the search, and reports a fault such as a duplicate key as an [`Error`] that
//! names its place.
//!
//! # Cargo features
//!
//! | feature | adds |
//! |---|---|
//! | none | entries from code, and word lists |
//! | `files` | columns, properties and gperf files |
//! | `csv` (default) | `files`, and CSV and TSV files |
//! | `json` (default) | `files`, and JSON and JSON Lines files |
//! | `encoding` (default) | `files`, and encodings other than UTF-8 and UTF-16 with a byte-order mark |
//! | `tokens` | `to_tokens` |
//! | `unicase` | the option `ignore_case` |
//! | `cli` | the `fks` command, which does all this from a shell |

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
    pub use crate::table::{BuiltTable, Fault};
}
