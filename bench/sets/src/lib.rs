//! What is looked up, and how: key sets, streams of queries, and the callers that are timed.
//!
//! The peers' tables are rebuilt whenever this crate changes, so timing and reporting live elsewhere.

pub mod callers;
mod contender;
mod corpus;
mod key;
mod keys;
mod paths;
mod plan;
mod sources;
mod stream;
pub mod values;

pub use contender::{Contender, Pass, Side, Table, held};
pub use corpus::rust_words;
pub use key::{Key, VARIANTS};
pub use keys::Keys;
pub use paths::{Operation, PATHS, Path, RIVALS};
pub use plan::Plan;
pub use sources::{KeySet, entries, german_words, named, numbered_words, spread, ukrainian_words};
pub use stream::{Mix, QUERIES, Stream};
