//! Writes a map's values.

use super::data::{self, Data};
use super::extremes::PointerSized;
use super::sink::grouped;
use crate::error::{Error, ErrorKind};
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// From here up, numbers go as bytes. Below, they cost rustc little and a reader can see them.
const MANY: usize = 256;

/// The value type and the `values` of a [`Call`](super::Call). Each value [fits](Value::fits) `of`,
/// and `named` is the `value_type` option. `placed` is whether the table has a `link_section`.
pub fn values(
    values: impl ExactSizeIterator<Item = Value>,
    of: &ValueType,
    named: Option<&str>,
    placed: bool,
    extremes: &mut PointerSized,
    data: &mut Data<'_>,
) -> Result<(String, String), Error> {
    let (len, declared) = (values.len(), named.map_or_else(|| of.to_string(), str::to_owned));
    if of.is_unit() {
        return Ok((declared, format!("expressions [(); {}]", grouped(len))));
    }
    if let ValueType::Simple(of) = *of {
        if (of, named) == (Type::Str, Some("str")) {
            return Ok((declared, texts(values, data)?));
        }
        if let (Some(size), MANY..) = (of.size(), len) {
            let bytes = data.bytes(numbers(values, size));
            return Ok((declared, format!("numbers {} {bytes}", grouped(len))));
        }
    }
    let mut list = ArrayCode { code: String::from("["), extremes };
    for value in values {
        list.code.push_str("\n            ");
        list.push(&value, of);
        list.code.push(',');
    }
    // In a `static` the values are linked once, even if the table is a `const`. A user's struct gets one
    // only on request, since it is slower to look up there unless it is `Copy`.
    let is_known =
        declared.split(|c: char| c != '_' && !c.is_alphanumeric()).all(|word| word != "_");
    let is_static = named.is_some() || is_known && (placed || !of.is_struct());
    let form = if is_static { format!("named {}", grouped(len)) } else { "expressions".to_owned() };
    Ok((declared, format!("{form} {}\n        ]", list.code)))
}

fn numbers(values: impl ExactSizeIterator<Item = Value>, size: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(values.len() * size);
    for value in values {
        let bits = value.bits(size).expect("a value that fits a number is one");
        bytes.extend_from_slice(bits.to_le_bytes().split_at(size).0);
    }
    bytes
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

/// An array of expressions, and the extremes among its numbers.
struct ArrayCode<'a> {
    code: String,
    extremes: &'a mut PointerSized,
}

impl ArrayCode<'_> {
    fn push(&mut self, value: &Value, of: &ValueType) {
        let simple = if let ValueType::Simple(simple) = *of { simple } else { Type::Expression };
        let code = match value {
            Value::Str(text) => data::string(text),
            Value::Bytes(bytes) => data::byte_string(bytes),
            Value::Char(c) => format!("'{}'", c.escape_default()),
            Value::Bool(truth) => truth.to_string(),
            &Value::Unsigned(n) => {
                self.extremes.note(simple, n as i128);
                grouped(n)
            }
            &Value::Signed(n) => {
                self.extremes.note(simple, n);
                grouped(n)
            }
            // By its bits, a float keeps its exact value even if it is not finite.
            &Value::Float(x) if simple == Type::F32 => {
                format!("f32::from_bits({})", grouped((x as f32).to_bits()))
            }
            Value::Float(x) => format!("f64::from_bits({})", grouped(x.to_bits())),
            // In parentheses, a stray comma cannot shift the later values.
            Value::Expression(code) => return self.push_expression("(", code, ")"),
            Value::Option(None) => "::core::option::Option::None".to_owned(),
            Value::Option(Some(inner)) => {
                let inner = std::slice::from_ref(&**inner);
                return self.push_members("::core::option::Option::Some(", inner, &[], of, ")");
            }
            Value::List(elements) => {
                let open = if let ValueType::Array(..) = of { "[" } else { "&[" };
                return self.push_members(open, elements, &[], of, "]");
            }
            Value::Tuple(fields) => return self.push_fields(fields, of),
        };
        self.code.push_str(&code);
    }

    fn push_expression(&mut self, open: &str, code: &str, close: &str) {
        let past_comment = if code.contains("//") { "\n            " } else { "" };
        self.code.extend([open, code, past_comment, close]);
    }

    fn push_fields(&mut self, fields: &[Value], of: &ValueType) {
        #[cfg(feature = "files")]
        if let ValueType::Struct { path, names, .. } = of {
            // A literal infers the struct's generic arguments.
            let path = path.split('<').next().unwrap_or(path).trim_end_matches("::");
            let (open, close) = if names.is_empty() { ("(", ")") } else { (" { ", " }") };
            self.code.push_str(path);
            return self.push_members(open, fields, names, of, close);
        }
        self.push_members("(", fields, &[], of, if fields.len() == 1 { ",)" } else { ")" });
    }

    fn push_members(
        &mut self,
        open: &str,
        members: &[Value],
        names: &[String],
        of: &ValueType,
        close: &str,
    ) {
        let is_call = close == ")" && !matches!(of, ValueType::Tuple(_) | ValueType::Unknown);
        self.code.push_str(open);
        for (index, member) in members.iter().enumerate() {
            self.code.push_str(if index > 0 { ", " } else { "" });
            if let Some(name) = names.get(index) {
                self.code.push_str(name);
                self.code.push_str(": ");
            }
            match member {
                // Parentheses around an argument draw a warning, and the compiler counts arguments.
                Value::Expression(code) if is_call => self.push_expression("", code, ""),
                _ => self.push(member, of.member(index)),
            }
        }
        self.code.push_str(close);
    }
}
