//! The lookup: a key's hash, the one slot that the hash leads to, and one comparison.
//!
//! A table makes three choices, and each has a file: how a key is hashed ([`hash`]), how a hash finds
//! a slot ([`placement`]), and how keys are stored ([`store`]). [`find`] is written once over them.
//! The choices are a table's [`layout`], which is a type, so a program has code only for the layouts
//! that it uses. Sizes and seeds are plain numbers, in [`parameters`].
//!
//! A container reaches its layout's code through [`finders`], and [`query`] brings it a typed key.

pub mod bloom;
mod branchless;
mod buffer;
mod cells;
mod constant;
mod erased;
pub mod find;
pub mod finders;
pub mod found;
pub mod fused;
pub mod hash;
pub mod layout;
pub mod parameters;
pub mod placement;
pub mod preload;
pub mod query;
mod recall;
pub mod stages;
pub mod store;
pub mod table;
pub mod tuning;
mod usual;
pub mod words;
