//! From tokens to options, entries and arms. What a key means is left to `keys`.
//!
//! This walks tokens and builds no syntax tree: a macro runs unoptimised, and the parser of `syn`
//! would take longer to compile, and to run, than all the rest.

pub mod arms;
pub mod cfg;
pub mod cursor;
pub mod entries;
pub mod forwarded;
pub mod item;
pub mod options;
pub mod scan;
pub mod tokens;
