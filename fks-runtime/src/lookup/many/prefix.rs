//! The longest key that a text starts with.
//!
//! ```text
//! reach = the text's length, but at most the longest key's, and up to the first byte that no key has
//! for len in reach, reach - 1, ..., 0:
//!     if some key has that length, and the table holds text[..len]: that is it
//! ```
//!
//! Each lookup hashes its prefix anew. So if the longest key has L bytes, the worst case is L lookups and
//! L²/2 bytes hashed. A table that does not record what is [`Absent`](crate::format::absent::Absent) gets the same answers from more lookups.

use crate::format::table::Table;
use crate::lookup::found::Found;

impl Table<'_, '_> {
    /// The length of the longest start of `text` that `find` hits, and the index that it gave.
    #[inline(always)]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(
        &self,
        text: &Q,
        find: impl Fn(&[u8]) -> Found,
    ) -> Option<(usize, usize)> {
        let (text, absent) = (text.as_ref(), self.parameters.absent());
        let window = start(text, self.parameters.longest);
        #[cfg(feature = "unicase")]
        if self.layout().case == crate::format::header::Case::Unicode && !window.is_ascii() {
            return super::folded_prefix::longest(self, text);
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
}

/// At most `len` bytes of `text`.
#[inline(always)]
pub(super) fn start(text: &[u8], len: u32) -> &[u8] {
    &text[..text.len().min(usize::try_from(len).unwrap_or(usize::MAX))]
}

/// Whether `Q` is a `str` or a `String`, or a reference to one. Keys that are bytes may end inside a
/// character, where such a text cannot be cut.
///
/// This goes by the type's name, since a crate without `alloc` has no `TypeId` of `String`. Rust does not
/// promise these names. If they changed, a key of bytes could match a part of a character, and the test
/// below would fail.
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
    use crate::format::table::Parameters;

    #[test]
    fn strings_are_known_by_their_names() {
        extern crate std;
        use std::{string::String, vec::Vec};

        assert!(is_string::<str>() && is_string::<&&str>() && is_string::<&mut str>());
        assert!(is_string::<String>() && is_string::<&String>());
        assert!(!is_string::<[u8]>() && !is_string::<Vec<u8>>() && !is_string::<core::ffi::CStr>());
    }

    #[test]
    fn only_lengths_that_a_key_may_have_are_tried() {
        let tried = |base, text: &str| {
            let lengths = Cell::new(0);
            let parameters = Parameters::new(&Header { base, longest: 4, ..Header::EMPTY });
            Table::new(&parameters, &[]).longest_prefix(text, |prefix| {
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
