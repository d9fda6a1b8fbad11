//! The longest key that a text starts with.
//!
//! ```text
//! reach = the text's length, but at most the longest key's, and up to the first byte that no key has
//! for len in reach, reach - 1, ..., 0:
//!     if some key has that length, and the table holds text[..len]: that is it
//! ```
//!
//! A table that does not record what is [`Absent`](crate::format::absent::Absent) gets the same answers from more lookups.

use crate::format::table::Parameters;
use crate::lookup::found::Found;

impl Parameters {
    /// The length of the longest start of `text` that `find` hits, and the index that it gave.
    #[inline(always)]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(
        &self,
        text: &Q,
        find: impl Fn(&[u8]) -> Found,
    ) -> Option<(usize, usize)> {
        let (text, absent) = (text.as_ref(), self.absent());
        let window = start(text, self.longest);
        #[cfg(feature = "unicase")]
        if self.layout.case == crate::format::header::Case::Unicode && !window.is_ascii() {
            return self.longest_folded_prefix(text, &find);
        }
        let foreign = window.iter().position(|&byte| absent.excludes_byte(byte));
        let mut prefix = &window[..foreign.unwrap_or(window.len())];
        loop {
            let len = prefix.len();
            let cuts = is_string::<Q>() && matches!(text.get(len), Some(0x80..0xC0));
            if !absent.excludes_length(len) && !cuts {
                if let Some(index) = find(prefix).get() {
                    return Some((len, index));
                }
            }
            (_, prefix) = prefix.split_last()?;
        }
    }

    /// The same where folding may change the length of a text, so that the lengths of the keys are
    /// known only from the front: a character at a time.
    #[cfg(feature = "unicase")]
    fn longest_folded_prefix(
        &self,
        text: &[u8],
        find: &dyn Fn(&[u8]) -> Found,
    ) -> Option<(usize, usize)> {
        use crate::format::encoding::Encoder;
        use crate::lookup::buffer::MOST_SHRINKAGE;

        let window = start(text, self.longest.saturating_mul(MOST_SHRINKAGE as u32));
        let mut widths = window.utf8_chunks().flat_map(|chunk| {
            chunk.valid().chars().map(char::len_utf8).chain(chunk.invalid().iter().map(|_| 1))
        });
        let (absent, mut folded, mut len, mut best) =
            (self.absent(), Encoder::new(&mut []), 0, None);
        while folded.position() as u64 <= u64::from(self.longest) {
            if !absent.excludes_length(folded.position()) {
                best = find(&text[..len]).get().map(|index| (len, index)).or(best);
            }
            match widths.next() {
                Some(1) if absent.excludes_byte(text[len]) => break,
                Some(width) => {
                    folded.folded(&text[len..len + width]);
                    len += width;
                }
                None => break,
            }
        }
        best
    }
}

/// At most `len` bytes of `text`.
#[inline(always)]
fn start(text: &[u8], len: u32) -> &[u8] {
    &text[..text.len().min(usize::try_from(len).unwrap_or(usize::MAX))]
}

/// Whether `Q` is a `str` or a `String`, or a reference to one. Keys that are bytes may end inside a
/// character, where such a text cannot be cut.
///
/// This goes by the type's name, since a crate without `alloc` has no `TypeId` of `String`.
#[inline(always)]
fn is_string<Q: ?Sized>() -> bool {
    let name = core::any::type_name::<Q>().as_bytes();
    let path = name.strip_suffix(b"str").or(name.strip_suffix(b"alloc::string::String"));
    matches!(path, Some([] | [.., b'&' | b' ']))
}

#[cfg(test)]
mod tests {
    use core::cell::Cell;

    use super::*;
    use crate::format::absent::Absent;
    use crate::format::header::Header;

    #[test]
    fn only_lengths_that_a_key_may_have_are_tried() {
        let tried = |base, text: &str| {
            let lengths = Cell::new(0);
            let parameters = Parameters::new(&Header { base, longest: 4, ..Header::EMPTY });
            parameters.longest_prefix(text, |prefix| {
                lengths.set(lengths.get() | 1 << prefix.len());
                Found::MISS
            });
            lengths.get()
        };
        let base = Absent::all_but(0b10110, 1 << Absent::CLASSES[usize::from(b'=')]).base();
        assert_eq!(
            ["======", "===x==", "x=", ""].map(|it| tried(base, it)),
            [0b10110, 0b110, 0, 0]
        );
        assert_eq!(["xxxxxx", "xx", "xé"].map(|it| tried(0, it)), [0b11111, 0b111, 0b1011]);
    }
}
