//! Tables of integers and `char`s: scattered, in one run, and in ranges.

use std::any::type_name;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rand::RngExt;

use crate::{Query, Setup, Suite};

trait Integer: Query + Copy {
    const RANGE: RangeInclusive<i128>;

    fn new(number: i128) -> Option<Self>;
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Query for $type {
            fn parser() -> String {
                format!("integer(query) as {}", stringify!($type))
            }

            fn bytes(&self) -> Vec<u8> {
                (*self as u64).to_be_bytes().to_vec()
            }
        }

        impl Integer for $type {
            const RANGE: RangeInclusive<i128> = Self::MIN as i128..=Self::MAX as i128;

            fn new(number: i128) -> Option<Self> {
                number.try_into().ok()
            }
        }
    )*};
}

integers!(u8, i8, u16, i16, u32, i32, u64, i64, usize, isize);

impl Query for char {
    fn parser() -> String {
        "char::from_u32(integer(query) as u32).unwrap()".to_owned()
    }

    fn bytes(&self) -> Vec<u8> {
        u32::from(*self).bytes()
    }
}

impl Integer for char {
    const RANGE: RangeInclusive<i128> = 0..=0x10_FFFF;

    fn new(number: i128) -> Option<Self> {
        Self::from_u32(number.try_into().ok()?)
    }
}

pub fn add(suite: &mut Suite) {
    macro_rules! each {
        ($($type:ty),*) => { $(of_type::<$type>(suite);)* };
    }
    each!(u8, i8, u16, i16, u32, i32, u64, i64, usize, isize, char);

    let everything = BTreeMap::from_iter((0..256).map(|key| (key, key as u16)));
    both::<u8>(suite, "all", &everything, ["find_in_run"; 2]);
    let surrogates = BTreeMap::from_iter((0xD700..0xE100).map(|key| (key, (key >> 9) as u16)));
    both::<char>(suite, "around_surrogates", &surrogates, ["is_in_ranges", "find_in_ranges"]);
    let evenly = BTreeMap::from_iter((0..2_000).map(|key| (key << 52, key as u16)));
    both::<u64>(suite, "evenly_spaced", &evenly, ["find_integer"; 2]);

    // Like a Unicode property: clusters of short runs, with long runs and long gaps between them.
    for (name, gap, level) in [("near", 300, "TOP"), ("far", 100_000_000, "MIDDLE")] {
        let (mut entries, mut start) = (BTreeMap::new(), 0);
        for _ in 0..20 {
            start += suite.random.random_range(0..gap);
            start = runs(suite, &mut entries, start, 5, 10);
            start = runs(suite, &mut entries, start, 1, 3_000);
        }
        both::<u32>(suite, name, &entries, [level; 2]);
    }

    // Like Unicode's scripts: three levels over all characters, and a shortcut for the first ones.
    let mut scripts = BTreeMap::new();
    runs(suite, &mut scripts, 0, 2_000, 4);
    for start in (0x10000..0x10_F000).step_by(0x1000) {
        runs(suite, &mut scripts, start, 6, 3);
    }
    let character = |key: i128| char::new(key).unwrap();
    let entries = Vec::from_iter(scripts.iter().map(|(&key, &value)| (character(key), value)));
    let others = Vec::from_iter((0..0x900).chain(0x10_FFF0..=0x10_FFFF).map(character));
    suite.map("scripts", Setup { expected: "DIRECT", ..Setup::default() }, &entries, &others);
}

fn of_type<K: Integer>(suite: &mut Suite) {
    let (least, greatest) = K::RANGE.into_inner();
    let mut scattered = BTreeMap::from([(least, 0), (greatest, 1)]);
    for value in 0..suite.random.random_range(3..400) {
        scattered.insert(suite.random.random_range(least..=greatest), value);
    }
    let hashed = if greatest > 0xFFFF { "find_integer" } else { "" };
    both::<K>(suite, "scattered", &scattered, [hashed; 2]);

    let middle = (least + greatest) / 2;
    let one_run = BTreeMap::from_iter((middle - 20..middle + 20).zip(300..));
    both::<K>(suite, "one_run", &one_run, ["find_in_run"; 2]);

    let mut ends = BTreeMap::from_iter((0..30).flat_map(|n| [(least + n, 1), (greatest - n, 2)]));
    runs(suite, &mut ends, least + 31, 8, 12);
    let unhashed = if greatest == 0x10_FFFF { "" } else { "in_ranges" };
    both::<K>(suite, "both_ends", &ends, [unhashed; 2]);
}

/// Adds `count` runs of up to `longest` keys from `start` on, and returns where they end.
fn runs(
    suite: &mut Suite,
    entries: &mut BTreeMap<i128, u16>,
    mut start: i128,
    count: usize,
    longest: i128,
) -> i128 {
    for _ in 0..count {
        let (len, value) =
            (suite.random.random_range(1..=longest), suite.random.random_range(0..4));
        entries.extend((start..start + len).map(|key| (key, value)));
        start += len + suite.random.random_range(0..3);
    }
    start
}

/// Adds a set and a map, each with and without `compact`. `expected` has the words for each.
fn both<K: Integer>(
    suite: &mut Suite,
    name: &str,
    entries: &BTreeMap<i128, u16>,
    expected: [&str; 2],
) {
    let name = format!("{name}_{}", type_name::<K>());
    // The keys at which the answer changes, with their neighbours and their aliases in fewer bits.
    let is_edge =
        |key: &&i128| [-1, 1].iter().any(|step| entries.get(&(*key + step)) != entries.get(key));
    let near =
        |&key: &i128| [key - 1, key + 1, key ^ 1 << 8, key ^ 1 << 16, key ^ 1 << 31, key ^ 1 << 32];
    let (least, greatest) = K::RANGE.into_inner();
    let others = entries.keys().filter(is_edge).flat_map(near).chain([least, 0, greatest]);
    let others = Vec::from_iter(others.filter_map(K::new));
    let entries =
        Vec::from_iter(entries.iter().filter_map(|(&key, &value)| Some((K::new(key)?, value))));
    let keys = Vec::from_iter(entries.iter().map(|&(key, _)| key));
    for compact in [false, true] {
        let [for_set, for_map] =
            expected.map(|expected| Setup { compact, expected, ..Setup::default() });
        suite.set(&format!("{name}_set"), for_set, &keys, &others);
        suite.map(&name, for_map, &entries, &others);
    }
}
