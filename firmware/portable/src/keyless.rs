//! Asks maps without their keys, and prints a digest of their answers, the false positives too.

#![cfg_attr(bare, no_std, no_main)]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod board;
mod digest;

use core::hint::black_box;

use fks::{Key, KeylessMap, fks_keyless_map, include_table};

use crate::digest::Digest;

const FIRST: (i8, &str) = (-1, "a");

static NUMBERS: [KeylessMap<u16, u8>; 2] =
    [include_table!("keyless_in_parts"), include_table!("keyless_compact")];
static TEXTS: [KeylessMap<&str, u8>; 2] =
    [include_table!("keyless_texts"), include_table!("keyless_compact_texts")];
static PAIRS: [KeylessMap<(i8, &str), u8>; 3] = [
    fks_keyless_map! { (-1, "a") => 0, (1, "") => 1 },
    fks_keyless_map! { #![compact] FIRST => 0, (1, "") => 1 },
    fks_keyless_map! { #![compact] #![false_positive_rate = 1.0] (-1, "a") => 0, (1, "") => 1 },
];

/// `expected` is the value of a key, and any answer is right for another query.
#[inline(never)]
fn ask<K: Key>(digest: &mut Digest, maps: &[KeylessMap<K, u8>], query: K, expected: Option<u8>) {
    for map in black_box(maps) {
        let value = map.get(black_box(&query)).copied();
        digest.add(
            "keyless",
            expected.is_none() || value == expected,
            value.map_or(999, usize::from),
        );
    }
}

/// An AVR has no room for a view, so this only reports wrong answers.
#[cfg(not(target_arch = "avr"))]
fn ask_view() {
    let file = black_box(include_bytes!(concat!(env!("OUT_DIR"), "/keyless.fks")));
    let view = fks::KeylessMapView::<u16, u8>::from_bytes(file).unwrap();
    let right = (0..1_000).all(|n| view.get(&(n * 31)) == Some(n as u8));
    Digest::default().add("view", right && view.get_batch(&[1, 31]).eq([None, Some(1)]), 0);
}

fn run() {
    #[cfg(not(target_arch = "avr"))]
    ask_view();
    let digest = &mut Digest::default();
    for n in 0..2_000 {
        ask(digest, &NUMBERS, n * 31, (n < 1_000).then_some(n as u8));
    }
    for len in 0..20 {
        ask(digest, &TEXTS, &"abcdefghijklmnopqrs"[..len.into()], (len < 18).then_some(len));
    }
    for (pair, expected) in [(FIRST, Some(0)), ((1, ""), Some(1)), ((1, "a"), None)] {
        ask(digest, &PAIRS, pair, expected);
    }
    digest.print();
}

#[cfg(not(bare))]
fn main() {
    run();
}
