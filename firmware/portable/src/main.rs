//! Asks tables that the host built, checks each answer, and prints a digest of the indices, which
//! must be the same on every target.

#![cfg_attr(target_os = "none", no_std, no_main)]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod board;

use core::hint::black_box;

use fks::{Filter, Key, Map, Set, fks_filter, fks_map, fks_set, include_table};

struct Digest(u32);

impl Digest {
    fn add(&mut self, what: &str, right: bool, number: usize) {
        if !right {
            board::print("wrong: ");
            board::print(what);
            board::print("\n");
        }
        self.0 = (self.0 ^ number as u32).wrapping_mul(0x0100_0193);
    }

    #[inline(never)]
    fn ask<K: Key + PartialEq>(
        &mut self,
        what: &str,
        tables: &[Map<K, u16>],
        queries: &[K],
        hits: u16,
    ) {
        for table in black_box(tables) {
            for (query, position) in black_box(queries).iter().zip(0..) {
                let index = table.get_index(query);
                let right = match index.and_then(|index| table.index(index)) {
                    Some((key, &value)) => key == *query && value == position,
                    None => position >= hits,
                };
                self.add(what, right, index.unwrap_or(999));
            }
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
    let mut digest = Digest(0);
    include!(concat!(env!("OUT_DIR"), "/suite.rs"));
    digest.ask("enum", &MODES, &[Mode::Off, Mode::Fast, Mode::Slow], 2);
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
    board::print("answers ");
    for shift in (0..32).step_by(4) {
        let digit = (digest.0 >> shift) as usize % 16;
        board::print(&"0123456789abcdef"[digit..=digit]);
    }
    board::print("\n");
}

#[cfg(not(target_os = "none"))]
fn main() {
    run();
}
