//! The lookup: a key's hash, the one slot that the hash leads to, and one comparison.
//!
//! ```text
//! fingerprint = hash(query)
//! bucket      = buckets[h(fingerprint)]
//! slot        = bucket.offset + hᵢ(fingerprint)      where i = bucket.draw
//! difference  = records[slot] ^ query                zero for a hit
//! ```
//!
//! WORKED
//!
//! | file | has |
//! |---|---|
//! | [`dispatch`] | the way from a container to its table's function |
//! | [`text`], [`integer`], [`tuple`] | all that is done to one kind of key, from the top down |
//! | [`slot`], [`filter`] | what every kind does with its fingerprint |
//! | [`index`] | the way back, from an index to its key |
//! | [`prefix`] | the longest key that a text starts with |
//! | [`table`], [`layout`] | a table's numbers, and its choices as a type |

pub mod block;
mod branchless;
mod buffer;
mod constant;
pub mod dispatch;
mod filter;
mod index;
mod integer;
pub mod layout;
mod plain;
mod prefix;
mod slot;
pub mod table;
pub mod text;
pub mod tuple;
