//! `const_set!` and `const_map!` give the tables that the procedural macros give.

#![forbid(unsafe_code)]

#[macro_use]
mod same;
mod agreement;
mod keys;
mod random;
mod values;
