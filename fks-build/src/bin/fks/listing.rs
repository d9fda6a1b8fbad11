//! `--list` and `--get`, over entries from any source.

use std::fmt::Write;

use fks_build::__private::Component;
use fks_build::{OnDuplicate, OwnedSet, Set, Type, Value};

/// Takes entries one by one: the fields of a key, and in a map its value.
pub type Visitor<'a> = &'a mut dyn FnMut(&[Value], Option<&Value>);

/// A component of a key, whose value or elements are of type `of`.
pub fn field(component: Component<'_>, of: Type) -> Value {
    match (component, of) {
        (Component::Text(text), _) => Value::Bytes(text.to_vec()),
        (Component::Integer(n), Type::Char) => {
            Value::Char(char::from_u32(n as u32).unwrap_or_default())
        }
        (Component::Integer(n), Type::Bool) => Value::Bool(n != 0),
        (Component::Integer(bits), Type::U128) => Value::Unsigned(bits as u128),
        (Component::Integer(n), _) => Value::Signed(n),
        (Component::Numbers(all), _) => Value::List(
            (0..all.count()).map(|i| field(Component::Integer(all.get(i)), of)).collect(),
        ),
    }
}

/// An `f32`, without the digits that it would gain as an `f64`.
pub fn single(x: f32) -> Value {
    Value::Float(x.to_string().parse().unwrap_or(x.into()))
}

/// The `count` fields of the key that `--get` spells as `text`.
pub fn cells(text: &str, count: usize) -> Result<Vec<&str>, String> {
    let cells: Vec<_> = text.splitn(count, if text.contains('\t') { '\t' } else { ',' }).collect();
    if cells.len() < count {
        return Err(format!("--get needs {count} fields, with commas between them"));
    }
    Ok(cells)
}

/// Adds a line to `list`, with tabs between the fields.
pub fn push_line(list: &mut String, key: &[Value], value: Option<&Value>) {
    push_fields(list, key.iter().chain(value));
    list.push('\n');
}

fn push_fields<'v>(line: &mut String, fields: impl IntoIterator<Item = &'v Value>) {
    for (index, field) in fields.into_iter().enumerate() {
        if index > 0 {
            line.push('\t');
        }
        match field {
            Value::Str(text) | Value::Expression(text) => push_text(line, text.as_bytes()),
            Value::Bytes(bytes) => push_text(line, bytes),
            Value::Char(c) => push_text(line, c.encode_utf8(&mut [0; 4]).as_bytes()),
            Value::Bool(truth) => drop(write!(line, "{truth}")),
            Value::Unsigned(n) => drop(write!(line, "{n}")),
            Value::Signed(n) => drop(write!(line, "{n}")),
            Value::Float(x) => drop(write!(line, "{x}")),
            Value::Tuple(fields) => push_fields(line, fields),
            Value::List(elements) => push_elements(line, elements),
            other => drop(write!(line, "{other:?}")),
        }
    }
}

/// Spaces separate the elements of a list, so a space inside an element is escaped.
fn push_elements(line: &mut String, elements: &[Value]) {
    let escaped = |element| {
        let mut text = String::new();
        push_fields(&mut text, [element]);
        if matches!(element, Value::List(_)) { text } else { text.replace(' ', "\\u{20}") }
    };
    line.push_str(&Vec::from_iter(elements.iter().map(escaped)).join(" "));
}

/// Escapes what would break the line or steer a terminal, and the backslash itself.
fn push_text(line: &mut String, text: &[u8]) {
    for chunk in text.utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() || c == '\\' { line.extend(c.escape_default()) } else { line.push(c) }
        }
        line.extend(chunk.invalid().escape_ascii().map(char::from));
    }
}

/// Finds a key among entries as their table would.
pub struct Wanted {
    key: Vec<Value>,
    /// For each field that is text, a table of that text alone, which knows the rules of case.
    spellings: Vec<Option<OwnedSet<&'static [u8]>>>,
    on_duplicate: OnDuplicate,
    /// A line for each entry that matches: its value, or without one its spelling of the key.
    found: Vec<String>,
}

impl Wanted {
    /// `with_case` gives a builder the table's options on case.
    pub fn new(
        key: Vec<Value>,
        on_duplicate: OnDuplicate,
        with_case: impl Fn(Set) -> Set,
    ) -> Result<Self, fks_build::Error> {
        let table = |field| text(field).map(|text| with_case(Set::from_iter([text])).build());
        let spellings =
            key.iter().map(|field| table(field).transpose()).collect::<Result<_, _>>()?;
        Ok(Self { key, spellings, on_duplicate, found: Vec::new() })
    }

    pub fn visit(&mut self, key: &[Value], value: Option<&Value>) {
        let same = |(index, field): (usize, &Value)| match (&self.spellings[index], text(field)) {
            (Some(spellings), Some(text)) => spellings.contains(text),
            _ => *field == self.key[index],
        };
        if key.iter().enumerate().all(same) {
            let mut line = String::new();
            push_line(&mut line, if value.is_some() { &[] } else { key }, value);
            self.found.push(line);
        }
    }

    /// What to print if the key was found. With `--on-duplicate all`, each value has a line.
    pub fn into_lines(mut self) -> Option<String> {
        match self.on_duplicate {
            OnDuplicate::All if !self.found.is_empty() => Some(self.found.concat()),
            OnDuplicate::Last => self.found.pop(),
            _ => self.found.into_iter().next(),
        }
    }
}

fn text(field: &Value) -> Option<&[u8]> {
    match field {
        Value::Str(text) => Some(text.as_bytes()),
        Value::Bytes(bytes) => Some(bytes),
        _ => None,
    }
}
