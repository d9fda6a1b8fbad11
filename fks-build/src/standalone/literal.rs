//! Values and their types as code that Rust 1.56 accepts in a `static`.

use super::arrays::char_literal;
use crate::emit;
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// `value`, which is of type `of`.
///
/// `None` is written `Option::None`, because an enum whose variants are imported may have one too.
pub fn literal(value: &Value, of: &ValueType) -> String {
    let members = |members: &[Value]| {
        Vec::from_iter(members.iter().zip(0..).map(|(member, at)| literal(member, of.member(at))))
    };
    match value {
        Value::Str(text) => emit::string(text),
        Value::Bytes(bytes) => emit::byte_string(bytes),
        &Value::Char(c) => char_literal(c),
        Value::Bool(truth) => truth.to_string(),
        Value::Unsigned(n) => n.to_string(),
        Value::Signed(n) => n.to_string(),
        &Value::Float(x) => float(x, *of == ValueType::Simple(Type::F32)),
        // A comment at the end must not swallow the comma that follows.
        Value::Expression(code) if code.contains("//") => format!("{code}\n"),
        Value::Expression(code) => code.trim().to_owned(),
        Value::Option(None) => "Option::None".to_owned(),
        Value::Option(Some(inner)) => format!("Option::Some({})", literal(inner, of.member(0))),
        Value::List(elements) if matches!(of, ValueType::Array(..)) => {
            format!("[{}]", members(elements).join(", "))
        }
        Value::List(elements) => format!("&[{}]", members(elements).join(", ")),
        Value::Tuple(fields) => compound(of, members(fields).into_iter()),
    }
}

/// `from_bits` is too new for a `static`. `Debug` prints the shortest digits that give the same bits.
fn float(x: f64, is_single: bool) -> String {
    let sign = if x.is_sign_negative() { "-" } else { "" };
    let of = if is_single { "f32" } else { "f64" };
    match x {
        _ if x.is_nan() => format!("{sign}{of}::NAN"),
        _ if x.is_infinite() => format!("{sign}{of}::INFINITY"),
        _ if is_single => format!("{:?}", x as f32),
        _ => format!("{x:?}"),
    }
}

/// The tuple or the struct of type `of` that has these `fields`.
#[cfg_attr(not(feature = "files"), allow(unused_variables))]
pub fn compound(of: &ValueType, fields: impl Iterator<Item = String>) -> String {
    #[cfg(feature = "files")]
    if let ValueType::Struct { path, names, .. } = of {
        // A literal infers the struct's generic arguments.
        let path = path.split('<').next().unwrap_or(path).trim_end_matches("::");
        if names.is_empty() {
            return format!("{path}({})", Vec::from_iter(fields).join(", "));
        }
        let named = names.iter().zip(fields).map(|(name, field)| format!("{name}: {field}"));
        return format!("{path} {{ {} }}", Vec::from_iter(named).join(", "));
    }
    tuple(fields)
}

pub fn tuple(fields: impl Iterator<Item = String>) -> String {
    let fields = Vec::from_iter(fields);
    format!("({}{})", fields.join(", "), if fields.len() == 1 { "," } else { "" })
}

/// The fields of a tuple or a struct. Other types have none.
pub fn fields(of: &ValueType) -> &[ValueType] {
    match of {
        ValueType::Tuple(fields) => fields,
        #[cfg(feature = "files")]
        ValueType::Struct { fields, .. } => fields,
        _ => &[],
    }
}

pub fn spelled(of: &ValueType) -> String {
    of.to_string().replace("::core::option::", "")
}

/// Whether the type can be spelled.
pub fn is_known(of: &ValueType) -> bool {
    match of {
        ValueType::Unknown | ValueType::Simple(Type::Expression) => false,
        ValueType::Tuple(fields) => fields.iter().all(is_known),
        ValueType::Array(inner, _) | ValueType::Slice(inner) | ValueType::Option(inner) => {
            is_known(inner)
        }
        _ => true,
    }
}

/// Whether the type and the types of its fields can be spelled.
pub fn is_storable(of: &ValueType) -> bool {
    is_known(of) && fields(of).iter().all(is_known)
}

/// `name` with `'static` in each reference, as the result of a function needs it.
pub fn with_static_lifetimes(name: &str) -> String {
    let mut pieces = name.split('&');
    let mut named = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        named.extend([if piece.trim_start().starts_with('\'') { "&" } else { "&'static " }, piece]);
    }
    named
}

/// An estimate of the bytes in a value. An expression is taken to be a variant of a small enum.
pub fn size(of: &ValueType) -> usize {
    match of {
        ValueType::Unknown | ValueType::Simple(Type::Expression | Type::Bool) => 1,
        ValueType::Simple(Type::Char) => 4,
        ValueType::Simple(Type::Str | Type::Bytes) | ValueType::Slice(_) => 16,
        ValueType::Simple(number) => number.size().unwrap_or(8),
        ValueType::Array(element, len) => len * size(element),
        ValueType::Option(inner) => 2 * size(inner),
        _ => fields(of).iter().map(size).sum(),
    }
}
