//! The room that the tables take.

use fks_build::{KeylessMap, Map};
use harness::heading;
use sets::{named, ukrainian_words};

use crate::tables::{self, DEFAULT, PLAIN};

pub fn report() {
    let words = ukrainian_words();
    heading(&[&format!("{} words", words.len())], &["bits a key, beside the tags and the values"]);
    let bytes = tables::ours(&words, PLAIN).stats().expect("distinct words").bytes;
    println!("| fks | {:.2} |", 8.0 * bytes as f64 / words.len() as f64);
    let (pilots, remapping) = tables::ptr_hash(&words).hash.bits_per_element();
    println!("| ptr_hash | {:.2} |", pilots + remapping);

    // A generated table is its bytes and an array of its values.
    let names: &[&str] = named("unicode_names").of();
    let map = Map::from_iter(names.iter().map(|name| (name, 'a')));
    let keyless = |rate| KeylessMap::from(map.clone()).false_positive_rate(rate).stats();
    heading(
        &[&format!("{} Unicode names to `char`", names.len())],
        &["bytes a key, with the values"],
    );
    for (title, stats) in [
        ("`Map`", map.stats()),
        ("`KeylessMap`", keyless(DEFAULT)),
        ("`KeylessMap` without tags", keyless(PLAIN)),
    ] {
        let bytes = stats.expect("distinct names").bytes + names.len() * size_of::<char>();
        println!("| {title} | {:.2} |", bytes as f64 / names.len() as f64);
    }
}
