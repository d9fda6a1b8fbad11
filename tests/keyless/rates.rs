//! The rate holds for queries that are as like the keys as can be.

use fks::Key;
use fks_build::{KeylessMap, ToKey};

const QUERIES: usize = 40_000;

/// The keys are every `stride`th of a family, and the queries the others.
fn holds<K: Key + ToKey>(name: &str, stride: usize, member: impl Fn(usize) -> K) {
    for len in [12, 300, 3_000] {
        let is_key = |n: &usize| n % stride == 0 && n / stride < len;
        let queries = Vec::from_iter((0..).filter(|n| !is_key(n)).take(QUERIES).map(&member));
        let builder = KeylessMap::from_iter((0..len).map(|n| (member(n * stride), ())));
        for (layout, builder) in [("default", builder.clone()), ("compact", builder.compact())] {
            // Five standard deviations around 156, and at 16 bits 0.6 are expected. A small table rules
            // out more, as those that land beyond its slots.
            let least = if len < 1_000 { 1 } else { 94 };
            for (bits, allowed) in [(8, least..=219), (16, 0..=6), (32, 0..=0)] {
                let map = builder.clone().false_positive_rate(2f64.powi(-bits)).build::<K>();
                let admitted = map.unwrap().get_batch(&queries).flatten().count();
                assert!(
                    allowed.contains(&admitted),
                    "{len} {name}, {layout}, {bits} bits: {admitted}"
                );
            }
        }
    }
}

#[test]
fn integers_in_arithmetic_steps() {
    holds("neighbours", 2, |n| n as u32);
    holds("pages", 1, |n| (n as u64) << 12);
    holds("high bits", 3, |n| (n as u64) << 46);
    holds("high halves", 1, |n| (n as u128) << 64);
}

#[test]
fn texts_that_differ_in_a_late_byte() {
    fn ending_in<const N: usize>(n: usize) -> [u8; N] {
        let mut text = [b'x'; N];
        text[N - 3..].copy_from_slice(&(n as u32).to_be_bytes()[1..]);
        text
    }
    holds("of 7 bytes", 16, ending_in::<7>);
    holds("of 15 bytes", 16, ending_in::<15>);
    holds("of 33 bytes", 16, ending_in::<33>);
}

#[test]
fn long_texts() {
    holds("paths", 5, |n| &*format!("/srv/archive/{n:06}/{}", "chapter/".repeat(8)).leak());
}

#[test]
fn tuples() {
    holds("grids", 7, |n| ((n % 200) as u8, (n / 200) as u8));
}

#[test]
fn a_key_with_more_after_it_is_another_query() {
    let keys = Vec::from_iter((0..1_000).map(|n| format!("{n:015}")));
    for more in [None, Some("z".repeat(400))] {
        let map = KeylessMap::from_iter(keys.iter().chain(&more).map(|key| (key, ())));
        let map = map.build::<&str>().unwrap();
        for tail in ["\0", "x", &"\0".repeat(256)] {
            let admitted = keys.iter().filter(|&key| map.may_contain(&format!("{key}{tail}")));
            assert!(admitted.count() <= 1);
        }
    }
}
