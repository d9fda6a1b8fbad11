//! What the keys of a table mean: the value of each, and the type of all.

pub mod inferred;
pub mod literal;
pub mod untyped;
pub mod written;
