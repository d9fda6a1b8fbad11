//! Large tables: every store and option in parts, on any number of threads, and keys that crowd a part.

mod crafted;

use std::fmt::Debug;

use fks_build::__private::LARGE;
use fks_build::{Family, KeylessMap, Map, OnDuplicate, Set, ToKey};
use fks_runtime::view::ViewKey;
use fks_runtime::{MapView, Query};

use crate::crafted::keys_with_one_fingerprint;

/// From 2 to 26 bytes, a quarter of them too long for a record.
fn word(n: u32) -> String {
    format!("W{n}{}", ["", "é", "xyz", "-and-a-long-ending"][n as usize / 2 % 4])
}

/// The keys with even numbers, each with that number.
fn map<T: ToKey>(key: fn(u32) -> T) -> Map<u32> {
    (0..2 * LARGE).step_by(2).map(|n| (key(n), n)).collect()
}

fn answers<K: ViewKey<'static>, Q: Query<K> + Debug>(map: &Map<u32>, query: fn(u32) -> Q) {
    let (stats, file) = (map.stats().unwrap(), map.to_bytes().unwrap().leak());
    assert!(stats.to_string().contains("in parts") && stats.primary_draws == 1, "{stats}");
    let view = MapView::<K, u32>::from_bytes(file).unwrap();
    for n in (0..2 * LARGE).step_by(101) {
        assert_eq!(view.get(&query(n)), (n % 2 == 0).then_some(n), "{:?}", query(n));
    }
}

#[test]
fn keys_in_a_pattern_are_placed_at_the_first_draw() {
    answers::<u64, _>(&map(|n| u64::from(n) << 33), |n| u64::from(n) << 33);
    answers::<&str, _>(&map(|n| format!("{n:07}")), |n| format!("{n:07}"));
}

#[test]
fn tuples_have_their_long_texts_in_one_pool() {
    answers::<(&str, u8), _>(&map(|n| (word(n), n as u8)), |n| (word(n), n as u8));
}

#[test]
fn options_compose_with_parts() {
    let mut map = map(word).ordered().ignore_case();
    map.insert_alternatives(["one", "two"], 1);
    let view = MapView::<&str, u32>::from_bytes(map.to_bytes().unwrap().leak()).unwrap();
    let mut queries = Vec::from_iter((0..600).map(|n| word(n).to_uppercase()));
    queries.push("TWO".to_owned());
    let expected = (0..600).map(|n| (n % 2 == 0).then_some(n)).chain([Some(1)]);
    assert!(view.get_batch(&queries).eq(expected));
    assert!(view.keys().take(300).eq((0..600).step_by(2).map(word)));
}

/// A batch leaves the pipeline after a block of misses or of hits, and returns some thousands of keys later.
#[test]
fn a_batch_keeps_its_order_through_runs_of_misses_and_hits() {
    let view = MapView::<&str, u32>::from_bytes(map(word).to_bytes().unwrap().leak()).unwrap();
    let numbers = (0..12_000).map(|n| 2 * n + u32::from(n < 700 || n > 8_000 && n % 3 == 0));
    let queries = Vec::from_iter(numbers.clone().map(word));
    let answers = Vec::from_iter(numbers.map(|n| (n % 2 == 0).then_some(n)));
    for len in [0, 255, 256, 257, 4_351, 4_352, 4_353, 4_608, 12_000] {
        for stepped in [0, 1, 256, 300, len].map(|stepped| stepped.min(len)) {
            let (mut batch, mut found) = (view.get_batch(&queries[..len]), Vec::new());
            found.extend((0..stepped).map(|_| batch.next().unwrap()));
            assert_eq!(batch.len(), len - stepped);
            batch.for_each(|answer| found.push(answer));
            assert!(found == answers[..len], "{stepped} of {len}");
        }
    }
}

#[test]
fn neither_threads_nor_the_order_of_the_keys_change_a_byte() {
    let one = map(word).threads(1).to_bytes().unwrap();
    let backwards = Map::from_iter((0..LARGE).rev().map(|n| (word(2 * n), 2 * n)));
    assert!(one == backwards.threads(3).to_bytes().unwrap());
}

#[test]
fn every_bucket_is_counted_and_takes_two_bytes() {
    let stats = Set::from_iter((0..LARGE).map(|n| format!("key-{n:07}"))).stats().unwrap();
    let keys: usize = stats.bucket_sizes.iter().enumerate().map(|(size, count)| size * count).sum();
    assert_eq!((stats.bucket_sizes.iter().sum(), keys), (stats.buckets, stats.keys));
    // A record, a tag, and a little over four bits.
    assert_eq!(100 * stats.bytes / stats.keys, 1_750);
}

#[test]
fn a_last_part_of_a_few_keys_costs_a_keyless_map_half_a_bit_a_key() {
    for len in [960, 2_048, 2_049, 2_300, 4_097, 6_145, 14_337, 16_385, 18_433] {
        let map = KeylessMap::from(Set::from_iter((0..len).map(word))).false_positive_rate(1.0);
        let stats = map.stats().unwrap();
        assert!(80 * stats.bytes <= 46 * stats.keys, "{stats}");
    }
}

#[test]
fn duplicates_are_found() {
    let mut map = map(word);
    map.insert(word(14), 0);
    let error = map.stats().unwrap_err().to_string();
    assert!(error.contains("duplicate key") && error.contains("key 8"), "{error}");
    let map = map.on_duplicate(OnDuplicate::Last).build::<&str>().unwrap();
    assert_eq!((map.get(&word(14)), map.len()), (Some(&0), LARGE as usize));
}

#[test]
fn keys_that_crowd_a_part_cause_a_new_draw_and_at_last_a_family() {
    for (draws, expected) in [(1, None), (16, Some(Family::CarterWegman))] {
        let mut keys = keys_with_one_fingerprint(5_000, draws);
        keys.extend((0..LARGE).map(|n| word(n).into_bytes()));
        let stats = Set::from_iter(&keys).stats().unwrap();
        assert_eq!((stats.keys, stats.family), (keys.len(), expected));
        assert!(stats.primary_draws > 1);
    }
}
