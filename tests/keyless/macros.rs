//! `fks_keyless_map!`, with literals and with constants.

use std::sync::atomic::{AtomicU32, Ordering};

use fks::{Key, KeylessMap, Query, fks_keyless_map};

#[derive(Key)]
enum Method {
    Get,
    Put,
}

#[derive(Key)]
struct Route<'a>(Method, &'a str);

/// The values of `keys` are their positions, and `other` gets none.
#[track_caller]
fn has<K: Key, Q: Query<K>, const N: usize>(map: KeylessMap<K, usize>, keys: [Q; N], other: Q) {
    assert!(map.get_batch(&keys).map(|value| *value.unwrap()).eq(0..N));
    let mut indices = keys.each_ref().map(|key| map.get_index(key).unwrap());
    assert!(indices.iter().map(|&index| *map.values().nth(index).unwrap()).eq(0..N));
    indices.sort_unstable();
    assert!(indices.into_iter().eq(0..map.len()));
    assert_eq!((map.get(&other), map.may_contain(&other)), (None, false));
}

#[test]
fn every_type_of_key() {
    macro_rules! each {
        ($($type:ty: $a:expr, $b:expr, not $other:expr;)*) => {$({
            const A: $type = $a;
            has::<$type, $type, 2>(fks_keyless_map! { $a => 0, $b => 1 }, [$a, $b], $other);
            has::<$type, $type, 2>(fks_keyless_map! { A => 0, $b => 1 }, [$a, $b], $other);
            has::<$type, $type, 2>(fks_keyless_map! { #![compact] $a => 0, $b => 1 }, [$a, $b], $other);
            has::<$type, $type, 2>(fks_keyless_map! { #![compact] A => 0, $b => 1 }, [$a, $b], $other);
        })*};
    }
    each! {
        &str: "", "more than thirty-two bytes of text", not "a";
        &[u8]: b"\xFF", b"\xFF\0", not b"\xFF\0\0";
        [u8; 2]: [0, 1], [1, 0], not [1, 1];
        i8: -1, 0, not 1;
        u64: 1, 0x1_0000_0001, not 0x2_0000_0001;
        i128: -1, 0xFFFF_FFFF_FFFF_FFFF, not 0;
        char: 'a', 'é', not 'b';
        &[u16]: &[300u16], &[300u16, 2], not &[2];
        (u8, i16): (1, -300), (2, 0), not (1, 300);
        (&str, bool): ("a", true), ("sixteen bytes or more", false), not ("a", false);
        Route<'static>: Route(Method::Get, "/"), Route(Method::Put, "/"), not Route(Method::Put, "");
    }
}

#[test]
fn the_syntax_of_a_map() {
    const MORE: [(char, usize); 2] = [('x', 3), ('y', 4)];
    let map = fks_keyless_map! {
        #![ordered]
        'a' | 'b' => 0,
        #[cfg(any())]
        'c' => 1,
        '0'..='2' => 2,
        ..MORE,
    };
    assert!(map.values().eq(&[0, 0, 2, 2, 2, 3, 4]));
    assert!("ab012xy".chars().map(|c| map.get_index(&c)).eq((0..7).map(Some)));
    assert_eq!((map[&'y'], map.get(&'c')), (4, None));
    assert_eq!(format!("{map:?}"), "KeylessMap { values: [0, 0, 2, 2, 2, 3, 4] }");
}

#[test]
fn options() {
    const HOST: &str = "Host";
    has(fks_keyless_map! { #![ignore_ascii_case] "Host" => 0, "[" => 1 }, ["hOST", "["], "{");
    has(fks_keyless_map! { #![ignore_ascii_case] HOST => 0, "[" => 1 }, ["hOST", "["], "{");
    has(fks_keyless_map! { #![ignore_case] "Straße" => 0, "Ǆ" => 1 }, ["STRASSE", "ǆ"], "strase");
    has(fks_keyless_map! { #![seed = 7] #![threads = 1] 1 => 0, 2 => 1 }, [1, 2], 3);
    #[cfg(target_os = "linux")]
    has(fks_keyless_map! { #![link_section = ".rodata.keyless"] 1 => 0 }, [1], 3);

    static HITS: KeylessMap<&str, AtomicU32> =
        fks_keyless_map! { #![value_type = AtomicU32] "a" => AtomicU32::new(1) };
    HITS["a"].fetch_add(1, Ordering::Relaxed);
    assert_eq!(HITS["a"].load(Ordering::Relaxed), 2);
}

#[test]
fn values_take_their_declared_type() {
    static STEPS: KeylessMap<&str, fn(u8) -> u8> =
        fks_keyless_map! { "up" => |n| n + 1, "down" => |n| n - 1 };
    static LISTS: KeylessMap<u8, &[u8]> = fks_keyless_map! { 1 => &[1], 2 => &[1, 2] };
    assert_eq!((STEPS["up"](1), LISTS[&2]), (2, &[1, 2][..]));
}

#[test]
fn without_tags_every_query_gets_a_value() {
    static PLAIN: KeylessMap<&str, u8> =
        fks_keyless_map! { #![false_positive_rate = 1.0] "a" | "b" => 1, "c" => 2 };
    const _: () = assert!(*PLAIN.const_get("c").unwrap() == 2);
    const _: () = assert!(PLAIN.const_get("longer than any of the keys").is_some());
    let queries = Vec::from_iter((0..600).map(|len| "x".repeat(len)));
    assert!(PLAIN.get_batch(&queries).all(|value| value.is_some()));
    assert!(queries.iter().all(|query| PLAIN.get_index(query).is_some_and(|index| index < 3)));
}

#[test]
fn an_empty_map_has_no_value_to_give() {
    static TEXTS: KeylessMap<&str, u8> = fks_keyless_map! { #![false_positive_rate = 1.0] };
    static PAIRS: KeylessMap<(u8, &str), u8> = fks_keyless_map! {};
    static NUMBERS: KeylessMap<u32, u8> = fks_keyless_map! { #[cfg(any())] 1 => 1 };
    assert_eq!([TEXTS.get(""), PAIRS.get(&(0, "")), NUMBERS.get(&0)], [None; 3]);
    assert!(TEXTS.is_empty() && TEXTS.const_get("").is_none());
}
