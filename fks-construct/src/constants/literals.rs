//! Types for literals that a declarative macro cannot read.
//!
//! Each method is here several times. The compiler tries those that take `self`, then `&self`, then
//! `&mut self`, and the first that fits settles any type that is still unknown. In between it tries the
//! user's traits, so the methods have names that no user would choose. `RANK` is left open, and only
//! keeps the `impl`s apart.

use core::marker::PhantomData;
use core::mem::forget;
use core::ops::RangeTo;

use fks_runtime::__private::Handle;

use super::declared::Declared;

/// Literals of which the first is a `First`, as keys of type `K`.
pub struct Literals<First, K, const RANK: u8>(PhantomData<(First, K)>);

impl<First, K, const RANK: u8> Literals<First, K, RANK> {
    /// Where no type is declared.
    pub const fn like(_: &First) -> Self {
        Self(PhantomData)
    }

    /// As the keys of a table.
    pub const fn in_table(_: &Handle<K>, _: &First) -> Self {
        Self(PhantomData)
    }
}

impl Literals<&str, &str, 0> {
    /// Strings are `&str` by default.
    pub const fn __fks_list<'a>(self, keys: &'a [&'a str]) -> &'a [&'a str] {
        keys
    }
}

impl<const N: usize> Literals<&[u8; N], &[u8], 0> {
    /// Byte strings are slices by default, so that their lengths may differ.
    pub const fn __fks_list<'a>(self, keys: &'a [&'a [u8]]) -> &'a [&'a [u8]] {
        keys
    }
}

impl Literals<&str, &[u8], 1> {
    /// Strings may be declared as bytes.
    pub const fn __fks_list<'a>(&self, keys: &'a [&'a str]) -> &'a [&'a str] {
        keys
    }
}

impl<K> Literals<K, K, 1> {
    /// Other literals have the type of the keys. So must the copy of the first, or it would be an `i32`.
    pub const fn __fks_list<'a>(&self, keys: &'a [K]) -> &'a [K] {
        keys
    }
}

impl<First, K> Literals<First, K, 2> {
    /// Has rustc say that any others are of the wrong type.
    pub const fn __fks_list<'a>(&mut self, keys: &'a [K]) -> &'a [K] {
        keys
    }
}

/// A `T` that may be made of integers without a suffix. rustc would make them `i32`s, and `__fks_widen`
/// makes them `i128`s. `__fks_widen_unsigned` makes them `u128`s.
pub struct Unsuffixed<'a, T: ?Sized, const RANK: u8>(pub &'a T);

macro_rules! widen {
    ($($receiver:ty, $rank:literal, [$($generics:tt)*] $wide:ty;)*) => {$(
        impl<'a, $($generics)*> Unsuffixed<'a, $wide, $rank> {
            /// The value.
            pub const fn __fks_widen(self: $receiver) -> &'a $wide {
                self.0
            }

            /// `key`, which is the same expression in the declared type.
            pub const fn __fks_declared<K>(self: $receiver, key: K) -> Declared<'a, K> {
                Declared::Key(key)
            }
        }
    )*};
}

widen! {
    Self, 0, [] i128;
    Self, 0, [] [i128];
    Self, 0, [const N: usize] [i128; N];
    Self, 0, ['k, const N: usize] &'k [i128; N];
    &Self, 1, [T: ?Sized] T;
}

macro_rules! widen_unsigned {
    ($($receiver:ty, $rank:literal, [$($generics:tt)*] $wide:ty;)*) => {$(
        impl<'a, $($generics)*> Unsuffixed<'a, $wide, $rank> {
            /// The value.
            pub const fn __fks_widen_unsigned(self: $receiver) -> &'a $wide {
                self.0
            }
        }
    )*};
}

widen_unsigned! {
    Self, 0, [] u128;
    Self, 0, [] [u128];
    Self, 0, [const N: usize] [u128; N];
    Self, 0, ['k, const N: usize] &'k [u128; N];
    &Self, 1, [T: ?Sized] T;
}

/// A `..LIST` that another macro has forwarded as one expression. Only `__fks_widen` reports it, so that
/// there is one error.
impl<'a, L> Unsuffixed<'a, RangeTo<L>, 0> {
    /// Fails the build.
    pub const fn __fks_widen(self) -> &'a i128 {
        panic!(
            "a `..LIST` cannot be forwarded as an `expr`: forward only the list, and write `..($list)`"
        )
    }

    /// No keys.
    pub const fn __fks_declared<K>(self, list: RangeTo<L>) -> Declared<'a, K> {
        forget(list);
        Declared::Keys(&[])
    }
}

/// Unlike a coercion, this tells the expression of `array` what type its elements are to have.
pub const fn as_slice<T, const N: usize>(array: &[T; N]) -> &[T] {
    array
}
