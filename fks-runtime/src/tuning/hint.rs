//! Hints to the compiler and the processor.

/// `if condition { yes } else { no }`, which the compiler must not turn into a branch.
#[inline(always)]
#[allow(clippy::incompatible_msrv, dead_code, unused_imports)]
pub fn select<T>(condition: bool, yes: T, no: T) -> T {
    fn select_unpredictable<T>(condition: bool, yes: T, no: T) -> T {
        if condition { yes } else { no }
    }
    {
        // From Rust 1.88 on, this hides the function above with the hint of the same name.
        use core::hint::*;
        select_unpredictable(condition, yes, no)
    }
}

/// `number`, with its origin hidden from the compiler, at no cost.
///
/// A lookup's answer is a number that is zero for a hit. If LLVM sees how it was made, it splits the test
/// for zero into a branch for each word that was compared. It does so even where the caller only chooses
/// between two values, and needs no branch at all.
#[inline(always)]
#[allow(unsafe_code, unused_mut)]
pub fn opaque(mut number: usize) -> usize {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    // SAFETY: The assembly is only a comment, so it leaves the register and all else unchanged.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) number, options(pure, nomem, nostack, preserves_flags));
    }
    number
}

/// `number`, after two dozen steps that take no instruction. They only make a function look larger to LLVM.
///
/// LLVM inlines a function that is slightly too large in two cases: if it has one caller, or if constant
/// arguments rule out the heavy path. That is what a long lookup wants, and no attribute asks for it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn ballast(number: usize) -> usize {
    #[inline(always)]
    fn six(number: usize) -> usize {
        opaque(opaque(opaque(opaque(opaque(opaque(number))))))
    }
    if cfg!(debug_assertions) { number } else { six(six(six(six(number)))) }
}

/// Marks a path as rare, so that the usual one runs straight on and keeps the registers.
#[cold]
#[inline]
pub const fn cold() {}

/// Starts to bring `data` into the cache.
#[inline(always)]
#[allow(unsafe_code, unused_variables)]
pub fn prefetch<T: ?Sized>(data: *const T) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: The target has SSE. A prefetch never faults and has no visible effect, whatever the address.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(data.cast());
    }
}
