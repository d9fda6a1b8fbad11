//! Key files. `text` decodes one, a reader for its format finds the cells, `cell` gives each its
//! type, and `entries` hands the keys and values to an [`EntrySink`].
//!
//! No line is lost in silence: one that is not blank becomes an entry, is skipped by an option or as
//! a comment of its format, or causes an error or a warning.

// Without `files` only word lists are read, which leave some of the shared parts unused.
#![cfg_attr(not(feature = "files"), allow(dead_code))]

mod cell;
mod check;
mod column;
mod column_order;
#[cfg(feature = "csv")]
mod delimited;
mod entries;
#[cfg(feature = "files")]
mod field_names;
mod format;
#[cfg(feature = "files")]
mod gperf;
#[cfg(feature = "files")]
mod grid;
#[cfg(feature = "files")]
mod header_search;
#[cfg(feature = "json")]
mod json;
mod key_file;
mod lines;
mod list;
mod lookalike;
mod lost_spaces;
mod options;
#[cfg(feature = "files")]
mod properties;
mod radix;
mod range;
mod reader;
mod refusal;
mod report;
mod role;
mod row_filter;
#[cfg(feature = "files")]
mod row_pair;
#[cfg(feature = "files")]
mod sample;
#[cfg(feature = "files")]
mod selection;
#[cfg(feature = "files")]
mod spaced;
mod text;
mod unsupported;

pub use cell::key as parse_key;
pub use column::Column;
pub use entries::EntrySink;
pub use format::Format;
pub use key_file::KeyFile;
pub use reader::Reader;
pub use report::Report;
pub use text::load;
pub use unsupported::NEEDS_SCRIPT;
