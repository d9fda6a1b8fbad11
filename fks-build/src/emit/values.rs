//! Writes a map's values.

use super::data::{self, Data};
use super::extremes::PointerSized;
use super::named;
use super::section::{holds_pointer, pointer_warning, shows_pointer};
use super::sink::grouped;
use crate::error::{Error, ErrorKind};
use crate::message::Message;
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// From here up, numbers go as bytes. Below, they cost rustc little and a reader can see them.
const MANY: usize = 256;

/// The path of `Option`'s module, as `ValueType` spells it.
const OPTION: &str = "::core::option::";

/// Writes the `values` of a [`Call`](super::Call).
pub struct ValueWriter<'a, 'd> {
    /// The path of `fks` or `fks-runtime`.
    pub crate_path: &'a str,
    /// The `value_type` option.
    pub named: Option<&'a str>,
    /// The `link_section` option.
    pub section: Option<&'a str>,
    pub extremes: &'a mut PointerSized,
    pub data: &'a mut Data<'d>,
}

/// What a [`ValueWriter`] wrote.
pub struct WrittenValues {
    /// The type of the values.
    pub declared: String,
    pub code: String,
    /// Set if the values do not suit their section.
    pub warning: Option<Message>,
}

impl ValueWriter<'_, '_> {
    /// Writes `values`, each of which [fits](Value::fits) `of`.
    pub fn write(
        mut self,
        values: impl ExactSizeIterator<Item = Value> + Clone,
        of: &ValueType,
    ) -> Result<WrittenValues, Error> {
        let of = &match self.named {
            Some(name) => named::check(name, of, values.clone())?,
            None => of.clone(),
        };
        let spelled = || of.to_string().replace(OPTION, &self.option());
        let declared = self.named.map_or_else(spelled, str::to_owned);
        let len = values.len();
        // Whether the values hold pointers and lie in a `static`, which is what can be given a section.
        let mut places_pointers = false;
        let code = if declared.trim() == "str" {
            self.texts(values)?
        } else if let Some(element) = self.named.and_then(named::element) {
            places_pointers = shows_pointer(element) || holds_pointer(of.member(0));
            self.lists(values, of, element)?
        } else if of.is_unit() {
            format!("expressions [(); {}]", grouped(len))
        } else if let Some(size) = size_as_bytes(of, len) {
            format!("numbers {} {}", grouped(len), self.data.bytes(numbers(values, size)))
        } else {
            // In a `static` the values are linked once, even if the table is a `const`. A user's struct gets one
            // only on request, since it is slower to look up there unless it is `Copy`.
            let is_known =
                declared.split(|c: char| c != '_' && !c.is_alphanumeric()).all(|word| word != "_");
            let placed = self.section.is_some();
            let is_static = self.named.is_some() || is_known && (placed || !of.is_struct());
            places_pointers = is_static && (shows_pointer(&declared) || holds_pointer(of));
            let form = match (is_static, of.has_expression()) {
                (false, _) => "expressions".into(),
                (true, true) => format!("named {}", grouped(len)),
                (true, false) => format!("plain {}", grouped(len)),
            };
            format!("{form} {}", self.array(values.map(|value| [value]), of))
        };
        let warning = self.section.filter(|_| places_pointers).and_then(pointer_warning);
        Ok(WrittenValues { declared, code, warning })
    }

    /// The values of a `Map<K, str>`.
    fn texts(&mut self, values: impl Iterator<Item = Value>) -> Result<String, Error> {
        let (mut pool, mut ends) = (String::new(), Vec::new());
        for value in values {
            let Value::Str(text) = value else { unreachable!("a value that fits a string is one") };
            pool.push_str(&text);
            ends.push(pool.len());
        }
        Ok(format!("texts {},{}", self.data.text(pool), self.bounds(&ends)?))
    }

    /// The values of a `Map<K, [T]>`, where `T` is called `name`.
    fn lists(
        &mut self,
        values: impl Iterator<Item = Value>,
        of: &ValueType,
        name: &str,
    ) -> Result<String, Error> {
        let lists = Vec::from_iter(values);
        let (mut ends, mut len) = (Vec::new(), 0);
        for list in &lists {
            len += elements(list).count();
            ends.push(len);
        }
        let bounds = self.bounds(&ends)?;
        let element = match of {
            ValueType::Simple(Type::Bytes) => &ValueType::Simple(Type::U8),
            _ => of.member(0),
        };
        let pool = if let Some(size) = size_as_bytes(element, len) {
            format!("numbers {}", self.data.bytes(numbers(lists.iter().flat_map(elements), size)))
        } else {
            format!("elements {}", self.array(lists.iter().map(elements), element))
        };
        Ok(format!("lists [{name}; {}] = {pool},{bounds}", grouped(len)))
    }

    /// The boundaries of packed values, given where each value ends in the pool.
    fn bounds(&mut self, ends: &[usize]) -> Result<String, Error> {
        let mut bounds = vec![0; 4];
        for &end in ends {
            let cause =
                "a map's packed values must have fewer than 2^32 bytes or elements: split it";
            let end = u32::try_from(end).map_err(|_| Error::new(ErrorKind::Table, cause))?;
            bounds.extend_from_slice(&end.to_le_bytes());
        }
        Ok(format!("\n        bounds {} {}", grouped(ends.len() + 1), self.data.bytes(bounds)))
    }

    /// An array of the values in `lines`, which are of type `of`.
    fn array(
        &mut self,
        lines: impl Iterator<Item = impl IntoIterator<Item = Value>>,
        of: &ValueType,
    ) -> String {
        let option = self.option();
        let mut array = ArrayCode { code: "[".into(), option: &option, extremes: self.extremes };
        for line in lines {
            for (index, value) in line.into_iter().enumerate() {
                array.code.push_str(if index == 0 { "\n            " } else { " " });
                array.push(&value, of);
                array.code.push(',');
            }
        }
        array.code + "\n        ]"
    }

    /// A path to `Option`'s module that works in every edition, and that no item of the user's can shadow.
    fn option(&self) -> String {
        format!("{}::__private::option::", self.crate_path)
    }
}

/// The size of each of `len` values of type `of`, if they are numbers that should be written as bytes.
fn size_as_bytes(of: &ValueType, len: usize) -> Option<usize> {
    match of {
        ValueType::Simple(simple) if len >= MANY => simple.size(),
        _ => None,
    }
}

fn numbers(values: impl Iterator<Item = Value>, size: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(values.size_hint().0 * size);
    for value in values {
        let bits = value.bits(size).expect("a value that fits a number is one");
        bytes.extend_from_slice(bits.to_le_bytes().split_at(size).0);
    }
    bytes
}

/// The elements of a list or of a byte string.
fn elements(list: &Value) -> impl Iterator<Item = Value> {
    let (elements, bytes) = match list {
        Value::List(elements) => (&elements[..], &[][..]),
        Value::Bytes(bytes) => (&[][..], &bytes[..]),
        _ => unreachable!("a value that fits a list is one"),
    };
    elements.iter().cloned().chain(bytes.iter().map(|&byte| Value::Unsigned(byte.into())))
}

/// An array of expressions, and the extremes among its numbers.
struct ArrayCode<'a> {
    code: String,
    /// The path of `Option`'s module.
    option: &'a str,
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
            Value::Option(None) => format!("{}Option::None", self.option),
            Value::Option(Some(inner)) => {
                let inner = std::slice::from_ref(&**inner);
                self.code.push_str(self.option);
                return self.push_members("Option::Some(", inner, &[], of, ")");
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
