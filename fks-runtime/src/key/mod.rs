//! What a key and a query are.
//!
//! A key is a list of [parts](part::Part): one for a number or a text, and one for each field of a
//! tuple or a struct. A [`Query`](traits::Query) gives its parts at run time, [`reflect`] finds them
//! in a constant, and a [`Decoder`](decoder::Decoder) takes them from a table to make a key again.

pub mod constant;
pub mod decoder;
pub mod encoder;
pub mod impls;
pub mod part;
pub mod reflect;
pub mod spelling;
pub mod text;
pub mod traits;
pub mod types;
#[cfg(feature = "unicase")]
mod unicode;
