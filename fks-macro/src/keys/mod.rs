//! What the keys of a table mean: the value of each, and the type of all.

pub mod alternatives;
pub mod bars;
mod builtin;
pub mod inferred;
pub mod literal;
mod range;
pub mod untyped;
pub mod written;

/// How deep the brackets of a key are followed.
const MAX_DEPTH: usize = 16;
