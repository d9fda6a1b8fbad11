//! From keys to code. The syntax of a table itself is that of `fks-build`'s emitter.
//!
//! The code runs among the user's traits. A method call must not leave its receiver to be borrowed or
//! coerced, because a blanket trait's method of that name would be tried first. A path is always safe.

pub mod arms;
mod constant;
pub mod lints;
mod lists;
mod made;
mod remarks;
mod sink;
pub mod table;
mod typed;
