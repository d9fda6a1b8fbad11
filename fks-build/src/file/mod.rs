//! Key files. `text` decodes one, a reader for its format finds the cells, `cell` gives each its
//! type, and `entries` hands the keys and values to a [`EntrySink`].
//!
//! No line is lost in silence: one that is not blank becomes an entry, is skipped by an option or as
//! a comment of its format, or causes an error or a warning.

mod cell;
mod column;
#[cfg(feature = "csv")]
mod delimited;
mod entries;
mod field_names;
mod format;
mod gperf;
mod grid;
mod header;
#[cfg(feature = "json")]
mod json;
mod key_file;
mod lines;
mod options;
mod properties;
mod reader;
mod refusal;
mod report;
mod sample;
mod selection;
mod settle;
mod spaced;
mod text;

pub use cell::key as parse_key;
pub use column::Column;
pub use entries::EntrySink;
pub use format::Format;
pub use key_file::KeyFile;
pub use reader::Reader;
pub use report::Report;
pub use text::load;
