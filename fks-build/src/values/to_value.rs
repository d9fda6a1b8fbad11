//! The Rust types that a builder can write as a map's values.

use super::value::Value;
use crate::types::Type;

/// Rust code as a value. Any other text is written as a string.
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
    /// A constant expression, in the scope that includes the table.
    ///
    /// ```
    /// let value = fks_build::Expression::new(format_args!("Some({})", 6 * 7));
    /// ```
    pub fn new(code: impl ToString) -> Self {
        Self(code.to_string())
    }
}

/// A value that a [`Map`](crate::Map) can write: a string, bytes, a `char`, a `bool`, a number or an
/// [`Expression`]. The trait's items are private to `fks-build`.
///
/// ```
/// let source = fks_build::Map::from_iter([("pi", 3.25f32)]).to_source()?;
/// assert!(source.contains("Map<&str, f32>"));
/// # Ok::<(), fks_build::Error>(())
/// ```
pub trait ToValue {
    #[doc(hidden)]
    const TYPE: KnownType;

    #[doc(hidden)]
    fn to_value(&self) -> Value;
}

/// The type of every value of a Rust type, unless it is a file that says. No other crate can name
/// this, so none can implement [`ToValue`].
pub struct KnownType(pub(crate) Option<Type>);

impl<const N: usize> ToValue for [u8; N] {
    const TYPE: KnownType = <[u8]>::TYPE;

    fn to_value(&self) -> Value {
        self.as_slice().to_value()
    }
}

impl ToValue for Value {
    const TYPE: KnownType = KnownType(None);

    fn to_value(&self) -> Value {
        self.clone()
    }
}

impl<V: ToValue + ?Sized> ToValue for &V {
    const TYPE: KnownType = V::TYPE;

    fn to_value(&self) -> Value {
        V::to_value(self)
    }
}

macro_rules! values {
    ($($($rust:ty: $type:ident),* => |$value:ident| $convert:expr;)*) => {$($(
        impl ToValue for $rust {
            const TYPE: KnownType = KnownType(Some(Type::$type));

            fn to_value(&self) -> Value {
                let $value = self;
                $convert
            }
        }
    )*)*};
}

values! {
    str: Str, String: Str => |text| Value::Str(text.into());
    [u8]: Bytes, Vec<u8>: Bytes => |bytes| Value::Bytes(bytes.to_vec());
    char: Char => |c| Value::Char(*c);
    bool: Bool => |truth| Value::Bool(*truth);
    u8: U8, u16: U16, u32: U32, u64: U64, u128: U128, usize: Usize => |n| Value::Unsigned(*n as _);
    i8: I8, i16: I16, i32: I32, i64: I64, i128: I128, isize: Isize => |n| Value::Signed(*n as _);
    f32: F32, f64: F64 => |x| Value::Float(*x as _);
    Expression: Expression => |code| Value::Expression(code.0.clone());
}
