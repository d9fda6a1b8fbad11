//! Hints to the compiler and the processor. None changes a result; `docs/benchmarks.md` has their gains.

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

/// `condition`, as if it were known at once.
///
/// In a loop on x86, LLVM turns a choice into a branch if its condition comes late. [`select`] cannot
/// prevent that for the choice that a caller makes with an `Option`.
#[inline(always)]
pub fn unforeseen(condition: bool) -> bool {
    if cfg!(target_arch = "x86_64") { core::hint::black_box(condition) } else { condition }
}

/// Starts to bring `data` into the cache.
#[inline(always)]
#[allow(unsafe_code, unused_variables)]
pub fn prefetch<T: ?Sized>(data: &T) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has SSE, and a prefetch reads nothing that a program can observe.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(core::ptr::from_ref(data).cast());
    }
}
