//! All that a stored table depends on. Users check tables in and save them, so everything here is frozen:
//! add to it, and never change a meaning.
//!
//! | module | says |
//! |---|---|
//! | [`table`], [`file`] | how generated code and a saved file wrap a table |
//! | [`header`], [`sections`] | which numbers describe a table, and where its bytes lie |
//! | [`record`], [`fields`] | how a text and a tuple are kept |
//! | [`words`], [`hash`] | how a key becomes a fingerprint |
//! | [`placement`] | how a fingerprint becomes a slot, or the bits of a filter |

pub mod absent;
pub mod constants;
pub mod fields;
pub mod file;
pub mod hash;
pub mod header;
pub mod load;
pub mod placement;
pub mod record;
pub mod sections;
pub mod table;
pub mod words;
