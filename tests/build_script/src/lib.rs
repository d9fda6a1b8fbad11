//! Compiles what `build.rs` wrote, and asks it.

#![cfg(test)]
#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

use std::sync::atomic::{AtomicU8, Ordering};

use fks_runtime::{Filter, KeylessMap, Map, Set, include_table};

include!("keys.rs");

macro_rules! tables {
    ($($name:ident: $type:ty, |$table:ident| $test:expr;)*) => {$(
        #[test]
        fn $name() {
            static WITH_FILES: $type = include_table!(stringify!($name));
            static INLINE: $type = include_table!(concat!(stringify!($name), "-inline"));
            for $table in [&WITH_FILES, &INLINE] {
                assert!($test);
            }
        }
    )*};
}

fn mirrors(same: impl Fn(&str, &str) -> bool) -> bool {
    awkward().iter().zip(awkward().iter().rev()).all(|(key, value)| same(key, value))
}

#[derive(PartialEq)]
struct Row {
    unit_price: f32,
    r#type: Ordering,
}

#[derive(fks_macro::Key)]
#[fks(crate = fks_runtime)]
struct Name<'a> {
    space: &'a str,
    id: u8,
}

#[derive(fks_macro::Key, PartialEq)]
#[fks(crate = fks_runtime)]
struct Port(u16);

#[derive(fks_macro::Key, PartialEq)]
#[fks(crate = fks_runtime)]
struct Path<'a>(&'a str, &'a [u16], Port, [i8; 2]);

const PATHS: [Path<'static>; 2] =
    [Path("é", &[700, 1], Port(7), [-1, 2]), Path("", &[], Port(1), [0, 0])];

#[derive(fks_macro::Key, PartialEq)]
#[fks(crate = fks_runtime)]
struct Steps<'a>(&'a [char]);

type Bytes = &'static [u8];
type Nested = (u8, &'static str, [i16; 2], Option<&'static [f32]>, (char,));

tables! {
    packed_chars: Map<&str, [char]>, |map| map["ẞ"] == ['s', 's'] && map["none"].is_empty()
        && map.index(1) == Some(("quotes", &['\'', '"', '\u{202E}'][..])) && map.get("ss").is_none()
        && map.longest_prefix("ßa") == Some((2, &map["ß"])) && std::ptr::eq(&raw const map["ß"], &raw const map["ẞ"])
        && map.get_batch(&["ß", "s"]).eq([Some(&['s', 's'][..]), None])
        && format!("{map:?}").starts_with(r#"{"none": [], "#) && *map != Map::default();
    packed_numbers: Map<i32, [i32]>, |map| (0..300).all(|n| map[&n] == list(n))
        && map.iter().all(|(n, value)| value == list(n)) && map.get(&300).is_none();
    packed_keyless: KeylessMap<i32, [i32]>, |map| (0..300).all(|n| map[&n] == list(n))
        && KeylessMap::<i32, [i32]>::default().get(&1).is_none();
    packed_bytes: Map<u8, [u8]>, |map| map[&1] == [7; 300] && map[&2] == [255];
    packed_arrays: Map<u8, [bool]>, |map| map[&1] == [true, false];
    packed_sizes: Map<u8, [usize]>, |map| map[&1] == [70_000; 300];
    packed_floats: Map<u8, [f32]>, |map| map.values().eq([[0.5]]);
    packed_expressions: Map<u8, [Ordering]>, |map| map[&1] == [Ordering::SeqCst];
    packed_from_file: Map<char, [char]>, |map| map[&'ß'] == ['s', 's'] && map[&'A'] == ['a'];
    packed_duplicates: Map<&str, [u8]>, |map| map["h"] == [1, 3] && map["rs"] == [2];
    no_lists: Map<u8, [char]>, |map| *map == Map::default();
    no_texts: Map<u8, str>, |map| map.is_empty();
    placed_lists: Map<i32, [i32]>, |map| map[&4] == list(4);
    wider: Map<u8, (u64, Option<&str>)>, |map| map[&1] == (2, None);
    empty: Map<u8, String>, |map| map.is_empty();
    texts: Map<&str, &str>, |map| mirrors(|key, value| map.get_entry(key) == Some((key, &value)));
    packed: Map<&str, str>, |map| mirrors(|key, value| map.get(key) == Some(value)) && map.get("?").is_none();
    bytes: Map<&[u8], &[u8]>, |map| mirrors(|key, _| map[key] == key.as_bytes());
    signed: Map<isize, i128>, |map| (0..300).all(|n| map[&(-1_000 * n)] == i128::MIN + n as i128);
    floats: Map<u16, f32>, |map| (0..300).all(|n| map[&n].to_bits() == (1.0 / f32::from(n)).to_bits());
    few_floats: Map<bool, f64>, |map| map.values().eq(&[0.1, f64::NEG_INFINITY]);
    chars: Map<([u8; 2], u8), char>, |map| map[&(b"ab", 1)] == '\'' && map[&(b"ab", 2)] == '\u{202E}';
    shared: Map<char, AtomicU8>, |map| map[&'a'].swap(5, Ordering::Relaxed) + map[&'b'].load(Ordering::Relaxed) == 6;
    tokens: Map<&str, Option<&[u8]>>, |map| map["if"] == Some(&[1]) && map["fi"].is_none();
    nested: Map<&str, Nested>, |map| map["a"] == (1, "x", [-1, 2], Some(&[0.5, f32::INFINITY]), ('c',))
        && map["b"] == (2, "", [3, 4], Some(&[]), ('"',)) && map["c"].3.is_none();
    ragged: Map<u8, &[&[usize]]>, |map| map[&1] == [&[70_000][..], &[]] && map[&2].is_empty();
    byte_lists: Map<u8, (Bytes, Bytes, Option<Bytes>, ())>, |map| map[&1] == (&[1, 2], &[3], Some(b"xy"), ());
    mixed: Map<u8, (Option<Ordering>, u8)>, |map| map[&1] == (Some(Ordering::SeqCst), 2) && map[&2] == (None, 3);
    arrays_as_bytes: Map<u8, &[u8]>, |map| map[&1] == b"\x01\xFF" && map[&2] == [0, 7];
    arrays_as_integers: Map<u8, [i32; 2]>, |map| map[&1] == [1, 255] && map[&2] == [0, 7];
    vecs_as_bytes: Map<u8, &[u8]>, |map| map[&1] == b"\x01\xFF" && map[&2].is_empty();
    vecs_as_integers: Map<u8, &[i32]>, |map| map[&1] == [1, 255] && map[&2].is_empty();
    rows: Map<(&str, u8), (f32, &str)>, |map| map[&("a", 1)] == (0.5, "Ordering::SeqCst");
    structs: Map<(&str, u8), Row>, |map| map[&("a", 1)] == Row { unit_price: 0.5, r#type: Ordering::SeqCst };
    names: Map<Name<'static>, char>, |map| map[&Name { space: &String::from("html"), id: 1 }] == 'b';
    ports: Set<Port>, |set| set.contains(&Port(80)) && !set.contains(&Port(81));
    slices: Map<&[u32], u8>, |map| map[&[70_000, 1]] == 1 && map.iter().filter(|&(key, value)| map[key] == *value).count() == 3;
    small_slices: Set<(&str, &[char])>, |set| set.get_key(&("a", ['x'])) == Some(("a", &['x']));
    paths: Set<Path<'static>>, |set| set.iter().eq(PATHS) && PATHS.iter().all(|path| set.contains(path));
    steps: Set<Steps<'static>>, |set| set.iter().eq([Steps(&['é']), Steps(&[])]);
    arrays: Set<[u16; 2]>, |set| set.iter().eq([[1, 2], [300, 4]]) && set.contains(&[1, 2]);
    arrays_of_bytes: Set<[u8; 2]>, |set| set.contains(b"\x01\x02");
    placed: Map<&str, u32>, |map| map["a"] == 7;
    placed_texts: Map<&str, str>, |map| mirrors(|key, value| map.get(key) == Some(value));
    placed_expressions: Map<u8, u64>, |map| map[&1] == 2;
    unicode: Set<&str>, |set| set.get_index("οδος") == Some(1) && set.get_key("STRASSE") == Some("Straße");
    filter: Filter<u64>, |filter| (1_000..1_200).contains(&(0..2_000).filter(|n| filter.may_contain(n)).count());
}

/// The keys are the names of the even numbers, and their values are the halves.
fn holds_names(map: &Map<&str, u32>, spell: fn(u32) -> String) {
    let keys = u32::try_from(map.len()).unwrap();
    let numbers = (0..2 * keys + 9_000).step_by(1 + map.len() / 100_000 * 2);
    let queries: Vec<_> = numbers.clone().map(spell).collect();
    for (n, (query, value)) in numbers.zip(queries.iter().zip(map.get_batch(&queries))) {
        let expected = (n % 2 == 0 && n < 2 * keys).then_some(n / 2);
        assert_eq!((value.copied(), map.get(query).copied()), (expected, expected), "{query}");
    }
}

#[test]
fn batches_in_stages() {
    assert!(include_str!(concat!(env!("OUT_DIR"), "/huge.fks.rs")).contains("scheme: Parts"));
    holds_names(&include_table!("huge"), |n| name(n).to_uppercase());
}
