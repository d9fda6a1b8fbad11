//! Writing a map of a key set. The callers' crate has the plain one too, for its own module's row.

use fks_build::{Map, ToValue};
use sets::{KeySet, named, typed};

pub fn map<V>(set: &KeySet, value: impl Fn(u32) -> V) -> Map<V> {
    typed!(named(set.name), |keys| keys.iter().zip((1..).map(value)).collect())
}

/// Writes `map`, and returns a `static` called `name` that includes it.
pub fn included<V: ToValue>(map: Map<V>, set: &KeySet, name: &str, value_type: &str) -> String {
    let file = format!("{}_{name}", set.name);
    map.write(&file).expect("distinct keys");
    format!("pub static {name}: fks::Map<K, {value_type}> = fks::include_table!({file:?});")
}

pub fn plain_map(set: &KeySet) -> Map<u32> {
    let map = map(set, |n| n);
    if set.ignore_ascii_case { map.ignore_ascii_case() } else { map }
}

/// The table of every path that has none of its own.
pub fn plain(set: &KeySet, name: &str) -> String {
    included(plain_map(set), set, name, "u32")
}
