//! How a map keeps its values.

use crate::hint::Column;

/// A type that a map's values can have: any sized type, or `str`.
///
/// A `Map<K, str>` comes from `fks-build`. It keeps its strings end to end, so they cost no pointer
/// and no relocation, and `get` returns `Option<&str>`.
///
/// ```
/// fn first<V: fks::Value + ?Sized>(map: &fks::Map<u8, V>) -> Option<&V> {
///     map.values().next()
/// }
/// assert_eq!(first(&fks::fks_map! { 1 => 'a' }), Some(&'a'));
/// ```
pub trait Value: sealed::Sealed {
    #[doc(hidden)]
    type Store: ?Sized;

    #[doc(hidden)]
    fn get(store: &Self::Store, index: usize) -> Option<&Self>;

    #[doc(hidden)]
    fn column(store: &Self::Store) -> Column;
}

mod sealed {
    pub trait Sealed {}
    impl<V> Sealed for V {}
    impl Sealed for str {}

    /// Implemented only for types without padding, in which every bit pattern is a value.
    pub trait Number: Copy {}

    macro_rules! numbers {
        ($($number:ty)*) => {$(impl Number for $number {})*};
    }

    numbers!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 f32 f64);
}

impl<V> Value for V {
    type Store = [V];

    #[inline(always)]
    fn get(store: &[V], index: usize) -> Option<&V> {
        store.get(index)
    }

    #[inline]
    fn column(store: &[V]) -> Column {
        Column::of(store)
    }
}

/// Strings end to end.
pub struct Texts {
    /// All the strings.
    pub pool: &'static str,
    /// Where each starts, and where the last ends.
    pub bounds: &'static [u32],
}

impl Value for str {
    type Store = Texts;

    #[inline]
    fn get(store: &Texts, index: usize) -> Option<&str> {
        let &[start, end] = store.bounds.get(index..)?.first_chunk()?;
        store.pool.get(start as usize..end as usize)
    }

    #[inline]
    fn column(store: &Texts) -> Column {
        Column::of(store.bounds)
    }
}

/// Reads `N` little-endian numbers at compile time.
///
/// This spares rustc a token or an interpreted loop for each value, which
/// is most of the time that a large map would take to build (see `docs/build-time.md`).
#[allow(unsafe_code)]
pub const fn numbers<T: sealed::Number, const N: usize, const B: usize>(
    mut bytes: [u8; B],
) -> [T; N] {
    let size = size_of::<T>();
    assert!(B == size_of::<[T; N]>(), "this table's values do not match its header");
    if cfg!(target_endian = "big") {
        reverse_each(&mut bytes, size);
    }
    // SAFETY: `bytes` is as large as the result, as asserted; the read needs no alignment; and any
    // bytes make a `Number`.
    unsafe { bytes.as_ptr().cast::<[T; N]>().read_unaligned() }
}

/// Reverses the bytes of each number of `size` bytes.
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
    fn numbers_change_their_byte_order() {
        let mut bytes = *b"abcdefghijkl";
        super::reverse_each(&mut bytes, 4);
        assert_eq!(&bytes, b"dcbahgfelkji");
    }
}
