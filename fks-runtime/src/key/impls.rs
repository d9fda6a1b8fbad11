//! The types of the language as keys and queries.

#![allow(unsafe_code)]

use core::mem::offset_of;

use super::constant::ConstKey;
use super::decoder::Decoder;
use super::reflect::{Reflect, sequence};
use super::traits::{Key, Query, ViewKey};
use crate::format::component::Component;
use crate::format::key_type::{KeyType, Scalar};

/// Implements [`Key`] for a type that is not a tuple. It may borrow for `'k`.
macro_rules! key {
    ([$($generics:tt)*] $key:ty $(: $type:expr)?, $constant:ty, |$decoder:ident| $decode:expr) => {
        key!(@reflect [$($generics)*] $key $(: $type)?);

        impl<'k, 't: 'k, $($generics)*> ViewKey<'t> for $key {
            #[inline(always)]
            fn decode_borrowed($decoder: &mut Decoder<'t>) -> Option<Self> {
                $decode
            }
        }

        #[allow(clippy::extra_unused_lifetimes)]
        impl<'k, $($generics)*> Key for $key {
            type Constant<'a> = $constant;

            #[inline(always)]
            fn decode(decoder: &mut Decoder<'static>) -> Option<Self> {
                Self::decode_borrowed(decoder)
            }

            #[inline(always)]
            fn duplicate(&self) -> Self {
                *self
            }
        }
    };
    (@reflect $generics:tt $key:ty) => {};
    (@reflect [$($generics:tt)*] $key:ty: $type:expr) => {
        // SAFETY: Each call of this macro passes the `KeyType` of its own type, and those types are `Copy`.
        #[allow(clippy::extra_unused_lifetimes)]
        unsafe impl<'k, $($generics)*> Reflect for $key {
            const TYPE: KeyType = $type;
        }
    };
}

/// A scalar, of which there can be arrays and slices.
pub trait Element: Copy + Default + sealed::Sealed + 'static {
    /// Which scalar it is.
    const SCALAR: Scalar;

    /// The scalar with this value.
    fn from_integer(value: i128) -> Option<Self>;

    /// A table's bytes as a slice, which only bytes can be.
    #[inline(always)]
    fn lend(_bytes: &[u8]) -> Option<&[Self]> {
        None
    }
}

mod sealed {
    /// Unsafe code relies on `SCALAR`, so no other crate may implement `Element`.
    pub trait Sealed {}
}

macro_rules! scalars {
    ($($($key:ident $scalar:ident $({ $lend:item })?),*: $convert:expr;)*) => {$($(
        impl sealed::Sealed for $key {}

        impl Element for $key {
            const SCALAR: Scalar = Scalar::$scalar;

            #[inline(always)]
            fn from_integer(value: i128) -> Option<Self> {
                $convert(value)
            }

            $(#[inline(always)] $lend)?
        }

        impl Query<$key> for $key {
            #[inline(always)]
            fn component(&self) -> Option<Component<'_>> {
                Some(Component::Integer(*self as i128))
            }
        }

        impl Query<$key> for &$key {
            #[inline(always)]
            fn component(&self) -> Option<Component<'_>> {
                Some(Component::Integer(**self as i128))
            }
        }

        key!([] $key: KeyType::Scalar(Scalar::$scalar), &'a Self, |decoder| {
            Self::from_integer(decoder.integer()?)
        });
    )*)*};
}

// The build has checked that each key fits its type.
scalars! {
    u8 U8 { fn lend(bytes: &[u8]) -> Option<&[u8]> { Some(bytes) } },
    u16 U16, u32 U32, u64 U64, u128 U128, usize Usize,
    i8 I8, i16 I16, i32 I32, i64 I64, i128 I128, isize Isize: |value| Some(value as _);
    char Char: |value| char::from_u32(value as u32);
    bool Bool: |value| Some(value as u8 != 0);
}

key!([] &'k str: KeyType::Str, &'a str, |decoder| decoder.string());

key!([T: Element] &'k [T]: KeyType::Slice(T::SCALAR), &'a [T], |decoder| decoder.slice());

key!([T: Element, const N: usize] &'k [T; N], &'a [T; N], |decoder| {
    decoder.slice()?.try_into().ok()
});

key!([T: Element, const N: usize] [T; N]: KeyType::Array(T::SCALAR, N), &'a Self, |decoder| {
    if let Scalar::U8 = T::SCALAR {
        return T::lend(decoder.text()?)?.try_into().ok();
    }
    let mut array = [T::default(); N];
    let mut places = array.iter_mut();
    decoder.numbers(|value| {
        *places.next()? = T::from_integer(value)?;
        Some(())
    })?;
    places.next().is_none().then_some(array)
});

#[diagnostic::do_not_recommend]
impl<Q: AsRef<[u8]> + ?Sized> Query<&str> for Q {
    #[inline(always)]
    fn component(&self) -> Option<Component<'_>> {
        Some(Component::Text(self.as_ref()))
    }
}

macro_rules! sequences {
    ($([$($generics:tt)*] $key:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Element, Q: AsRef<[T]> + ?Sized, $($generics)*> Query<$key> for Q {
            #[inline(always)]
            fn component(&self) -> Option<Component<'_>> {
                let elements = self.as_ref();
                // SAFETY: The pointer and the length are those of a slice that is borrowed from `self`.
                // `Element` is sealed, so `T::SCALAR` is the type of its elements.
                Some(unsafe { sequence(elements.as_ptr().cast(), elements.len(), T::SCALAR) })
            }
        }
    )*};
}

sequences! {
    [] &[T];
    [const N: usize] [T; N];
    [const N: usize] &[T; N];
}

macro_rules! tuples {
    ([$($done:tt)*]) => {};
    ([$($done:tt)*] $index:tt $key:ident $query:ident $($rest:tt)*) => {
        tuples!(@impl $($done)* $index $key $query);
        tuples!([$($done)* $index $key $query] $($rest)*);
    };
    (@impl $($index:tt $key:ident $query:ident)*) => {
        tuples!(@query ($($query,)*), $($index $key $query)*);
        tuples!(@query &($($query,)*), $($index $key $query)*);

        // SAFETY: `offset_of!` gives each field's offset, and each field implements `Reflect`. A tuple holds
        // nothing else but padding.
        unsafe impl<$($key: Reflect),*> Reflect for ($($key,)*) {
            const TYPE: KeyType = KeyType::Tuple(&[$((offset_of!(Self, $index), $key::TYPE)),*]);
        }

        impl<'t, $($key: ViewKey<'t>),*> ViewKey<'t> for ($($key,)*) {
            #[inline(always)]
            fn decode_borrowed(decoder: &mut Decoder<'t>) -> Option<Self> {
                Some(($($key::decode_borrowed(decoder)?,)*))
            }
        }

        impl<$($key: Key),*> Key for ($($key,)*) {
            type Constant<'a> = ConstKey<Self>;

            #[inline(always)]
            fn decode(decoder: &mut Decoder<'static>) -> Option<Self> {
                Some(($($key::decode(decoder)?,)*))
            }

            #[inline(always)]
            fn duplicate(&self) -> Self {
                ($(self.$index.duplicate(),)*)
            }
        }
    };
    (@query $tuple:ty, $($index:tt $key:ident $query:ident)*) => {
        impl<$($key, $query: Query<$key>),*> Query<($($key,)*)> for $tuple {
            #[inline(always)]
            fn component(&self) -> Option<Component<'_>> {
                None
            }

            #[inline(always)]
            fn each_component<'q>(&'q self, each: &mut dyn FnMut(Component<'q>)) {
                $(self.$index.each_component(each);)*
            }
        }
    };
}

tuples!([] 0 A Qa 1 B Qb 2 C Qc 3 D Qd 4 E Qe 5 F Qf 6 G Qg 7 H Qh 8 I Qi 9 J Qj 10 K Qk 11 L Ql);
