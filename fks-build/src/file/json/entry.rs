//! Finds the key and the value in one item of a JSON file.

use std::borrow::Cow;

use super::node::{Item, Node, child, list_names};
use crate::error::{ErrorKind, quoted};
use crate::file::cell::is_number;
use crate::file::column::Column;
use crate::file::entries::Entries;
use crate::file::key_file::KeyFile;
use crate::file::refusal::Refusal;
use crate::file::report::Warnings;
use crate::file::selection::NO_KEY;
use crate::types::Type;

/// Why an item is no entry.
struct Flaw {
    kind: ErrorKind,
    cause: String,
    cure: String,
}

#[derive(Clone, Copy)]
enum Role {
    Key,
    Value,
}

impl Role {
    /// In `cure`, `ROLE` stands for "key" or "value".
    fn flaw(self, cause: String, cure: &str) -> Flaw {
        let kind = if let Self::Key = self { ErrorKind::Key } else { ErrorKind::Value };
        Flaw { kind, cause, cure: cure.replace("ROLE", self.name()) }
    }

    fn name(self) -> &'static str {
        if let Self::Key = self { "key" } else { "value" }
    }
}

pub fn take(line: usize, item: Item<'_>, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let file = entries.file;
    let chosen = !file.keys.columns.is_empty() || !file.values.columns.is_empty();
    let simple = !chosen && entries.key_types.len() == 1 && entries.value_types.len() <= 1;
    // The common items, which must cost no allocation.
    let outcome = match (simple, item.name, entries.is_map()) {
        (true, Some(name), true) => {
            cell(name, entries.key_types[0], Role::Key, file).and_then(|key| {
                let value = cell(item.value, entries.value_types[0], Role::Value, file)?;
                Ok(entries.push(line, &[&key], &[&value]))
            })
        }
        (true, name, false) => {
            cell(name.unwrap_or(item.value), entries.key_types[0], Role::Key, file)
                .map(|key| entries.push(line, &[&key], &[]))
        }
        _ => take_parts(line, item, entries),
    };
    outcome.unwrap_or_else(|Flaw { kind, cause, cure }| {
        entries.invalid(Refusal::new(kind, line, cause), &cure)
    })
}

fn take_parts(
    line: usize,
    item: Item<'_>,
    entries: &mut Entries<'_>,
) -> Result<Result<(), Refusal>, Flaw> {
    let (file, parts) = (entries.file, item.value.items());
    let (key_count, value_count) = (entries.key_types.len(), entries.value_types.len());
    let pick = |column: &Column, role: Role, warnings: &mut Warnings| {
        let found = match column {
            Column::Name(name) => match child(&parts, name) {
                Err(_) if name.starts_with('/') => {
                    item.value.follow(name).map(|found| found.pointed_at(line, warnings))
                }
                found => found.map(|found| found.node),
            },
            Column::Position(position) | Column::Onward(position) => {
                match parts.get(position - 1) {
                    Some(part) if item.value.is_array() => Ok(part.value),
                    _ => Err(format!("{} has no element {position}", quoted(item.value.0))),
                }
            }
        };
        found.map_err(|cause| role.flaw(cause, "set `ROLE_column`"))
    };
    let pick_all = |columns: &[Column], role, entries: &mut Entries<'_>| -> Result<Vec<_>, _> {
        columns.iter().map(|column| pick(column, role, &mut entries.warnings)).collect()
    };
    let in_order = |first: usize, count: usize, role, entries: &mut Entries<'_>| {
        pick_all(&Vec::from_iter((first..first + count).map(Column::Position)), role, entries)
    };

    let keyed_by_name = file.keys.columns.is_empty() && key_count == 1 && item.name.is_some();
    let mut keys: Vec<Node<'_>> = match file.keys_onward() {
        Some(first) if item.value.is_array() => {
            parts.iter().skip(first).map(|part| part.value).collect()
        }
        _ if !file.keys.columns.is_empty() => pick_all(&file.keys.columns, Role::Key, entries)?,
        _ if keyed_by_name => Vec::from_iter(item.name),
        _ if item.value.is_array() || key_count > 1 => in_order(1, key_count, Role::Key, entries)?,
        _ => vec![item.value],
    };
    // Each element of an array is a key, and they share the value.
    if let (&[list], [Column::Name(_)]) = (&keys[..], &file.keys.columns[..]) {
        if list.is_array() {
            keys = list.items().iter().map(|element| element.value).collect();
        }
    }
    let keys = keys.into_iter().zip(entries.key_types.iter().cycle());
    let keys: Vec<_> =
        keys.map(|(node, &of)| cell(node, of, Role::Key, file)).collect::<Result<_, _>>()?;
    if keys.is_empty() {
        entries.warnings.add(line, NO_KEY);
        return Ok(Ok(()));
    }

    let values: Vec<Node<'_>> = match item.name {
        _ if !file.values.columns.is_empty() => {
            pick_all(&file.values.columns, Role::Value, entries)?
        }
        _ if value_count == 0 => Vec::new(),
        Some(_) if keyed_by_name => in_order(1, value_count, Role::Value, entries)?,
        Some(name) if value_count == 1 => vec![name],
        _ if item.value.is_array() => {
            let first = if file.keys_onward().is_some() { 1 } else { key_count + 1 };
            in_order(first, value_count, Role::Value, entries)?
        }
        _ => {
            let cause = "an array of keys has no values for a map".to_owned();
            return Err(Role::Value.flaw(cause, "use an object, or set `value_column`"));
        }
    };
    let values = values.into_iter().zip(&entries.value_types);
    let values: Vec<_> =
        values.map(|(node, &of)| cell(node, of, Role::Value, file)).collect::<Result<_, _>>()?;
    let [keys, values] =
        [&keys, &values].map(|cells| Vec::from_iter(cells.iter().map(|cell| &**cell)));
    Ok(entries.push(line, &keys, &values))
}

/// The text of a string, or the spelling of a number or a bool.
fn cell<'t>(node: Node<'t>, of: Type, role: Role, file: &KeyFile) -> Result<Cow<'t, str>, Flaw> {
    let is_hex =
        is_number(of) && if let Role::Key = role { file.hex_keys } else { file.hex_values };
    let flaw =
        |cause: &str, cure| role.flaw(format!("{} {} {cause}", role.name(), quoted(node.0)), cure);
    let compound = "is not a string, a number or a bool";
    match node.0.as_bytes()[0] {
        b'"' => node.text().ok_or_else(|| flaw("has half of a surrogate pair", "correct it")),
        b'n' => Err(flaw(compound, "correct it")),
        b'[' => Err(flaw(compound, "set `pointer` to the entries, or `ROLE_column` to a position")),
        b'{' => {
            let cause = format!("{compound}, and has the members {}", list_names(&node.items()));
            Err(flaw(&cause, "set `ROLE_column` to one, or `pointer` to the entries"))
        }
        b'-' | b'0'..=b'9' if is_hex => {
            Err(role.flaw("a JSON number is decimal".into(), "quote it, or remove `hex_ROLEs`"))
        }
        _ if matches!(of, Type::Str | Type::Bytes | Type::Char) => {
            Err(flaw("is not a string", "set `ROLEs` to its type"))
        }
        _ => Ok(node.0.into()),
    }
}
