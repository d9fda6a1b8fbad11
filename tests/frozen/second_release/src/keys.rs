//! Structs, arrays and slices as keys, and lists of keys.

use std::sync::atomic::{AtomicU8, Ordering};

use fks::{ConstKey, Filter, Key, Map, Set, fks_filter, fks_map, fks_set, key};

use crate::{Method, Name, Port};

#[test]
fn structs() {
    const fn svg(id: u8) -> Name<'static> {
        Name { space: "svg", id }
    }
    const ROOT: ConstKey<Name<'static>> = key!(svg(0));
    static NAMES: Set<Name<'static>> =
        fks_set![#![ordered] #![ignore_ascii_case] Name { space: "html", id: 1 }, svg(0)];
    static PORTS: Map<Port, &str> = fks_map! { Port(80) | Port(8080) => "http" };
    static FILTER: Filter<Name<'static>> = fks_filter![svg(1)];
    let space = String::from("HTML");
    let name = Name { space: &space, id: 1 };
    assert!(NAMES.contains(&name) && NAMES.contains(&&name) && FILTER.may_contain(&svg(1)));
    assert!(NAMES.iter().eq([Name { space: "html", id: 1 }, svg(0)]));
    assert_eq!(const { NAMES.const_get_index(ROOT) }, Some(1));
    assert_eq!(
        [const { PORTS.const_get(key!(Port(80))) }, PORTS.get(&Port(8080))],
        [Some(&"http"); 2]
    );
}

#[test]
fn generic_and_nested_structs() {
    #[derive(Key, Debug, PartialEq)]
    #[fks(crate = fks_runtime)]
    #[repr(C)]
    struct Tagged<T: Copy = u8, const N: usize = 2>(pub T, [u8; N])
    where
        T: Into<i64>;
    #[derive(Key, Debug, PartialEq)]
    struct Route<'a, 'b: 'a> {
        pub(crate) name: Name<'a>,
        r#type: (&'b str, Method),
        hops: &'static [u32],
    }
    const ROUTE: Route<'_, '_> =
        Route { name: Name { space: "a", id: 1 }, r#type: ("b", Method::Post), hops: &[70_000] };
    static TAGS: Set<Tagged<u16>> = fks_set![Tagged(300, *b"ab")];
    assert_eq!(TAGS.get_key(&Tagged(300, *b"ab")), Some(Tagged(300, *b"ab")));
    assert_eq!(fks_set![ROUTE].get_key(&ROUTE), Some(ROUTE));
}

#[test]
fn arrays_and_slices() {
    const PAIR: [u64; 2] = [7, 300];
    static SLICES: Map<&[u32], u8> = fks_map! { &[102, 105] | &[0x1_F1E6] => 1, &[] => 2 };
    static CONSTANTS: Set<&[u64]> = fks_set![&[1], &PAIR, &[1 << 40; 2]];
    static SIGNED: Set<[i8; 2]> = fks_set![[1, -2], [3; 2]];
    static LETTERS: Set<&[char; 2]> = fks_set![&['f', 'i']];
    static IN_TUPLE: Set<(&str, [bool; 1])> = fks_set![("a", [true])];
    static FILTER: Filter<&[i16]> = fks_filter![&[-1], &[1, 2]];
    assert_eq!(SLICES.get_entry(&vec![102, 105]), Some((&[102, 105][..], &1)));
    assert_eq!([const { SLICES.const_get(&[]) }, SLICES.get(&[102][..])], [Some(&2), None]);
    assert!(CONSTANTS.iter().eq([&[1][..], &PAIR, &[1 << 40; 2]]) && CONSTANTS.contains(&PAIR));
    assert!(SIGNED.contains(&[1, -2]) && const { SIGNED.const_contains(&[3, 3]) });
    assert_eq!(LETTERS.get_key(&vec!['f', 'i']), Some(&['f', 'i']));
    assert!(IN_TUPLE.contains(&("a", [true])) && FILTER.may_contain(&[-1]));
}

#[test]
fn literals_take_a_declared_type_or_else_a_default() {
    static BYTES: Map<&[u8], u8> = fks_map! { #![ordered] "a" => 1, "bc" => 2 };
    static WIDE: Set<[u16; 2]> = fks_set![[1, 2]];
    assert!(BYTES.keys().eq([&b"a"[..], b"bc"]) && WIDE.contains(&[1u16, 2]));
    assert!(fks_set!["a"].iter().all(|key| key.starts_with('a')));
    assert_eq!(size_of_val(&fks_set![[0; 2]].index(0).unwrap()), 2);
    assert_eq!(size_of_val(&fks_set![[0, 256]].index(0).unwrap()), 8);
    assert_eq!(size_of_val(fks_set![&[1, 2]].index(0).unwrap()), 2);
}

#[test]
fn lists() {
    const WORDS: [&str; 2] = ["if", "else"];
    const PORTS: &[(u16, &str)] = &[(80, "http"), (22, "ssh")];
    const fn counters() -> [(char, AtomicU8); 1] {
        [('a', AtomicU8::new(1))]
    }
    static SET: Set<&str> = fks_set![#![ordered] "dyn", ..WORDS, #[cfg(any())] ..ABSENT, ..["fn"]];
    const MAP: Map<u16, &str> = fks_map! { 1 | 2 => "low", ..PORTS };
    static COUNTERS: Map<char, AtomicU8> = fks_map! { #![value_type = AtomicU8] ..counters() };
    COUNTERS[&'a'].fetch_add(1, Ordering::Relaxed);
    assert!(SET.iter().eq(["dyn", "if", "else", "fn"]) && fks_filter![..WORDS].may_contain("if"));
    assert_eq!((MAP[&22], MAP[&2], COUNTERS[&'a'].load(Ordering::Relaxed)), ("ssh", "low", 2));
}
