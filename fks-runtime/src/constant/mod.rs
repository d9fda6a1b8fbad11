//! What must be able to run in the compiler's interpreter?
//!
//! It can call neither a trait's method nor a pointer to a function, and cannot run a hint.

pub mod enums;
mod lookup;
