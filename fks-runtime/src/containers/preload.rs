//! Lets a caller choose between a value and none without a branch.
//!
//! `get(key).copied()` loads the value only for a hit, so the compiler must branch, and the processor
//! mispredicts wherever hits and misses mix. If the value is in a register anyway, the compiler selects
//! instead, and `docs/benchmarks.md` has the gain. So a map loads the one value that a key can have
//! before it knows whether it hit.
//!
//! That load is sound only for a value that nothing writes to meanwhile, as another thread might
//! through an atomic or a lock within it.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::marker::PhantomData;

use crate::hint::{cold, select};
use crate::lookup::table::Found;

/// Whether a map's values are known not to change while they are read. Safe code cannot forge a yes.
pub struct Frozen<V>(pub(crate) bool, PhantomData<fn(V) -> V>);

impl<V> Frozen<V> {
    pub(crate) const UNKNOWN: Self = Self(false, PhantomData);

    /// # Safety
    ///
    /// It is passed to a map whose values have no interior mutability.
    pub const unsafe fn promised() -> Self {
        Self(true, PhantomData)
    }
}

impl<V: Copy> Frozen<V> {
    /// Safe code may read a `Copy` value through any reference, so nothing can be writing to it.
    pub const __FKS_IF_COPY: Self = Self(true, PhantomData);
}

/// Gives `Frozen::<V>::__FKS_IF_COPY` to the other types. rustc tries the inherent constant first, and
/// if it ever did not, lookups would only be slower.
pub trait NotCopy {
    /// No.
    const __FKS_IF_COPY: Self;
}

impl<V> NotCopy for Frozen<V> {
    const __FKS_IF_COPY: Self = Self::UNKNOWN;
}

/// The value at the place that was found, if that is a hit.
///
/// # Safety
///
/// If `frozen`, nothing can write to `values`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn choose<V>(mut found: Found, values: &[V], frozen: bool) -> Option<&V> {
    // Only an empty map has a place out of range, but the compiler seldom knows. Were that a way to
    // `None`, it would merge the select into that branch.
    let value = match values.get(found.index) {
        Some(value) => value,
        // A small processor has no select to keep.
        None if const { usize::BITS < 64 } => return None,
        None => {
            cold();
            values.first()?
        }
    };
    // `frozen` is a constant only where the map is in sight. The type is one everywhere.
    if const { !cfg!(debug_assertions) } && (is_immutable::<V>() || frozen) {
        // SAFETY: nothing can write to such a type, and for the rest the caller says so.
        found.difference = unsafe { after_loading(value, found.difference) };
    }
    select(found.hit(), Some(value), None)
}

/// The same for values of which nothing is known.
#[inline(always)]
pub fn choose_any<V>(found: Found, values: &[V]) -> Option<&V> {
    // SAFETY: nothing is claimed.
    unsafe { choose(found, values, false) }
}

/// Whether nothing can write to a `V` through a shared reference, as far as its type tells.
#[inline(always)]
fn is_immutable<V>() -> bool {
    // Such as a lexer's enum of tokens. An `Option` keeps its tag in no byte that a cell could write to.
    let is_tag = const { size_of::<V>() == 1 && size_of::<Option<V>>() == 1 };
    is_tag || is_primitive::<V>()
}

/// Whether `V` is a number, a `char`, a `bool` or a `&str`. LLVM folds this once, before it inlines it.
#[inline]
fn is_primitive<V>() -> bool {
    trait Identified {
        fn id(&self) -> TypeId
        where
            Self: 'static;
    }

    impl<V> Identified for PhantomData<V> {
        #[inline(always)]
        fn id(&self) -> TypeId
        where
            Self: 'static,
        {
            TypeId::of::<V>()
        }
    }

    let marker: &dyn Identified = &PhantomData::<V>;
    // SAFETY: the marker holds nothing that could be outlived, and no lifetime has a bearing on the
    // answer.
    let id =
        unsafe { core::mem::transmute::<&dyn Identified, &(dyn Identified + 'static)>(marker) }
            .id();
    macro_rules! any_of {
        ($($type:ty)*) => { $(id == TypeId::of::<$type>())||* };
    }
    any_of!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 char bool &str)
}

/// `number`, which the compiler believes to depend on the bytes of `value`, so that it loads them
/// here. A value too large for a few registers is prefetched.
///
/// # Safety
///
/// Nothing writes to `value` meanwhile.
#[inline(always)]
#[allow(unused_mut, unused_variables, asm_sub_register)]
unsafe fn after_loading<V>(value: &V, mut number: usize) -> usize {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    {
        // Unrolled, since LLVM takes quadratic time over a function with a loop in each of many lookups.
        macro_rules! load {
            ($word:ty, $class:ident, $($i:literal)*) => {$(
                if const { word_size::<V>() == size_of::<$word>() && size_of::<V>() > size_of::<[$word; $i]>() } {
                    let word = (value as *const V).cast::<core::mem::MaybeUninit<$word>>();
                    // SAFETY: the word lies within `value`, to which nothing writes. It is read as
                    // bytes that may be padding, and goes only to assembly that is a comment.
                    unsafe {
                        core::arch::asm!(
                            "/* {} {} */", inout(reg) number, in($class) word.add($i).read_unaligned(),
                            options(pure, nomem, nostack, preserves_flags),
                        );
                    }
                }
            )*};
        }
        load!(u64, reg, 0 1 2 3);
        load!(u32, reg, 0 1 2);
        load!(u16, reg, 0 1 2);
        #[cfg(target_arch = "x86_64")]
        load!(u8, reg_byte, 0 1 2);
        #[cfg(target_arch = "aarch64")]
        load!(u8, reg, 0 1 2);
        if const { word_size::<V>() == 0 } {
            crate::hint::prefetch(value);
        }
    }
    number
}

/// The size of the words of which a few make up a `V` exactly, or else 0.
#[allow(dead_code)]
const fn word_size<V>() -> usize {
    match size_of::<V>() {
        8 | 16 | 24 | 32 => 8,
        4 | 12 => 4,
        2 | 6 => 2,
        1 | 3 => 1,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use core::cell::Cell;
    use core::cmp::Ordering;
    use core::sync::atomic::{AtomicBool, AtomicU32};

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

    #[test]
    fn nothing_that_can_change_is_immutable() {
        assert!(is_immutable::<u32>() && is_immutable::<&str>() && is_immutable::<Ordering>());
        assert!(!is_immutable::<AtomicU32>() && !is_immutable::<AtomicBool>());
        assert!(!is_immutable::<Cell<Ordering>>() && !is_immutable::<(bool, Cell<u8>)>());
    }
}
