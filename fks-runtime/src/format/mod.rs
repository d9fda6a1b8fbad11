//! What do stored bytes mean?
//!
//! Users check tables in and save them, so the meaning of every stored byte is frozen. Add new meanings,
//! and never change an existing one.
//!
//! Two things here are not part of the stored format, and may change in any release. They are here because
//! the format's formulas are written in terms of them:
//!
//! - [`layout`] turns a header's choices into a type, so that each formula is specialised at compile time.
//!   Its `LongKeys` only guides inlining, by the thresholds in [`tuning`](crate::tuning).
//! - [`fingerprint`] and [`record`] use `tuning` to read a key faster. The results are those of plain code.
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
