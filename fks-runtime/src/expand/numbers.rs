//! A map's values that are numbers, which generated code holds as bytes.

/// Implemented only for types without padding, in which every bit pattern is a value. No other crate
/// can name it.
pub trait Number: Copy {}

macro_rules! numbers {
    ($($number:ty)*) => {$(impl Number for $number {})*};
}

numbers!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 f32 f64);

/// Reads `N` little-endian numbers at compile time.
///
/// This spares rustc a token or an interpreted loop for each value, which
/// is most of the time that a large map would take to build (see `docs/build-time.md`).
#[allow(unsafe_code)]
pub const fn numbers<T: Number, const N: usize, const B: usize>(mut bytes: [u8; B]) -> [T; N] {
    let size = size_of::<T>();
    assert!(B == size_of::<[T; N]>(), "this table's values do not match its header");
    if cfg!(target_endian = "big") {
        reverse_each(&mut bytes, size);
    }
    // SAFETY: The assertion shows that `bytes` has the size of the result. The read needs no alignment, and
    // every bit pattern is a valid `Number`.
    unsafe { bytes.as_ptr().cast::<[T; N]>().read_unaligned() }
}

/// Reverses the bytes of each number of `size` bytes.
#[inline]
const fn reverse_each(bytes: &mut [u8], size: usize) {
    let mut i = 0;
    while i < bytes.len() {
        let mirror = i / size * size + (size - 1 - i % size);
        if i < mirror {
            (bytes[i], bytes[mirror]) = (bytes[mirror], bytes[i]);
        }
        i += 1;
    }
}

#[cfg(test)]
mod tests {
    #[test]
    #[should_panic = "do not match"]
    fn too_few_bytes_are_refused() {
        super::numbers::<u32, 2, 7>([0; 7]);
    }

    #[test]
    fn numbers_change_their_byte_order() {
        let mut bytes = *b"abcdefghijkl";
        super::reverse_each(&mut bytes, 4);
        assert_eq!(&bytes, b"dcbahgfelkji");
    }
}
