//! What is here only to steer the compiler?
//!
//! Nothing in this folder changes an answer.

pub mod branchless;
pub mod hint;
pub mod preload;
pub mod utf8;

/// Long keys are rare if the pool has at most this many bytes for each key of the table. Their code
/// then stays out of line.
pub const RARE_POOL_BYTES: u64 = 2;

/// A filter or a keyless map has no pool to go by, so its long texts count as rare below this length.
pub const RARE_LONGEST: u32 = 32;
