//! The types that can be keys, and the types that can stand for them in a lookup.

use crate::constant::Compound;
use crate::encoding::{Decoder, Encoder, Part};
use crate::leaf::Scalar;

/// A type that a table's keys can have.
///
/// These are `&str`, `&[u8]`, `[u8; N]`, `&[u8; N]`, `char`, `bool`, the integers, tuples of up to
/// twelve keys, and fieldless enums with `#[derive(fks::Key)]`. The trait's items are private to
/// `fks`: use it as a bound, and implement it by the derive alone.
///
/// ```
/// fn count<K: fks::Key>(set: &fks::Set<K>, keys: &[K]) -> usize {
///     keys.iter().filter(|&key| set.contains(key)).count()
/// }
/// assert_eq!(count(&fks::fks_set!['a', 'b'], &['a', 'c']), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a table",
    note = "keys are strings, bytes, integers, `char`, `bool`, tuples of these, and enums with `#[derive(fks::Key)]`"
)]
pub trait Key: Query<Self> + Sized {
    #[doc(hidden)]
    fn decode(decoder: &mut Decoder<'static>) -> Option<Self>;
}

/// A type that can be looked up in a table with keys of type `K`.
///
/// Every key type is its own query, as is a reference to it. Strings and bytes can be asked with anything that is
/// `AsRef<[u8]>`, and a tuple with a tuple of queries.
///
/// ```
/// static ROUTES: fks::Set<(&str, u16)> = fks::fks_set![("http", 80), ("https", 443)];
/// assert!(ROUTES.contains(&(String::from("http"), 80)));
/// assert!(ROUTES.contains(&(b"https", 443)));
/// ```
#[diagnostic::on_unimplemented(message = "a table of `{K}` cannot be asked with `{Self}`")]
pub trait Query<K> {
    /// The whole query, unless it is a tuple.
    #[doc(hidden)]
    fn part(&self) -> Option<Part<'_>>;

    /// Appends the query as fields of a tuple.
    #[doc(hidden)]
    #[inline]
    fn encode(&self, encoder: &mut Encoder<'_>) {
        if let Some(part) = self.part() {
            encoder.field(part);
        }
    }
}

macro_rules! texts {
    ($([$($generics:tt)*] $key:ty: $decode:expr;)*) => {$(
        impl<Q: AsRef<[u8]> + ?Sized, $($generics)*> Query<$key> for Q {
            #[inline(always)]
            fn part(&self) -> Option<Part<'_>> {
                Some(Part::Text(self.as_ref()))
            }
        }

        impl<$($generics)*> Key for $key {
            #[inline]
            fn decode(decoder: &mut Decoder<'static>) -> Option<Self> {
                decoder.text().and_then($decode)
            }
        }
    )*};
}

texts! {
    [] &str: |bytes| core::str::from_utf8(bytes).ok();
    [] &[u8]: Some;
    [const N: usize] [u8; N]: |bytes| bytes.try_into().ok();
    [const N: usize] &[u8; N]: |bytes| bytes.try_into().ok();
}

macro_rules! scalars {
    ($($($key:ty),*: $decode:expr;)*) => {$($(
        impl Query<$key> for $key {
            #[inline(always)]
            fn part(&self) -> Option<Part<'_>> {
                Some(Part::Integer(*self as i128))
            }
        }

        impl Key for $key {
            #[inline]
            fn decode(decoder: &mut Decoder<'static>) -> Option<Self> {
                decoder.integer().and_then($decode)
            }
        }

        impl Scalar for $key {}
    )*)*};
}

// The build has checked that each key fits its type.
scalars! {
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize: |value| Some(value as _);
    char: |value| char::from_u32(value as u32);
    bool: |value| Some(value != 0);
}

impl<K: Scalar + Query<K>> Query<K> for &K {
    #[inline(always)]
    fn part(&self) -> Option<Part<'_>> {
        K::part(self)
    }
}

macro_rules! tuples {
    () => {};
    ($key:ident $query:ident $($keys:ident $queries:ident)*) => {
        tuples!(@impl $key $query $($keys $queries)*);
        tuples!($($keys $queries)*);
    };
    (@impl $($key:ident $query:ident)*) => {
        impl<$($key, $query: Query<$key>),*> Query<($($key,)*)> for ($($query,)*) {
            #[inline(always)]
            fn part(&self) -> Option<Part<'_>> {
                None
            }

            #[inline]
            #[allow(non_snake_case)]
            fn encode(&self, encoder: &mut Encoder<'_>) {
                let ($($query,)*) = self;
                $($query.encode(encoder);)*
            }
        }

        impl<$($key, $query: Query<$key>),*> Query<($($key,)*)> for &($($query,)*) {
            #[inline(always)]
            fn part(&self) -> Option<Part<'_>> {
                None
            }

            #[inline]
            fn encode(&self, encoder: &mut Encoder<'_>) {
                <($($query,)*) as Query<($($key,)*)>>::encode(self, encoder);
            }
        }

        impl<$($key: Key),*> Key for ($($key,)*) {
            #[inline]
            fn decode(decoder: &mut Decoder<'static>) -> Option<Self> {
                Some(($($key::decode(decoder)?,)*))
            }
        }

        impl<$($key),*> Compound for ($($key,)*) {}
    };
}

tuples!(A Qa B Qb C Qc D Qd E Qe F Qf G Qg H Qh I Qi J Qj K Qk L Ql);
