//! Asks tables that the host built, checks each answer, and prints a digest of the indices, which
//! must be the same on every target.

#![cfg_attr(bare, no_std, no_main)]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod board;
mod digest;

use core::hint::black_box;

use fks::{Filter, Key, Map, Set, const_map, fks_filter, fks_map, fks_set, include_table};

use crate::digest::Digest;

/// The first `hits` of `queries` are the keys of each table, with their positions as values.
#[inline(never)]
fn ask<K: Key + PartialEq>(
    digest: &mut Digest,
    what: &str,
    tables: &[Map<K, u16>],
    queries: &[K],
    hits: u16,
) {
    // Called through pointers, as LLVM can misjudge the reach of a jump in a long function on AVR.
    let get_index = black_box(Map::<K, u16>::get_index::<K> as fn(_, _) -> Option<_>);
    let entry = black_box(Map::<K, u16>::index as fn(_, _) -> Option<_>);
    for table in black_box(tables) {
        for (query, position) in black_box(queries).iter().zip(0..) {
            let index = get_index(table, query);
            let right = match index.and_then(|index| entry(table, index)) {
                Some((key, &value)) => key == *query && value == position,
                None => position >= hits,
            };
            digest.add(what, right, index.unwrap_or(999));
        }
    }
}

/// On a 64-bit processor, `get` has assembly for each size of value.
fn ask_values(digest: &mut Digest) {
    macro_rules! each {
        ($($value:expr),*) => {$(
            let map: Map<u8, _> = fks_map! { 1 => $value };
            let get = |key| black_box(&map).get(&black_box(key)).copied();
            digest.add("values", get(1) == Some($value) && get(2).is_none(), 0);
        )*};
    }
    each!(1u8, 2u16, [3u8; 3], (4u8, 5u16), [6u16; 3], 7u64, [8u32; 3], "nine", [10u8; 40]);
}

/// The compiler builds these as the target, with its byte order and its width of `usize`.
fn ask_const_macros(digest: &mut Digest) {
    const MORE: [(i32, u16); 1] = [(70_000, 2)];
    static WORDS: [Map<&str, u16>; 2] = [
        const_map! { "if" => 0, "a key that goes in the pool" => 1 },
        const_map! { #![compact] #![ordered] "if" => 0, "a key that goes in the pool" => 1 },
    ];
    static IDS: [Map<u32, u16>; 1] = [const_map! { 0xDEAD_BEEF => 0, 7 => 1, 0x1_0000 => 2 }];
    static SIGNED: [Map<i32, u16>; 1] = [const_map! { -300 => 0, i32::MAX => 1, ..MORE }];
    ask(digest, "const words", &WORDS, &["if", "a key that goes in the pool", "of"], 2);
    ask(digest, "const ids", &IDS, &[0xDEAD_BEEF, 7, 0x1_0000, 0x100], 3);
    ask(digest, "const signed", &SIGNED, &[-300, i32::MAX, 70_000, 300], 3);
}

fn ask_filters(digest: &mut Digest) {
    static NUMBERS: Filter<u16> = include_table!("number_filter");
    static TEXTS: Filter<&str> = include_table!("text_filter");
    static PAIRS: Filter<(u8, &str)> = include_table!("pair_filter");
    for len in 0..20u8 {
        let text = black_box(&"abcdefghijklmnopqrs"[..len.into()]);
        let is_key = matches!(len, 1 | 3 | 8 | 9 | 15 | 18);
        for (admitted, is_key) in [
            (NUMBERS.may_contain(&black_box(u16::from(len))), (1..=8).contains(&len)),
            (TEXTS.may_contain(text), is_key),
            (PAIRS.may_contain(&(len, text)), is_key),
        ] {
            digest.add("lanes", admitted || !is_key, admitted.into());
        }
    }
}

#[derive(Key, PartialEq)]
enum Mode {
    Off = -1,
    Slow = 300,
    Fast,
}

static NUMBERS: Map<u16, u32> = include_table!("numbers");
static TEXTS: Map<u8, str> = include_table!("texts");
static MODES: [Map<Mode, u16>; 1] = [fks_map! { Mode::Off => 0, Mode::Fast => 1 }];
static NAMES: [Set<&str>; 2] = [
    fks_set![#![ignore_ascii_case] "Host", "Content-Disposition"],
    fks_set![#![ignore_ascii_case] #![compact] "Host", "Content-Disposition"],
];
static FILTERS: [Filter<u16>; 2] = [fks_filter![1, 2, 3], fks_filter![#![compact] 1, 2, 3]];

fn run() {
    let mut digest = Digest::default();
    include!(concat!(env!("OUT_DIR"), "/suite.rs"));
    ask(&mut digest, "enum", &MODES, &[Mode::Off, Mode::Fast, Mode::Slow], 2);
    digest.add("texts", TEXTS.get(&black_box(2)) == Some("deux"), 0);
    for names in black_box(&NAMES) {
        digest.add("case", names.contains("hOST") && names.contains("CONTENT-disposition"), 0);
        digest.add("case", !names.contains("content\rdisposition"), 0);
    }
    for n in 0..310 {
        let expected = (n < 300).then_some(u32::from(n) << 12);
        digest.add("numbers", NUMBERS.get(&black_box(n * 211)).copied() == expected, 0);
        for filter in black_box(&FILTERS) {
            let admitted = filter.may_contain(&n);
            digest.add("filter", admitted || !(1..=3).contains(&n), admitted.into());
        }
    }
    ask_values(&mut digest);
    ask_filters(&mut digest);
    ask_const_macros(&mut digest);
    digest.print();
}

#[cfg(not(bare))]
fn main() {
    run();
}
