//! Gives a cell its type. An error goes after the word "key" or "value".

use std::num::IntErrorKind;

use fks_runtime::__private::Component;

use super::text::Spaces;
use crate::error::quoted;
use crate::types::Type;
use crate::values::value::Value;

/// A key, or one field of it.
pub fn key(cell: &[u8], of: Type, hex: bool) -> Result<Component<'_>, String> {
    if let Type::Bytes = of {
        return Ok(Component::Text(cell));
    }
    let text = utf8(cell)?;
    if let Type::Str = of {
        Ok(Component::Text(cell))
    } else {
        number(text, of, hex).map(Component::Integer)
    }
}

/// A key that is no text, as a table holds it.
pub fn number(text: &str, of: Type, hex: bool) -> Result<i128, String> {
    let number = match of {
        Type::Char => character(text, hex).map(|c| u32::from(c).into()),
        Type::Bool => boolean(text).map(i128::from),
        _ => integer(text, of, hex),
    };
    number.map_err(|cause| format!("{} {cause}", quoted(text)))
}

/// Whether a cell of this type can be hexadecimal, or a range.
pub fn is_number(of: Type) -> bool {
    of == Type::Char || of.magnitudes().is_some()
}

pub fn value(cell: &[u8], of: Type, hex: bool) -> Result<Value, String> {
    match of {
        Type::Bytes => Ok(Value::Bytes(cell.to_vec())),
        _ => text_value(utf8(cell)?, of, hex),
    }
}

pub fn text_value(text: &str, of: Type, hex: bool) -> Result<Value, String> {
    let value = match of {
        Type::Bytes => Ok(Value::Bytes(text.into())),
        Type::Str => Ok(Value::Str(text.to_owned())),
        Type::Expression if text.trim().is_empty() => Err("is not an expression".to_owned()),
        Type::Expression => Ok(Value::Expression(text.to_owned())),
        Type::Char => character(text, hex).map(Value::Char),
        Type::Bool => boolean(text).map(Value::Bool),
        Type::F32 | Type::F64 => float(text, of).map(Value::Float),
        Type::I8 | Type::I16 | Type::I32 | Type::I64 | Type::I128 | Type::Isize => {
            integer(text, of, hex).map(Value::Signed)
        }
        _ => integer(text, of, hex).map(|bits| Value::Unsigned(bits as u128)),
    };
    value.map_err(|cause| format!("{} {cause}", quoted(text)))
}

fn utf8(cell: &[u8]) -> Result<&str, String> {
    std::str::from_utf8(cell).map_err(|_| {
        format!("{} is not UTF-8, and the file's encoding was not given", quoted(cell))
    })
}

/// Spaces mean nothing around a number, not even those that quotes or an option have kept.
fn bare(text: &str) -> Result<&str, &'static str> {
    match Spaces::Unicode.trim(text) {
        "" => Err("is empty"),
        text => Ok(text),
    }
}

/// The value, or the bits of a `u128`.
fn integer(text: &str, of: Type, hex: bool) -> Result<i128, String> {
    let text = bare(text)?;
    let (negative, unsigned) = match text.as_bytes() {
        [sign @ (b'-' | b'+'), ..] => (*sign == b'-', &text[1..]),
        _ => (false, text),
    };
    let (radix, digits) = match (unsigned.as_bytes(), hex) {
        ([b'0', b'x' | b'X', ..], _) => (16, &unsigned[2..]),
        ([b'0', b'o', ..], false) => (8, &unsigned[2..]),
        ([b'0', b'b', ..], false) => (2, &unsigned[2..]),
        _ => (if hex { 16 } else { 10 }, unsigned),
    };
    let (below, above) = of.magnitudes().unwrap_or_default();
    let out_of_range = || {
        let sign = if below > 0 { "-" } else { "" };
        format!("is out of range for {of} ({sign}{below} to {above})")
    };
    // Most numbers fit a `u64`, which is parsed much faster.
    let short = u64::from_str_radix(digits, radix);
    match if let Ok(short) = short { Ok(short.into()) } else { u128::from_str_radix(digits, radix) }
    {
        // The parser would take a second sign.
        Ok(_) if digits.as_bytes()[0] == b'+' => Err("is not an integer".to_owned()),
        Ok(magnitude) if magnitude > if negative { below } else { above } => Err(out_of_range()),
        Ok(magnitude) if negative => Ok((magnitude as i128).wrapping_neg()),
        Ok(magnitude) => Ok(magnitude as i128),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => Err(out_of_range()),
        Err(_) => Err("is not an integer".to_owned()),
    }
}

fn float(text: &str, of: Type) -> Result<f64, String> {
    let text = bare(text)?;
    let parsed = if of == Type::F32 { text.parse::<f32>().map(f64::from) } else { text.parse() };
    let number = parsed.map_err(|_| "is not a number with `.` as its decimal mark")?;
    let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
    let lost = number.is_infinite() || number == 0.0;
    if lost && mantissa.contains(|c| matches!(c, '1'..='9')) {
        return Err(format!("is out of range for {of}"));
    }
    Ok(number)
}

fn character(text: &str, hex: bool) -> Result<char, String> {
    const NO_CHAR: &str = "is not one character";
    let Some(digits) = text.trim_start().strip_prefix("U+").or(hex.then_some(text)) else {
        return text.parse().map_err(|_| NO_CHAR.to_owned());
    };
    match integer(digits, Type::U32, true) {
        Ok(0xD800..=0xDFFF) => Err("is a surrogate, not a character".into()),
        code => {
            code.ok().and_then(|code| char::from_u32(code as u32)).ok_or_else(|| NO_CHAR.into())
        }
    }
}

fn boolean(text: &str) -> Result<bool, String> {
    match &*bare(text)?.to_ascii_lowercase() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err("is not true or false".to_owned()),
    }
}
