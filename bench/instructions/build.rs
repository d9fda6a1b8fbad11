//! Writes the tables, from keys that are the same in every build.

use std::collections::BTreeSet;
use std::error::Error;
use std::ops::RangeInclusive;

use fks_build::{KeylessMap, Map, ToKey};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const KEYWORDS: &str = "as async await break const continue crate dyn else enum extern false fn for if \
    impl in let loop match mod move mut pub ref return self static struct super trait true type use while";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    write("keywords", KEYWORDS.split(' '))?;
    let names = drawn(1_200, |random| name(random, 4..=15));
    write("names", &names)?;
    Map::from_iter(names.iter().zip((1..=u8::MAX).cycle())).write("bytes")?;
    Map::from_iter(names.iter().zip(1u64..)).write("words")?;
    KeylessMap::from_iter(names.iter().zip(1u32..)).write("keyless")?;
    write_long_keys()?;
    write_standalone()?;
    write("integers", drawn(3_000, |random| random.random::<u32>()))?;
    write("pairs", drawn(900, |random| random.random::<(u16, u16)>()))?;
    write("tagged", drawn(400, |random| (name(random, 4..=7), random.random::<u8>())))
}

fn write_long_keys() -> Result<(), Box<dyn Error>> {
    // The short keys keep these tables from getting 32-byte records.
    let mut long = drawn(600, |random| name(random, 18..=30));
    long.extend(drawn(400, |random| name(random, 4..=7)));
    write("long", &long)?;
    Map::from_iter(long.iter().zip(1u32..)).ignore_ascii_case().write("long_caseless")?;
    write("wide", drawn(400, |random| name(random, 9..=30)))?;
    write("long_tagged", drawn(400, |random| (name(random, 18..=31), random.random::<u8>())))
}

/// Writes each module, and a table with the same keys from which the queries are drawn.
fn write_standalone() -> Result<(), Box<dyn Error>> {
    let few = drawn(100, |random| name(random, 2..=15));
    write("few", &few)?;
    Map::from_iter(few.iter().zip(1u32..)).write_standalone("few_module")?;
    let runs = Vec::from_iter((0..8_000u32).filter(|key| key % 40 < 20));
    write("runs", &runs)?;
    Map::from_iter(runs.iter().map(|key| (key, key / 16))).write_standalone("runs_module")?;
    Map::from_iter(KEYWORDS.split(' ').zip(1u32..)).write_standalone("keywords_module")?;
    Ok(())
}

fn write(name: &str, keys: impl IntoIterator<Item: ToKey>) -> Result<(), Box<dyn Error>> {
    Map::from_iter(keys.into_iter().zip(1u32..)).write(name)?;
    Ok(())
}

fn drawn<K: Ord>(count: usize, key: impl Fn(&mut ChaCha8Rng) -> K) -> BTreeSet<K> {
    let (mut random, mut keys) = (ChaCha8Rng::seed_from_u64(0), BTreeSet::new());
    while keys.len() < count {
        keys.insert(key(&mut random));
    }
    keys
}

fn name(random: &mut ChaCha8Rng, lengths: RangeInclusive<usize>) -> String {
    (0..random.random_range(lengths)).map(|_| random.random_range('a'..='z')).collect()
}
