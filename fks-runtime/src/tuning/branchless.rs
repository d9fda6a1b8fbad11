//! Reads a short text as words, without a branch on its length.
//!
//! On a 64-bit processor one mispredicted branch costs more than a whole lookup. Each function gives what
//! its namesake in [`words`](crate::format::words) does. The words of a text of over 15 bytes mean nothing.

use super::hint::select;
use crate::load;

/// For each length, the factor that moves a load to its place in a word. Looking that up takes fewer
/// instructions than working out a shift. The three lists are one constant, so one register points at all.
const PLACES: &Places = &{
    let (mut places, mut len) = (Places { last_4: [0; 16], last_2: [0; 16], tail: [0; 16] }, 0);
    while len < 7 {
        let place = 1 << (8 * len);
        (places.last_4[4 + len], places.tail[9 + len]) =
            (if len < 4 { place } else { 0 }, place << 8);
        places.last_2[2 + len] = if len < 2 { place } else { 0 };
        len += 1;
    }
    places
};

struct Places {
    /// The place of the last four bytes of a text of under eight.
    last_4: [u64; 16],
    /// The place of the last two of a text of under four.
    last_2: [u64; 16],
    /// Moves the bytes beyond the eighth into the high half of a product.
    tail: [u64; 16],
}

/// The first and the last `N` bytes of `text`, or zeros if it has fewer.
///
/// Choosing between two slices instead costs a lookup about 4%, for their lengths.
#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(unsafe_code)]
fn chunks<const N: usize>(text: &[u8]) -> [&[u8; N]; 2] {
    let zeros: &[[u8; N]; 2] = const { &[[0; N]; 2] };
    let start = select(text.len() >= N, text.as_ptr(), zeros.as_ptr().wrapping_add(1).cast());
    let last = start.wrapping_add(text.len()).wrapping_sub(N);
    // SAFETY: If `text` has at least `N` bytes, `start` and `last` point at its first and last `N` bytes.
    // Otherwise `start` is the middle of the `2 * N` bytes of `zeros`, and `last` is 1 to `N` bytes before
    // it. Either way both arrays are in bounds, and arrays of bytes need no alignment.
    unsafe { [&*start.cast(), &*last.cast()] }
}

/// The first four bytes of `text`, and above them the last. Zero if it has fewer.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn ends(text: &[u8]) -> u64 {
    let [first, last] = chunks::<4>(text);
    load::u32(first, 0) | load::u32(last, 0) << 32
}

/// The first `N` bytes of `text`, and the last `N` in the place that `places` has for its length.
#[cfg_attr(not(debug_assertions), inline(always))]
fn overlaid<const N: usize>(text: &[u8], places: &[u64; 16]) -> u64 {
    let [first, last] = chunks::<N>(text);
    load::number(first, 0, N as u8)
        | load::number(last, 0, N as u8).wrapping_mul(places[text.len() % 16])
}

/// The first eight bytes of a text that has at least `shortest`, padded with zeros.
///
/// Loads that overlap put the same byte in the same place, so they can all be joined by `|`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn head(text: &[u8], shortest: u8) -> u64 {
    let head = load::u64(chunks::<8>(text)[0], 0) | overlaid::<4>(text, &PLACES.last_4);
    match shortest {
        4.. => head,
        2.. => head | overlaid::<2>(text, &PLACES.last_2),
        _ => head | overlaid::<2>(text, &PLACES.last_2) | load::u8(text, 0),
    }
}

/// Bytes 8 to 14, padded with zeros.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn tail(text: &[u8]) -> u64 {
    let [_, last] = chunks::<8>(text);
    ((load::u64(last, 0) as u128).wrapping_mul(PLACES.tail[text.len() % 16] as u128) >> 64) as u64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::words;

    #[test]
    fn a_short_string_is_not_read_past_its_ends() {
        let around = [0xFF; 24];
        for len in 0..=8 {
            let byte = if len < 8 { 0 } else { 0xFF };
            assert_eq!(chunks::<8>(&around[8..8 + len]), [&[byte; 8]; 2]);
        }
    }

    #[test]
    fn every_way_to_read_a_text_pads_it_with_zeros() {
        let bytes: [u8; 15] = core::array::from_fn(|i| 0xE1 + i as u8);
        for len in 0..=bytes.len() {
            let text = &bytes[..len];
            let mut padded = [0; 24];
            padded[..len].copy_from_slice(text);
            assert_eq!(words::head(text), load::u64(&padded, 0));
            for shortest in [0, 1, 2, 4].into_iter().filter(|&shortest| len >= shortest.into()) {
                assert_eq!(head(text, shortest), words::head(text));
            }
            assert_eq!([words::tail(text), tail(text)], [load::u64(&padded, 8); 2]);
        }
    }
}
