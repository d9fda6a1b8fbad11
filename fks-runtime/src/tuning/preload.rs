//! Lets a caller choose between a value and none without a branch.
//!
//! `get(key).copied()` loads the value only for a hit, so the compiler must branch, and the processor
//! mispredicts wherever hits and misses mix. If the value is in a register anyway, the compiler selects
//! instead. So a map loads the one value that a key can have before it knows whether it hit.
//!
//! That load is sound only for a value that nothing writes to meanwhile, as another thread might
//! through an atomic or a lock within it.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::cell::UnsafeCell;
use core::cmp::Ordering;
use core::marker::PhantomData;

use super::hint::{cold, opaque, select};

/// What is loaded where there is no value. It is as large as the largest value that is loaded early.
const NO_VALUE: &[u64; 4] = &[0; 4];

/// `values[place]` if `difference` is zero, and else `None`.
///
/// # Safety
///
/// If `frozen`, nothing can write to `values`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub unsafe fn choose<V>(values: &[V], place: usize, difference: usize, frozen: bool) -> Option<&V> {
    // A small processor has no select, and a debug build makes none.
    if const { usize::BITS < 64 || cfg!(debug_assertions) } {
        return if difference == 0 { values.get(place) } else { None };
    }
    // Only an empty or a damaged map lacks the value. An early `None` for it would be a second way to the
    // caller's code for a miss. LLVM would then keep that code behind a branch, instead of selecting.
    let (first, place, difference) = if place < values.len() {
        (values.as_ptr(), place, difference)
    } else {
        cold();
        (NO_VALUE.as_ptr().cast(), 0, 1)
    };
    // SAFETY: that is an element of `values`, or the start of `NO_VALUE`.
    let value = unsafe { first.add(place) };
    // `frozen` is a constant only where the map is in sight. The type is one everywhere.
    if is_immutable::<V>() || frozen {
        // SAFETY: nothing can write to such a type or to `NO_VALUE`, and for the rest the caller says so.
        unsafe { load_now(value) }
    }
    // SAFETY: `opaque` gives its number back, so that is zero only for an element of `values`.
    unsafe { select(opaque(difference) == 0, value, core::ptr::null()).as_ref() }
}

/// Whether nothing can write to a `V` through a shared reference, as far as its type tells.
#[inline(always)]
fn is_immutable<V>() -> bool {
    is_primitive::<V>() || const { CELLS_HIDE_NICHES && is_one_byte_enum::<V>() }
}

/// Whether a `V` is one byte with a value to spare, as a lexer's enum of tokens is.
const fn is_one_byte_enum<V>() -> bool {
    size_of::<V>() == 1 && size_of::<Option<V>>() == 1
}

/// Whether `Option` keeps its tag out of a byte that is in a cell. Then a type whose only byte holds that
/// tag cannot be written to. A compiler that did otherwise would lose such types their early load.
const CELLS_HIDE_NICHES: bool =
    !is_one_byte_enum::<UnsafeCell<bool>>() && !is_one_byte_enum::<UnsafeCell<Ordering>>();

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

/// Makes the compiler load `value` here. A value too large for a few registers is prefetched.
///
/// The assembly has no output. If the test for a hit seemed to wait for the value, LLVM's x86 back end would
/// judge it slow enough to be worth predicting, and turn the caller's select back into a branch.
///
/// A value may have padding, so it is passed as a `MaybeUninit`. Rust does not promise that `asm!` takes one.
/// A compiler that did not would refuse this code.
///
/// # Safety
///
/// `value` points at a `V`, or at [`NO_VALUE`], and nothing writes there meanwhile.
#[inline(always)]
#[allow(unused_variables, asm_sub_register)]
unsafe fn load_now<V>(value: *const V) {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    {
        // Unrolled, since LLVM takes quadratic time over a function with a loop in each of many lookups.
        macro_rules! load {
            ($word:ty, $class:ident, $($i:literal)*) => {$(
                if const { word_size::<V>() == size_of::<$word>() && size_of::<V>() > size_of::<[$word; $i]>() } {
                    let word = value.cast::<core::mem::MaybeUninit<$word>>();
                    // SAFETY: the word lies within what `value` points at, to which nothing writes. It is read as
                    // bytes that may be padding, and goes only to assembly that is a comment.
                    unsafe {
                        core::arch::asm!(
                            "/* {} */", in($class) word.add($i).read_unaligned(),
                            options(nomem, nostack, preserves_flags),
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
            super::hint::prefetch(value);
        }
    }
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
    use core::sync::atomic::{AtomicBool, AtomicU32};

    use super::*;

    #[test]
    fn nothing_that_can_change_is_immutable() {
        assert!(is_immutable::<u32>() && is_immutable::<&str>() && is_immutable::<Ordering>());
        assert!(!is_immutable::<AtomicU32>() && !is_immutable::<AtomicBool>());
        assert!(!is_immutable::<Cell<Ordering>>() && !is_immutable::<(bool, Cell<u8>)>());
    }

    #[test]
    fn a_place_past_the_values_is_a_miss() {
        // SAFETY: nothing writes to the values.
        let chosen = |place, difference| unsafe { choose(&[[7u64; 4]], place, difference, true) };
        assert_eq!([chosen(0, 0), chosen(0, 1), chosen(1, 0)], [Some(&[7; 4]), None, None]);
    }
}
