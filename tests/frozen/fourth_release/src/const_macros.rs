//! `const_set!` and `const_map!`.

use std::sync::atomic::{AtomicU8, Ordering};

use fks::{Map, Set, const_map, const_set, fks_map};

use crate::{Port, Token};

const BASE: u16 = 0x100;

#[derive(fks::Key, Clone, Copy, Debug, PartialEq)]
enum Side {
    Left,
    Right,
}

#[derive(fks::Key, Debug, PartialEq)]
struct Point {
    x: i8,
    y: i8,
}

#[test]
fn in_each_kind_of_item() {
    static STATIC: Set<&str> = const_set!["if", "else",];
    const CONSTANT: Map<u16, &str> = const_map! { 200 => "OK", 301 | 308 => "Moved", };
    let local: Map<char, Token> = const_map!('i' => Token::If, 'e' => Token::Else);
    assert!(STATIC.contains("else") && !STATIC.contains("elsa"));
    assert_eq!((CONSTANT.len(), CONSTANT[&308], local[&'e']), (3, "Moved", Token::Else));
    assert_eq!(const { CONSTANT.const_get(&200) }, Some(&"OK"));

    let (set, map): (Set<u8>, Map<&str, u8>) = (const_set![], const_map! {});
    assert!(set.is_empty() && map.is_empty());
}

#[test]
fn keys() {
    macro_rules! holds {
        ($($type:ty: [$($keys:tt)*] == $expected:expr;)*) => {$({
            static SET: Set<$type> = const_set![#![ordered] $($keys)*];
            assert_eq!(Vec::from_iter(SET), $expected);
        })*};
    }
    const fn twice(n: u16) -> u16 {
        2 * n
    }
    holds! {
        i8: [-128, -1 | 127] == [-128, -1, 127];
        i64: [5_000_000_000, i64::MIN] == [5_000_000_000, i64::MIN];
        u128: [340_282_366_920_938_463_463_374_607_431_768_211_455, 0] == [u128::MAX, 0];
        u8: [b'a', 0xFFu8, 0b1] == [97, 255, 1];
        u32: [1 << 20, 7] == [1 << 20, 7];
        u16: [BASE | BASE + 4, (BASE / 2), (BASE | 1), twice(3)] == [0x100, 0x104, 0x80, 0x101, 6];
        u16: [BASE / 2, BASE - 1 + 0] == [0x80, 0xFF];
        usize: ["abc".len(), if true { 1 } else { 2 }] == [3, 1];
        char: ['é', '\u{20AC}', 0x41 as char] == ['é', '€', 'A'];
        bool: [true, false] == [true, false];
        &str: ["", concat!("a", 1), r"\", stringify!(x)] == ["", "a1", "\\", "x"];
        &[u8]: [b"GIF", b"\xFF\xD8"] == [&b"GIF"[..], b"\xFF\xD8"];
        &[u8]: ["text", "é"] == [&b"text"[..], "é".as_bytes()];
        [u8; 2]: [*b"ab", [1, 2]] == [*b"ab", [1, 2]];
        &[u16]: [&[1000], &[1, 2]] == [&[1000][..], &[1, 2]];
        (&str, u8): [("a", 1), ("a", 2) | ("b", 1)] == [("a", 1), ("a", 2), ("b", 1)];
        Side: [Side::Right, Side::Left] == [Side::Right, Side::Left];
        Port: [Port(80), Port((80 | 443))] == [Port(80), Port(80 | 443)];
        Point: [Point { x: -1, y: 2 }] == [Point { x: -1, y: 2 }];
    }
}

#[test]
fn lists() {
    const LOOPS: [&str; 2] = ["for", "while"];
    const SIGNS: &[(i64, &str)] = &[(0, "zero"), (-1, "minus")];
    static WORDS: Set<&str> = const_set![#![ordered] "if", ..LOOPS, "else"];
    static NAMES: Map<i64, &str> = const_map! { ..SIGNS, 1 | 2 => "plus" };
    assert!(WORDS.iter().eq(["if", "for", "while", "else"]));
    assert_eq!([-1, 0, 2].map(|n| NAMES[&n]), ["minus", "zero", "plus"]);
}

#[test]
fn options_and_values() {
    static HEADERS: Set<&str> = const_set![#![ignore_ascii_case] #![compact] "Host", "ETag"];
    static COUNTS: Map<&str, AtomicU8> =
        const_map! { #![value_type = AtomicU8] "a" | "b" => AtomicU8::new(1) };
    static STEPS: Map<&str, fn(u8) -> u8> =
        const_map! { #![value_type = fn(u8) -> u8] "odd" => |n| n | 1 };
    COUNTS["a"].fetch_add(1, Ordering::Relaxed);
    assert_eq!(HEADERS.get_key("etag"), Some("ETag"));
    assert_eq!((COUNTS["b"].load(Ordering::Relaxed), STEPS["odd"](2)), (2, 3));
}

#[test]
fn from_a_macro_of_the_users() {
    macro_rules! literals {
        ($option:tt $($key:literal)*) => { const_set![#!$option $($key),*] };
    }
    macro_rules! expressions {
        ($($key:expr => $value:expr),*) => { const_map! { $($key => $value),* } };
    }
    static SET: Set<i8> = literals!([ordered] 3 -2 1);
    static MAP: Map<u16, u8> = expressions!(BASE + 1 => 1, BASE / 2 => 2);
    assert!(SET.iter().eq([3, -2, 1]));
    assert_eq!((MAP.len(), MAP[&0x101], MAP[&0x80]), (2, 1, 2));
}

#[test]
fn the_same_indices_as_the_procedural_macro() {
    let constant: Map<&str, u8> = const_map! { "if" => 1, "else" => 2, "for" => 3, "while" => 4 };
    let procedural: Map<&str, u8> = fks_map! { "if" => 1, "else" => 2, "for" => 3, "while" => 4 };
    assert!(constant.iter().eq(procedural));
}
