//! Writes our tables of each key set, and a module that hands them to the functions of `src/ways.rs`.

use std::{env, fs, io};

use fks_build::{Expression, Filter, Map, ToValue};
use sets::{FILTER_RATE, KeySet, Operation, Path, VARIANTS, named, typed};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = env::var("OUT_DIR").map_err(io::Error::other)?;
    fs::write(out + "/tables.rs", sets::dispatcher(plain, contenders))
}

fn map<V>(set: &KeySet, value: impl Fn(u32) -> V) -> Map<V> {
    typed!(named(set.name), |keys| keys.iter().zip((1..).map(value)).collect())
}

/// Writes `map`, and returns a `static TABLE` that includes it.
fn included<V: ToValue>(map: Map<V>, name: &str, value_type: &str) -> String {
    map.write(name).expect("distinct keys");
    format!("static TABLE: fks::Map<K, {value_type}> = fks::include_table!({name:?});")
}

/// The table of every path that has none of its own.
fn plain(set: &KeySet) -> String {
    let map = map(set, |n| n);
    included(if set.ignore_ascii_case { map.ignore_ascii_case() } else { map }, set.name, "u32")
}

fn contenders(set: &KeySet, path: &Path) -> String {
    let (keys, name) = (named(set.name), &format!("{}_{}", set.name, path.name));
    let by_macro = |key_type: &str, prefix: &str, keys: Vec<String>| {
        let entries: String =
            keys.iter().zip(1..).map(|(key, n)| format!("{prefix}{key} => {n},")).collect();
        format!("static TABLE: fks::Map<{key_type}, u32> = fks::fks_map! {{ {entries} }};")
    };
    let table = match path.operation {
        Operation::Ordered => included(map(set, |n| n).ordered(), name, "u32"),
        Operation::IgnoreCase => included(map(set, |n| n).ignore_case(), name, "u32"),
        Operation::Values(of) => {
            included(map(set, |n| Expression::new(of.literal(n))), name, of.name())
        }
        Operation::Filter => {
            let filter: Filter = typed!(keys, |keys| keys.iter().collect());
            filter.false_positive_rate(FILTER_RATE).write(name).expect("distinct keys");
            format!("static TABLE: fks::Filter<K> = fks::include_table!({name:?});")
        }
        Operation::ConstantKeys => {
            let constant = |(n, key)| format!("const KEY_{n}: K = {key};");
            let constants: String = keys.literals().iter().enumerate().map(constant).collect();
            constants + &by_macro("K", "KEY_", (0..keys.count()).map(|n| n.to_string()).collect())
        }
        Operation::EnumKeys => {
            let variants: String = (0..VARIANTS).map(|n| format!("V{n},")).collect();
            format!("#[derive(Clone, Copy, fks::Key)] enum Word {{ {variants} }} use Word::*;")
                + &format!("const WORDS: &[Word] = &[{variants}];")
                + &by_macro("Word", "Word::V", keys.literals())
        }
        _ => String::new(),
    };
    let call = match path.operation {
        Operation::Race(caller @ ("Copied" | "Branching")) => {
            &format!("every::<callers::{caller}, K>(")
        }
        Operation::Race(caller) | Operation::Get(caller) => {
            &format!("get::<callers::{caller}, K>(")
        }
        Operation::ConstantKeys | Operation::Ordered | Operation::IgnoreCase => {
            "get::<callers::Copied, K>("
        }
        Operation::ByReference => "by_reference(",
        Operation::GetEntry => "get_entry(",
        Operation::GetKey => "get_key(",
        Operation::Iterate => "iterate(",
        Operation::Filter => "filter(",
        Operation::Values(_) => "values(",
        Operation::EnumKeys => "enum_keys(|n| WORDS[usize::from(n)], ",
        Operation::Built => return "Vec::new()".to_owned(),
    };
    format!("{table} ways::{call}|| &TABLE)")
}
