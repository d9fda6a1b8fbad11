//! The Rust values that a builder takes as keys.

use std::borrow::Cow;

use fks_runtime::__private::Part;

use crate::Type;
use crate::shape::Shape;

/// A value that a builder takes as a key. Its type decides the key type of the generated table.
///
/// | given | the table's keys |
/// |---|---|
/// | `str`, `String` | `&str` |
/// | `[u8]`, `Vec<u8>` | `&[u8]` |
/// | `[u8; N]`, `char`, `bool`, an integer | the same |
/// | a tuple of these | a tuple |
/// | a reference, `Box` or `Cow` | as for what it points at |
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
    const SHAPE: Shape;

    #[doc(hidden)]
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Type, Part<'a>));
}

macro_rules! keys {
    ($($type:ty: $shape:ident, |$key:ident| $part:expr;)*) => {$(
        impl ToKey for $type {
            const SHAPE: Shape = Shape::Simple(Type::$shape);

            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Type, Part<'a>)) {
                let $key = self;
                visitor(Type::$shape, $part);
            }
        }
    )*};
    ($($type:ident $shape:ident)*) => {
        keys! { $($type: $shape, |key| Part::Integer(*key as i128);)* }
    };
}

keys! {
    str: Str, |key| Part::Text(key.as_bytes());
    String: Str, |key| Part::Text(key.as_bytes());
    [u8]: Bytes, |key| Part::Text(key);
    Vec<u8>: Bytes, |key| Part::Text(key);
}

keys! {
    char Char bool Bool
    u8 U8 u16 U16 u32 U32 u64 U64 u128 U128 usize Usize
    i8 I8 i16 I16 i32 I32 i64 I64 i128 I128 isize Isize
}

impl<const N: usize> ToKey for [u8; N] {
    const SHAPE: Shape = Shape::Array(N);

    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Type, Part<'a>)) {
        visitor(Type::Bytes, Part::Text(self));
    }
}

macro_rules! pointers {
    ($($pointer:ty $(: $bound:ident)?),*) => {$(
        impl<K: ToKey + ?Sized $(+ $bound)?> ToKey for $pointer {
            const SHAPE: Shape = K::SHAPE;

            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Type, Part<'a>)) {
                K::visit(self, visitor);
            }
        }
    )*};
}

pointers!(&K, Box<K>, Cow<'_, K>: ToOwned);

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: ToKey, $($rest: ToKey),*> ToKey for ($first, $($rest,)*) {
            const SHAPE: Shape = Shape::Tuple(&[$first::SHAPE, $($rest::SHAPE),*]);

            #[allow(non_snake_case)]
            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Type, Part<'a>)) {
                let ($first, $($rest,)*) = self;
                $first.visit(visitor);
                $($rest.visit(visitor);)*
            }
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);
