//! The `list_values` option: a field that holds a list.

use super::cell;
use super::key_file::KeyFile;
use crate::error::quoted;
use crate::types::Type;
use crate::values::value::Value;

/// The list in `field`, whose elements are of type `of`. An error goes after the word "value".
pub fn parse(field: &[u8], of: Type, hex: bool, file: &KeyFile) -> Result<Value, String> {
    let element = |element: &[u8]| cell::value(element, of, hex);
    let elements: Result<_, _> = match as_json_array(field, of) {
        Some(array) => json_elements(array, of, file)
            .map_err(|cause| format!("{} is not a list: {cause}", quoted(field)))?
            .iter()
            .map(|text| element(text.as_bytes()))
            .collect(),
        None => words(field).map(element).collect(),
    };
    elements.map(Value::List)
}

fn words(field: &[u8]) -> impl Iterator<Item = &[u8]> {
    field.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

/// Brackets can be elements of a list of strings or `char`s, so there `[ ]` has two elements.
fn as_json_array(field: &[u8], of: Type) -> Option<&str> {
    let text = std::str::from_utf8(field).ok()?.trim_ascii();
    let inner = text.strip_prefix('[')?.strip_suffix(']')?;
    let is_text = matches!(of, Type::Str | Type::Bytes | Type::Char);
    (!is_text || inner.is_empty() || inner.trim_start().starts_with('"')).then_some(text)
}

#[cfg(feature = "json")]
use super::json::elements as json_elements;

#[cfg(not(feature = "json"))]
fn json_elements(_: &str, _: Type, _: &KeyFile) -> Result<Vec<String>, String> {
    Err("a JSON array needs the `json` feature of fks-build".into())
}
