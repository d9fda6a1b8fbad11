//! The thresholds at which a lookup changes its ways. None is part of the format, and none changes
//! an answer.

/// From this many keys a table outgrows the caches. A lookup then waits so long for memory that a
/// mispredicted branch costs less than the load that it saves, and a better hash is free.
pub const HUGE: u32 = 1 << 19;

/// Long keys are rare if the pool has at most this many bytes for each key of the table. Their code
/// then stays out of line.
pub const RARE_POOL_BYTES: u64 = 2;

/// A filter has no pool to go by, so its long texts count as rare below this length.
pub const RARE_LONGEST: u32 = 32;

/// A filter tests this many bits between two branches: all of them, at a rate of 0.4% or more.
pub const PROBES_A_BRANCH: u8 = 8;

/// The small buffer for an encoded query, which serves if every key fits it.
pub const SMALL_BUFFER: usize = 48;

/// The keys that go through a stage of a batch together: few enough that all their cache misses can
/// be in flight.
pub const GROUP: usize = 16;

/// The pipeline drains after this many groups. A small target has no cache to gain by, and no stack.
pub const GROUPS: usize = if usize::BITS < 64 { 0 } else { 16 };
