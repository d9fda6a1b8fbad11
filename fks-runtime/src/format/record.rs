//! A text's record: a fixed number of bytes, of which the last is a length.
//!
//! ```text
//! a short text   │ the text, padded with zeros                        │ length  │
//! a long one     │ its place in the pool: u32 │ tag: u32 │ zeros      │ IN_POOL │
//! ```

use super::load;

/// The length byte of a record whose text is in the pool.
pub const IN_POOL: u8 = 0xFF;

/// A long text's length and a byte of its fingerprint, so that few misses read the pool.
#[inline(always)]
pub const fn pool_tag(len: usize, fingerprint: u64) -> u64 {
    (len as u64) << 8 | fingerprint as u8 as u64
}

/// The text of the record at `at`, which has room for `inline` bytes. The pool starts at `pool`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn text(bytes: &[u8], at: usize, inline: usize, pool: usize) -> &[u8] {
    let record = load::slice(bytes, at, inline + 1);
    match *record {
        [.., len] if len as usize <= inline => load::slice(record, 0, len as usize),
        _ => {
            let (start, tag) = (load::u32(record, 0), load::u32(record, 4));
            load::slice(bytes, pool.wrapping_add(start as usize), (tag >> 8) as usize)
        }
    }
}
