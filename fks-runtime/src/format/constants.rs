//! The numbers that a table's bytes depend on.

/// An odd multiplier with no pattern in its bits: 2³² over the golden ratio.
pub const SCATTER: u32 = 0x9E37_79B9;
/// A second such multiplier: 2³¹ times √2.
pub const SPREAD: u32 = 0xB504_F333;

/// An odd multiplier of 64 bits: 2⁶⁴ over the golden ratio.
pub const WIDE_SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;

/// The bits of an interleaved bucket that name its secondary function.
pub const DRAW_BITS: u32 = 5;

/// The buckets in a part.
pub const PART_BUCKETS: u32 = 512;
/// The slots in each secondary table of a part.
pub const PART_WINDOW: u32 = 128;
/// The bits of a part's bucket that name its secondary function. The other twelve are its offset.
pub const PART_DRAW_BITS: u32 = 4;

/// Below this many buckets or slots, a narrow scheme scales only 16 bits of its hash.
pub const COARSE_RANGE: u32 = 1 << 12;

/// The most bytes in an encoded tuple or a case-folded key. A query is encoded on the stack.
pub const MAX_ENCODED_LEN: usize = 4096;

/// The most keys in a table, so that even a textbook table's slots fit in 32 bits.
pub const MAX_KEYS: u32 = 50_000_000;
