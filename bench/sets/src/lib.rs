//! What is looked up, and how: key sets, streams of queries, and the callers that are timed.
//!
//! The peers' tables are rebuilt whenever this crate changes, so timing and reporting live elsewhere.

pub mod callers;
mod contender;
mod key;
mod keys;
mod paths;
mod sources;
mod stream;
pub mod values;

pub use contender::{Contender, Pass, Side, Table, held};
pub use key::{Key, VARIANTS};
pub use keys::Keys;
pub use paths::{FILTER_RATE, Operation, PATHS, Path, dispatcher};
pub use sources::{KeySet, chosen, entries, german_words, named, numbered_words, spread};
pub use stream::{Mix, QUERIES, Stream};
