//! Writes our tables of each key set: `PLAIN`, the same as a `CONSTANT` and as a `standalone` module,
//! and one for each path that needs its own.

mod plain;

use std::{env, fs, io};

use fks_build::{Expression, Filter, Map};
use sets::{KeySet, Operation, Path, Plan, VARIANTS, named, typed};

use crate::plain::{included, map, plain, plain_map};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    let tables = Plan::new(option_env!("ONLY_OURS")).tables(|set, paths| {
        let other_forms = match paths.iter().any(|path| path.is_race()) {
            true => plain(set, "CONSTANT").replace("pub static", "pub const") + &standalone(set),
            false => String::new(),
        };
        plain(set, "PLAIN")
            + &other_forms
            + &String::from_iter(paths.iter().map(|path| table(set, path)))
    });
    fs::write(out + "/tables.rs", tables)
}

fn standalone(set: &KeySet) -> String {
    let file = format!("{}_standalone", set.name);
    plain_map(set).write_standalone(&file).expect("distinct keys");
    format!(r#"pub mod standalone {{ include!(concat!(env!("OUT_DIR"), "/{file}.rs")); }}"#)
}

fn table(set: &KeySet, path: &Path) -> String {
    let (keys, name) = (named(set.name), &path.table());
    let by_macro = |key_type: &str, prefix: &str, keys: Vec<String>| {
        let entries: String =
            keys.iter().zip(1..).map(|(key, n)| format!("{prefix}{key} => {n},")).collect();
        format!("pub static {name}: fks::Map<{key_type}, u32> = fks::fks_map! {{ {entries} }};")
    };
    match path.operation {
        // A lower-cased query cannot match a key that has capitals, so this table leaves those out.
        Operation::Race("Lowercasing") => {
            let entries = keys.of::<&str>().iter().zip(1u32..);
            let lower = entries.filter(|(key, _)| **key == key.to_ascii_lowercase());
            included(Map::from_iter(lower).ignore_ascii_case(), set, name, "u32")
        }
        Operation::Ordered => included(map(set, |n| n).ordered(), set, name, "u32"),
        Operation::IgnoreCase => included(map(set, |n| n).ignore_case(), set, name, "u32"),
        Operation::Values(of) => {
            included(map(set, |n| Expression::new(of.literal(n))), set, name, of.name())
        }
        Operation::Filter(rate) => {
            let filter: Filter = typed!(keys, |keys| keys.iter().collect());
            let file = format!("{}_{name}", set.name);
            filter.false_positive_rate(rate).write(&file).expect("distinct keys");
            format!("pub static {name}: fks::Filter<K> = fks::include_table!({file:?});")
        }
        Operation::ConstantKeys => {
            let constant = |(n, key)| format!("const KEY_{n}: K = {key};");
            let constants: String = keys.literals().iter().enumerate().map(constant).collect();
            constants + &by_macro("K", "KEY_", (0..keys.count()).map(|n| n.to_string()).collect())
        }
        Operation::EnumKeys => {
            let variants: String = (0..VARIANTS).map(|n| format!("V{n},")).collect();
            format!("#[derive(Clone, Copy, fks::Key)] pub enum Word {{ {variants} }} use Word::*;")
                + &format!("pub const WORDS: &[Word] = &[{variants}];")
                + &by_macro("Word", "Word::V", keys.literals())
        }
        _ => String::new(),
    }
}
