//! Reads a JSON object, or an array of keys.

use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::entries::Entries;
use super::refusal::Refusal;
use crate::error::quoted;
use crate::types::Type;

/// Keys and values as they stand in the text: a map would hide duplicates, and lose their places.
type Members<'a> = Vec<(&'a RawValue, Option<&'a RawValue>)>;

struct Collect;

impl<'a> Visitor<'a> for Collect {
    type Value = Members<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object, or an array of keys")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut array: A) -> Result<Members<'a>, A::Error> {
        std::iter::from_fn(|| array.next_element().transpose())
            .map(|key| Ok((key?, None)))
            .collect()
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Members<'a>, A::Error> {
        std::iter::from_fn(|| object.next_entry().transpose())
            .map(|entry| entry.map(|(key, value)| (key, Some(value))))
            .collect()
    }
}

pub fn read(text: &str, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    if entries.raw {
        return Err((0, "JSON must be Unicode: save the file as UTF-8, or set `encoding`".into()));
    }
    let mut parser = serde_json::Deserializer::from_str(text);
    let members = parser
        .deserialize_any(Collect)
        .and_then(|members| parser.end().map(|()| members))
        .map_err(|error| (error.line(), error.to_string()))?;

    let (mut line, mut counted) = (1, 0);
    for (key, value) in members {
        let at = key.get().as_ptr().addr() - text.as_ptr().addr();
        line += text[counted..at].bytes().filter(|&byte| byte == b'\n').count();
        counted = at;
        if entries.file.hex_keys && !key.get().starts_with('"') {
            return Err((line, "a JSON number is decimal: quote it, or remove `hex_keys`".into()));
        }
        let key = cell(key, entries.file.keys, "key").map_err(|cause| (line, cause))?;
        let value = match (value, entries.is_map) {
            (_, false) => None,
            (Some(value), _) => Some(
                cell(value, entries.file.value_type(), "value").map_err(|cause| (line, cause))?,
            ),
            (None, _) => {
                return Err((line, "an array has no values for a map: use an object".into()));
            }
        };
        entries.push(line, &key, value.as_deref())?;
    }
    Ok(())
}

/// The text of a string, or the spelling of a number or a bool.
fn cell(raw: &RawValue, of: Type, role: &str) -> Result<String, String> {
    let json = raw.get();
    let fault = |cause: &str| format!("{role} {} {cause}", quoted(json));
    match json.as_bytes()[0] {
        b'"' => serde_json::from_str(json).map_err(|_| fault("has half of a surrogate pair")),
        b'[' | b'{' | b'n' => Err(fault("is not a string, a number or a bool")),
        _ if matches!(of, Type::Str | Type::Bytes | Type::Char) => {
            Err(fault(&format!("is not a string: set `{role}s` to its type")))
        }
        _ => Ok(json.to_owned()),
    }
}
