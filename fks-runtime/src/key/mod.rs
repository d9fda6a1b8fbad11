//! What are a key and a query?
//!
//! A key is a list of [components](crate::format::component::Component): one for a number or a text, and one for each
//! field of a tuple or a struct.
//!
//! | module | has |
//! |---|---|
//! | [`traits`], [`impls`] | `Key` and `Query`, by which a query gives its components at run time |
//! | [`reflect`], [`constant`], [`enums`] | the way to a key's components in a constant, where no trait's method can be called |
//! | [`decoder`] | the way back, from stored components to a key |
//! | [`shape`] | what sorts of component a type has |

pub mod constant;
pub mod decoder;
pub mod enums;
pub mod impls;
pub mod reflect;
pub mod shape;
pub mod traits;
