//! Many lookups for one call.
//!
//! | module | looks up |
//! |---|---|
//! | [`batch`] | each of a list of keys |
//! | [`block`] | a few hundred of those at once, where the table is large |
//! | [`prefix`] | the starts of a text |

pub mod batch;
pub mod block;
mod prefix;
