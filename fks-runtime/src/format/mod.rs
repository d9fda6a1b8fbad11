//! Format 1: what a table's bytes mean.
//!
//! Users check generated tables in, so everything here is frozen. A generated file spells out the
//! names of [`header`] and the syntax of `table!`, and its bytes follow [`sections`], [`record`] and
//! [`fields`]. Add to them, with a default that means the old behaviour, and never change a meaning.
//! A saved [`file`] wraps the same bytes. The hash functions in `lookup::hash` are frozen too, and take their [`constants`] from here.

pub mod constants;
pub mod fields;
pub mod file;
pub mod header;
pub mod load;
pub mod numbers;
pub mod opaque;
pub mod record;
pub mod sections;
pub mod table;
