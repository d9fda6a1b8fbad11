//! The stack buffer for a query that must be encoded or case-folded before it is looked up.

use super::found::Found;
use super::parameters::Parameters;
use super::tuning::SMALL_BUFFER;
use crate::format::constants::MAX_ENCODED_LEN;
use crate::key::encoder::{Encoder, MOST_SHRINKAGE};

/// Whether a part of `len` elements is longer than every key, even once it is folded. Refusing it
/// unread is what keeps the lookup's time constant.
#[inline(always)]
pub(super) fn is_hopeless(parameters: &Parameters, len: usize) -> bool {
    (len / MOST_SHRINKAGE) as u64 > parameters.longest as u64
}

/// Looks up what `write` writes, in a buffer that holds every key.
#[inline]
pub(super) fn with_buffer(
    parameters: &Parameters,
    write: impl FnOnce(&mut Encoder<'_>),
    find: impl FnOnce(&[u8]) -> Found,
) -> Found {
    if parameters.longest <= SMALL_BUFFER as u32 {
        in_buffer::<SMALL_BUFFER>(write, find)
    } else {
        in_buffer::<MAX_ENCODED_LEN>(write, find)
    }
}

/// Out of line, so that only a lookup that needs the buffer has it on its stack.
#[inline(never)]
fn in_buffer<const N: usize>(
    write: impl FnOnce(&mut Encoder<'_>),
    find: impl FnOnce(&[u8]) -> Found,
) -> Found {
    let mut buffer = [0; N];
    let mut encoder = Encoder::new(&mut buffer);
    write(&mut encoder);
    match encoder.finish() {
        Some(encoded) => find(encoded),
        None => Found::MISS,
    }
}
