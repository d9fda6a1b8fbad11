//! The stack buffer for a query that must be encoded or case-folded before it is looked up.

use super::found::Found;
use crate::format::component::Component;
use crate::format::constants::MAX_ENCODED_LEN;
use crate::format::encoding::Encoder;
use crate::format::header::Kind;
use crate::format::table::Parameters;

/// The small buffer, which serves if every key fits it.
pub(super) const SMALL_BUFFER: usize = 48;

/// Folding makes a text at most this many times shorter: a character has at most four bytes, and folds to
/// at least one.
pub(super) const MOST_SHRINKAGE: usize = 4;

/// Whether a component of `len` elements is longer than every key, even once it is folded. Refusing it
/// unread is what keeps the lookup's time constant.
#[inline(always)]
fn is_hopeless(parameters: &Parameters, len: usize) -> bool {
    (len / MOST_SHRINKAGE) as u64 > parameters.longest as u64
}

/// Appends a component of a query. The query is a tuple, unless its type has arrays or slices of `NUMBERS`.
/// Then the table says whether it is one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn encode<const NUMBERS: bool>(
    parameters: &Parameters,
    encoder: &mut Encoder<'_>,
    component: Component<'_>,
) {
    let len = match component {
        Component::Integer(_) => 0,
        Component::Text(text) => text.len(),
        Component::Numbers(numbers) => numbers.count(),
    };
    let kind = if NUMBERS { parameters.layout.kind } else { Kind::Tuple };
    match (kind, parameters.layout.case) {
        _ if is_hopeless(parameters, len) => encoder.give_up(),
        #[cfg(feature = "unicase")]
        (Kind::Tuple, crate::format::header::Case::Unicode) => encoder.folded_field(component),
        (Kind::Tuple, _) => encoder.field(component),
        _ => encoder.whole(component),
    }
}

#[cfg(feature = "unicase")]
impl<L: crate::format::layout::LayoutType> crate::format::table::Table<'_, '_, L> {
    /// Whether a table that ignores Unicode case cannot take `text` as it is. An encoded tuple is folded
    /// already, and every lookup folds ASCII.
    #[inline(always)]
    pub(super) fn needs_folding(&self, text: &[u8]) -> bool {
        crate::format::layout::is!(self.kind, Kind::Text)
            && (is_hopeless(self.parameters, text.len()) || !text.is_ascii())
    }

    /// Looks `text` up with its case folded.
    #[inline(always)]
    pub(super) fn fold_and_find(
        &self,
        text: &[u8],
        find: fn(&[u8], &Parameters, &[u8]) -> Found,
    ) -> Found {
        let Self { parameters, bytes, .. } = *self;
        if is_hopeless(parameters, text.len()) {
            return Found::MISS;
        }
        with_buffer(parameters, |encoder| encoder.folded(text), |it| find(it, parameters, bytes))
    }
}

/// Looks up what `write` writes, in a buffer that holds every key.
#[inline]
pub(super) fn with_buffer(
    parameters: &Parameters,
    write: impl FnOnce(&mut Encoder<'_>),
    find: impl FnOnce(&[u8]) -> Found,
) -> Found {
    if parameters.longest > SMALL_BUFFER as u32 {
        out_of_line(|| in_buffer::<MAX_ENCODED_LEN>(write, find))
    } else if const { usize::BITS >= 64 } {
        out_of_line(|| in_buffer::<SMALL_BUFFER>(write, find))
    } else {
        // A call would take the address of the table's parameters, which would then take flash.
        in_buffer::<SMALL_BUFFER>(write, find)
    }
}

/// Runs `lookup` in a stack frame of its own, so that a lookup that needs no buffer reserves none.
#[inline(never)]
fn out_of_line(lookup: impl FnOnce() -> Found) -> Found {
    lookup()
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn in_buffer<const N: usize>(
    write: impl FnOnce(&mut Encoder<'_>),
    find: impl FnOnce(&[u8]) -> Found,
) -> Found {
    let mut buffer = [0; N];
    let mut encoder = Encoder::new(&mut buffer);
    write(&mut encoder);
    match encoder.written() {
        Some(encoded) => find(encoded),
        None => Found::MISS,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::Header;

    #[test]
    fn a_component_that_cannot_fold_to_a_key_is_not_copied() {
        let parameters = Parameters::new(&Header { longest: 10, ..Header::EMPTY });
        let is_copied = |len| {
            let mut buffer = [0; 200];
            let text = Component::Text(&[b'x'; 100][..len]);
            encode::<false>(&parameters, &mut Encoder::new(&mut buffer), text);
            buffer.contains(&b'x')
        };
        assert_eq!([1, 43, 44, 100].map(is_copied), [true, true, false, false]);
    }
}
