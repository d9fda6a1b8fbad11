//! Many lookups for one call.
//!
//! | module | looks up |
//! |---|---|
//! | [`batch`] | each of a list of keys |
//! | [`block`] | a few hundred of those at once, where the table is large |
//! | [`prefix`], `folded_prefix` | the starts of a text |

pub mod batch;
pub mod block;
#[cfg(feature = "unicase")]
mod folded_prefix;
mod prefix;
