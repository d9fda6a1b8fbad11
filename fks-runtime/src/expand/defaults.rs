//! Gives a macro's literals a default type, which a declared type overrides.
//!
//! Each method of [`Literals`] is here twice. The compiler tries the one that takes `self` first, so
//! that one settles a type that is still unknown. The one that takes `&self` is for any other type.
//! Between the two it tries the user's traits, so the methods have names that no user would choose.
//!
//! Rust does not promise that. If a later solver settles no type so, rustc will ask for an annotation.

use core::marker::PhantomData;

use crate::containers::handle::Handle;

/// Literals of type `T`. `DEFAULT` is left open, and only keeps the two `impl`s apart.
pub struct Literals<T, const DEFAULT: bool>(PhantomData<T>);

impl<K> Handle<K> {
    /// The keys.
    pub const fn literals<const DEFAULT: bool>(&self) -> Literals<K, DEFAULT> {
        Literals(PhantomData)
    }
}

/// The elements of an array or a slice.
pub const fn elements<T, const DEFAULT: bool>(_: &[T]) -> Literals<T, DEFAULT> {
    Literals(PhantomData)
}

impl Literals<&str, true> {
    /// Strings are `&str` by default.
    pub const fn __fks_are_strings(self) {}
}

impl Literals<u8, true> {
    /// Integers from 0 to 255 are bytes by default.
    pub const fn __fks_are_small(self) {}
}

impl<T> Literals<T, false> {
    /// Strings may be declared as bytes.
    pub const fn __fks_are_strings(&self)
    where
        T: WrittenAsString,
    {
    }

    /// Small integers may be declared as any element.
    pub const fn __fks_are_small(&self) {}
}

/// A key type that string literals can have.
#[diagnostic::on_unimplemented(
    message = "these keys are strings, but the declared key type is `{Self}`",
    label = "a string",
    note = "declare the keys as `&str` or `&[u8]`"
)]
pub trait WrittenAsString {}

impl WrittenAsString for &str {}
impl WrittenAsString for &[u8] {}
