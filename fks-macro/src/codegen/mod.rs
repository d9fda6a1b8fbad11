//! From keys to code. The syntax of a table itself is that of `fks-build`'s emitter.

pub mod arms;
mod constant;
mod lists;
mod made;
mod remarks;
mod sink;
pub mod table;
mod typed;
