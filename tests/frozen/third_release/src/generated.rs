//! What the build script writes, and what it wrote in that release.

use std::sync::atomic::{AtomicU8, Ordering};

use fks::{Filter, KeylessMap, Map, Set, include_table};

use crate::{ONE, Path, Port, Service, Token};

/// Asks today's table and the frozen one, each in a `static`, a `const` and a `let`.
macro_rules! tables {
    ($($name:ident: $type:ty, |$table:ident| $test:expr;)*) => {$(
        #[test]
        fn $name() {
            static TODAY: $type = include_table!(stringify!($name));
            const TODAYS_CONSTANT: $type = include_table!(stringify!($name));
            let todays_local: $type = include_table!(stringify!($name));
            static FROZEN: $type = include!(concat!("../frozen/source/", stringify!($name), ".rs"));
            const CONSTANT: $type = include!(concat!("../frozen/source/", stringify!($name), ".rs"));
            let local: $type = include!(concat!("../frozen/source/", stringify!($name), ".rs"));
            let tables = [TODAY, TODAYS_CONSTANT, todays_local, FROZEN, CONSTANT, local];
            for (place, $table) in tables.iter().enumerate() {
                assert!($test, "in place {place}");
            }
        }
    )*};
}

/// Asks a map and its keyless twin the same.
macro_rules! maps {
    ($($name:ident, $keyless:ident: <$key:ty, $value:ty>, |$map:ident| $test:expr;)*) => {$(
        tables! {
            $name: Map<$key, $value>, |$map| $test;
            $keyless: KeylessMap<$key, $value>, |$map| $test;
        }
    )*};
}
#[cfg(target_os = "linux")]
pub(crate) use {maps, tables};

type Nested = (u8, &'static str, [i16; 2], Option<&'static [f32]>, (char,), ());

maps! {
    empty, keyless_empty: <u8, String>, |map| map.is_empty() && map.get(&0).is_none();
    expressions, keyless_expressions: <&str, Token>,
        |map| map["else"] == Token::Else && map.get("fi").is_none();
    borrowing, keyless_borrowing: <u8, &u8>, |map| std::ptr::eq(map[&1], &ONE) && *map[&2] == 2;
    atomics, keyless_atomics: <char, AtomicU8>,
        |map| map[&'a'].swap(5, Ordering::Relaxed) + map[&'b'].load(Ordering::Relaxed) == 6;
    numbers, keyless_numbers: <u16, i16>, |map| are_numbers(|n| map.get(&n));
    texts, keyless_texts: <&str, str>, |map| are_texts(|key| map.get(key));
    units, keyless_units: <&str, ()>, |map| map.get_index("y") == Some(1) && map.get("z").is_none();
    nested, keyless_nested: <&str, Nested>,
        |map| map["a"] == (1, "x", [-1, 2], Some(&[0.5]), ('c',), ()) && map["b"].3.is_none();
    structs, keyless_structs: <(&str, u16), Service>,
        |map| map[&("udp", 53)] == Service { service_name: "domain", secure: false };
    ports, keyless_ports: <Port, char>, |map| map[&Port(443)] == 'b' && map.get(&Port(81)).is_none();
    slices, keyless_slices: <&[u32], u8>, |map| map[&[70_000, 1]] == 1 && map.get(&[1]).is_none();
    paths, keyless_paths: <Path<'static>, u8>, |map| map[&Path { drive: 7, steps: &['x'] }] == 1;
    offsets, keyless_offsets: <isize, usize>, |map| map[&-70_000] == 80_000;
    shared, keyless_shared: <&str, u8>, |map| map["a"] == 1;
}

tables! {
    words: Set<&str>, |set| set.len() == 4 && set.contains("else") && set.contains("while");
    no_words: Set<&str>, |set| !set.contains("") && set.longest_prefix("a").is_none();
    operators: Set<&str>, |set| [">>1", ">>=", "1>"].map(|text| set.longest_prefix(text)) == [Some(2), Some(3), None];
    filter: Filter<Port>, |filter| filter.may_contain(&Port(80)) && !filter.may_contain(&Port(81));
    in_parts: KeylessMap<u32, ()>, |map| {
        let mut numbers: Vec<_> = (0..1000).flat_map(|key| map.get_index(&key)).collect();
        numbers.sort();
        numbers.into_iter().eq(0..1000) && map.may_contain(&1000)
    };
}

pub fn are_numbers(get: impl Fn(u16) -> Option<&'static i16>) -> bool {
    (0..300).all(|n| get(n).copied() == (n < 256).then_some(-(n as i16)))
}

pub fn are_texts(get: impl Fn(&str) -> Option<&'static str>) -> bool {
    ["a", "b", "c"].map(get) == [Some("één"), Some(""), None]
}

#[test]
fn with_data_files() {
    static NUMBERS: KeylessMap<u16, i16> = include_table!("frozen/keyless_numbers");
    const TEXTS: KeylessMap<&str, str> = fks_runtime::include_table!("frozen/keyless_texts");
    let paths: Map<Path<'static>, u8> = include_table!("frozen/paths");
    assert!(are_numbers(|n| NUMBERS.get(&n)) && are_texts(|key| TEXTS.get(key)));
    let path = Path { drive: 7, steps: &['x'] };
    assert_eq!(paths.get_key(&path), Some(path));
}

#[test]
fn in_constants() {
    const FROZEN: KeylessMap<&str, Token> = include!("../frozen/source/keyless_expressions.rs");
    const TODAY: Map<&str, u8> = include_table!("shared");
    static PORTS: KeylessMap<Port, char> = include!("../frozen/source/keyless_ports.rs");
    const SECURE: char = *PORTS.const_get(fks::key!(Port(443))).unwrap();
    assert_eq!(const { FROZEN.const_get("if") }, Some(&Token::If));
    assert_eq!((SECURE, const { TODAY.const_get("a") }), ('b', Some(&1)));
}

/// Two tables in one function, one in a generic function, and one whose type is left to inference.
#[test]
fn in_other_places() {
    fn generic<T>() -> Map<&'static str, u8> {
        include_table!("shared")
    }
    let (inferred, other) = (include_table!("shared"), include_table!("nested"));
    assert_eq!(generic::<()>()["a"] + inferred["a"] + other["b"].0, 4);
}
