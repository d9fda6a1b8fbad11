//! A user's program, which the checks build outside the checkout with `fks` under another name.

use std::collections::HashSet;

use tables::{Filter, Map, Set, const_map, const_set, fks_filter, fks_map, include_table};

#[derive(tables::Key)]
#[fks(crate = tables)]
enum Side {
    Left,
}

static WORDS: Set<&str> = include_table!("words");
static STATUS: Map<u16, &str> = fks_map! { 200 => "OK", #[cfg(any(unix, windows))] 301 | 308 => "Moved" };
static PAIRS: Map<(Side, &str), u8> = fks_map! { #![compact] (Side::Left, concat!("a", 1)) => 1 };
// Whether values can change is checked by a read, which older compilers refuse for part of a pointer.
static PLACED: Map<u8, &str> =
    fks_map! { #![link_section = ".data.rel.ro.names"] #![value_type = &str] 1 => "one" };
const SIGNS: [(i64, &str); 1] = [(0, "zero")];
static SIZES: Map<i64, &str> =
    const_map! { -1 | 5_000_000_000 => "far", i64::MAX => "most", ..SIGNS };
static STEPS: Map<&str, fn(u8) -> u8> =
    const_map! { #![value_type = fn(u8) -> u8] "odd" => |n| n | 1 };
static PATHS: Set<(Side, &[u16])> = const_set![(Side::Left, &[1000]), (Side::Left, &[1, 2])];
static MAGIC: Set<&[u8]> = const_set![#![ignore_ascii_case] b"GIF", b"%PDF"];
const WEAK: Filter<&str> = fks_filter!["qwerty"];
const MOVED: &str = STATUS.const_get(&308).unwrap();

fn main() {
    assert!(MOVED == "Moved" && PAIRS[&(Side::Left, "a1")] == 1 && WEAK.may_contain("qwerty"));
    assert_eq!((PLACED[&1], WORDS.longest_prefix("apple!")), ("one", Some(5)));
    assert_eq!((SIZES[&5_000_000_000], SIZES[&0], STEPS["odd"](2)), ("far", "zero", 3));
    assert!(PATHS.iter().any(|(_, path)| path == [1000]) && MAGIC.contains("gif"));

    let list = std::fs::read_to_string("/usr/share/dict/american-english").unwrap();
    let oracle: HashSet<&str> = list.lines().collect();
    assert_eq!(WORDS.iter().collect::<HashSet<_>>(), oracle);
    for word in list.lines() {
        let (bytes, last) = (word.as_bytes(), word.len() - 1);
        let changed = [&bytes[..last], &[bytes[last] ^ 1]].concat();
        for query in [bytes, &bytes[..last], &bytes[1..], &changed, &[bytes, b"s"].concat()] {
            let expected = std::str::from_utf8(query).is_ok_and(|query| oracle.contains(query));
            assert_eq!(WORDS.contains(query), expected, "{query:?}");
        }
    }
    println!("all {} words hit, and their near misses agree with HashSet", WORDS.len());
}
