//! What a table can hold, beside the most keys, which the format names.

/// The most bytes in a key, whose length shares a word with a byte of its fingerprint.
pub const MAX_KEY_LEN: u32 = (1 << 24) - 1;
/// The most bytes in all keys together.
pub const MAX_TOTAL_LEN: u32 = 1 << 30;
/// The most bytes in a key under a family whose functions grow with the key.
pub const MAX_MATRIX_KEY_LEN: u32 = 1024;
/// From this many keys a table outgrows the cache of a core, and is built in parts if it can be.
pub const LARGE: u32 = 1 << 17;
/// The most keys in a table that the compiler's interpreter has to build.
pub const MAX_CONSTANT_KEYS: usize = 5_000;
