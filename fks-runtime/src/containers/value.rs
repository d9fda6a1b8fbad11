//! How a map keeps its values.

#![allow(unsafe_code)]

use crate::lookup::found::Found;
use crate::lookup::many::block::Rows;
use crate::tuning::preload;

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
    type Storage: ?Sized;

    #[doc(hidden)]
    fn get(storage: &Self::Storage, index: usize) -> Option<&Self>;

    #[doc(hidden)]
    fn rows(storage: &Self::Storage) -> Rows;

    /// [`preload::choose`], with its safety condition.
    #[doc(hidden)]
    #[inline(always)]
    unsafe fn choose(place: Found, storage: &Self::Storage, _frozen: bool) -> Option<&Self> {
        place.opaque().get().and(Self::get(storage, place.index))
    }
}

mod sealed {
    pub trait Sealed {}
    impl<V> Sealed for V {}
    impl Sealed for str {}
}

// Unless they are hidden here too, rustdoc lists these items on the page of every type.
impl<V> Value for V {
    #[doc(hidden)]
    type Storage = [V];

    #[doc(hidden)]
    #[inline(always)]
    fn get(storage: &[V], index: usize) -> Option<&V> {
        storage.get(index)
    }

    #[doc(hidden)]
    #[inline]
    fn rows(storage: &[V]) -> Rows {
        Rows::of(storage)
    }

    #[doc(hidden)]
    #[inline(always)]
    unsafe fn choose(place: Found, storage: &[V], frozen: bool) -> Option<&V> {
        // SAFETY: the caller says so.
        unsafe { preload::choose(storage, place.index, place.difference, frozen) }
    }
}

/// The value at the place that was found, if that is a hit, among values that may change.
#[inline(always)]
pub fn choose_any<V>(place: Found, values: &[V]) -> Option<&V> {
    // SAFETY: the values are not said to be frozen.
    unsafe { V::choose(place, values, false) }
}

/// Strings end to end.
pub struct PackedStrings {
    /// All the strings.
    pub pool: &'static str,
    /// Where each starts, and where the last ends.
    pub bounds: &'static [u32],
}

impl Value for str {
    type Storage = PackedStrings;

    #[inline]
    fn get(storage: &PackedStrings, index: usize) -> Option<&str> {
        let &[start, end] = storage.bounds.get(index..)?.first_chunk()?;
        storage.pool.get(start as usize..end as usize)
    }

    #[inline]
    fn rows(storage: &PackedStrings) -> Rows {
        Rows::of(storage.bounds)
    }
}
