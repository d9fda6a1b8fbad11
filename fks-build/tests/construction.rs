//! Sizes, limits, duplicates, and keys that were chosen to defeat the default hash.

mod common;
mod crafted;

use common::Random;
use crafted::keys_with_one_fingerprint;
use fks_build::{Error, Expression, Family, Filter, Map, OnDuplicate, Set, Value};

fn message<T>(result: Result<T, Error>) -> String {
    result.err().expect("an error").to_string()
}

#[test]
fn keys_with_one_fingerprint_cause_a_new_draw() {
    let mut keys = keys_with_one_fingerprint(2, 1);
    let mut random = Random::new(0);
    keys.extend((0..300).map(|_| random.bytes(8..=15, b"")));
    let stats = Set::from_iter(&keys).stats().unwrap();
    assert_eq!((stats.primary_draws, stats.family), (2, None));
}

#[test]
fn a_universal_family_takes_over_when_every_draw_fails() {
    let keys = keys_with_one_fingerprint(500, 16);
    let builder = Set::from_iter(&keys[1..]);
    assert_eq!(builder.stats().unwrap().family, Some(Family::CarterWegman));
    let set = builder.build::<&[u8]>().unwrap();
    assert!(!set.contains(&keys[0]) && keys[1..].iter().all(|key| set.contains(key)));
    assert!(
        message(Set::from_iter(keys.iter().chain(&keys[7..8])).stats())
            .starts_with("key 501: duplicate")
    );
}

/// Here the buckets are even, and each draw fails at the second level.
#[test]
fn one_inseparable_pair_is_enough_for_that() {
    let mut keys = keys_with_one_fingerprint(2, 16);
    keys.extend((0..300).map(|n| Random::new(n).bytes(8..=15, b"")));
    let builder = Set::from_iter(&keys);
    assert_eq!(builder.stats().unwrap().family, Some(Family::CarterWegman));
    assert!(!builder.to_source().unwrap().contains("seeds"));
    let set = builder.build::<&[u8]>().unwrap();
    assert!(keys.iter().all(|key| set.contains(key)));
}

#[test]
fn headers_change_where_they_should() {
    let has = |set: Set, field: &str| set.to_source().unwrap().contains(field);
    let compact = |count: u32| Set::from_iter((0..count).map(|n| n * n)).compact();
    assert!(!has(compact(1 << 14), "NarrowPair") && has(compact((1 << 14) + 1), "NarrowPair"));
    assert!(Filter::from_iter([1]).compact().to_source().unwrap().contains("NarrowPair"));
    // A base is subtracted only if that makes the keys narrower.
    let sparse = |keys: [u32; 2]| has(Set::from_iter(keys), "base");
    assert_eq!([[9, 0xFFFF], [9, 0x1_0000], [9, 0x1_0009]].map(sparse), [false, true, false]);
    // Integers that fit neither `i64` nor `u64` together are kept as their bytes.
    let numeric = |keys: [i128; 2]| has(Set::from_iter(keys), "Distances");
    assert_eq!([[-1, 1 << 62], [-1, 1 << 63], [-1 << 64, -1]].map(numeric), [true, false, false]);
}

#[test]
fn each_kind_of_key_set_gets_its_layout() {
    let bytes = |set: Set| set.stats().unwrap().bytes;
    let numbered = |width: usize, count| Set::from_iter((0..count).map(|n| format!("{n:width$}")));
    // A range stores nothing; holes cost a byte for each key and for each value in the span.
    assert_eq!(bytes(Set::from_iter(1_000..1_200)), 0);
    assert_eq!(bytes(Set::from_iter((1_000..1_200).step_by(2)).compact()), 100 + 199);
    assert_eq!(bytes(Set::from_iter([0u16, 263])), 2 * 2 + 264);
    assert_eq!(bytes(Set::from_iter([0u16, 264])), 2 * 2);
    // An index is as narrow as the last one allows, and so is the number of a shared value.
    assert_eq!(bytes(Set::from_iter(0..256).ordered()), 256 + 256);
    let mut shared = Map::new();
    shared.insert_alternatives(0..10, 'a').insert(10, 'b');
    assert_eq!(shared.stats().unwrap().bytes, 11);
    assert_eq!(
        shared.build::<i32>().map(|map| [9, 10].map(|key| map.get(&key).copied())),
        Ok([Some('a'), Some('b')])
    );
    // Records of 9 or 16 bytes, and a byte for each slot of a single bucket.
    assert_eq!(bytes(numbered(8, 40).ignore_ascii_case()), 40 * 9 + 256);
    assert_eq!(bytes(numbered(8, 129)), 129 * 9 + 2_048);
    assert_eq!(bytes(numbered(9, 40)), 40 * 16 + 256);
    // A long key adds its bytes to its record, unless all keys have one length.
    assert_eq!(bytes(Set::from_iter((16..20).map(|len| "x".repeat(len)))), 4 * 16 + 70);
    assert_eq!(bytes(numbered(16, 4)), 4 * 16);
    assert_eq!(bytes(Set::from_iter([1u128, 1 << 64])), 2 * 16);
    // A field is as narrow as its values, and a text field is a record.
    assert_eq!(bytes(Set::from_iter([(255u64, -128i64), (0, 127)])), 2 * (1 + 1));
    assert_eq!(bytes(Set::from_iter([(256u64, -129i64), (0, 0)])), 2 * (2 + 2));
    assert_eq!(bytes(Set::from_iter([(-1i16, 1u128 << 64, "a"), (128, 0, "")])), 2 * (2 + 16 + 16));
    // A few short keys are kept by their ends, and again whole, between bounds.
    assert_eq!(bytes(numbered(8, 128)), 128 * 16 + 2_048 + 128 * 8 + 129 * 2);

    // Beyond that, a bucket is one number, and another ends them.
    let sparse = |count| Set::from_iter((0..count).map(|n: u32| n * n * n));
    let words = |count| Set::from_iter((0..count).map(|n| Random::new(n).bytes(12..=12, b"")));
    for (set, keys, buckets, width) in [
        (words(959), 959 * 16, 256, 2),
        (words(960), 960 * 16, 256, 4),
        (words(1_200).compact(), 1_200 * 12 + 1_201 * 2, 300, 4),
        (sparse(200), 200 * 4, 64, 2),
    ] {
        let stats = set.stats().unwrap();
        assert_eq!((stats.buckets, stats.slots), (buckets, stats.keys));
        assert_eq!(stats.bytes, keys + (buckets + 1) * width, "{stats}");
    }
}

/// Multiplication spreads evenly spaced keys evenly, so that no bucket is small enough for a hole.
#[test]
fn a_crowded_table_gets_more_buckets() {
    let set = Set::from_iter((0..4_096u32).map(|n| 1_000 * n));
    let buckets: Vec<_> =
        (0..8).map(|seed| set.clone().seed(seed).stats().unwrap().buckets).collect();
    assert!(buckets.contains(&2_048) && buckets.iter().all(|&count| count <= 4_096), "{buckets:?}");
}

/// Their buckets have a few shapes only, which must not all compete for the same holes.
#[test]
fn evenly_spaced_keys_mostly_place_at_the_first_draw() {
    let draws =
        |step| Set::from_iter((0..20_000u32).map(|n| step * n)).stats().unwrap().primary_draws;
    let draws = Vec::from_iter((5..25).map(draws));
    assert!(draws.iter().sum::<u64>() <= 30, "{draws:?}");
}

#[test]
fn duplicates_are_found_among_keys_that_crowd_a_table() {
    for seed in 0..8 {
        let set = Set::from_iter((0..4_096u32).chain([7]).map(|n| 1_000 * n)).seed(seed);
        assert!(message(set.stats()).contains("duplicate key 7000"));
    }
}

/// Keys that differ in the last byte of each word alone have only 256 sums of products between them.
#[test]
fn folded_multiplication_takes_over_from_the_quicker_hash() {
    let key = |n: usize| [&b"1234567"[..], &[(n / 4) as u8], &b"\0\0\0\0"[..n % 4]].concat();
    let stats = Set::from_iter((0..1_000).map(key)).stats().unwrap();
    assert_eq!((stats.primary_draws, stats.family), (9, None));
}

/// Where the first size is the tightest, some seeds find no function in it.
#[test]
fn a_single_bucket_grows_if_it_must() {
    let set = Set::from_iter((0..11).map(|n| Random::new(n).word()));
    assert_eq!(set.stats().unwrap().slots, 16);
    let set = Set::from_iter((0..13).map(|n| Random::new(n).word()));
    let mut slots: Vec<_> =
        (0..30).map(|seed| set.clone().seed(seed).stats().unwrap().slots).collect();
    slots.sort();
    slots.dedup();
    assert_eq!(slots, [16, 32]);
}

#[test]
fn a_familys_buckets_take_fewer_slots_than_the_textbooks() {
    let set =
        Set::from_iter((0..20_000).map(|n| Random::new(n).word())).family(Family::CarterWegman);
    let stats = set.stats().unwrap();
    assert_eq!(set.textbook().stats().unwrap().primary_draws, 1);
    assert!(stats.buckets == 10_000 && (21_000..27_000).contains(&stats.slots), "{stats}");
}

#[test]
fn the_textbook_shape_is_exact() {
    let mut random = Random::new(1);
    let keys: Vec<_> = (0..500).map(|_| random.bytes(12..=20, b"")).collect();
    for (family, buckets) in [
        (None, 500),
        (Some(Family::CarterWegman), 500),
        (Some(Family::Linear), 512),
        (Some(Family::DotProduct), 503),
    ] {
        let set = Set::from_iter(&keys).textbook();
        let stats = family.map_or(set.clone(), |family| set.family(family)).stats().unwrap();
        let sum = |of: &dyn Fn(u32) -> u32| -> usize {
            (1..).zip(&stats.bucket_sizes[1..]).map(|(size, count)| of(size) as usize * count).sum()
        };
        assert_eq!((stats.buckets, sum(&|size| size)), (buckets, 500));
        assert_eq!(
            stats.slots,
            sum(&|size| family.map_or(size * size, |family| family.cells(size * size)))
        );
        assert!(sum(&|size| size * size) <= 4 * 500);
    }
}

/// Among few keys a bad primary function is common enough to be seen refused.
#[test]
fn a_textbook_table_never_exceeds_four_slots_a_key() {
    let set =
        Set::from_iter(["a", "b", "c", "d", "e", "f"]).textbook().family(Family::CarterWegman);
    let all: Vec<_> = (0..400).map(|seed| set.clone().seed(seed).stats().unwrap()).collect();
    assert!(all.iter().all(|stats| stats.slots <= 24));
    assert!(all.iter().any(|stats| stats.primary_draws > 1));
    assert!(all.iter().any(|stats| stats.slots > 12));
}

#[test]
fn duplicates() {
    let map = Map::from_iter([("a", 1), ("b", 2), ("A", 3), ("a", 4)]).ignore_ascii_case();
    assert_eq!(
        message(map.stats()),
        "key 3: duplicate key \"A\", first seen as \"a\" at key 1 (2 duplicates in all): \
         remove one, or set `on_duplicate` to first, last or all"
    );
    let kept = |choice| {
        map.clone()
            .on_duplicate(choice)
            .build::<&str>()
            .map(|map| (map.len(), map.get("A").copied()))
    };
    assert_eq!(
        (kept(OnDuplicate::First), kept(OnDuplicate::Last)),
        (Ok((2, Some(1))), Ok((2, Some(4))))
    );
    assert!(
        message(Filter::from_iter([(u128::MAX, 'x', true); 2]).stats())
            .contains("(340282366920938463463374607431768211455, 'x', true)")
    );
    assert!(message(Set::from_iter(vec![-7; 100_000]).stats()).contains("duplicate key -7"));
}

#[test]
fn limits_and_conflicts() {
    let long = |len| "x".repeat(len);
    assert!(message(Set::from_iter([long(1 << 24)]).stats()).contains("the limit is 16777215"));
    assert!(
        message(Set::from_iter([(1, long(4_094))]).stats())
            .contains("takes 4097 bytes, and the limit for a tuple is 4096")
    );
    assert!(
        message(Set::from_iter([long(4_097)]).ignore_case().stats())
            .contains("a case-insensitive key is 4096")
    );
    assert!(
        message(Set::from_iter([long(1_025)]).family(Family::Linear).stats())
            .contains("`linear` takes keys of up to 1024 bytes")
    );
    assert!(
        Set::from_iter([(1, long(4_093))])
            .build::<(i32, &str)>()
            .unwrap()
            .contains(&(1, long(4_093)))
    );

    assert_eq!(
        message(Set::new().insert("a").insert(1u8).stats()),
        "key 2: a key of type `u8` among keys of type `&str`"
    );
    assert!(message(Set::new().insert(b"if").insert(b"else").stats()).ends_with("as slices"));
    assert_eq!(
        Map::from_iter([(1, b"a")]).to_source(),
        Map::from_iter([(1, &b"a"[..])]).to_source()
    );
    assert_eq!(
        message(Set::from_iter([1u8]).build::<u16>()),
        "the keys are of type `u8`, not `u16`"
    );
    assert!(
        message(Set::from_iter([1]).ignore_ascii_case().stats()).contains("these keys have none")
    );
    assert!(
        message(Filter::new().false_positive_rate(f64::NAN).stats()).contains("from 1e-9 to 0.5")
    );
    assert!(
        message(Map::from_iter([(1, 1u8)]).value_type("u16").to_source()).contains("of type `u8`")
    );
    assert!(
        message(Map::from_iter([(1, Expression::new("("))]).to_tokens())
            .contains("is not Rust code")
    );
    assert!(
        message(Map::from_iter([(1, Value::Bool(true)), (2, Value::Char('x'))]).to_source())
            .contains("is not of type")
    );
    assert!(message(Set::new().write("../up")).contains("cannot name a table"));
}
