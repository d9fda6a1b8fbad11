//! The methods and traits of the containers.

use std::iter::FusedIterator;

use fks::{Filter, Key, Map, Set, fks_filter, fks_map, fks_set};

static MAP: Map<&str, u8> = fks_map! { "one" => 1, "two" | "deux" => 2, "three" => 3 };
static ORDERED: Map<&str, u8> =
    fks_map! { #![ordered] "one" => 1, "two" | "deux" => 2, "three" => 3 };

#[test]
fn indices_and_iteration_agree() {
    for map in [&MAP, &ORDERED] {
        for (index, (key, value)) in map.into_iter().enumerate() {
            assert_eq!(map.get_index(key), Some(index));
            assert_eq!(map.index(index), Some((key, value)));
            assert_eq!(map.get_entry(key), Some((key, value)));
            assert_eq!(map.as_set().index(index), map.get_key(key));
        }
        assert!(map.keys().zip(map.values()).eq(map.entries()));
        assert_eq!((map.len(), map.index(4), map.get_index("four")), (4, None, None));
    }
}

#[test]
fn order_follows_the_source_only_when_asked() {
    assert!(ORDERED.keys().eq(["one", "two", "deux", "three"]));
    assert!(MAP.iter().eq(&fks_map! { "three" => 3, "deux" | "two" => 2, "one" => 1 }));
}

#[test]
fn iterators_are_double_ended_exact_and_fused() {
    fn check<I>(mut iterator: I, expected: [I::Item; 4])
    where
        I: Clone + DoubleEndedIterator + ExactSizeIterator + FusedIterator,
        I::Item: PartialEq + std::fmt::Debug,
    {
        let [a, b, c, d] = expected.map(Some);
        assert_eq!(iterator.clone().nth(2), c);
        assert_eq!((iterator.next(), iterator.next_back(), iterator.len()), (a, d, 2));
        assert_eq!((iterator.next_back(), iterator.next()), (c, b));
        assert_eq!((iterator.next(), iterator.next_back(), iterator.next()), (None, None, None));
    }
    check(ORDERED.keys(), ["one", "two", "deux", "three"]);
    check(ORDERED.values(), [&1, &2, &2, &3]);
    check(ORDERED.iter(), [("one", &1), ("two", &2), ("deux", &2), ("three", &3)]);
}

#[test]
fn queries() {
    fn through_a_reference<'a>(map: &Map<&'a str, u8>, key: &'a str) -> Option<u8> {
        map.get(key).copied()
    }
    let (string, bytes) = (String::from("two"), b"two".to_vec());
    assert_eq!([MAP[&string], MAP[&bytes], MAP[&bytes[..]], MAP[b"two"], MAP[&"two"]], [2; 5]);
    assert_eq!(through_a_reference(&MAP, &string), Some(2));
    assert!(!MAP.contains_key(b"\xFFtwo"));
    assert_eq!([1, 2].iter().find(|key| fks_set![2].contains(key)), Some(&2));
    assert_eq!([(1, "a")].iter().filter(|key| fks_set![(1, "a")].contains(key)).count(), 1);
}

#[test]
fn batches_agree_with_single_lookups() {
    let queries: Vec<_> = (0..600).map(|n| ["one", "four", "deux"][n % 7 % 3]).collect();
    assert!(MAP.get_batch(&queries).eq(queries.iter().map(|query| MAP.get(query))));
    assert!(
        MAP.as_set()
            .contains_batch(&queries)
            .eq(queries.iter().map(|query| MAP.contains_key(query)))
    );
    assert!(fks_map! { 7 => 'a' }.get_batch(&[0, 7, 8]).eq([None, Some(&'a'), None]));
    assert_eq!((MAP.get_batch(&queries).len(), MAP.get_batch::<&str>(&[]).next()), (600, None));
}

/// Only a large table takes its queries in blocks, of 256.
#[test]
fn a_batch_can_be_left_and_folded_from_any_point_of_a_block() {
    let entries = (0..fks_build::__private::LARGE).map(|n| (format!("key {}", 2 * n), n));
    let map = fks_build::Map::from_iter(entries).build::<&str>().unwrap();
    let queries = Vec::from_iter((0..600).map(|n| format!("key {}", 7 * n)));
    let expected = Vec::from_iter((0..600).map(|n| (n % 2 == 0).then_some(7 * n / 2)));
    for taken in [0, 1, 255, 256, 257, 511, 512, 513, 600] {
        let (mut batch, mut values) = (map.get_batch(&queries), Vec::new());
        values.extend((0..taken).map(|_| batch.next().unwrap().copied()));
        assert_eq!(batch.len(), 600 - taken);
        batch.for_each(|value| values.push(value.copied()));
        assert_eq!(values, expected, "after {taken}");
    }
}

#[test]
#[should_panic = "the map does not hold this key"]
fn indexing_by_a_missing_key_panics() {
    let _ = MAP["four"];
}

#[test]
fn code_can_be_generic_over_the_key() {
    fn round_trip<K: Key, V>(map: &Map<K, V>) -> usize {
        map.keys().filter(|key| map.contains_key(key)).count()
    }
    assert_eq!((round_trip(&MAP), round_trip(&fks_map! { (1, 'a') => () })), (4, 1));
}

#[test]
fn set_algebra() {
    let (a, b, none) = (fks_set![#![ordered] 1, 2, 3], fks_set![#![ordered] 3, 4], Set::default());
    assert!(
        a.union(&b).eq([1, 2, 3, 4]) && a.intersection(&b).eq([3]) && a.difference(&b).eq([1, 2])
    );
    assert!(none.is_subset(&a) && !a.is_subset(&b) && a.is_subset(&a));
    assert!(a.is_superset(&none) && !b.is_superset(&a));
    assert!(a.is_disjoint(&fks_set![9]) && !a.is_disjoint(&b));

    let (loose, exact) = (fks_set![#![ignore_ascii_case] "A"], fks_set!["a"]);
    assert!(!loose.is_disjoint(&exact) && !exact.is_disjoint(&loose));
    assert_eq!([loose == exact, exact == loose], [false; 2]);
}

#[test]
fn equality_ignores_layout() {
    assert_eq!(MAP, ORDERED);
    assert_ne!(fks_map! { 1 => 1 }, fks_map! { 1 => 2 });
    assert_ne!(fks_map! { 1 => 1 }, fks_map! { 1 => 1, 2 => 2 });
    assert_eq!(fks_set![#![compact] 1, 900], fks_set![#![textbook] 900, 1]);
    assert_ne!(fks_set![1], fks_set![1, 2]);
    assert_ne!(fks_set![1], fks_set![2]);
}

/// Folded, the kelvin sign would be two bytes shorter.
#[test]
fn a_tuple_comes_back_as_it_was_written() {
    assert!(fks_set![("\u{212A}", 1)].iter().eq([("\u{212A}", 1)]));
}

#[test]
fn a_clone_is_the_same_table() {
    assert_eq!(Clone::clone(&fks_set![1, 2]).len(), 2);
    assert_eq!(Clone::clone(&fks::fks_filter![1, 2]).len(), 2);
}

#[test]
fn defaults_are_empty() {
    assert!(Map::<u8, String>::default().is_empty() && !MAP.is_empty());
    assert!(Set::<&str>::default().is_empty() && !MAP.as_set().is_empty());
    assert!(Filter::<u8>::default().is_empty() && !fks_filter![1].is_empty());
    assert!(!Filter::<&str>::default().may_contain(""));
}

#[test]
fn debug_and_serialize() {
    assert_eq!(format!("{ORDERED:?}"), r#"{"one": 1, "two": 2, "deux": 2, "three": 3}"#);
    assert_eq!(format!("{:?} {:?}", fks_set![1], ORDERED.values()), "{1} [1, 2, 2, 3]");
    assert_eq!(format!("{:?}", fks_filter![1, 2, 3]), "Filter { len: 3, bits: 30 }");
    assert_eq!(serde_json::to_string(&ORDERED).unwrap(), r#"{"one":1,"two":2,"deux":2,"three":3}"#);
    assert_eq!(serde_json::to_string(&fks_set![(1, "a")]).unwrap(), r#"[[1,"a"]]"#);
}

#[test]
fn every_public_type_has_debug() {
    let bytes = fks_build::Map::from_iter([(7u8, 9u8)]).to_bytes().unwrap();
    let view = fks::MapView::<u8, u8>::from_bytes(&bytes).unwrap();
    let map = fks::fks_map! { 7 => 9 };
    let shown = format!("{:?}", (map, map.as_set(), map.keys(), map.values(), map.entries()));
    assert_eq!(shown, "({7: 9}, {7}, [7], [9], [(7, 9)])");
    assert_eq!(
        format!("{:?}", (view, view.as_set(), view.keys(), view.values(), view.entries())),
        shown
    );

    fn has_debug<T: std::fmt::Debug>() {}
    has_debug::<(fks::Filter<u8>, fks::FilterView<'_, u8>, fks::ConstKey<(u8,)>, fks::Family)>();
    has_debug::<(fks::view::ViewError, fks::view::TypeName, fks::view::Container)>();
    has_debug::<fks::family::UnknownFamily>();
}
