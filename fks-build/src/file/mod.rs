//! Key files. `text` decodes one, a reader for its format finds the entries, and `cell` gives each
//! key and value its type.

mod cell;
#[cfg(feature = "csv")]
mod columns;
#[cfg(feature = "csv")]
mod delimited;
mod entries;
mod gperf;
#[cfg(feature = "json")]
mod json;
mod key_file;
mod lines;
#[cfg(feature = "csv")]
mod quotes;
mod read;
#[cfg(feature = "csv")]
mod records;
mod refusal;
mod text;

pub use key_file::{Column, Format, KeyFile};
pub use text::MAX_FILE_LEN;
