//! A program of seeded tables, each written with both kinds of macro.

use std::collections::BTreeSet;
use std::fs;
use std::ops::RangeInclusive;
use std::path::Path;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

type Draw = fn(&mut ChaCha8Rng) -> String;

/// Key types whose layouts differ, and a literal of each.
const KINDS: [(&str, Draw); 9] = [
    ("&str", |rng| text(rng, 1..=8)),
    ("&str", |rng| text(rng, 1..=40)),
    ("&[u8]", |rng| format!("b{}", text(rng, 1..=18))),
    ("u16", |rng| rng.random_range(0..400u16).to_string()),
    ("u64", |rng| rng.random::<u64>().to_string()),
    ("i128", |rng| (rng.random::<i128>() >> rng.random_range(0..128)).to_string()),
    ("(u8, i16)", |rng| format!("{:?}", rng.random::<(u8, i16)>())),
    ("(&str, u32)", |rng| format!("({}, {})", text(rng, 1..=20), rng.random::<u32>())),
    ("&str", |rng| text(rng, 12..=31)),
];

fn text(rng: &mut ChaCha8Rng, lengths: RangeInclusive<usize>) -> String {
    let len = rng.random_range(lengths);
    format!("{:?}", String::from_iter((0..len).map(|_| rng.random_range('['..='~'))))
}

/// A statement that compares tables of up to `len` keys.
fn comparison(rng: &mut ChaCha8Rng, (key_type, draw): (&str, Draw), len: usize) -> String {
    let mut keys = Vec::from_iter(BTreeSet::from_iter((0..len).map(|_| draw(rng))));
    keys.shuffle(rng);
    let has_case = key_type.contains('&');
    let options =
        [("#![ordered]", true), ("#![compact]", true), ("#![ignore_ascii_case]", has_case)];
    let options = options.iter().filter(|(_, applies)| *applies && rng.random_bool(0.3));
    let mut entries: String = options.map(|(option, _)| *option).collect();
    let (is_map, sharing) = (rng.random_bool(0.7), [0.0, 0.3][rng.random_range(0..2)]);
    for (number, key) in keys.iter().enumerate() {
        entries += &match (number + 1 < keys.len() && rng.random_bool(sharing), is_map) {
            (true, _) => format!("{key} | "),
            (_, true) => format!("{key} => {number},\n"),
            _ => format!("{key},\n"),
        };
    }
    format!("same_{}!({key_type}: {entries});\n", if is_map { "map" } else { "set" })
}

#[test]
fn both_macros_give_the_same_tables() {
    let (rng, mut body) = (&mut ChaCha8Rng::seed_from_u64(1), String::new());
    for kind in KINDS {
        for len in [1, 5, 20, 170] {
            body += &comparison(rng, kind, len);
        }
    }
    // Far more than recursion could take. `.ci/const-macros` has a table of the most keys.
    body += &comparison(rng, KINDS[4], 1_000);
    let same = include_str!("same.rs");
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("const_macros.rs");
    fs::write(&path, format!("#[macro_use] mod same {{\n{same}}}\nfn main() {{\n{body}}}"))
        .unwrap();
    trybuild::TestCases::new().pass(path);
}
