//! Drives the construction in the compiler, for keys whose values a macro cannot see.

mod blame;
mod evaluated;
mod listed;
mod spread;

pub use evaluated::Evaluated;
pub use listed::{Constants, Listed, piece, same_key, same_keys, wide, widened};
pub use spread::{Joined, Spread};
