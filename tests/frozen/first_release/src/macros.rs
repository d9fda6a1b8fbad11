//! What the macros take.

use std::sync::atomic::{AtomicU32, Ordering};

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_set};

use crate::Method;

#[test]
fn literal_keys() {
    static TEXTS: Set<&str> = fks_set!["a", r#"b"c"#, "\u{e9}", "",];
    static SLICES: Set<&[u8]> = fks_set![b"ab", &[1, 2, 3], br"\"];
    static BORROWED: Set<&[u8; 2]> = fks_set![b"ab", &[1, 2]];
    static ARRAYS: Set<[u8; 2]> = fks_set![*b"ab", [1, 2], [7; 2], [b'x', 0xFF]];
    static BYTES: Set<u8> = fks_set![b'x', 0xFFu8, 0b1, 0o7, 1_0];
    static WIDE: Set<u128> = fks_set![0, 340_282_366_920_938_463_463_374_607_431_768_211_455];
    static SIGNED: Set<i64> = fks_set![-7, -9_223_372_036_854_775_808];
    static NESTED: Set<(char, (bool, &str), (u8,))> = fks_set![('x', (true, "a"), (1,))];
    static EMPTY: Set<&str> = fks_set![];
    assert!(TEXTS.contains("é") && TEXTS.contains("") && TEXTS.contains("b\"c"));
    assert!(SLICES.contains(&[1, 2, 3]) && SLICES.contains("\\") && BORROWED.contains(&[1, 2]));
    assert!(ARRAYS.contains(&[7, 7]) && ARRAYS.contains("ab") && ARRAYS.contains(b"x\xFF"));
    assert!(BYTES.contains(&10) && WIDE.contains(&u128::MAX) && SIGNED.contains(&i64::MIN));
    assert!(NESTED.contains(&('x', (true, "a"), (1,))) && EMPTY.is_empty());
}

#[test]
fn constant_keys() {
    const BASE: u16 = 0x100;
    const NAME: &str = "name";
    const MAGIC: [u8; 2] = [9, 9];
    const PAIR: (u8, &str) = (1, "a");
    static NUMBERS: Set<u16> = fks_set![BASE + 4, u16::MAX, (BASE | 1), 1 << 4, b'a' as u16];
    static TEXTS: Set<&str> = fks_set![NAME, concat!("a", 1), stringify!(b), "c"];
    static SLICES: Set<&[u8]> = fks_set![NAME.as_bytes(), &MAGIC, b"a"];
    static ARRAYS: Set<[u8; 2]> = fks_set![MAGIC, [BASE as u8, 1]];
    static PAIRS: Set<(u8, &str)> = fks_set![PAIR, (2, NAME)];
    static ROUTES: Set<(Method, &str)> = fks_set![(Method::Post, "/"), (Method::Head, NAME)];
    assert!([0x104, 0xFFFF, 0x101, 16, 97].iter().all(|key| NUMBERS.contains(key)));
    assert!(TEXTS.contains("a1") && SLICES.contains(NAME) && SLICES.contains(&MAGIC));
    assert!(ARRAYS.contains(&[0, 1]) && PAIRS.contains(&PAIR));
    assert_eq!(ROUTES.get_key(&(Method::Post, "/")), Some((Method::Post, "/")));
}

#[test]
fn bytes_whose_type_is_inferred() {
    static REPEATED: Set<[u8; 2]> = fks_set![[!0; 2]];
    static LISTED: Set<[u8; 2]> = fks_set![[!0, 1 << 7], [1 + 1, 0]];
    static BORROWED: Set<&[u8]> = fks_set![&[!0; 2], &[!1]];
    static IN_TUPLE: Set<(u8, [u8; 2])> = fks_set![(1, [!0; 2])];
    assert!(REPEATED.contains(&[255, 255]) && LISTED.contains(&[255, 128]));
    assert!(BORROWED.contains(&[254]) && IN_TUPLE.contains(&(1, [255, 255])));
}

#[test]
fn tables_whose_type_is_inferred() {
    let (numbers, texts) = (fks_set![1, 2], fks_map! { "a" => 1.5 });
    let (arrays, bytes) = (fks_set![[1, 2]], fks_set![b"ab", b"cd"]);
    let (pairs, methods) = (fks_set![(1u8, "a")], fks_set![Method::Get]);
    assert_eq!(std::any::type_name_of_val(&numbers.index(0).unwrap()), "i32");
    assert!(fks_set![[97, 98]].contains("ab") && fks_set![&[97, 98]].contains(&b"ab".to_vec()));
    assert!(fks_set![[97, 98]].contains(b"ab") && fks_set![[97, 98]].const_contains(b"ab"));
    assert!(texts["a"] == 1.5 && bytes.contains("cd") && arrays.contains(&[1, 2]));
    assert!(pairs.contains(&(1, "a")) && methods.contains(&Method::Get));
}

#[test]
fn alternatives_and_conditions() {
    static STATUS: Map<u16, &str> = fks_map! {
        301 | 308 => "Moved",
        #[cfg(test)]
        418 => "on",
        #[cfg(not(test))]
        418 => "off",
    };
    assert_eq!((STATUS[&308], STATUS[&418], STATUS.len()), ("Moved", "on", 3));
}

#[test]
fn values() {
    struct Node(Option<&'static Map<u8, Node>>);
    static CYCLE: Map<u8, Node> = fks_map! { 1 => Node(Some(&CYCLE)), 2 => Node(None) };
    static CALLS: Map<&str, fn(u8, u8) -> u8> = fks_map! { "+" => |a, b| a + b, "max" => u8::max };
    static DROPS: Map<u8, Vec<u8>> = fks_map! { 1 => Vec::<u8>::new() };
    static INNER: Map<u8, Set<&str>> = fks_map! { 1 => fks_set!["a"] };
    static SLICES: Map<u8, &[u16]> = fks_map! { 1 => &[1], 2 => &[1, 2] };
    static SHOWN: Map<u8, &(dyn ToString + Sync)> = fks_map! { 1 => &1, 2 => &"two" };
    static HITS: Map<&str, AtomicU32> =
        fks_map! { #![value_type = AtomicU32] "/" => AtomicU32::new(0) };
    HITS["/"].fetch_add(1, Ordering::Relaxed);
    assert!(
        CYCLE[&1].0.unwrap()[&2].0.is_none() && DROPS[&1].is_empty() && INNER[&1].contains("a")
    );
    assert_eq!((CALLS["+"](1, 2), SLICES[&2].len(), HITS["/"].load(Ordering::Relaxed)), (3, 2, 1));
    assert_eq!(SHOWN[&2].to_string(), "two");
}

#[test]
fn options() {
    static SETS: [Set<&str>; 8] = [
        fks_set![#![seed = 7] "b", "a"],
        fks_set![#![ordered] "b", "a"],
        fks_set![#![compact] "b", "a"],
        fks_set![#![textbook] "b", "a"],
        fks_set![#![family = "carter-wegman"] "b", "a"],
        fks_set![#![family = "linear"] "b", "a"],
        fks_set![#![family = "dot-product"] "b", "a"],
        fks_set![#![compact] #![ordered] #![textbook] #![seed = 1] "b", "a"],
    ];
    static ASCII: Set<(u8, &str)> = fks_set![#![ignore_ascii_case] (1, "Host")];
    static UNICODE: Set<&str> = fks_set![#![ignore_case] "Straße"];
    static FILTERS: [Filter<&str>; 3] = [
        fks_filter![#![false_positive_rate = 0.001] #![seed = 1] "A"],
        fks_filter![#![compact] #![ignore_ascii_case] "a"],
        fks_filter![#![ignore_case] "a"],
    ];
    assert!(SETS.iter().all(|set| set.contains("a") && !set.contains("A")));
    assert!(SETS[1].iter().eq(["b", "a"]) && FILTERS.iter().all(|filter| filter.may_contain("A")));
    assert_eq!(ASCII.get_key(&(1, "HOST")), Some((1, "Host")));
    assert_eq!(UNICODE.get_key("STRASSE"), Some("Straße"));
}

#[test]
fn in_other_macros_and_under_other_names() {
    use fks as tables;

    #[derive(tables::Key)]
    #[fks(crate = tables)]
    #[repr(u64)]
    enum Mask {
        All = u64::MAX,
    }
    macro_rules! forward {
        ($($key:expr => $value:expr),*; $literal:literal, $path:path) => {
            (tables::fks_map!($($key => $value),*), tables::fks_set! { $literal }, tables::fks_set![$path])
        };
    }
    let (map, numbers, masks): (Map<&str, u8>, Set<i8>, Set<Mask>) =
        forward!("a" => 1 + 1; -1, Mask::All);
    assert!(map["a"] == 2 && numbers.contains(&-1) && masks.contains(&Mask::All));
}
