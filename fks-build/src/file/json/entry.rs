//! Finds the key and the value in one item of a JSON file.

use std::borrow::Cow;

use super::node::{Found, Item, Node, child, list_names, parse_items};
use crate::error::{ErrorKind, quoted};
use crate::file::cell::is_number;
use crate::file::column::Column;
use crate::file::entries::Entries;
use crate::file::key_file::KeyFile;
use crate::file::refusal::Refusal;
use crate::file::report::Warnings;
use crate::file::role::Role;
use crate::file::selection::NO_KEY;
use crate::message::{Message, message};
use crate::types::Type;

/// Why an item is no entry.
struct Flaw {
    kind: ErrorKind,
    cause: String,
    cure: Message,
}

impl Role {
    fn flaw(self, cause: String, cure: impl Into<Message>) -> Flaw {
        Flaw { kind: self.kind, cause, cure: cure.into() }
    }
}

pub fn take(line: usize, item: Item<'_>, entries: &mut Entries<'_>) -> Result<(), Refusal> {
    let file = entries.file;
    let field = |alternative: usize| scalar_at(item.value, &file.keep_rows[alternative].0);
    if !entries.filter.keeps(line, false, field) {
        return Ok(());
    }
    let chosen = !file.keys.columns.is_empty() || !file.values.columns.is_empty();
    let simple = !chosen && entries.key_types.len() == 1 && entries.value_types.len() <= 1;
    // The common items, which must cost no allocation.
    let outcome = match (simple, item.name, entries.is_map()) {
        (true, Some(name), true) => {
            cell(name, entries.key_types[0], Role::KEY, file).and_then(|key| {
                let value = cell(item.value, entries.value_types[0], Role::VALUE, file)?;
                Ok(entries.push(line, &[&key], &[&value]))
            })
        }
        (true, name, false) => {
            cell(name.unwrap_or(item.value), entries.key_types[0], Role::KEY, file)
                .map(|key| entries.push(line, &[&key], &[]))
        }
        _ => take_parts(line, item, entries),
    };
    outcome.unwrap_or_else(|Flaw { kind, cause, cure }| {
        entries.invalid(Refusal::new(kind, line, cause), cure)
    })
}

/// The text of the string, or the spelling of anything else, that `entry` has in `column`.
fn scalar_at<'t>(entry: Node<'t>, column: &Column) -> Option<Cow<'t, str>> {
    let node = find(entry, &entry.items(), column).ok()?.node;
    if node.0.starts_with('"') { node.text() } else { Some(node.0.into()) }
}

/// The member or the element in `column` of `entry`, whose items are `parts`.
fn find<'t>(entry: Node<'t>, parts: &[Item<'t>], column: &Column) -> Result<Found<'t>, String> {
    // Only a JSON Pointer is expected to have the file's letter case.
    let found = |node| Found { node, is_exact: true };
    match column {
        Column::Name(name) => match child(parts, name) {
            Err(_) if name.starts_with('/') => entry.follow(name),
            member => member.map(|member| found(member.node)),
        },
        Column::Position(position) | Column::Onward(position) => match parts.get(position - 1) {
            Some(part) if entry.is_array() => Ok(found(part.value)),
            _ => Err(format!("{} has no element {position}", quoted(entry.0))),
        },
    }
}

fn take_parts(
    line: usize,
    item: Item<'_>,
    entries: &mut Entries<'_>,
) -> Result<Result<(), Refusal>, Flaw> {
    let (file, parts) = (entries.file, item.value.items());
    let (key_count, value_count) = (entries.key_types.len(), entries.value_types.len());
    let pick = |column: &Column, role: Role, warnings: &mut Warnings| {
        let found = find(item.value, &parts, column).map(|found| found.pointed_at(line, warnings));
        found.map_err(|cause| role.flaw(cause, message!("set {}", role.column)))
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
        _ if !file.keys.columns.is_empty() => pick_all(&file.keys.columns, Role::KEY, entries)?,
        _ if keyed_by_name => Vec::from_iter(item.name),
        _ if item.value.is_array() || key_count > 1 => in_order(1, key_count, Role::KEY, entries)?,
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
        keys.map(|(node, &of)| cell(node, of, Role::KEY, file)).collect::<Result<_, _>>()?;
    if keys.is_empty() {
        entries.warnings.add(line, NO_KEY);
        return Ok(Ok(()));
    }

    let values: Vec<Node<'_>> = match item.name {
        _ if !file.values.columns.is_empty() => {
            pick_all(&file.values.columns, Role::VALUE, entries)?
        }
        _ if value_count == 0 => Vec::new(),
        Some(_) if keyed_by_name => in_order(1, value_count, Role::VALUE, entries)?,
        Some(name) if value_count == 1 => vec![name],
        _ if item.value.is_array() => {
            let first = if file.keys_onward().is_some() { 1 } else { key_count + 1 };
            in_order(first, value_count, Role::VALUE, entries)?
        }
        _ => {
            let cause = "an array of keys has no values for a map".to_owned();
            return Err(Role::VALUE.flaw(cause, "use an object, or set {@value_column}"));
        }
    };
    let values = values.into_iter().zip(&entries.value_types);
    let values: Vec<_> =
        values.map(|(node, &of)| cell(node, of, Role::VALUE, file)).collect::<Result<_, _>>()?;
    let [keys, values] =
        [&keys, &values].map(|cells| Vec::from_iter(cells.iter().map(|cell| &**cell)));
    Ok(entries.push(line, &keys, &values))
}

/// The text of each element of a list of values, which is written as the JSON `array`.
pub fn elements<'t>(array: &'t str, of: Type, file: &KeyFile) -> Result<Vec<Cow<'t, str>>, String> {
    let items = parse_items(array).map_err(|error| error.to_string())?;
    let element = |item: Item<'t>| scalar(item.value, of, Role::VALUE, file);
    items.into_iter().map(element).collect::<Result<_, _>>().map_err(|flaw| flaw.cause)
}

/// A node as the cell that a file of another format would have. A list stays a JSON array.
fn cell<'t>(node: Node<'t>, of: Type, role: Role, file: &KeyFile) -> Result<Cow<'t, str>, Flaw> {
    if !(file.list_values && role == Role::VALUE && node.is_array()) {
        return scalar(node, of, role, file);
    }
    let items = node.items();
    items.iter().try_for_each(|item| scalar(item.value, of, role, file).map(drop))?;
    Ok(if items.is_empty() { "[]" } else { node.0 }.into())
}

/// The text of a string, or the spelling of a number or a bool.
fn scalar<'t>(node: Node<'t>, of: Type, role: Role, file: &KeyFile) -> Result<Cow<'t, str>, Flaw> {
    let is_hex = is_number(of) && if role == Role::KEY { file.hex_keys } else { file.hex_values };
    let flaw = |cause: &str, cure: Message| {
        role.flaw(format!("{} {} {cause}", role.name, quoted(node.0)), cure)
    };
    let compound = "is not a string, a number or a bool";
    match node.0.as_bytes()[0] {
        b'"' => {
            node.text().ok_or_else(|| flaw("has half of a surrogate pair", "correct it".into()))
        }
        b'n' => Err(role.flaw(format!("the {} is null", role.name), "correct it")),
        b'[' if role == Role::VALUE && !file.list_values => Err(flaw(
            compound,
            "set {@list_values} for a list, {@pointer} to the entries, or {@value_column} to a \
             position"
                .into(),
        )),
        b'[' => Err(flaw(
            compound,
            message!("set {@pointer} to the entries, or {} to a position", role.column),
        )),
        b'{' => {
            let cause = format!("{compound}, and has the members {}", list_names(&node.items()));
            Err(flaw(
                &cause,
                message!("set {} to one of them, or {@pointer} to the entries", role.column),
            ))
        }
        b'-' | b'0'..=b'9' if is_hex => Err(role
            .flaw("a JSON number is decimal".into(), message!("quote it, or remove {}", role.hex))),
        _ if matches!(of, Type::Str | Type::Bytes | Type::Char) => {
            Err(flaw("is not a string", message!("set {} to its type", role.types)))
        }
        _ => Ok(node.0.into()),
    }
}
