//! Writes the constants and statics that a module's lookup reads.

use std::fmt::Write;

use fks_runtime::__private::Scalar;

use super::construct::Built;
use super::keys::{KeyList, Keys};
use super::lookup::{Key, element_width};
use crate::emit::byte_string;

const LINE_LEN: usize = 100;

/// The definition of the [`Table`](super::lookup::Table) field `field`, without indentation.
pub fn definition(field: &str, built: &Built, keys: &Keys<'_>) -> String {
    let (name, table) = (field.to_ascii_uppercase(), &built.table);
    let constant =
        |of: &str, value: &dyn std::fmt::Display| format!("const {name}: {of} = {value};\n");
    // Each row has its key in a comment.
    let rows = |of: &str, len: usize, before: &str, row: &dyn Fn(usize) -> String| {
        let mut code = format!("static {name}: [{of}; {len}] = [\n{before}");
        for (index, &key) in built.key_at.iter().enumerate() {
            let _ = writeln!(code, "    {}, // {}", row(index), keys.label(key));
        }
        code + "];\n"
    };
    match (field, &keys.list) {
        ("seeds", _) => constant(
            "[u64; 2]",
            &format_args!("[{:#018x}, {:#018x}]", table.seeds[0], table.seeds[1]),
        ),
        ("first", _) => constant("u64", &format_args!("{:#x}", table.first)),
        ("longest", _) => constant("usize", &table.longest),
        ("bytewise", _) => constant("usize", &table.bytewise),
        ("longest_short", _) => constant("usize", &table.longest_short),
        ("middles", _) => {
            wrapped(&name, "u128", table.middles.iter().map(|middle| format!("{middle:#x}")))
        }
        ("shift", _) => constant("u32", &table.shift),
        ("window", _) => constant("u32", &table.window),
        ("last", _) => constant("u32", &table.last),
        ("end", _) => constant("u32", &table.end),
        ("word_bits", _) => constant("u32", &table.word_bits),
        ("middle_len", _) => constant("u32", &table.middle_len),
        ("middle_step", _) => constant("u32", &table.middle_step),
        ("leaf_len", _) => constant("u32", &table.leaf_len),
        ("leaf_step", _) => constant("u32", &table.leaf_step),
        ("buckets", _) => numbers(&name, &table.buckets),
        ("top", _) => numbers(&name, &table.top),
        ("direct", _) => numbers(&name, &table.direct),
        ("middle", _) => numbers(&name, &table.middle),
        ("leaves", _) => numbers(&name, &table.leaves),
        ("pool", _) => {
            format!("static {name}: [u8; {}] = *{};\n", table.pool.len(), byte_string(&table.pool))
        }
        ("records", _) => {
            rows("u128", keys.len(), "", &|index| format!("{:#034x}", table.records[index]))
        }
        ("bounds", _) => {
            let of = unsigned(element_width(&table.bounds));
            rows(of, keys.len() + 1, "    0,\n", &|index| table.bounds[index + 1].to_string())
        }
        ("keys", &KeyList::Integers(Scalar::Char, _)) => {
            rows("char", keys.len(), "", &|index| literal(Scalar::Char, table.keys[index]))
        }
        ("keys", &KeyList::Integers(of, _)) => {
            wrapped(&name, of.name(), table.keys.iter().map(Key::to_string))
        }
        _ => unreachable!("the templates compile, so `{field}` is a field"),
    }
}

/// An integer or a `char` as Rust code.
pub fn literal(of: Scalar, key: Key) -> String {
    match char::from_u32(key as u32).filter(|_| of == Scalar::Char) {
        Some(c) => char_literal(c),
        None => key.to_string(),
    }
}

pub fn char_literal(c: char) -> String {
    if c == '"' { "'\"'".to_owned() } else { format!("'{}'", c.escape_default()) }
}

/// The unsigned type of so many bytes.
pub fn unsigned(width: usize) -> &'static str {
    ["u8", "u16", "u32", "u64"][width.ilog2() as usize]
}

fn numbers(name: &str, numbers: &[u32]) -> String {
    wrapped(name, unsigned(element_width(numbers)), numbers.iter().map(u32::to_string))
}

fn wrapped(name: &str, of: &str, elements: impl ExactSizeIterator<Item = String>) -> String {
    format!("static {name}: [{of}; {}] = {};\n", elements.len(), filled(elements))
}

/// An array with as many elements on each line as fit.
pub fn filled(elements: impl Iterator<Item = String>) -> String {
    let (mut code, mut room) = (String::from("["), 0);
    for element in elements {
        if element.len() + 2 > room {
            code += "\n   ";
            room = LINE_LEN - 8;
        }
        code.extend([" ", &element, ","]);
        room = room.saturating_sub(element.len() + 2);
    }
    code + "\n]"
}
