//! Writes a map's values.

use super::data::{self, Data};
use super::{PointerSized, grouped};
use crate::error::{Error, ErrorKind};
use crate::types::Type;
use crate::values::value::Value;

/// From here up, numbers go as bytes. Below, they cost rustc little and a reader can see them.
const MANY: usize = 256;

/// The `values` of a [`Call`](super::Call). Each [fits](Value::fits) `of`, and `named` is the
/// `value_type` option.
pub fn values(
    values: impl ExactSizeIterator<Item = Value>,
    of: Type,
    named: Option<&str>,
    extremes: &mut PointerSized,
    data: &mut Data<'_>,
) -> Result<String, Error> {
    let len = values.len();
    if (of, named) == (Type::Str, Some("str")) {
        return texts(values, data);
    }
    if let (Some(size), MANY..) = (of.size(), len) {
        let mut bytes = Vec::with_capacity(len * size);
        for value in values {
            let bits = match value {
                Value::Unsigned(n) => n,
                Value::Signed(n) => n as u128,
                Value::Float(x) if of == Type::F32 => (x as f32).to_bits().into(),
                Value::Float(x) => x.to_bits().into(),
                _ => unreachable!("a value that fits a number is one"),
            };
            bytes.extend_from_slice(bits.to_le_bytes().split_at(size).0);
        }
        return Ok(format!("numbers {} {}", grouped(len), data.bytes(bytes)));
    }
    let (mut list, mut borrows) = (String::from("["), false);
    for value in values {
        match &value {
            Value::Unsigned(n) => extremes.note(of, *n as i128),
            Value::Signed(n) => extremes.note(of, *n),
            Value::Expression(code) => borrows |= code.contains('&'),
            _ => {}
        }
        list.extend(["\n            ", &expression(value, of), ","]);
    }
    list.push_str("\n        ]");
    Ok(expressions(len, named.is_some(), borrows, &list))
}

/// The same for an `array` of `len` expressions. `borrows` is whether one may borrow a `static`.
pub fn expressions(len: usize, named: bool, borrows: bool, array: &str) -> String {
    match (named, borrows) {
        (true, _) => format!("named {} {array}", grouped(len)),
        (_, true) => format!("borrowing {array}"),
        _ => format!("expressions {array}"),
    }
}

fn texts(values: impl Iterator<Item = Value>, data: &mut Data<'_>) -> Result<String, Error> {
    let (mut pool, mut bounds) = (String::new(), vec![0; 4]);
    for value in values {
        let Value::Str(text) = value else { unreachable!("a value that fits a string is one") };
        pool.push_str(&text);
        let end = u32::try_from(pool.len()).map_err(|_| {
            Error::new(ErrorKind::Table, "a map holds under 4 GiB of packed strings: split it")
        })?;
        bounds.extend_from_slice(&end.to_le_bytes());
    }
    let len = grouped(bounds.len() / 4);
    Ok(format!("texts {},\n        bounds {len} {}", data.text(pool), data.bytes(bounds)))
}

fn expression(value: Value, of: Type) -> String {
    match value {
        Value::Str(text) => data::string(&text),
        Value::Bytes(bytes) => data::byte_string(&bytes),
        Value::Char(c) => format!("'{}'", c.escape_default()),
        Value::Bool(truth) => truth.to_string(),
        Value::Unsigned(n) => grouped(n),
        Value::Signed(n) => grouped(n),
        // By its bits, a float keeps its exact value even if it is not finite.
        Value::Float(x) if of == Type::F32 => {
            format!("f32::from_bits({})", grouped((x as f32).to_bits()))
        }
        Value::Float(x) => format!("f64::from_bits({})", grouped(x.to_bits())),
        // In parentheses and past its comment, a stray comma cannot shift the later values.
        Value::Expression(code) if code.contains("//") => format!("({code}\n            )"),
        Value::Expression(code) => format!("({code})"),
    }
}
