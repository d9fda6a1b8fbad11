//! phf's tables, from its code generator.

use std::hash::Hash;

use phf_shared::{FmtConst, PhfHash};
use sets::values::ValueType;
use sets::{KeySet, named, typed};
use unicase::UniCase;

use crate::holder::{MAX_SOURCE, at_start_up, in_source};

fn map<K: Eq + Hash + PhfHash + FmtConst>(
    keys: impl Iterator<Item = K>,
    value: impl Fn(u32) -> String,
) -> String {
    let mut map = phf_codegen::Map::new();
    for (key, n) in keys.zip(1..) {
        map.entry(key, value(n));
    }
    map.build().to_string()
}

/// `phf()`, which gives the map to `u32`.
pub fn plain(set: &KeySet) -> String {
    let (keys, of) = (named(set.name), "phf::Map<K, u32>");
    match keys.count() <= MAX_SOURCE {
        true => {
            in_source("phf", of, &typed!(keys, |keys| map(keys.iter().copied(), |n| n.to_string())))
        }
        false => at_start_up("phf", of, "start_up::phf(SET)"),
    }
}

pub fn with_values(set: &KeySet, of: ValueType) -> String {
    typed!(named(set.name), |keys| map(keys.iter().copied(), |n| of.literal(n)))
}

pub fn ignoring_case(set: &KeySet) -> String {
    map(named(set.name).of::<&str>().iter().copied().map(UniCase::new), |n| n.to_string())
}

pub fn ordered(set: &KeySet) -> String {
    typed!(named(set.name), |keys| {
        let mut map = phf_codegen::OrderedMap::new();
        for (&key, n) in keys.iter().zip(1u32..) {
            map.entry(key, n.to_string());
        }
        map.build().to_string()
    })
}
