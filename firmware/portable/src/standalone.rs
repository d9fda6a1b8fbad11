//! Looks keys up in standalone modules of every layout, and checks each answer.

#![cfg_attr(bare, no_std, no_main)]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

mod board;
mod digest;

use core::hint::black_box;

use crate::digest::Digest;

macro_rules! modules {
    ($($name:ident)*) => {$(
        mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }
    )*};
}

modules!(records packed integers compact_integers wide_integers range_set range_map run);

fn run() {
    let mut digest = Digest::default();
    let mut check = |what, right| digest.add(what, right, 1);
    let text = b"aBcdefghijklmnopqrstuvwxyZ012345";
    for len in 0..32u8 {
        let (key, other) = black_box((&text[..len.into()], &text[1..=len.into()]));
        let expected = [(len < 30).then_some(len), (len == 0).then_some(0)];
        check("records", [key, other].map(records::get) == expected);
        check("packed", [key, other].map(packed::get) == expected);
    }
    for n in 0..=255u8 {
        let key = black_box(i32::from(n) * 65_599 - 9);
        let expected = [(n < 200).then_some(n), None];
        check("integers", [key, key ^ 1 << 16].map(integers::get) == expected);
        check("compact integers", [key, key ^ 1 << 16].map(compact_integers::get) == expected);
        let key = black_box(u64::from(n) << 40);
        check("wide integers", [key, key + 1].map(wide_integers::contains) == [n < 30, false]);
        let key = black_box(i64::from(n as i8));
        let expected = [(-5..5).contains(&key).then_some(n as i8), None];
        check("run", [key, key + (1 << 32)].map(run::get) == expected);
    }
    for key in (0..200_000u32).step_by(37).map(black_box) {
        let is_key = key < 90_000 && key % 9_000 < 700 && key % 7 != 0;
        check("range set", range_set::contains(key) == is_key);
        let name = if key > 70_000 { "high" } else { "low" };
        check("range map", range_map::get(key) == is_key.then_some(name));
    }
    digest.print();
}

#[cfg(not(bare))]
fn main() {
    run();
}
