//! A text's record in an `Inline` store: a fixed number of bytes, of which the last is a length.
//!
//! ```text
//! a short text   │ the text, padded with zeros                        │ length  │
//! a long one     │ its place in the pool: u32 │ tag: u32 │ zeros      │ IN_POOL │
//! ```
//!
//! Texts that have no records lie end to end, with a list of the boundaries between them.

use crate::load;
use crate::tuning::utf8::Text;

/// The length byte of a record whose text is in the pool.
pub const IN_POOL: u8 = 0xFF;

/// A long text's length and a byte of its fingerprint, so that few misses read the pool.
#[inline(always)]
pub const fn pool_tag(len: usize, fingerprint: u64) -> u64 {
    (len as u64) << 8 | fingerprint as u8 as u64
}

/// The text of the record at `at`, which takes `record_len` bytes. The pool starts at `pool`.
///
/// `mixed` says that short and long texts are both common. They are then told apart by a mask, since a
/// branch would be mispredicted.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn text(
    bytes: &[u8],
    at: usize,
    record_len: usize,
    pool: usize,
    mixed: bool,
) -> Option<Text<'_>> {
    let len = load::u8(bytes, at.wrapping_add(record_len).wrapping_sub(1)) as u8;
    if (len as usize) < if mixed { 0 } else { record_len } {
        return Text::within(bytes, at, len as usize);
    }
    let word = load::u64(bytes, at);
    let (place, tag) = (word as u32 as usize, (word >> 40) as usize);
    let long = ((len == IN_POOL) as usize).wrapping_neg();
    let start = at ^ (long & (at ^ pool.wrapping_add(place)));
    Text::within(bytes, start, len as usize ^ (long & (len as usize ^ tag)))
}

/// The start and the length of text number `index`, by the boundaries of `width` bytes that start at `bounds`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn between(bytes: &[u8], bounds: usize, index: usize, width: u8) -> (usize, usize) {
    let at = bounds.wrapping_add(index.wrapping_mul(width as usize));
    let start = load::number(bytes, at, width) as usize;
    (
        start,
        (load::number(bytes, at.wrapping_add(width as usize), width) as usize).wrapping_sub(start),
    )
}
