//! The `value_type` option: what the name of a type shows about that type.
//!
//! A path may be an alias for anything, so only rustc can judge it. Primitives, references, tuples,
//! arrays and `Option` are visible, and a mismatch with those is reported before any code is written.

use crate::error::{Error, ErrorKind};
use crate::message::{Message, message};
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// Checks that `values`, which are of type `of`, may have the type `name`. Returns `of`, or the packed type
/// that `name` implies if the values have no type of their own.
pub fn check(
    name: &str,
    of: &ValueType,
    mut values: impl Iterator<Item = Value>,
) -> Result<ValueType, Error> {
    let named = Named::parse(name);
    let packed = named.packed_type();
    let admits = if packed.is_some() { Named::admits_contents } else { Named::admits };
    let taken = packed.filter(|_| *of == ValueType::Unknown).unwrap_or_else(|| of.clone());
    // The type says all there is to know about a simple value.
    let is_settled = named == Named::Opaque || matches!(of, ValueType::Simple(_));
    if named.agrees_with(&taken)
        && (is_settled || values.all(|value| admits(&named, &value, &taken)))
    {
        return Ok(taken);
    }
    Err(Error::new(ErrorKind::Options, named.mismatch(name, of)))
}

/// The visible structure of a type's name.
#[derive(Debug, PartialEq)]
enum Named {
    /// A path, or syntax that is left to rustc.
    Opaque,
    /// A number, `char` or `bool`.
    Scalar(Type),
    Str,
    Slice(Box<Self>),
    /// The length is known if it is a literal.
    Array(Box<Self>, Option<usize>),
    Reference(Box<Self>),
    Tuple(Vec<Self>),
    Option(Box<Self>),
}

impl Named {
    fn parse(name: &str) -> Self {
        let name = name.trim();
        let boxed = |name| Box::new(Self::parse(name));
        if let Some(referent) = name.strip_prefix('&').map(str::trim_start) {
            return Self::Reference(boxed(referent.strip_prefix("'static").unwrap_or(referent)));
        }
        if let Some(parts) = split(name, "[", ';', "]") {
            return match parts[..] {
                [element] => Self::Slice(boxed(element)),
                [element, len] => Self::Array(boxed(element), len.parse().ok()),
                _ => Self::Opaque,
            };
        }
        if let Some(fields) = split(name, "(", ',', ")") {
            return match &fields[..] {
                [fields @ .., ""] | fields @ [_, _, ..] => {
                    Self::Tuple(fields.iter().map(|field| Self::parse(field)).collect())
                }
                parenthesised => Self::parse(parenthesised[0]),
            };
        }
        match (split(name, "Option<", ',', ">").as_deref(), name.parse::<Type>()) {
            (Some([inner]), _) => Self::Option(boxed(inner)),
            _ if name == "str" => Self::Str,
            (_, Ok(scalar)) if scalar.rust() == name => Self::Scalar(scalar),
            _ => Self::Opaque,
        }
    }

    /// The type that values must have, if this is a packed type. It serves where they have none of their own.
    fn packed_type(&self) -> Option<ValueType> {
        match self {
            Self::Str => Some(ValueType::Simple(Type::Str)),
            Self::Slice(element) => Some(ValueType::Slice(Box::new(match **element {
                Self::Scalar(scalar) => ValueType::Simple(scalar),
                _ => ValueType::Unknown,
            }))),
            _ => None,
        }
    }

    /// Whether this is the type `of`, or a packed form of it. A simple type must be named exactly, although
    /// rustc would accept its literals as another integer type.
    fn agrees_with(&self, of: &ValueType) -> bool {
        match (self, of) {
            (Self::Str, _) => *of == ValueType::Simple(Type::Str),
            (Self::Slice(element), ValueType::Simple(Type::Bytes)) => {
                **element == Self::Scalar(Type::U8)
            }
            (Self::Slice(element), ValueType::Slice(of) | ValueType::Array(of, _)) => {
                !matches!(**element, Self::Str | Self::Slice(_)) && element.agrees_with(of)
            }
            (Self::Slice(_), _) => false,
            (_, ValueType::Simple(Type::Expression)) => true,
            (_, ValueType::Simple(simple)) => *self == Self::parse(simple.rust()),
            _ => true,
        }
    }

    /// The message for values of type `of` that cannot have this type, which is called `name`.
    fn mismatch(&self, name: &str, of: &ValueType) -> Message {
        let fix = match (self, of) {
            (Self::Str | Self::Slice(_), ValueType::Simple(Type::Expression)) => {
                "expressions cannot be packed, so name a reference".to_owned()
            }
            (Self::Str | Self::Slice(_), ValueType::Simple(Type::Bytes)) => {
                "remove it, or write `[u8]`".to_owned()
            }
            (Self::Str | Self::Slice(_), ValueType::Slice(of) | ValueType::Array(of, _)) => {
                format!("remove it, or write `[{of}]`")
            }
            (Self::Str, _) => "remove it, or give each key one string".to_owned(),
            (Self::Slice(_), _) => "remove it, or make each value a list".to_owned(),
            _ => "remove it, or make the values expressions".to_owned(),
        };
        let values = match of {
            ValueType::Simple(Type::Expression) => "the values are expressions".to_owned(),
            ValueType::Unknown => "a value is of another type".to_owned(),
            _ => format!("the values are of type `{of}`"),
        };
        message!("{@value_type} is `{}`, but {}: {}", name, values, fix)
    }

    /// Whether the code of `value`, which is of type `of`, may have this type.
    fn admits(&self, value: &Value, of: &ValueType) -> bool {
        let is_array = matches!(of, ValueType::Array(..));
        match (self, value) {
            (Self::Str | Self::Slice(_), _) => false,
            (Self::Opaque, _) | (_, Value::Expression(_)) => true,
            (Self::Scalar(scalar), &Value::Unsigned(n)) => {
                scalar.magnitudes().is_some_and(|(_, most)| n <= most)
            }
            (Self::Scalar(scalar), &Value::Signed(n)) => {
                scalar.magnitudes().is_some_and(|(below, above)| {
                    n.unsigned_abs() <= if n < 0 { below } else { above }
                })
            }
            (&Self::Scalar(scalar), Value::Float(_)) => {
                scalar == if *of == ValueType::Simple(Type::F32) { Type::F32 } else { Type::F64 }
            }
            (Self::Scalar(Type::Char), Value::Char(_))
            | (Self::Scalar(Type::Bool), Value::Bool(_))
            | (Self::Option(_), Value::Option(None)) => true,
            (Self::Option(inner), Value::Option(Some(value))) => inner.admits(value, of.member(0)),
            (Self::Tuple(named), Value::Tuple(fields)) => {
                let admits = |index: usize| named[index].admits(&fields[index], of.member(index));
                !of.is_struct() && named.len() == fields.len() && (0..fields.len()).all(admits)
            }
            (Self::Array(..), Value::List(_)) => is_array && self.admits_contents(value, of),
            (Self::Reference(referent), _) => !is_array && referent.admits_contents(value, of),
            _ => false,
        }
    }

    /// Whether this may be the type of what a string, a byte string or a list contains.
    fn admits_contents(&self, value: &Value, of: &ValueType) -> bool {
        let (element, len) = match (self, value) {
            (Self::Opaque, Value::Str(_) | Value::Bytes(_) | Value::List(_))
            | (Self::Str, Value::Str(_)) => return true,
            (Self::Slice(element), _) => (element, None),
            (Self::Array(element, len), _) => (element, *len),
            _ => return false,
        };
        let has_len = |actual| len.is_none_or(|len| len == actual);
        match value {
            Value::Bytes(bytes) => {
                has_len(bytes.len()) && matches!(**element, Self::Opaque | Self::Scalar(Type::U8))
            }
            Value::List(list) => {
                has_len(list.len()) && list.iter().all(|value| element.admits(value, of.member(0)))
            }
            _ => false,
        }
    }
}

/// The name of `T`, if `name` is `[T]`.
pub fn element(name: &str) -> Option<&str> {
    match split(name.trim(), "[", ';', "]")?[..] {
        [element] => Some(element),
        _ => None,
    }
}

/// What `name` has between `open` and `close`, split at each `separator` outside brackets.
fn split<'a>(name: &'a str, open: &str, separator: char, close: &str) -> Option<Vec<&'a str>> {
    let inside = name.strip_prefix(open)?.strip_suffix(close)?;
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, c) in inside.char_indices() {
        match c {
            '(' | '[' | '{' | '<' => depth += 1,
            '>' if inside[..at].ends_with('-') => {}
            ')' | ']' | '}' | '>' => depth = depth.checked_sub(1)?,
            // A comment or a string may hide anything.
            '/' | '"' => return None,
            _ if c == separator && depth == 0 => {
                parts.push(inside[start..at].trim());
                start = at + 1;
            }
            _ => {}
        }
    }
    parts.push(inside[start..].trim());
    (depth == 0).then_some(parts)
}
