//! How a map keeps its values.

#![allow(unsafe_code)]

use core::ops::Range;

use crate::lookup::found::Found;
use crate::lookup::many::block::Rows;
use crate::tuning::preload;

/// A type that a map's values can have: any sized type, `str`, or a slice `[T]`.
///
/// A `Map<K, str>` or a `Map<K, [T]>` comes from `fks-build`. It stores its values end to end in one pool,
/// so a value needs no pointer and no relocation. `get` returns an `Option<&str>` or an `Option<&[T]>`.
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

    /// The value at `place`, if that is a hit.
    ///
    /// # Safety
    ///
    /// If `frozen` is true, nothing may write to the values during the call.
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
    impl<T> Sealed for [T] {}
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
        // SAFETY: This function has the same contract as `preload::choose`.
        unsafe { preload::choose(storage, place.index, place.difference, frozen) }
    }
}

/// The value at the place that was found, if that is a hit, among values that may change.
#[inline(always)]
pub fn choose_any<V>(place: Found, values: &[V]) -> Option<&V> {
    // SAFETY: `choose` requires nothing when `frozen` is false.
    unsafe { V::choose(place, values, false) }
}

/// Strings or slices, stored end to end.
pub struct Packed<V: ?Sized + 'static> {
    /// All the values.
    pub pool: &'static V,
    /// Where each value starts, and where the last one ends.
    pub bounds: &'static [u32],
}

impl<V: ?Sized> Packed<V> {
    /// The part of the pool that holds value number `index`.
    #[inline(always)]
    fn range(&self, index: usize) -> Option<Range<usize>> {
        let &[start, end] = self.bounds.get(index..)?.first_chunk()?;
        Some(start as usize..end as usize)
    }
}

macro_rules! packed {
    ($([$($generics:tt)*] $value:ty;)*) => {$(
        impl<$($generics)*> Value for $value {
            type Storage = Packed<Self>;

            #[inline]
            fn get(storage: &Packed<Self>, index: usize) -> Option<&Self> {
                storage.pool.get(storage.range(index)?)
            }

            #[inline]
            fn rows(storage: &Packed<Self>) -> Rows {
                Rows::of(storage.bounds)
            }
        }
    )*};
}

packed! {
    [] str;
    [T: 'static] [T];
}
