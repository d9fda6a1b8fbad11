//! What are a key and a query?
//!
//! A key is a list of [parts](crate::format::component::Part): one for a number or a text, and one for each
//! field of a tuple or a struct.
//!
//! | module | has |
//! |---|---|
//! | [`traits`], [`impls`] | `Key` and `Query`, by which a query gives its parts at run time |
//! | [`reflect`], [`constant`] | the way to a key's parts in a constant, where no trait's method can be called |
//! | [`decoder`] | the way back, from stored parts to a key |
//! | [`shape`] | what sorts of part a type has |

pub mod constant;
pub mod decoder;
pub mod impls;
pub mod reflect;
pub mod shape;
pub mod traits;
