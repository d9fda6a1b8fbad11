//! The Rust values that a builder takes as keys.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use fks_runtime::__private::{Component, Element, KeyType, Scalar};
use fks_runtime::Query;

use crate::inference::BytesUnlessTyped;

/// A value that can be inserted into a builder as a key. Its type determines the key type of the
/// generated table.
///
/// | inserted type | the table's key type |
/// |---|---|
/// | `str`, `String` | `&str` |
/// | an integer, `char`, `bool` | unchanged |
/// | `[T; N]` of integers, `char` or `bool` | unchanged |
/// | `[T]`, `Vec<T>` of integers, `char` or `bool` | `&[T]` |
/// | a tuple of keys | the tuple of their key types |
/// | `&T`, `Box<T>`, `Rc<T>`, `Arc<T>`, `Cow<T>` | the key type for `T` |
///
/// If nothing determines the element type, as in `[1, 2]` or `Vec::new()`, it is `u8`. For another
/// type, add a suffix: `[1u16, 300]`.
///
/// The trait's items are private to `fks-build`.
///
/// ```
/// let source = fks_build::Set::from_iter([(String::from("http"), 80u16)]).to_source()?;
/// assert!(source.contains("Set<(&str, u16)>"));
/// # Ok::<(), fks_build::Error>(())
/// ```
pub trait ToKey {
    #[doc(hidden)]
    const TYPE: KeyType;

    /// Calls `visitor` with each component, and the type of its value or its elements.
    #[doc(hidden)]
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>));
}

macro_rules! scalars {
    ($($type:ty)*) => {$(
        impl ToKey for $type {
            const TYPE: KeyType = KeyType::Scalar(Self::SCALAR);

            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>)) {
                visitor(Self::SCALAR, Component::Integer(*self as i128));
            }
        }
    )*};
}

scalars!(char bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl ToKey for str {
    const TYPE: KeyType = KeyType::Str;

    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>)) {
        visitor(Scalar::U8, Component::Text(self.as_bytes()));
    }
}

impl<T: Element> ToKey for [T]
where
    [T]: BytesUnlessTyped,
{
    const TYPE: KeyType = KeyType::Slice(T::SCALAR);

    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>)) {
        if let Some(component) = Query::<&[T]>::component(self) {
            visitor(T::SCALAR, component);
        }
    }
}

impl<T: Element, const N: usize> ToKey for [T; N]
where
    [T]: BytesUnlessTyped,
{
    const TYPE: KeyType = KeyType::Array(T::SCALAR, N);

    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>)) {
        self.as_slice().visit(visitor);
    }
}

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty => $target:ty;)*) => {$(
        impl<$($generics)*> ToKey for $pointer where $target: ToKey {
            const TYPE: KeyType = <$target>::TYPE;

            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>)) {
                <$target>::visit(self, visitor);
            }
        }
    )*};
}

pointers! {
    [] String => str;
    [T] Vec<T> => [T];
    [K: ?Sized] &K => K;
    [K: ?Sized] Box<K> => K;
    [K: ?Sized] Rc<K> => K;
    [K: ?Sized] Arc<K> => K;
    [K: ToOwned + ?Sized] Cow<'_, K> => K;
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        // A builder never reads a key through its type, so the offsets do not matter.
        impl<$first: ToKey, $($rest: ToKey),*> ToKey for ($first, $($rest,)*) {
            const TYPE: KeyType = KeyType::Tuple(&[(0, $first::TYPE), $((0, $rest::TYPE)),*]);

            #[allow(non_snake_case)]
            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Scalar, Component<'a>)) {
                let ($first, $($rest,)*) = self;
                $first.visit(visitor);
                $($rest.visit(visitor);)*
            }
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);
