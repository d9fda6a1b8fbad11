//! The longest key that a text starts with, where Unicode case is ignored.
//!
//! Folding can change a character's length, as `ß` becomes `ss`. So the text is folded once, a character at
//! a time, and each place where one ends in the result remembers how wide it was in the text:
//!
//! ```text
//! text     M  a  ß
//! folded   m  a  s  s
//! widths   1  1  0  2
//! ```

use super::prefix::start;
use crate::format::constants::MAX_ENCODED_LEN;
use crate::format::encoding::Encoder;
use crate::format::header::{Case, Kind};
use crate::format::layout::{Fixed, Known};
use crate::format::table::Table;
use crate::lookup::buffer::{MOST_SHRINKAGE, SMALL_BUFFER};

/// The table's keys are folded too, so a folded query needs no regard to case.
type Folded =
    Fixed<{ Known { kind: Some(Kind::Text), case: Some(Case::Exact), ..Known::NOTHING }.code() }>;

/// The length in `text` of the longest key that it starts with, and that key's index.
#[inline]
pub(super) fn longest(table: &Table<'_, '_>, text: &[u8]) -> Option<(usize, usize)> {
    if table.parameters.longest > SMALL_BUFFER as u32 {
        in_buffers::<MAX_ENCODED_LEN>(&table.with_layout(), text)
    } else {
        in_buffers::<SMALL_BUFFER>(&table.with_layout(), text)
    }
}

/// Out of line, so that only a table with long keys has the large buffers on its stack.
#[inline(never)]
fn in_buffers<const N: usize>(
    table: &Table<'_, '_, Folded>,
    text: &[u8],
) -> Option<(usize, usize)> {
    let room = N.min(table.parameters.longest as usize);
    search(table, text, &mut [0; N][..room], &mut [0; N][..room])
}

#[inline]
fn search(
    table: &Table<'_, '_, Folded>,
    text: &[u8],
    folded: &mut [u8],
    widths: &mut [u8],
) -> Option<(usize, usize)> {
    let (absent, window) =
        (table.parameters.absent(), start(text, (folded.len() * MOST_SHRINKAGE) as u32));
    let characters = window.utf8_chunks().flat_map(|chunk| {
        chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
    });
    let (mut encoder, mut text_len, mut folded_len) = (Encoder::new(folded), 0, 0);
    for width in characters {
        if width == 1 && absent.excludes_byte(window[text_len]) {
            break;
        }
        encoder.folded(&window[text_len..text_len + width]);
        let Some(last) = widths.get_mut(encoder.position() - 1) else { break };
        (*last, text_len, folded_len) = (width as u8, text_len + width, encoder.position());
    }
    for len in (0..=folded_len).rev() {
        let width = widths[..len].last();
        if width != Some(&0) && !absent.excludes_length(len) {
            if let Some(index) = table.find_any_text(&folded[..len]).get() {
                return Some((text_len, index));
            }
        }
        text_len -= width.map_or(0, |&width| usize::from(width));
    }
    None
}
