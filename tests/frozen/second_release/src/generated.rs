//! What the build script writes, and what it wrote in that release.

use std::sync::atomic::{AtomicU8, Ordering};

use fks::{Filter, Map, Set, include_table};

use crate::{Method, Name, ONE, Port, Service, Token};

/// Asks today's table in a `static`, and the frozen one in a `static`, a `const` and a `let`.
macro_rules! tables {
    ($($name:ident: $type:ty, |$table:ident| $test:expr;)*) => {$(
        #[test]
        fn $name() {
            static TODAY: $type = include_table!(stringify!($name));
            static FROZEN: $type = include!(concat!("../frozen/source/", stringify!($name), ".rs"));
            const CONSTANT: $type = include!(concat!("../frozen/source/", stringify!($name), ".rs"));
            let local: $type = include!(concat!("../frozen/source/", stringify!($name), ".rs"));
            for (place, $table) in [TODAY, FROZEN, CONSTANT, local].iter().enumerate() {
                assert!($test, "in place {place}");
            }
        }
    )*};
}
#[cfg(target_os = "linux")]
pub(crate) use tables;

type Bytes = &'static [u8];
type Nested = (u8, &'static str, [i16; 2], Option<&'static [f32]>, (char,), ());

tables! {
    empty: Map<u8, String>, |map| map.is_empty() && map.get(&0).is_none();
    expressions: Map<&str, Token>, |map| map["else"] == Token::Else && map.get("fi").is_none();
    borrowing: Map<u8, &u8>, |map| std::ptr::eq(map[&1], &ONE) && *map[&2] == 2;
    atomics: Map<char, AtomicU8>,
        |map| map[&'a'].swap(5, Ordering::Relaxed) + map[&'b'].load(Ordering::Relaxed) == 6;
    numbers: Map<u16, i16>, |map| holds_numbers(map);
    texts: Map<&str, str>, |map| holds_texts(map);
    nested: Map<&str, Nested>,
        |map| map["a"] == (1, "x", [-1, 2], Some(&[0.5]), ('c',), ()) && map["b"].3.is_none();
    dynamic: Map<u8, (&[u16], Option<char>)>, |map| map[&1] == (&[300], Some('a'));
    structs: Map<(&str, u16), Service>,
        |map| map[&("udp", 53)] == Service { service_name: "domain", secure: false };
    names: Map<Name<'static>, char>, |map| map[&Name { space: &String::from("html"), id: 1 }] == 'b';
    methods: Set<Method>, |set| set.contains(&Method::Post) && !set.contains(&Method::Get);
    slices: Map<&[u32], u8>,
        |map| map[&[70_000, 1]] == 1 && map.iter().filter(|&(key, value)| map[key] == *value).count() == 3;
    arrays: Set<[u16; 2]>, |set| set.iter().eq([[1, 2], [300, 4]]) && set.contains(&[300, 4]);
    paths: Set<(usize, &[char])>,
        |set| set.get_key(&(70_000, ['x'])) == Some((70_000, &['x'])) && !set.contains(&(1, ['x']));
    offsets: Map<isize, usize>, |map| map[&-70_000] == 80_000;
    filter: Filter<Port>, |filter| filter.may_contain(&Port(80)) && !filter.may_contain(&Port(81));
    untyped_lists: Map<(i32, Bytes), (Option<Bytes>, &[Bytes], [Bytes; 1])>,
        |map| map[&(1, [2])] == (Some(&[1, 2]), &[&[3]], [&[4]]);
    typed_lists: Map<[i32; 2], (&[f64], [char; 1], [&str; 1])>, |map| map[&[1, 2]] == (&[1.5], ['a'], ["b"]);
}

pub fn holds_numbers(map: &Map<u16, i16>) -> bool {
    (0..300).all(|n| map.get(&n).copied() == (n < 256).then_some(-(n as i16)))
}

pub fn holds_texts(map: &Map<&str, str>) -> bool {
    ["a", "b", "c"].map(|key| map.get(key)) == [Some("één"), Some(""), None]
}

#[test]
fn with_data_files() {
    static NUMBERS: Map<u16, i16> = include_table!("frozen/numbers");
    const TEXTS: Map<&str, str> = fks_runtime::include_table!("frozen/texts");
    let paths: Set<(usize, &[char])> = include_table!("frozen/paths");
    assert!(holds_numbers(&NUMBERS) && holds_texts(&TEXTS));
    assert_eq!(paths.get_key(&(1, [])), Some((1, &[][..])));
}

#[test]
fn in_constants() {
    const TOKENS: Map<&str, Token> = include!("../frozen/source/expressions.rs");
    static NAMES: Map<Name<'static>, char> = include!("../frozen/source/names.rs");
    static SLICES: Map<&[u32], u8> = include!("../frozen/source/slices.rs");
    const HTML: char = *NAMES.const_get(fks::key!(Name { space: "html", id: 1 })).unwrap();
    assert_eq!(const { TOKENS.const_get("if") }, Some(&Token::If));
    assert_eq!((HTML, const { SLICES.const_get(&[3]) }), ('b', Some(&3)));
}
