//! Every kind of literal key, through the macros.

use fks::{Map, Set, fks_map, fks_set};

/// Checks that a set holds exactly `$hits`, gives them back, and holds none of `$misses`, in every
/// layout.
macro_rules! holds {
    ($type:ty, [$($hit:expr),*], [$($miss:expr),*]) => {
        holds!(@each $type, [$($hit),*], [$($miss),*],
            [] [#![ordered]] [#![compact]] [#![textbook]] [#![family = "dot-product"]]);
    };
    (@each $type:ty, $hits:tt, $misses:tt, $($options:tt)*) => {$(
        holds!(@one $type, $hits, $misses, $options);
    )*};
    (@one $type:ty, [$($hit:expr),*], $misses:tt, [$($option:tt)*]) => {{
        let set: Set<$type> = fks_set![$($option)* $($hit),*];
        assert_holds::<$type>(set, vec![$($hit),*], &$misses);
    }};
}

#[track_caller]
fn assert_holds<K: fks::Key + Ord + std::fmt::Debug>(set: Set<K>, mut hits: Vec<K>, misses: &[K]) {
    hits.iter().for_each(|key| assert_eq!(set.get_key(key).as_ref(), Some(key)));
    misses.iter().for_each(|key| assert!(!set.contains(key), "{key:?}"));
    let mut keys: Vec<K> = set.iter().collect();
    keys.sort();
    hits.sort();
    assert_eq!(keys, hits);
}

#[test]
fn no_keys_and_one() {
    holds!(&str, [], ["", "a"]);
    holds!(u8, [], [0]);
    holds!((u8, &str), [], [(0, "")]);
    holds!(&str, [""], ["\0", "a"]);
    holds!(u64, [9], [0, 8, 10, u64::MAX]);
}

#[test]
fn integers_from_min_to_max() {
    holds!(u8, [0, 0x7F, 255], [1, 254]);
    holds!(i8, [-128, -1, 127], [0, -127]);
    holds!(u16, [0, 0o777, 65_535], [255]);
    holds!(i16, [-32768, 0b101, 32767i16], [-5]);
    holds!(u32, [1, 4_294_967_295], [0, 65_537]);
    holds!(i32, [-2147483648, 2147483647], [0, -1]);
    holds!(u64, [0, 0xFFFF_FFFF_FFFF_FFFF], [1 << 32]);
    holds!(i64, [-9223372036854775808, 9223372036854775807], [0, -1]);
    holds!(usize, [0, 65_535], [1]);
    holds!(isize, [-32768, 32767], [0]);
    holds!(
        u128,
        [0, 0x8000_0000_0000_0000_0000_0000_0000_0000, 340282366920938463463374607431768211455],
        [1]
    );
    holds!(
        i128,
        [-170141183460469231731687303715884105728, -1, 170141183460469231731687303715884105727],
        [0]
    );
}

#[test]
fn a_wide_query_is_not_cut_to_the_width_of_the_keys() {
    holds!(u64, [1, 2, 3], [0x101, 0x1_0000_0001]);
    holds!(u64, [1, 5_000], [0x1_0001, 0x1_0000_0001]);
    holds!(i128, [-1, 7, 90_000], [u64::MAX as i128, (1 << 64) + 7]);
    holds!(u128, [1, 2], [(1 << 64) + 1, u128::MAX]);
}

#[test]
fn chars_bools_and_bytes() {
    holds!(char, ['a', '\0', '\u{10FFFF}', '\''], ['b']);
    holds!(bool, [true], [false]);
    holds!(bool, [true, false], []);
    holds!(u8, [b'a', b'\xFF', 7], [b'b']);
}

#[test]
fn strings_in_every_form() {
    holds!(
        &str,
        [
            "a\n",
            r"a\n",
            r#"a"b"#,
            "\u{e9}",
            "ü",
            "\x41",
            "one \
        line",
            "a key that is too long for its record"
        ],
        ["a", "", "one"]
    );
    holds!(&[u8], [b"", b"\0", b"\0\0", b"\xFF", br"\x"], [&b"\0\0\0"[..]]);
    holds!(&[u8], [&[1, 2], b"abc"], [&[1][..]]);
    holds!([u8; 2], [[1, b'x'], *b"ab"], [[1, 2]]);
    holds!(&[u8; 2], [b"ab", &[0, 0]], [b"ba"]);
}

#[test]
fn arrays_of_other_integers() {
    holds!([u16; 2], [[1, 2], [2, 1]], [[1, 258], [1, 1]]);
    holds!([i8; 2], [[1, 2], [-128, 127]], [[-1, 2]]);
    holds!(&[u16; 2], [&[1, 2], &[65_535, 0]], [&[255, 0]]);
    holds!(&[u128], [&[], &[340282366920938463463374607431768211455, 1]], [&[1][..]]);
    holds!(&[char], [&['a'], &['a', '語']], [&['b'][..]]);
    holds!([bool; 2], [[true, false]], [[false, true]]);
    holds!((&str, &[i32]), [("a", &[1]), ("a", &[-1, 2]), ("", &[])], [("a", &[2][..])]);
    holds!((u8, [u32; 1]), [(1, [2])], [(2, [1])]);
}

#[test]
fn tuples() {
    holds!((u8,), [(1,), (2,)], [(3,)]);
    holds!((u16, u16, u16), [(256, 0, 0), (0, 256, 0), (0, 0, 256)], [(0, 0, 0), (256, 0, 1)]);
    // The cells have a byte each, so each miss would be a key if it were cut to them or spilled over.
    holds!((i32, u64), [(-1, 0), (1, 1), (1, 0)], [(255, 0), (257, 0), (1, 256), (1, 1 << 63)]);
    holds!((&str, &str), [("ab", "c"), ("a", "bc"), ("", "")], [("abc", ""), ("", "abc")]);
    holds!(
        (i64, (char, bool), &[u8]),
        [(-1, ('a', true), b"x"), (64, ('a', true), b"yz")],
        [(1, ('a', true), &b"x"[..])]
    );
    holds!(
        (u128, i128),
        [(340282366920938463463374607431768211455, -170141183460469231731687303715884105728)],
        [(0, 0)]
    );
}

#[test]
fn a_tuple_is_asked_with_short_lived_borrows() {
    static ROUTES: Map<(&str, u16), u8> = fks_map! {
        ("get", 80) => 1,
        ("a name that makes the encoded tuple too long for the small buffer", 0) => 2,
    };
    let (name, long) = (String::from("get"), "x".repeat(10_000));
    assert_eq!(ROUTES.get(&(name.as_str(), 80)), Some(&1));
    assert_eq!(ROUTES.get(&(&name, 81)), None);
    assert_eq!(ROUTES.get(&(long, 80)), None);
    assert!(ROUTES.iter().all(|(key, value)| ROUTES.get(&key) == Some(value)));
}

#[test]
fn ascii_case() {
    static HEADERS: Map<&str, u8> = fks_map! {
        #![ignore_ascii_case]
        "Host" => 1, "Content-Security-Policy" => 2, "a[" => 3, "a{" => 4, "é" => 5,
    };
    assert_eq!(HEADERS.get_entry("HOST"), Some(("Host", &1)));
    assert_eq!(HEADERS.get_key(b"content-SECURITY-policy"), Some("Content-Security-Policy"));
    assert_eq!((HEADERS["A["], HEADERS["A{"]), (3, 4));
    assert!(!HEADERS.contains_key("É") && !HEADERS.contains_key("content\rsecurity-policy"));

    // 0x41 and 0x61 differ as letters do, but here they are numbers.
    static PAIRS: Set<(&str, u8, char)> = fks_set![#![ignore_ascii_case] ("Ab", 0x41, 'x')];
    assert_eq!(PAIRS.get_key(&("aB", 0x41, 'x')), Some(("Ab", 0x41, 'x')));
    assert_eq!((0..=255).filter(|&n| PAIRS.contains(&("ab", n, 'x'))).count(), 1);
    assert!(!PAIRS.contains(&("ab", 0x41, 'X')));
}

#[test]
fn unicode_case() {
    static WORDS: Set<&str> = fks_set![#![ignore_case] "Straße", "ΟΔΟΣ", "Kelvin", ""];
    assert_eq!(WORDS.get_key("STRASSE"), Some("Straße"));
    assert_eq!(WORDS.get_key("οδος"), Some("ΟΔΟΣ"));
    assert_eq!(WORDS.get_key("\u{212A}ELVIN"), Some("Kelvin"));
    assert!(
        !WORDS.contains("strase")
            && !WORDS.contains(b"\xFF")
            && !WORDS.contains(&"é".repeat(9_000))
    );
    const _: () = assert!(WORDS.const_contains("strasse"));

    static PAIRS: Set<(&str, i32)> = fks_set![#![ignore_case] #![compact] ("ﬂour", 5_000)];
    assert_eq!(PAIRS.get_key(&("FLOUR", 5_000)), Some(("ﬂour", 5_000)));
}
