//! A key as the argument of a `const_` lookup.

use core::fmt;
use core::marker::PhantomData;
use core::ptr::NonNull;

use super::reflect::Reflect;
use crate::format::key_type::KeyType;

/// A tuple or a derived key, wrapped so that it can be passed to `const_get` or `const_contains`.
/// Create one with `fks::key!`.
///
/// ```
/// static MOVES: fks::Map<(i8, i8), &str> = fks::fks_map! { (0, 1) => "north" };
/// const NORTH: &str = MOVES.const_get(fks::key!((0, 1))).unwrap();
/// assert_eq!(NORTH, "north");
/// ```
#[repr(transparent)]
pub struct ConstKey<K> {
    /// A `&'static K`, without the bound that `K` would need for that.
    key: NonNull<u8>,
    of: PhantomData<fn() -> K>,
}

impl<K: Sync> ConstKey<K> {
    #[doc(hidden)]
    pub const fn __new(key: &'static K) -> Self {
        let key = NonNull::new((key as *const K).cast_mut().cast());
        Self { key: key.expect("a reference is not null"), of: PhantomData }
    }
}

// SAFETY: A `ConstKey` is a `&'static K`, and its only constructor requires `K: Sync`.
#[allow(unsafe_code)]
unsafe impl<K> Send for ConstKey<K> {}

// SAFETY: A `ConstKey` is a `&'static K`, and its only constructor requires `K: Sync`.
#[allow(unsafe_code)]
unsafe impl<K> Sync for ConstKey<K> {}

// SAFETY: A `ConstKey` is `Copy`, and is a transparent wrapper of a pointer to a `K` that is never freed.
#[allow(unsafe_code)]
unsafe impl<K: Reflect> Reflect for ConstKey<K> {
    const TYPE: KeyType = KeyType::Reference(&K::TYPE);
}

impl<K> Clone for ConstKey<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for ConstKey<K> {}

impl<K> fmt::Debug for ConstKey<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ConstKey").finish_non_exhaustive()
    }
}
