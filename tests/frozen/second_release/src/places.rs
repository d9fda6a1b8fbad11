//! Where a table can stand, and how it gets to its caller.

use std::thread;

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_set, key};

use crate::{Method, Name, Port};

const SSH: &str = "ssh";

/// A map of one key, as a `static`, a `const`, a `let`, a temporary and the result of a `const fn`.
macro_rules! everywhere {
    ($type:ty, [$($key:tt)*], $hit:expr, $miss:expr) => {{
        static STATIC: Map<$type, u8> = fks_map! { $($key)* => 7 };
        const CONSTANT: Map<$type, u8> = fks_map! { $($key)* => 7 };
        const fn made() -> Map<$type, u8> {
            CONSTANT
        }
        let local: Map<$type, u8> = fks_map! { $($key)* => 7 };
        let promoted: &'static Map<$type, u8> = &CONSTANT;
        assert_eq!([STATIC.get($hit), CONSTANT.get($hit), local.get($hit)], [Some(&7); 3]);
        for map in [&STATIC, promoted, &made(), &local] {
            assert_eq!((map.get($hit), map.get($miss), map.keys().count()), (Some(&7), None, 1));
        }
    }};
}

#[test]
fn every_kind_of_key_in_every_place() {
    everywhere!(&'static str, ["ssh"], "ssh", "ss");
    everywhere!(&'static str, [SSH], "ssh", "ss");
    everywhere!(u32, [1 << 20], &(1 << 20), &1);
    everywhere!((u16, u16), [(1, 2)], &(1, 2), &(2, 1));
    everywhere!((&'static str, u8), [("a", 1)], &("a", 1), &("a", 2));
    everywhere!(&'static [u16], [&[300]], &[300], &[44]);
    everywhere!(Port, [Port(22)], &Port(22), &Port(23));
}

#[test]
fn in_generic_items() {
    trait Words {
        const WORDS: Set<&'static str>;
        const FILTER: Filter<u8> = fks_filter![1, 2];
    }
    struct Language<T>(T);
    impl<T> Words for Language<T> {
        const WORDS: Set<&'static str> = fks_set!["if", SSH];
    }
    const fn numbers<T: 'static>() -> Map<u8, Option<T>> {
        fks_map! { 1 => None, 2 => None }
    }
    fn sizes<T, const N: usize>(word: &str) -> Option<usize> {
        fks_map! { "size" => size_of::<T>(), "n" => N }.get(word).copied()
    }
    assert!(Language::<u8>::WORDS.contains("ssh") && Language::<()>::FILTER.may_contain(&2));
    assert_eq!(numbers::<u64>().get(&2), Some(&None));
    assert_eq!([sizes::<u32, 9>("size"), sizes::<u8, 9>("n")], [Some(4), Some(9)]);
}

#[test]
fn in_other_data() {
    struct Grammar {
        words: Set<&'static str>,
        nested: &'static [Map<char, Set<Method>>],
    }
    static GRAMMAR: Grammar =
        Grammar { words: fks_set!["a"], nested: &[fks_map! { 'g' => fks_set![Method::Get] }] };
    const COPIED: Set<&str> = GRAMMAR.words;
    let chosen = |ordered| if ordered { fks_set![#![ordered] 2u8, 1] } else { fks_set![3] };
    assert!(COPIED.contains("a") && GRAMMAR.nested[0][&'g'].contains(&Method::Get));
    assert!(chosen(true).iter().eq([2, 1]) && chosen(false).contains(&3));
    let words = GRAMMAR.words;
    assert!(thread::spawn(move || words.contains("a")).join().unwrap());
}

#[test]
fn with_shorter_lifetimes() {
    static PORTS: Map<&'static str, u16> = fks_map! { "ssh" => 22 };
    static NAMES: Set<Name<'static>> = fks_set![Name { space: "svg", id: 1 }];
    fn spelling<'a, V>(map: &Map<&'a str, V>, key: &'a str) -> &'a str {
        map.get_key(key).unwrap_or(key)
    }
    fn known<'a>(names: Set<Name<'a>>, name: Name<'a>) -> Name<'a> {
        names.get_key(&name).unwrap_or(name)
    }
    fn made_here<'a>(other: &'a str) -> Vec<&'a str> {
        let words: Set<&'a str> = fks_set!["if"];
        words.iter().chain([other]).collect()
    }
    let text = String::from("svg");
    assert_eq!((spelling(&PORTS, &text), made_here(&text)), ("svg", vec!["if", "svg"]));
    assert_eq!(known(NAMES, Name { space: &text, id: 2 }).id, 2);
}

#[test]
fn new_methods_of_containers() {
    static MAP: Map<&str, u8> = fks_map! { #![ordered] "b" => 1, "a" => 2 };
    const PAIRS: Set<(Method, u8)> = fks_set![#![ordered] (Method::Post, 1), (Method::Get, 1)];
    const INDICES: [Option<usize>; 3] = [
        MAP.const_get_index("a"),
        MAP.as_set().const_get_index("c"),
        PAIRS.const_get_index(key!((Method::Get, 1))),
    ];
    let entry: Option<(&'static str, &'static u8)> = MAP.get_key_value::<str>(&String::from("a"));
    assert_eq!((INDICES, entry), ([Some(1), None, Some(1)], Some(("a", &2))));
    assert!(Map::<u8, str>::default().get(&0).is_none());
}

#[test]
fn batches_outlive_their_tables() {
    let (words, pairs) = ([String::from("a"), String::from("b")], [(1, "a"), (1, "b")]);
    let (values, found) = {
        let (map, set) = (fks_map! { "a" | "c" => 1 }, fks_set![(1u8, "b")]);
        (map.get_batch(&words), set.contains_batch(&pairs))
    };
    assert!(values.len() == 2 && values.eq([Some(&1), None]) && found.eq([false, true]));
}
