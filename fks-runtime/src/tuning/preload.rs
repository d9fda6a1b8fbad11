//! Lets a caller choose between a value and `None` without a branch.
//!
//! `get(key).copied()` loads the value only for a hit, so the compiler must branch, and the processor
//! mispredicts wherever hits and misses mix. If the value is already in a register, the compiler uses a
//! conditional move instead. So a map loads the only value that a key can have before it knows whether the
//! lookup is a hit.
//!
//! That load is not atomic. It is sound only if no other thread can be writing to the value, as it could
//! through an atomic or a lock inside the value.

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
/// If `frozen` is true, nothing may write to `values` during the call.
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
    // SAFETY: Either `place` is in bounds of `values`, or it is zero.
    let value = unsafe { first.add(place) };
    // The optimiser knows `frozen` only where it can see the map, but it knows the type everywhere.
    if is_immutable::<V>() || frozen {
        // SAFETY: `value` points at an element of `values` or at `NO_VALUE`, which is a constant. Nothing
        // writes to the element, because its type is immutable or because the caller passed `frozen`.
        unsafe { load_now(value) }
    }
    // SAFETY: `opaque` returns its argument, and `difference` is 1 if `value` points at `NO_VALUE`. So the
    // selected pointer is either null or an element of `values`.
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
    // SAFETY: The transmute only extends a lifetime bound, and the marker has no data that could dangle.
    // Lifetimes are erased before a `TypeId` is computed, and the result is only compared below, where
    // every lifetime of a `&str` should match.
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
/// `value` must point at a `V` or at [`NO_VALUE`], and nothing may write there during the call.
#[inline(always)]
#[allow(unused_variables, asm_sub_register)]
unsafe fn load_now<V>(value: *const V) {
    // A data race is not something that a test can observe, so the tests watch for the call.
    #[cfg(test)]
    tests::HAS_LOADED.set(true);
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    {
        // Unrolled, since LLVM takes quadratic time over a function with a loop in each of many lookups.
        macro_rules! load {
            ($word:ty, $class:ident, $($i:literal)*) => {$(
                if const { word_size::<V>() == size_of::<$word>() && size_of::<V>() > size_of::<[$word; $i]>() } {
                    let word = value.cast::<core::mem::MaybeUninit<$word>>();
                    // SAFETY: The word starts within a `V`, and `word_size` divides the size of `V`, so it ends
                    // there too. `NO_VALUE` is as large as any such `V`. The caller rules out concurrent
                    // writes, `MaybeUninit` allows padding, and the assembly is only a comment.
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
pub(crate) mod tests {
    extern crate std;

    use core::cell::Cell;
    use core::sync::atomic::{AtomicBool, AtomicU32};

    use super::*;

    std::thread_local!(pub static HAS_LOADED: Cell<bool> = const { Cell::new(false) });

    #[test]
    fn only_values_that_cannot_change_are_loaded_early() {
        fn is_loaded<V>(value: V, frozen: bool) -> bool {
            // SAFETY: No other thread can see the value.
            unsafe { choose(&[value], 0, 1, frozen) };
            HAS_LOADED.take()
        }
        let is_on = usize::BITS >= 64 && !cfg!(debug_assertions);
        assert_eq!([is_loaded(1u32, false), is_loaded([1u32; 2], true)], [is_on; 2]);
        assert!(!is_loaded(AtomicU32::new(1), false));
    }

    #[test]
    fn nothing_that_can_change_is_immutable() {
        assert!(is_immutable::<u32>() && is_immutable::<&str>() && is_immutable::<Ordering>());
        assert!(!is_immutable::<AtomicU32>() && !is_immutable::<AtomicBool>());
        assert!(!is_immutable::<Cell<Ordering>>() && !is_immutable::<(bool, Cell<u8>)>());
        // `Option` adds one byte to this type, which has no bytes of its own.
        assert!(!is_one_byte_enum::<Cell<()>>());
    }

    #[test]
    fn early_loads_stay_within_a_value_and_its_stand_in() {
        macro_rules! check {
            ($($size:literal)*) => {$(
                let word = word_size::<[u8; $size]>();
                assert!(word == 0 || $size % word == 0 && $size <= size_of_val(NO_VALUE), "{}", $size);
            )*};
        }
        check!(1 2 3 4 5 6 7 8 9 10 12 14 16 20 24 28 32 33 40 48 64);
    }

    /// Only an optimised build reaches the code that this is about: see `.ci/optimised`.
    #[test]
    fn a_place_past_the_values_is_a_miss() {
        // SAFETY: The values have no interior mutability.
        let chosen = |place, difference| unsafe { choose(&[[7u64; 4]], place, difference, true) };
        assert_eq!([chosen(0, 0), chosen(0, 1), chosen(1, 0)], [Some(&[7; 4]), None, None]);
    }
}
