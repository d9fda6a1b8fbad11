//! What is here only for speed? Each piece gives the answer that plain code would.
//!
//! Each gain was measured on x86-64 by turning the piece off: times in the `lookup` benchmark, counts in
//! `.ci/instructions`. A *mixed* stream has hits and misses in random order.
//!
//! | piece | without it |
//! |---|---|
//! | [`branchless`] | a hit on a short text takes 1.1 to 2.7 times as long |
//! | [`preload`] | every other query of a mixed stream is mispredicted, and it takes 1.6 to 3.5 times as long |
//! | [`hint::opaque`] | every other query of a mixed stream is mispredicted |
//! | [`hint::select`] | a lookup takes up to 1.08 times as long |
//! | [`hint::cold`] | a lookup takes one more instruction, or three from another crate |
//! | [`hint::ballast`] | a two-level lookup is inlined into each caller, at over four times a call's bytes |
//! | [`hint::prefetch`] | a batch has no way to overlap its cache misses, which makes it up to twice as fast as a loop |
//! | [`utf8`] | iteration over strings takes 3 to 10 times as long |
//! | [`RARE_POOL_BYTES`], [`RARE_LONGEST`] | a lookup among mostly short texts takes up to 1.08 times as long |
//! | [`SMALL_POOL_BYTES`] | a mixed stream of long strings takes up to 1.8 times as long |

pub mod branchless;
pub mod hint;
pub mod preload;
pub mod utf8;

/// Long keys are rare if the pool has at most this many bytes for each key of the table. Their code
/// then stays out of line.
pub const RARE_POOL_BYTES: u64 = 2;

/// A pool of up to this many bytes is compared without a branch on the record's tag. Absent keys then
/// read the pool too, which costs them more as it grows: about 1.2 times the time at this size, and 1.5 times
/// from 800 kB, with 1 MB of L2 cache.
pub const SMALL_POOL_BYTES: usize = 256 << 10;

/// A filter or a keyless map has no pool to go by, so its long texts count as rare below this length.
pub const RARE_LONGEST: u32 = 32;
