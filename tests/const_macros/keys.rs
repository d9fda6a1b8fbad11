//! Each way to write a key.

use fks::{Map, Set, const_map, const_set};

const BASE: u16 = 0x100;
const LIMIT: i32 = 9;
const WORDS: [&str; 2] = ["if", "else"];
const PAIRS: &[(u16, u32)] = &[(22, 1), (80, 2)];

#[derive(fks::Key, Debug, PartialEq)]
enum Method {
    Get,
    Put,
    Post,
}

#[derive(fks::Key, Debug, PartialEq)]
struct Port(u16);

#[derive(fks::Key, Debug, PartialEq)]
struct Host {
    name: &'static str,
    port: u16,
}

#[test]
fn literals_of_every_kind() {
    same_set!(&str: "a", r"b|\", "", "a text that is too long for a record");
    same_set!(&[u8]: "a", "bc");
    same_set!(&[u8]: b"a", b"bc", b"");
    same_set!(&[u8; 2]: b"ab", b"cd");
    same_set!([u8; 2]: *b"ab", [1, 2]);
    same_set!(&[u8]: &[1], &[2, 3], b"abc", &[], &[4], &[5], &[6, 7]);
    same_set!(&[u32]: &[1], &[3_000_000_000, 3], &[], &[4], &[5], &[6, 7]);
    same_set!([i16; 2]: [1, -2], [300, 4]);
    same_set!(char: '|', ',', 'é', '\'');
    same_set!(bool: true, false);
    same_set!(u8: b'x', 7, 0xFF);
    same_set!(u16: 1, 2u16,);
    same_set!(u8:);
    same_map!(u8:);
}

#[test]
fn integers_need_no_suffix() {
    same_set!(u64: 0xFFFF_FFFF_FFFF_FFFF, 1);
    same_set!(u128: 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFFu128, 1);
    same_set!(u128: 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF, 1);
    same_set!((u128, u8): (0xFE80_0000_0000_0000_0000_0000_0000_0001, 64), (1, 128));
    same_set!(u128: 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF, u128::MIN, 7 / 2);
    same_set!(&[u128]: &[0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF], &[]);
    same_set!(i128: -0x8000_0000_0000_0000_0000_0000_0000_0000 | 1);
    same_set!(u128: 0xFFFF_FFFF_FFFF_FFFF << 64, 1 << 127);
    same_set!(i128: 1 << 127, 1 << 126);
    same_set!([i8; 2]: [1, 2], [-1, 2], [(-3), 2]);
    same_set!(i64: -5_000_000_000, -1, 0, i64::MAX);
    same_set!(u64: 1 << 40, 1 << 31, 7);
    same_set!((u64, &str): (5_000_000_000, "a"), (1, "a"));
}

#[test]
#[allow(clippy::unnecessary_cast)]
fn constants_and_tuples() {
    same_set!(Method: Method::Get, self::Method::Post);
    same_set!(Port: Port(80), Port((80 | 443)));
    same_set!(Host: Host { name: "a|b", port: 1 }, Host { name: "c", port: BASE });
    same_set!((u8,): (1,), (2,));
    same_set!((Method, &[u8]): (Method::Get, b"/"), (Method::Put, b"/users"));
    same_set!((u8, (i8, char)): (1, (-1, '|')), (1, (1, 'a')));
    same_set!(&[u16]: &[BASE], &[1, 2], &[3], &[4], &[5]);
    same_set!(&str: stringify!(a), concat!("b", 1), WORDS[0], env!("CARGO_PKG_NAME"));
    same_set!(i32: -LIMIT, -1, LIMIT + 1, i32::MIN);
    same_set!(i32: LIMIT - LIMIT, LIMIT / 2, -7, if true { 3 } else { 5 });
    same_set!(u64: 5_000_000_000 as u64, (BASE + 1) as u64, 0xE9 as char as u64);
    same_set!(u16: BASE / 2, if BASE > 9 { 3 } else { 4 }, (BASE | 1), BASE.pow(1) - 2);
}

#[test]
fn a_bar_joins_whole_keys() {
    same_map!(u16: 301 | 308 => 1, 200 => 2, 1 | 2 | 3 => 3);
    same_map!(i8: -1 | -2 => 1, 3 | -4 => 2);
    same_set!(i32: -1 | -2, 1 << 20, LIMIT * 2 + 1);
    same_map!(i8: -1 | i8::MIN => 1, (3) | -4 => 2);
    same_map!(u16: BASE | BASE + 4 | 7 => 1, BASE - 1 | u16::MAX => 2, (BASE | 1) => 3);
    same_map!(u16: LIMIT as u16 | BASE * 2 + 1 | 1 << 4 => 1);
    same_map!(Method: Method::Get | Method::Put => 1, Method::Post => 2);
    same_map!((&str, u8): ("a", 1) | ("b", 1) => 1, ("a", 2) => 2);
    same_set!(u16: 301 | 308, (Port(1).0 + 1));
}

#[test]
fn lists_are_spread() {
    const NONE: [(u16, u32); 0] = [];
    same_set!(&str: ..WORDS);
    same_set!(&str: "a" | "b", ..self::WORDS, ..["c"], ..&["d"], "e");
    same_set!(u64: ..[1, 5_000_000_000u64], 2);
    same_map!(u16: 1 | 2 => 7, ..PAIRS, ..NONE, 3 => 8, ..[(4, 9)]);
    same_map!(u16: #![ordered] ..PAIRS, 1 => 7);
}

#[test]
fn keys_may_be_forwarded() {
    macro_rules! forward {
        ($fragment:ident: $($key:tt)*) => {{
            macro_rules! table {
                ($first:$fragment, $second:$fragment) => { const_map! { $first | $second => 1 } };
            }
            table!($($key)*)
        }};
    }
    assert_eq!(forward!(expr: BASE + 1, 2).as_set(), const_set![257u16, 2]);
    assert_eq!(forward!(literal: -1, 2).as_set(), const_set![2, -1]);
    assert_eq!(forward!(path: Method::Get, Method::Put).len(), 2);
    assert_eq!(forward!(expr: 1 << 40, 2).as_set(), const_set![1u64 << 40, 2]);

    let slices: Map<&[u16], u8> = forward!(expr: &[1], &[2, BASE]);
    assert!(slices.contains_key(&[1][..]) && slices.contains_key(&[2, BASE][..]));
    macro_rules! within {
        ($n:literal) => {
            (const_set![[$n, 1]], const_set![$n << 1])
        };
    }
    let (arrays, shifted): (Set<[i8; 2]>, Set<i8>) = within!(-2);
    assert!(arrays.contains(&[-2, 1]) && shifted.contains(&-4));
    let chosen: Set<u128> =
        const_set![(if true { 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF } else { 1 })];
    assert!(chosen.contains(&u128::MAX));
    let wide: Set<u128> = forward!(literal: 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF, 2).as_set();
    assert!(wide.contains(&u128::MAX));

    macro_rules! spread {
        ($list:expr) => {
            const_set!["a" | "b", ..($list)]
        };
    }
    assert_eq!(spread!(WORDS), const_set!["a", "b", "if", "else"]);
}

#[test]
fn a_type_need_not_be_declared() {
    assert_eq!(const_set!["a", "b"].get_key("a").map(str::len), Some(1));
    assert!(const_set![b"a", b"bc"].contains("bc"));
    assert_eq!(const_map! { 'a' => 1, 'b' => 2 }[&'b'], 2);
}

#[test]
fn options_combine() {
    const LEVELS: Set<&str> =
        const_set![#![ordered] #![ignore_ascii_case] #![compact] "Warn", "Info", "Debug"];
    same_map!(u8: #![ordered], #![value_type = u32], 2 => 1, 1 => 2);
    const { assert!(LEVELS.const_contains("INFO") && !LEVELS.const_contains("trace")) };
    assert!(LEVELS.iter().eq(["Warn", "Info", "Debug"]));
}
