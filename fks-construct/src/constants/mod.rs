//! Drives the construction in the compiler, for keys whose values a macro cannot see.

mod blame;
mod evaluated;
mod listed;

pub use evaluated::Evaluated;
pub use listed::{Constants, Listed, piece, same_key};
