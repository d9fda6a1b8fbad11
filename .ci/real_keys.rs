//! Compares the standalone module `table` with a `HashMap` of the TSV rows on standard input.

mod table;

use std::collections::HashMap;
use std::io::{self, Read};

#[cfg(keys = "str")]
fn key(field: &str) -> Vec<u8> {
    field.into()
}

/// The key, each of its prefixes, and each string that differs from it in one byte.
#[cfg(keys = "str")]
fn near(key: &[u8]) -> Vec<Vec<u8>> {
    let changed = |at: usize| [&key[..at], &[key[at] ^ 1], &key[at + 1..]].concat();
    let prefixes = (0..=key.len()).map(|len| key[..len].to_vec());
    prefixes.chain((0..key.len()).map(changed)).chain([[key, b"\0"].concat()]).collect()
}

#[cfg(keys = "u32")]
fn key(field: &str) -> u32 {
    u32::from_str_radix(&field[2..], 16).unwrap()
}

/// The key, and each number that differs from it in one bit.
#[cfg(keys = "u32")]
fn near(key: &u32) -> Vec<u32> {
    (0..32).map(|bit| key ^ 1 << bit).chain([*key]).collect()
}

fn main() {
    let mut rows = String::new();
    io::stdin().read_to_string(&mut rows).unwrap();
    let rows = rows.lines().map(|row| row.split_once('\t').unwrap());
    let map: HashMap<_, u32> =
        rows.map(|(field, value)| (key(field), value.parse().unwrap())).collect();
    assert!(map.len() > 1000);
    for query in map.keys().flat_map(|key| near(key)) {
        assert_eq!(table::get(query.clone()), map.get(&query).copied(), "{:?}", query);
    }
    println!("{} keys and their near misses agree", map.len());
}
