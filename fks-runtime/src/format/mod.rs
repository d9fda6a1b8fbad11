//! What do stored bytes mean?
//!
//! Users check tables in and save them, so every meaning here is frozen: add to it, and never change one.
//!
//! | module | says |
//! |---|---|
//! | [`header`], [`constants`], [`absent`] | which numbers describe a table |
//! | [`layout`], [`sections`], [`table`] | which choices and which sizes follow from them |
//! | [`key_type`], [`component`] | what a key is made of |
//! | [`encoding`], [`fused`], `folding` | how a key becomes bytes, or one integer |
//! | [`record`], [`fields`] | how a text and a tuple are kept |
//! | [`fingerprint`], [`by_field`] | which function gives a key its fingerprint |
//! | [`words`], [`hash`], [`family`] | what those functions are |
//! | [`placement`] | how a fingerprint becomes a slot, or the bits of a filter |
//! | [`file`](mod@file), [`type_name`] | how a saved file wraps a table |

pub mod absent;
pub mod by_field;
pub mod component;
pub mod constants;
pub mod encoding;
pub mod family;
pub mod fields;
pub mod file;
pub mod fingerprint;
#[cfg(feature = "unicase")]
mod folding;
pub mod fused;
pub mod hash;
pub mod header;
pub mod key_type;
pub mod layout;
pub mod placement;
pub mod record;
pub mod sections;
pub mod table;
pub mod type_name;
pub mod words;
