//! Tables against `HashMap`, in every layout, through the lookup that ships.

mod common;

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use common::Random;
use fks_build::{Family, Map, OnDuplicate, Set, ToKey};
use fks_runtime::{Key, Query};

type Layout = fn(Map<usize>) -> Map<usize>;

const LAYOUTS: [Layout; 9] = [
    |map| map,
    |map| map.seed(1).ordered(),
    |map| map.compact(),
    |map| map.textbook(),
    |map| map.compact().textbook().ordered(),
    |map| map.family(Family::CarterWegman),
    |map| map.family(Family::Linear),
    |map| map.family(Family::DotProduct),
    |map| map.family(Family::Linear).textbook().compact(),
];

/// `same` maps keys that `option` makes equal to one value.
fn compare<K, Q>(keys: Vec<Q>, queries: &[Q], option: Layout, same: impl Fn(&Q) -> Q)
where
    K: Key + ToKey,
    Q: Query<K> + ToKey + Hash + Eq + Debug,
{
    let (mut oracle, mut builder) = (HashMap::new(), Map::new());
    for (number, key) in keys.iter().enumerate() {
        if *oracle.entry(same(key)).or_insert(number) == number {
            builder.insert(key, number);
        }
    }
    for (number, layout) in LAYOUTS.iter().enumerate() {
        let map = layout(option(builder.clone())).build::<K>().unwrap();
        assert_eq!(map.len(), oracle.len());
        for query in keys.iter().chain(queries) {
            assert_eq!(map.get(query), oracle.get(&same(query)), "layout {number}, {query:?}");
        }
    }
}

fn near_misses(keys: &[Vec<u8>], random: &mut Random) -> Vec<Vec<u8>> {
    let mut misses = vec![Vec::new(), vec![0; 255], vec![0; 300]];
    for key in keys {
        misses.extend([
            [key, &[0][..]].concat(),
            [&[0][..], key].concat(),
            key.to_ascii_uppercase(),
        ]);
        if let Some((_, shorter)) = key.split_last() {
            let mut changed = key.clone();
            changed[random.word() as usize % key.len()] ^= 1 << (random.word() % 8);
            misses.extend([shorter.to_vec(), changed]);
        }
    }
    misses
}

fn texts(keys: Vec<Vec<u8>>) {
    let queries = near_misses(&keys, &mut Random::new(0));
    compare::<&[u8], _>(keys, &queries, |map| map, Vec::clone);
}

fn integers(keys: impl Iterator<Item = i128>) {
    let keys: Vec<_> = keys.collect();
    let near = |key: &i128| {
        [1, -1, 1 << 8, 1 << 16, 1 << 32, 1 << 64, (1 << 64) + 1].map(|step| key.wrapping_add(step))
    };
    let queries: Vec<_> = keys.iter().flat_map(near).collect();
    compare::<i128, _>(keys, &queries, |map| map, |&key| key);
}

#[test]
fn random_texts_of_every_small_count() {
    let mut random = Random::new(1);
    for count in (0..20).chain([60, 150, 170, 257, 700]) {
        for lengths in [0..=8, 1..=8, 2..=8, 4..=8, 4..=15, 0..=40] {
            texts((0..count).map(|_| random.bytes(lengths.clone(), b"abcdefgh\xFF")).collect());
        }
    }
}

#[test]
fn every_byte_counts_at_every_length() {
    for len in 0..=70 {
        let key = Random::new(len as u64).bytes(len..=len, b"azAZ09\x80");
        let flip = |at: usize, bit: u8| {
            let mut other = key.clone();
            other[at] ^= bit;
            other
        };
        let others: Vec<_> = (0..len).flat_map(|at| [flip(at, 1), flip(at, 0x20)]).collect();
        compare::<&[u8], _>(vec![key.clone()], &others, |map| map, Vec::clone);
        compare::<&[u8], _>(vec![key.clone()], &others, Map::ignore_ascii_case, |key| {
            key.to_ascii_lowercase()
        });
        assert_eq!(Set::from_iter(&others).stats().unwrap().family, None, "length {len}");
    }
}

/// One query in 256 gets past a long key's record, so it takes many to reach the comparison. The same
/// change in two words must not cancel.
#[test]
fn every_word_of_a_key_is_compared() {
    for key in [&[b'k'; 15][..], &[b'k'; 64]] {
        let set = Set::from_iter([key]).build::<&[u8]>().unwrap();
        let starts = (0..key.len() - 1).step_by(8);
        for places in starts.clone().flat_map(|a| starts.clone().map(move |b| [a, b])) {
            for change in 1..1_500u16 {
                let mut other = key.to_vec();
                for at in places {
                    other[at..at + 2].copy_from_slice(&(0x6B6B ^ change).to_le_bytes());
                }
                assert!(!set.contains(&other), "{places:?}");
            }
        }
    }
}

/// A table of a few short keys compares their ends, which a longer query may share.
#[test]
fn the_middle_and_the_length_of_a_query_count() {
    for shortest in 1..=8 {
        let keys: Vec<_> = (shortest..=8).step_by(2).map(|len| vec![b'a'; len]).collect();
        let queries: Vec<_> = (0..600).map(|len| vec![b'a'; len]).collect();
        compare::<&[u8], _>(keys, &queries, |map| map, Vec::clone);
    }
}

/// Every query reaches the one record, and the pool holds the start of the key as well as all of it.
#[test]
fn the_start_of_a_long_key_is_not_a_key() {
    let set = Set::from_iter([&[b'k'; 64][..]]).build::<&[u8]>().unwrap();
    assert!((0..=64).filter(|&len| set.contains(&vec![b'k'; len])).eq([64]));
}

/// A map's values would hide a wrong index past their end.
#[test]
fn a_range_in_a_set_ends_where_it_should() {
    let set = Set::from_iter(5..9i128).build::<i128>().unwrap();
    let queries = (0..12).chain([5 + (1 << 64), 20 + (1 << 64)]);
    assert!(queries.filter(|n| set.contains(n)).eq(5..9));
}

#[test]
fn a_few_long_keys_among_short_ones() {
    let mut random = Random::new(2);
    let lengths = |i| if i % 40 == 0 { 9..=40 } else { 3..=8 };
    let keys: Vec<_> = (0..600).map(|i| random.bytes(lengths(i), b"abcdefgXYZ")).collect();
    let queries = near_misses(&keys, &mut random);
    compare::<&[u8], _>(keys.clone(), &queries, Map::ignore_ascii_case, |key| {
        key.to_ascii_lowercase()
    });
    texts(keys);
}

#[test]
fn shared_prefixes_and_suffixes() {
    let shared = "shared-by-every-key/";
    texts((0..300).map(|n| format!("{shared}{n}").into()).collect());
    texts((0..300).map(|n| format!("{n}{shared}").into()).collect());
    texts((0..300).map(|n| format!("{shared}{n}{shared}").into()).collect());
}

#[test]
fn zero_bytes_and_repeats() {
    let mut random = Random::new(3);
    texts((0..=70).map(|len| vec![0; len]).collect());
    texts((0..=70).map(|len| vec![b'a'; len]).collect());
    texts((0..300).map(|_| random.bytes(0..=8, b"\0\x01")).collect());
}

#[test]
fn sequential_strided_and_random_integers() {
    for stride in [1, 2, 7, 1 << 8, 1 << 16, 1 << 24, 1 << 32, 1 << 54, 1 << 100] {
        integers((0..250).map(|n| n * stride));
        integers((-9..9).map(|n| n * stride + 1_000));
    }
    let mut random = Random::new(4);
    for bits in [8, 16, 32, 64] {
        integers((0..300).map(|_| (random.word() >> (64 - bits)).into()));
    }
}

#[test]
fn structured_keys_need_no_fallback_and_no_spare_slot() {
    let strided =
        (0..=48).step_by(8).map(|shift| Set::from_iter((0..3_000u64).map(|n| (5 * n) << shift)));
    let numbered =
        [4, 12, 30].map(|width| Set::from_iter((0..3_000).map(|n| format!("{n:width$}"))));
    let paired = Set::from_iter((0..3_000u64).map(|n| (n % 60) << 24 | (n / 60) << 56));
    for set in strided.chain(numbered).chain([paired]) {
        for stats in [set.stats().unwrap(), set.compact().stats().unwrap()] {
            assert_eq!((stats.family, stats.slots), (None, 3_000), "{stats}");
            assert!(stats.primary_draws <= 5, "{stats}");
        }
    }
}

#[test]
fn tuples() {
    let mut random = Random::new(5);
    let mut tuple =
        || (random.bytes(0..=3, b"aA\0"), random.word() as i16 >> 9, random.bytes(0..=1, b"a"));
    let (keys, queries): (Vec<_>, Vec<_>) = (0..400).map(|_| (tuple(), tuple())).unzip();
    compare::<(&[u8], i16, &[u8]), _>(keys.clone(), &queries, |map| map, Clone::clone);
    compare::<(&[u8], i16, &[u8]), _>(keys, &queries, Map::ignore_case, |(a, n, b)| {
        (a.to_ascii_lowercase(), *n, b.clone())
    });
}

/// Each width and sign of a cell, and texts on both sides of what fits a record.
#[test]
fn tuples_of_every_cell() {
    let mut random = Random::new(7);
    for (count, bits, lengths) in [
        (3, 7, 0..=3),
        (40, 8, 1..=15),
        (40, 16, 2..=17),
        (300, 32, 4..=16),
        (300, 64, 14..=40),
        (300, 128, 0..=1),
    ] {
        let mut tuple = || {
            let wide = u128::from(random.word()) << 64 | u128::from(random.word());
            (
                wide >> (128 - bits),
                random.bytes(lengths.clone(), b"abAB"),
                wide as i128 >> (128 - bits),
            )
        };
        let keys: Vec<_> = (0..count).map(|_| tuple()).collect();
        let mut queries = Vec::new();
        for (a, text, b) in keys.iter().take(40) {
            for bit in [0, 7, 8, 15, 16, 31, 32, 63, 64, 127] {
                queries
                    .extend([(a ^ 1 << bit, text.clone(), *b), (*a, text.clone(), b ^ -1 << bit)]);
            }
            let near = near_misses(std::slice::from_ref(text), &mut random);
            queries.extend(near.into_iter().map(|text| (*a, text, *b)));
        }
        type Tuple<'a> = (u128, &'a [u8], i128);
        compare::<Tuple<'_>, _>(keys.clone(), &queries, |map| map, Clone::clone);
        compare::<Tuple<'_>, _>(keys, &queries, Map::ignore_ascii_case, |(a, text, b)| {
            (*a, text.to_ascii_lowercase(), *b)
        });
    }
}

#[test]
fn texts_in_wide_records() {
    let mut random = Random::new(9);
    let lengths = |i| if i % 10 == 0 { 0..=50 } else { 14..=31 };
    let keys: Vec<_> = (0..500).map(|i| random.bytes(lengths(i), b"abcXYZ\0")).collect();
    assert!(
        Set::from_iter(&keys)
            .on_duplicate(OnDuplicate::First)
            .to_source()
            .unwrap()
            .contains("Inline31")
    );
    let queries = near_misses(&keys, &mut random);
    compare::<&[u8], _>(keys.clone(), &queries, Map::ignore_ascii_case, |key| {
        key.to_ascii_lowercase()
    });
    texts(keys);
}

#[test]
fn wide_records_are_chosen_if_many_keys_fit_only_them() {
    let is_wide = |count, lengths: std::ops::RangeInclusive<usize>| {
        let keys = (0..count).zip(lengths.cycle()).map(|(n, len)| format!("{n:x>len$}"));
        Set::from_iter(keys).to_source().unwrap().contains("Inline31")
    };
    assert!(is_wide(20, 9..=28) && is_wide(400, 8..=20) && is_wide(9_000, 16..=30));
    // Too few keys gain, too many are short, too many are long, and a large table would grow too much.
    for (count, lengths) in [(400, 8..=17), (400, 4..=20), (400, 10..=45), (9_000, 8..=20)] {
        assert!(!is_wide(count, lengths.clone()), "{count} keys of {lengths:?} bytes");
    }
}

#[test]
fn texts_in_small_tables_of_wide_records_and_in_a_large_pool() {
    let mut random = Random::new(10);
    for (count, lengths) in [(8, 16..=31), (40, 9..=30), (100, 9..=30), (1_500, 180..=200)] {
        let keys: Vec<_> = (0..count).map(|_| random.bytes(lengths.clone(), b"abcXYZ\0")).collect();
        let queries = near_misses(&keys[..count.min(40)], &mut random);
        compare::<&[u8], _>(keys.clone(), &queries, |map| map, Clone::clone);
        compare::<&[u8], _>(keys, &queries, Map::ignore_ascii_case, |key| key.to_ascii_lowercase());
    }
}

/// A query that differs in one byte seldom reaches its key's record, so it takes many.
#[test]
fn every_byte_of_a_wide_record_is_compared() {
    let keys: Vec<_> = (0..300).map(|n| format!("{n:a>width$}", width = 24 + n % 8)).collect();
    let set = Set::from_iter(&keys).build::<&str>().unwrap();
    for key in &keys {
        for (at, byte) in (0..key.len()).flat_map(|at| (0xF0..=0xFF).map(move |byte| (at, byte))) {
            let mut query = key.clone().into_bytes();
            query[at] = byte;
            assert!(!set.contains(&query), "{query:?}");
        }
    }
}

#[test]
fn texts_of_one_length() {
    let mut random = Random::new(8);
    for (count, len) in [(1, 16), (30, 16), (300, 17), (300, 32), (30, 33), (300, 64)] {
        texts((0..count).map(|_| random.bytes(len..=len, b"ab")).collect());
    }
}

#[test]
fn only_ignore_case_folds_the_texts_of_a_tuple() {
    let set = || Set::from_iter([("Straße", 1), ("Ω", 2)]);
    let finds = |set: Set| {
        let set = set.build::<(&str, i32)>().unwrap();
        [("Straße", 1), ("STRASSE", 1), ("ω", 2), ("ω", 1)].map(|key| set.contains(&key))
    };
    assert_eq!(finds(set()), [true, false, false, false]);
    assert_eq!(finds(set().ignore_case()), [true, true, true, false]);
    let mut twice = set().ignore_case().on_duplicate(OnDuplicate::First);
    twice.insert(("ω", 2));
    assert_eq!(finds(twice), [true, true, true, false]);
}

#[test]
fn tables_with_the_widest_columns() {
    let set = Set::from_iter((0..140_000).map(|n| format!("{:x}", 2 * n)));
    for set in [set.clone().ordered(), set.compact()] {
        let set = set.build::<&str>().unwrap();
        assert!((0..280_000).step_by(7).all(|n| set.contains(&format!("{n:x}")) == (n % 2 == 0)));
    }
}

#[test]
fn the_order_of_the_keys_changes_no_byte() {
    let mut random = Random::new(6);
    for count in [5, 50, 400] {
        let mut entries: Vec<_> = (0..count)
            .map(|n| ([vec![n as u8, (n >> 8) as u8], random.bytes(0..=20, b"")].concat(), n))
            .collect();
        let before = Map::from_iter(entries.clone());
        entries.sort_by_cached_key(|_| random.word());
        for layout in [0, 2, 3, 5, 6, 7].map(|number| LAYOUTS[number]) {
            assert_eq!(
                layout(before.clone()).to_source(),
                layout(Map::from_iter(entries.clone())).to_source()
            );
        }
        assert_ne!(before.to_source(), before.seed(1).to_source());
    }
}
