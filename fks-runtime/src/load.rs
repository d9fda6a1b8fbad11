//! How are bytes read? As little-endian numbers, and without a panic: a read that is out of bounds
//! returns zero, an empty slice or `None`.
//!
//! Each function checks its bounds and then reads through a pointer. Slice methods compile to the same code
//! in an optimised build. Without optimisation each of them is several calls, which would make debug lookups,
//! build scripts and constant evaluation much slower.

#![allow(unsafe_code)]

/// The `len` bytes at `start`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn slice(bytes: &[u8], start: usize, len: usize) -> &[u8] {
    let (first, all) = (bytes as *const [u8] as *const u8, bytes.len());
    if len <= all && start <= all - len {
        // SAFETY: The condition shows that `start + len` is at most the length of `bytes`.
        unsafe { &*core::ptr::slice_from_raw_parts(first.add(start), len) }
    } else {
        &[]
    }
}

/// The bytes from `start` to `end`, if they are in bounds.
///
/// A caller that returns early on `None` pays one predictable branch. The empty result of [`slice()`]
/// would cost it conditional moves.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn span(bytes: &[u8], start: usize, end: usize) -> Option<&[u8]> {
    if start <= end && end <= bytes.len() {
        // SAFETY: The condition shows that `start..end` is a range within `bytes`.
        Some(unsafe { &*core::ptr::slice_from_raw_parts(bytes.as_ptr().add(start), end - start) })
    } else {
        None
    }
}

/// The `N` bytes at `start`, if they are in bounds.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn chunk<const N: usize>(bytes: &[u8], start: usize) -> Option<&[u8; N]> {
    if start < bytes.len().saturating_sub(N - 1) {
        // SAFETY: The condition shows that `start + N` is at most the length of `bytes`. An array of
        // bytes needs no alignment.
        Some(unsafe { &*bytes.as_ptr().add(start).cast() })
    } else {
        None
    }
}

/// Row `index` of `bytes`, taken as rows of `N` bytes, if it is in bounds.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn row<const N: usize>(bytes: &[u8], index: usize) -> Option<&[u8; N]> {
    if index < bytes.len() / N {
        // SAFETY: The condition shows that `(index + 1) * N` is at most the length of `bytes`. An array
        // of bytes needs no alignment.
        Some(unsafe { &*bytes.as_ptr().add(index * N).cast() })
    } else {
        None
    }
}

/// What a read past the end gives. It is cold so that the usual read runs straight on.
#[cold]
#[inline]
const fn out_of_bounds() -> u64 {
    0
}

#[repr(C, packed)]
struct Unaligned<T>(T);

macro_rules! loads {
    ($($number:ident)*) => {$(
        #[doc = concat!("The `", stringify!($number), "` at `start`.")]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn $number(bytes: &[u8], start: usize) -> u64 {
            // In a loop over one table, this is a single comparison.
            if start < bytes.len().saturating_sub(const { size_of::<$number>() - 1 }) {
                let first = bytes as *const [u8] as *const u8;
                // SAFETY: The condition shows that the number ends within `bytes`. `Unaligned` needs no
                // alignment, and every bit pattern is a valid integer.
                $number::from_le(unsafe { (*(first.add(start) as *const Unaligned<$number>)).0 }) as u64
            } else {
                out_of_bounds()
            }
        }
    )*};
}

loads!(u8 u16 u32 u64);

/// The number of `width` bytes at `start`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn number(bytes: &[u8], start: usize, width: u8) -> u64 {
    match width {
        0 => 0,
        1 => u8(bytes, start),
        2 => u16(bytes, start),
        4 => u32(bytes, start),
        _ => u64(bytes, start),
    }
}

/// The low and the high half of the integer of `width` bytes at `start`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn halves(bytes: &[u8], start: usize, width: u8, signed: bool) -> [u64; 2] {
    let low = number(bytes, start, width);
    if width > 8 {
        return [low, u64(bytes, start.wrapping_add(8))];
    }
    if signed { cut(low, width, true) } else { [low, 0] }
}

/// The lowest `width` bytes of `word`, widened to 128 bits: the low half and the high one.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn cut(word: u64, width: u8, signed: bool) -> [u64; 2] {
    let spare = 64u32.wrapping_sub(8 * width as u32);
    let raised = word.wrapping_shl(spare);
    if !signed {
        return [raised.wrapping_shr(spare), 0];
    }
    let low = (raised as i64).wrapping_shr(spare);
    [low as u64, (low >> 63) as u64]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_past_the_end_are_empty() {
        assert_eq!(slice(b"abc", 1, 2), b"bc");
        assert_eq!([slice(b"abc", 1, 3), slice(b"abc", 4, 0), slice(b"abc", 0, 4)], [b""; 3]);
        assert_eq!(slice(b"abc", usize::MAX, 2), b"");
        assert_eq!([1, 2, usize::MAX].map(|index| row(b"abcde", index)), [Some(b"cd"), None, None]);
        assert_eq!([1, 2, usize::MAX].map(|start| chunk(b"abc", start)), [Some(b"bc"), None, None]);
        let spans = [(1, 3), (1, 4), (2, 1)].map(|(start, end)| span(b"abc", start, end));
        assert_eq!(spans, [Some(&b"bc"[..]), None, None]);
        assert_eq!(number(b"abc", 1, 2), 0x6362);
        assert_eq!([number(b"abc", 2, 2), number(b"abc", 9, 1), number(b"abc", 0, 4)], [0; 3]);
        assert_eq!(number(b"abcdefgh", 0, 0), 0);
        // A read that is one byte too long would find a byte here that is not zero.
        for width in [1, 2, 4, 8] {
            assert_eq!(number(&[0xFF; 16][..8], 9 - width as usize, width), 0);
        }
    }

    #[test]
    fn a_sign_fills_both_halves() {
        assert_eq!(halves(&[0xFE, 0xFF], 0, 2, true), [u64::MAX - 1, u64::MAX]);
        assert_eq!(halves(&[0xFE, 0xFF], 0, 2, false), [0xFFFE, 0]);
        assert_eq!(halves(&(7u128 << 64 | 9).to_le_bytes(), 0, 16, true), [9, 7]);
    }
}
