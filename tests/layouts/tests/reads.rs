//! Asks every layout with texts that each fill an allocation, so that a read before or after one is
//! outside it. `.ci/memory` runs this optimised under Valgrind, which reports such a read.

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::hint::black_box;

use fks::view::ViewKey;
use fks::{KeylessMapView, Map, MapView, Query};
use fks_build::ToKey;
use fks_layouts_test::cases::{self, Case, Choice, text};
use fks_layouts_test::{Generated, INTEGER_PAIRS, INTEGERS, KEYLESS, PAIRS, TEXTS, parts, sieves};

/// A key as a test holds it. A clone of a `String` has no spare capacity.
trait Probe: ToKey + Clone + Debug + Eq + Hash {
    /// Queries that nearly equal this key.
    fn neighbours(&self) -> Vec<Self>;
    fn lowercase(&self) -> Self;
}

impl Probe for String {
    fn neighbours(&self) -> Vec<Self> {
        let prefixes = self.char_indices().map(|(end, _)| self[..end].to_owned());
        let changed =
            self.char_indices().map(|(at, c)| [&self[..at], &self[at + c.len_utf8()..]].join("-"));
        let longer = [1, 8, 17, 300].map(|extra| self.clone() + &"\0".repeat(extra));
        prefixes.chain(changed).chain(longer).chain([self.to_ascii_lowercase()]).collect()
    }

    fn lowercase(&self) -> Self {
        self.to_lowercase()
    }
}

impl Probe for i128 {
    fn neighbours(&self) -> Vec<Self> {
        (0..128).map(|bit| self ^ 1 << bit).collect()
    }

    fn lowercase(&self) -> Self {
        *self
    }
}

impl Probe for (i32, String) {
    fn neighbours(&self) -> Vec<Self> {
        let (number, text) = self;
        let texts = text.neighbours().into_iter().map(|text| (*number, text));
        texts.chain((0..32).map(|bit| (number ^ 1 << bit, text.clone()))).collect()
    }

    fn lowercase(&self) -> Self {
        (self.0, self.1.lowercase())
    }
}

impl Probe for (i64, u128) {
    fn neighbours(&self) -> Vec<Self> {
        let (first, second) = *self;
        let firsts = (0..64).flat_map(|bit| [first ^ 1 << bit, first ^ -1 << bit]);
        let seconds = (0..128).map(|bit| (first, second ^ 1 << bit));
        firsts.map(|first| (first, second)).chain(seconds).collect()
    }

    fn lowercase(&self) -> Self {
        *self
    }
}

/// The queries for a case, and the right answers.
fn questions<T: Probe>(case: &Case<T>) -> (Vec<T>, Vec<Option<u32>>) {
    let folds = matches!(case.choice, Choice::AsciiCase | Choice::UnicodeCase);
    let plain = |key: &T| if folds { key.lowercase() } else { key.clone() };
    let oracle: HashMap<T, u32> = case.keys.iter().map(plain).zip(0..).collect();
    let neighbours: Vec<T> = case.keys.iter().take(32).flat_map(T::neighbours).collect();
    let queries: Vec<T> = case.keys.iter().chain(&neighbours).cloned().collect();
    let answers = queries.iter().map(|query| oracle.get(&plain(query)).copied()).collect();
    (queries, answers)
}

fn ask<K: ViewKey<'static> + ToKey, T: Probe + Query<K>>(
    cases: &[Case<T>],
    generated: &[Generated<K>],
) {
    assert_eq!(cases.len(), generated.len());
    for (case, (map, filter)) in cases.iter().zip(black_box(generated)) {
        let (name, (queries, answers)) = (&case.name, questions(case));
        let owned = case.map().build::<K>().unwrap();
        let file = Box::<[u8]>::from(&case.map().to_bytes().unwrap()[..]);
        let view = MapView::<K, u32>::from_bytes(Box::leak(file)).unwrap();
        let filters = filter.zip(case.filter().map(|filter| filter.build::<K>().unwrap()));
        for (query, &answer) in queries.iter().zip(&answers) {
            assert_eq!(
                [map.get(query).copied(), owned.get(query).copied(), view.get(query)],
                [answer; 3],
                "{name}: {query:?}"
            );
            if let Some((filter, owned)) = &filters {
                let admitted = filter.may_contain(query);
                assert_eq!(owned.may_contain(query), admitted, "{name}: {query:?}");
                assert!(admitted || answer.is_none(), "{name}: {query:?}");
            }
        }
        assert!(view.get_batch(&queries).eq(answers.iter().copied()), "{name}");
        let entries = view.entries().filter(|(key, value)| view.get(key) == Some(*value));
        assert_eq!(entries.count(), case.keys.len(), "{name}");
        assert!(map.get_batch(&queries).map(|value| value.copied()).eq(answers), "{name}");
        let entries = map.entries().filter(|(key, value)| map.get(key) == Some(value));
        assert_eq!(entries.count(), case.keys.len(), "{name}");
    }
}

#[test]
fn texts() {
    ask(&cases::texts(), TEXTS);
}

#[test]
fn integers() {
    ask(&cases::integers(), INTEGERS);
}

#[test]
fn pairs() {
    ask(&cases::pairs(), PAIRS);
    ask(&cases::integer_pairs(), INTEGER_PAIRS);
}

/// Asks a generated map one by one and in a batch.
fn ask_stored(map: &Map<&str, u16>) {
    let oracle: HashMap<String, u16> =
        map.entries().map(|(key, &value)| (key.into(), value)).collect();
    let (queries, answers) = near_all(&oracle);
    assert!(queries.iter().map(|query| map.get(query).copied()).eq(answers.iter().copied()));
    assert!(map.get_batch(&queries).map(Option::<&u16>::copied).eq(answers));
}

/// Asks a saved map one by one and in a batch.
fn ask_saved(file: &[u8]) {
    let file = Box::<[u8]>::from(file);
    let view = MapView::<&str, u16>::from_bytes(&file).unwrap();
    let (queries, answers) =
        near_all(&view.entries().map(|(key, value)| (key.into(), value)).collect());
    assert!(queries.iter().map(|query| view.get(query)).eq(answers.iter().copied()));
    assert!(view.get_batch(&queries).eq(answers));
}

/// The keys of `oracle` and the neighbours of some, with the right answers. They fill several blocks of a batch.
fn near_all(oracle: &HashMap<String, u16>) -> (Vec<String>, Vec<Option<u16>>) {
    let mut keys = Vec::from_iter(oracle.keys().cloned());
    keys.sort();
    let near = Vec::from_iter(keys.iter().step_by(5).flat_map(Probe::neighbours));
    // One of the tables ignores case, and the oracle does not.
    let near =
        near.into_iter().filter(|query| !keys.iter().any(|key| key.eq_ignore_ascii_case(query)));
    let near = Vec::from_iter(near);
    // Hits and misses alternate, because a batch leaves its pipeline after a block of only one kind.
    let pairs = near.iter().cycle().zip(keys.iter().cycle()).take(near.len().max(keys.len()));
    let queries = Vec::from_iter(pairs.flat_map(|(near, key)| [near.clone(), key.clone()]));
    let answers = queries.iter().map(|query| oracle.get(query).copied()).collect();
    (queries, answers)
}

/// A lookup skips the filter bits that these buckets have.
#[test]
fn sieves_in_buckets() {
    ask_stored(black_box(&sieves::TABLE));
}

/// A batch in these layouts goes through the pipeline, but for the texts of one length.
#[test]
fn parts_with_tags() {
    ask_stored(black_box(&parts::TABLE));
    ask_saved(include_bytes!("../../frozen/parts_1/texts.fks"));
    ask_saved(include_bytes!("../../frozen/parts_1/short_texts.fks"));
    ask_saved(include_bytes!("../../frozen/parts_1/wide_texts.fks"));
    ask_saved(include_bytes!("../../frozen/parts_1/serials.fks"));
}

/// With these tags, no neighbour happens to get in.
#[test]
fn keyless_maps() {
    for (keys, generated) in cases::keyless().iter().zip(black_box(KEYLESS)) {
        let builder = || cases::keyless_map(keys);
        let (owned, file) = (builder().build::<&str>().unwrap(), builder().to_bytes().unwrap());
        let file = Box::<[u8]>::from(&file[..]);
        let view = KeylessMapView::<&str, u16>::from_bytes(&file).unwrap();
        let (queries, answers) = near_all(&keys.iter().cloned().zip(0..).collect());
        for (query, &answer) in queries.iter().zip(&answers) {
            let found = [generated.get(query).copied(), owned.get(query).copied(), view.get(query)];
            assert_eq!(found, [answer; 3], "{query:?}");
        }
        assert!(view.get_batch(&queries).eq(answers));
    }
}

#[test]
#[cfg_attr(debug_assertions, ignore = "too slow without optimisation")]
fn a_huge_table() {
    let keys = (0..fks_build::__private::LARGE as usize).map(|n| text(n, 6 + n % 13)).collect();
    let case = Case { name: String::new(), keys, choice: Choice::Plain };
    let map = case.map().build::<&str>().unwrap();
    for (key, position) in case.keys.iter().zip(0..).step_by(97) {
        assert_eq!(map.get(&key.clone()), Some(&position));
        let near = key.neighbours();
        let is_right = |query: &String| {
            map.get(&query.clone()).is_none_or(|&at| case.keys[at as usize] == *query)
        };
        assert!(near.iter().all(is_right), "{key}");
    }
}

#[test]
fn the_cases_reach_every_layout() {
    let code = [
        include_str!(concat!(env!("OUT_DIR"), "/texts.rs")),
        include_str!(concat!(env!("OUT_DIR"), "/integers.rs")),
        include_str!(concat!(env!("OUT_DIR"), "/pairs.rs")),
    ]
    .concat();
    // A header leaves out what is zero or first, such as the store `Range` and the scheme `Direct`.
    let choices = [
        ("store", "Distances Ends Inline8 Inline15 Inline31 Packed Bits Uniform Cells Lanes"),
        ("store", "OneLane"),
        ("scheme", "Shift Fold Narrow NarrowPair Universal"),
        ("case", "Ascii Unicode"),
        ("shortest", "1 2 4"),
        ("key_width", "1 2 4 8"),
        ("index_width", "1 2"),
        ("draw_width", "1"),
        ("window", ""),
    ];
    for (choice, values) in choices {
        for value in values.split(' ') {
            assert!(code.contains(&format!("{choice}: {value}")), "no case has {choice}: {value}");
        }
    }
}
