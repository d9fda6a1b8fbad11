//! The Rust types that a builder can write as a map's values.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use super::value::Value;
use super::value_type::ValueType;
use crate::inference::BytesUnlessTyped;
use crate::types::Type;

/// A value that is Rust source code. Any string that is not wrapped in this type is emitted as a
/// string literal.
///
/// ```
/// use fks_build::{Expression, Map};
///
/// let source = Map::from_iter([("if", Expression::new("Token::If"))]).to_source()?;
/// assert!(source.contains("Token::If"));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression(String);

impl Expression {
    /// Wraps `code`, which must be a constant expression. Its names are resolved in the scope that
    /// includes the table.
    ///
    /// ```
    /// let value = fks_build::Expression::new(format_args!("Token::Number({})", 6 * 7));
    /// assert!(fks_build::Map::from_iter([("n", value)]).to_source()?.contains("Token::Number(42)"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn new(code: impl ToString) -> Self {
        Self(code.to_string())
    }
}

/// A value that a [`Map`](crate::Map) builder can emit as code. Its type determines the value type
/// of the generated table.
///
/// | inserted type | the table's value type |
/// |---|---|
/// | `str`, `String` | `&str` |
/// | `[u8]`, `Vec<u8>`, `[u8; N]` | `&[u8]` |
/// | a number, `char`, `bool` | unchanged |
/// | a tuple, an array or an `Option` of values | the same, with each value converted |
/// | a slice or a `Vec` of values | `&[T]` |
/// | `&T`, `Box<T>`, `Rc<T>`, `Arc<T>`, `Cow<T>` | the value type for `T` |
/// | [`Expression`] | the type that the table is declared with |
///
/// If nothing determines the element type, as in `[1, 2]` or `Vec::new()`, it is `u8`. For another
/// type, add a suffix: `[1u16, 300]`.
///
/// The trait's items are private to `fks-build`.
///
/// ```
/// let source = fks_build::Map::from_iter([("pi", (3.25f32, vec!["π"]))]).to_source()?;
/// assert!(source.contains("Map<&str, (f32, &[&str])>"));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "fks-build cannot write a `{Self}` as code: give it as an `fks_build::Expression`",
    label = "not a string, a number, a `char` or a `bool`, nor a tuple, array, slice or `Option` of them",
    note = "`Expression::new(\"Token::If\")` is a value of whichever type the table is declared with"
)]
pub trait ToValue {
    /// Whether this is `u8`, whose lists are byte strings.
    #[doc(hidden)]
    const IS_BYTE: bool = false;

    #[doc(hidden)]
    fn value_type() -> ValueType;

    #[doc(hidden)]
    fn to_value(&self) -> Value;

    #[doc(hidden)]
    fn list_to_value(list: &[Self]) -> Value
    where
        Self: Sized,
    {
        Value::List(list.iter().map(Self::to_value).collect())
    }

    /// Whether a value of type `of` can be this one.
    #[doc(hidden)]
    #[inline]
    fn fits_type(&self, of: &ValueType) -> bool {
        self.to_value().fits(of)
    }

    /// A string or a byte string, without the copy that a [`Value`] would be.
    #[doc(hidden)]
    #[inline]
    fn lend_text(&self) -> Option<&[u8]> {
        None
    }

    #[doc(hidden)]
    #[inline]
    fn lend_list(_list: &[Self]) -> Option<&[u8]>
    where
        Self: Sized,
    {
        None
    }
}

/// Each line gives the generics, the Rust type, its `ValueType`, its `Value` and any text it lends.
macro_rules! values {
    ($([$($generics:tt)*] $rust:ty $(where $list:ty)?: $type:expr, |$value:ident| $convert:expr $(, $text:expr)?;)*) => {$(
        impl<$($generics)*> ToValue for $rust $(where $list: BytesUnlessTyped)? {
            #[inline]
            fn value_type() -> ValueType {
                $type
            }

            #[inline]
            fn to_value(&self) -> Value {
                let $value = self;
                $convert
            }

            $(#[inline]
            fn lend_text(&self) -> Option<&[u8]> {
                let $value = self;
                $text
            })?
        }
    )*};
    ($($($rust:ty: $type:ident),* => |$value:ident| $convert:expr;)*) => {
        values! { $($([] $rust: ValueType::Simple(Type::$type), |$value| $convert;)*)* }
    };
}

values! {
    char: Char => |c| Value::Char(*c);
    bool: Bool => |truth| Value::Bool(*truth);
    u16: U16, u32: U32, u64: U64, u128: U128, usize: Usize => |n| Value::Unsigned(*n as _);
    i8: I8, i16: I16, i32: I32, i64: I64, i128: I128, isize: Isize => |n| Value::Signed(*n as _);
    f32: F32, f64: F64 => |x| Value::Float(*x as _);
    Expression: Expression => |code| Value::Expression(code.0.clone());
}

values! {
    [] str: ValueType::Simple(Type::Str), |text| Value::Str(text.into()), Some(text.as_bytes());
    [] String: str::value_type(), |text| str::to_value(text), Some(text.as_bytes());
    [V: ToValue + ToOwned + ?Sized] Cow<'_, V>: V::value_type(),
        |value| V::to_value(value), V::lend_text(value);
    [V: ToValue] [V] where [V]: list_type::<V>(ValueType::Slice),
        |list| V::list_to_value(list), V::lend_list(list);
    [V: ToValue] Vec<V> where [V]: <[V]>::value_type(), |list| V::list_to_value(list), V::lend_list(list);
    [V: ToValue, const N: usize] [V; N] where [V]:
        list_type::<V>(|element| ValueType::Array(element, N)),
        |list| V::list_to_value(list), V::lend_list(list);
    [V: ToValue] Option<V>: ValueType::Option(Box::new(V::value_type())),
        |option| Value::Option(option.as_ref().map(|inner| Box::new(inner.to_value())));
}

macro_rules! pointers {
    ($($pointer:ty),*) => {
        values! {$(
            [V: ToValue + ?Sized] $pointer: V::value_type(), |value| V::to_value(value), V::lend_text(value);
        )*}
    };
}

pointers!(&V, Box<V>, Rc<V>, Arc<V>);

impl ToValue for Value {
    #[inline]
    fn value_type() -> ValueType {
        ValueType::Unknown
    }

    #[inline]
    fn to_value(&self) -> Value {
        self.clone()
    }

    #[inline]
    fn fits_type(&self, of: &ValueType) -> bool {
        self.fits(of)
    }

    #[inline]
    fn lend_text(&self) -> Option<&[u8]> {
        match self {
            Self::Str(text) => Some(text.as_bytes()),
            Self::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }
}

impl ToValue for u8 {
    const IS_BYTE: bool = true;

    #[inline]
    fn value_type() -> ValueType {
        ValueType::Simple(Type::U8)
    }

    #[inline]
    fn to_value(&self) -> Value {
        Value::Unsigned((*self).into())
    }

    #[inline]
    fn list_to_value(list: &[Self]) -> Value {
        Value::Bytes(list.to_vec())
    }

    #[inline]
    fn lend_list(list: &[Self]) -> Option<&[u8]> {
        Some(list)
    }
}

fn list_type<V: ToValue>(list_of: fn(Box<ValueType>) -> ValueType) -> ValueType {
    if V::IS_BYTE { ValueType::Simple(Type::Bytes) } else { list_of(Box::new(V::value_type())) }
}

macro_rules! tuples {
    ($($field:ident)*) => {
        impl<$($field: ToValue),*> ToValue for ($($field,)*) {
            #[inline]
            fn value_type() -> ValueType {
                ValueType::Tuple(Vec::from([$($field::value_type()),*]))
            }

            #[inline]
            #[allow(non_snake_case)]
            fn to_value(&self) -> Value {
                let ($($field,)*) = self;
                Value::Tuple(Vec::from([$($field.to_value()),*]))
            }
        }

        tuples!(@shorter $($field)*);
    };
    (@shorter) => {};
    (@shorter $first:ident $($rest:ident)*) => { tuples!($($rest)*); };
}

tuples!(A B C D E F G H I J K L);
