//! Values whose type has no name in generated code, so that they cannot have a `static`.
//!
//! They live in a `const` block, which works in a `static`, a `const` and a `let` alike. But rustc
//! follows each reference in a constant to check it, and a value that borrows the `static` being
//! defined would make that a cycle. It does not look into a union.

/// An array that rustc does not follow while it checks a constant.
pub union Opaque<V: 'static, const N: usize> {
    /// The array.
    pub values: &'static ([V; N],),
}

impl<V, const N: usize> Opaque<V, N> {
    /// The array.
    #[allow(unsafe_code)]
    #[inline(always)]
    pub const fn reveal(self) -> &'static [V] {
        // SAFETY: The union has only one field, so that field is always initialised.
        unsafe { &self.values.0 }
    }
}

/// Gives an array of constant expressions as a `&'static [V]`.
///
/// rustc refuses interior mutability here with E0492, and names this macro below the error. The tuple
/// makes the array a value of the constant's own: it cannot be a `static` that changes, or a reference
/// to one that is then coerced.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_values_that_change_need_value_type {
    ($values:tt) => {
        $crate::__private::Opaque::reveal(
            const { $crate::__private::Opaque { values: &($values,) } },
        )
    };
}
