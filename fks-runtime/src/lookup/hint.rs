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

/// `number`, with its origin hidden from the compiler, at no cost.
///
/// LLVM splits a test for zero into one for each word that was compared and for each early return,
/// and then branches on them all, even where the caller only chooses between two values.
#[inline(always)]
#[allow(unsafe_code, unused_mut)]
pub fn opaque(mut number: usize) -> usize {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    // SAFETY: the assembly is a comment.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) number, options(pure, nomem, nostack, preserves_flags));
    }
    number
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
    // SAFETY: the target has SSE, and a prefetch reads nothing that a program can observe.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(data.cast());
    }
}

/// `number`, which the compiler believes to depend on the bytes of `value`, so that it loads them here.
///
/// A caller's `get(key).copied()` loads the value only for a hit, and so must branch. Once the value
/// is in a register anyway, the compiler selects instead. A value too large for that is prefetched.
///
/// # Safety
///
/// Nothing writes to `value` meanwhile, as could happen through an atomic or a lock within it.
#[inline(always)]
#[allow(unsafe_code, unused_mut, unused_variables, asm_sub_register)]
pub unsafe fn after_loading<T>(value: &T, mut number: usize) -> usize {
    #[cfg(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        not(miri),
        not(debug_assertions)
    ))]
    {
        macro_rules! load {
            ($word:ty, $class:ident) => {
                for i in 0..size_of::<T>() / size_of::<$word>() {
                    let word = (value as *const T).cast::<core::mem::MaybeUninit<$word>>();
                    // SAFETY: the word lies within `value`, to which nothing writes. It is read as
                    // bytes that may be padding, and goes only to assembly that is a comment.
                    unsafe {
                        core::arch::asm!(
                            "/* {} {} */", inout(reg) number, in($class) word.add(i).read_unaligned(),
                            options(pure, nomem, nostack, preserves_flags),
                        );
                    }
                }
            };
        }
        match size_of::<T>() {
            8 | 16 | 24 | 32 => load!(u64, reg),
            4 | 12 => load!(u32, reg),
            2 | 6 => load!(u16, reg),
            #[cfg(target_arch = "x86_64")]
            1 | 3 => load!(u8, reg_byte),
            #[cfg(target_arch = "aarch64")]
            1 | 3 => load!(u8, reg),
            _ => prefetch(value),
        }
    }
    number
}
