//! Reads a short text as words without branching on its length.
//!
//! On a 64-bit processor one mispredicted branch costs more than a whole lookup. This gives the same
//! words as [`Table::words`], which constant evaluation and small processors use.

use super::layout::{LayoutType, chosen, is};
use super::table::Table;
use super::words::Words;
use crate::format::header::Store;
use crate::format::load;
use crate::hint::select;

/// For each length, what to multiply a load by to put it in its place: that takes fewer instructions
/// than working out a shift. One constant, so that one register serves for all of it.
const PLACES: &Places = &{
    let (mut places, mut len) = (Places { head: [0; 11], tail: [0; 16] }, 0);
    while len < 7 {
        (places.head[4 + len], places.tail[9 + len]) = (1 << (8 * len), 1 << (8 * len + 8));
        len += 1;
    }
    places
};

struct Places {
    /// From row 4, the place of each byte of the first word.
    head: [u64; 11],
    /// Moves the bytes beyond the eighth into the high half of a product.
    tail: [u64; 16],
}

impl<L: LayoutType> Table<'_, '_, L> {
    /// Whether `text` is too short for [`quick_words`](Self::quick_words), as few keys are.
    #[inline(always)]
    pub(super) fn is_tiny(&self, text: &[u8]) -> bool {
        usize::BITS >= 64 && text.len() < chosen!(self.shortest) as usize
    }

    /// The words of a text that is neither tiny nor long, by the way that suits the target.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn quick_words(&self, text: &[u8]) -> Words {
        if const { usize::BITS < 64 } {
            return self.words(text);
        }
        if is!(self.store, Store::Ends) {
            let [first, last] = ends::<4>(text);
            return self.end_words(text, load::u32(first, 0) | load::u32(last, 0) << 32);
        }
        self.padded_words(head(text, chosen!(self.shortest)), tail(text), text.len())
    }
}

/// The first and the last `N` bytes of `text`, or zeros if it has fewer.
///
/// Choosing between two slices instead costs a lookup about 4%, for their lengths.
#[cfg_attr(not(debug_assertions), inline(always))]
#[allow(unsafe_code)]
fn ends<const N: usize>(text: &[u8]) -> [&[u8; N]; 2] {
    let zeros: &[[u8; N]; 2] = const { &[[0; N]; 2] };
    let start = select(text.len() >= N, text.as_ptr(), zeros.as_ptr().wrapping_add(1).cast());
    let last = start.wrapping_add(text.len()).wrapping_sub(N);
    // SAFETY: either `start` is a text of at least `N` bytes, and these are its ends; or it is the
    // middle of `zeros`, and `last` is at most `N` bytes before it.
    unsafe { [&*start.cast(), &*last.cast()] }
}

/// Both ends of a text of at most eight bytes, each in its place.
#[cfg_attr(not(debug_assertions), inline(always))]
fn overlaid<const N: usize>(text: &[u8]) -> u64 {
    let [first, last] = ends::<N>(text);
    load::number(first, 0, N as u8)
        | load::number(last, 0, N as u8).wrapping_mul(PLACES.head[text.len() + 4 - N])
}

/// Loads that overlap put the same byte in the same place, so they can all be joined by `|`.
/// The text has at least `shortest` bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn head(text: &[u8], shortest: u8) -> u64 {
    let text = load::slice(text, 0, if text.len() < 8 { text.len() } else { 8 });
    match shortest {
        4.. => overlaid::<4>(text),
        2.. => overlaid::<4>(text) | overlaid::<2>(text),
        _ => overlaid::<4>(text) | overlaid::<2>(text) | load::u8(text, 0),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn tail(text: &[u8]) -> u64 {
    let [_, last] = ends::<8>(text);
    ((load::u64(last, 0) as u128).wrapping_mul(PLACES.tail[text.len() % 16] as u128) >> 64) as u64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::Header;
    use crate::lookup::parameters::Parameters;
    use crate::lookup::words;

    #[test]
    fn every_way_to_read_a_text_pads_it_with_zeros() {
        let bytes: [u8; 20] = core::array::from_fn(|i| 0xE1 + i as u8);
        for len in 0..=bytes.len() {
            let text = &bytes[..len];
            let mut padded = [0; 24];
            padded[..len].copy_from_slice(text);
            assert_eq!(words::head(text), load::u64(&padded, 0));
            for shortest in [0, 1, 2, 4].into_iter().filter(|&shortest| len >= shortest.into()) {
                assert_eq!(head(text, shortest), words::head(text));
            }
            if len <= 15 {
                assert_eq!([words::tail(text), tail(text)], [load::u64(&padded, 8); 2]);
            }
        }
    }

    #[test]
    fn both_ways_give_every_store_the_same_words() {
        let bytes: [u8; 15] = core::array::from_fn(|i| b'A' + i as u8);
        for store in [Store::Ends, Store::Inline8, Store::Inline15] {
            for shortest in [1, 2, 4] {
                let parameters = Parameters::new(&Header { store, shortest, ..Header::EMPTY });
                let table: Table<'_, '_> = Table::new(&parameters, &[]);
                for text in (shortest.into()..=15).map(|len| &bytes[..len]) {
                    assert_eq!(table.quick_words(text).folded, table.words(text).folded);
                }
            }
        }
    }
}
