//! What generated code knows of a map's values, which decides whether they are [loaded early](crate::tuning::preload).

#![allow(unsafe_code)]

use core::marker::PhantomData;

/// Whether a map's values are known not to change while they are read. Safe code can make this true only
/// for a type that is `Copy`.
pub struct Frozen<V>(pub(crate) bool, PhantomData<fn(V) -> V>);

impl<V> Frozen<V> {
    pub(crate) const UNKNOWN: Self = Self(false, PhantomData);

    /// Says that the values cannot change.
    ///
    /// # Safety
    ///
    /// The result must be passed only to a map whose values have no interior mutability.
    pub const unsafe fn promised() -> Self {
        Self(true, PhantomData)
    }
}

impl<V: Copy> Frozen<V> {
    /// Safe code may copy a `Copy` value out of any shared reference, so nothing can be writing to it.
    pub const __FKS_IF_COPY: Self = Self(true, PhantomData);
}

/// Gives `Frozen::<V>::__FKS_IF_COPY` to the other types. rustc tries the inherent constant first, and
/// if it ever did not, lookups would only be slower.
pub trait NotCopy {
    /// Says that the values may change.
    const __FKS_IF_COPY: Self;
}

impl<V> NotCopy for Frozen<V> {
    const __FKS_IF_COPY: Self = Self::UNKNOWN;
}

#[cfg(test)]
mod tests {
    use core::cell::Cell;
    use core::sync::atomic::AtomicU32;

    use super::*;

    #[test]
    fn values_of_a_named_type_are_frozen_if_it_is_copy() {
        let answers = [
            Frozen::<(u8, Option<&str>)>::__FKS_IF_COPY.0,
            Frozen::<AtomicU32>::__FKS_IF_COPY.0,
            Frozen::<(u8, Cell<u8>)>::__FKS_IF_COPY.0,
        ];
        assert_eq!(answers, [true, false, false]);
    }
}
