//! `..LIST`

#![forbid(unsafe_code)]
#![deny(warnings)]

use std::sync::atomic::{AtomicU8, Ordering};

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_set};

const KEYWORDS: [&str; 2] = ["if", "else"];
const NONE: &[&str] = &[];
const PORTS: &[(u16, &str)] = &[(80, "http"), (22, "ssh")];

#[test]
fn lists_of_keys() {
    static MORE: &[&str; 1] = &["loop"];
    static ALL: Set<&str> = fks_set![
        #![ordered]
        ..NONE, "dyn", ..KEYWORDS, #[cfg(any())] ..ABSENT, #[cfg(all())] ..MORE, ..["fn"], "in",
    ];
    assert!(ALL.iter().eq(["dyn", "if", "else", "loop", "fn", "in"]));
    assert!(ALL.contains("else") && !ALL.contains("while"));
    assert!(fks_set![..NONE].is_empty());
    assert_eq!(fks_set![..PORTS, (1, "x")].get_key(&(22, "ssh")), Some((22, "ssh")));
}

#[test]
fn an_empty_list_holds_no_zero() {
    const NUMBERS: &[u32] = &[];
    const WIDE: &[i128] = &[];
    const PAIRS: &[(u8, bool)] = &[];
    assert_eq!(fks_set![..NUMBERS].get_index(&0), None);
    assert!(!fks::fks_filter![..NUMBERS].may_contain(&0));
    assert!(!fks_set![..WIDE].contains(&0) && !fks_set![..PAIRS].contains(&(0, false)));
    assert!(!fks_set![..NONE].contains(""));
}

#[test]
fn lists_of_pairs() {
    static MAP: Map<u16, &str> =
        fks_map! { 1 | 2 => "low", ..PORTS, 443 => "https", ..[(7, "echo")] };
    let written =
        fks_map! { 1 | 2 => "low", 80 => "http", 22 => "ssh", 443 => "https", 7 => "echo" };
    assert!(MAP.iter().eq(&written));
    assert_eq!(const { MAP.const_get(&22) }, Some(&"ssh"));
}

#[test]
fn values_that_drop_change_or_coerce() {
    const OWNED: [(char, Option<String>); 2] = [('a', Some(String::new())), ('b', None)];
    const fn counters() -> [(&'static str, AtomicU8); 1] {
        [("a", AtomicU8::new(1))]
    }
    type Step = fn(u8) -> u8;
    const STEPS: [(u8, Step); 1] = [(0, |n| n + 1)];

    let owned = fks_map! { ..OWNED };
    assert_eq!((owned[&'a'].as_deref(), owned[&'b'].as_deref()), (Some(""), None));
    static COUNTERS: Map<&str, AtomicU8> =
        fks_map! { #![value_type = AtomicU8] "b" => AtomicU8::new(5), ..counters() };
    COUNTERS["a"].fetch_add(1, Ordering::Relaxed);
    assert_eq!(["a", "b"].map(|key| COUNTERS[key].load(Ordering::Relaxed)), [2, 5]);
    static MAP: Map<u8, Step> = fks_map! { 1 => |n| n * 2, 2 => |n| n * 3, ..STEPS };
    assert_eq!([0, 1, 2].map(|key| MAP[&key](5)), [6, 10, 15]);
}

#[test]
fn lists_of_slices() {
    const PATHS: [(&[u16], u8); 2] = [(&[300], 1), (&[], 2)];
    static MAP: Map<&[u16], u8> = fks_map! { &[1, 2] | &[3] => 0, ..PATHS };
    assert!(MAP.iter().eq([(&[1, 2][..], &0), (&[3], &0), (&[300], &1), (&[], &2)]));
    assert_eq!(MAP.get(&[300]), Some(&1));
}

const fn squares<const N: usize>() -> [u32; N] {
    let (mut squares, mut i) = ([0; N], 0);
    while i < N {
        squares[i] = (i * i) as u32;
        i += 1;
    }
    squares
}

#[test]
fn a_filter_is_sized_for_its_lists() {
    static FILTER: Filter<u32> = fks_filter![..squares::<200>(), 2];
    let built = fks_build::Filter::from_iter(squares::<200>().into_iter().chain([2]));
    let built = built.build::<u32>().unwrap();
    assert!((0..40_000).all(|key| FILTER.may_contain(&key) == built.may_contain(&key)));
    assert!(FILTER.len() == 201 && FILTER.may_contain(&(199 * 199)));
}

#[test]
fn a_struct_of_one_field_may_be_larger_than_that_field() {
    #[derive(fks::Key)]
    #[repr(align(32))]
    struct Padded<T>(T);

    static TEXTS: fks::Set<Padded<&str>> = fks::fks_set![..[Padded("a"), Padded("b")]];
    static NUMBERS: fks::Set<Padded<i128>> = fks::const_set![..[Padded(1i128), Padded(2)]];
    assert!(TEXTS.contains(&Padded("b")) && NUMBERS.contains(&Padded(2)));
}
