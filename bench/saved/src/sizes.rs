//! What each table costs to build, to open, to keep and to ask, beside `fst` too.

use std::hint::black_box;

use fks::MapView;
use foldhash::HashMap;
use harness::{Row, heading};
use sets::{Contender, Side};

use crate::builds::{hash_map, medians, saved, timed};

/// One opening is too quick for the clock.
const OPENINGS: u32 = 1_000;

pub fn report(words: &[&'static str]) {
    let mut tables = None;
    let seconds = medians(3, || {
        let (ours, map, fst) =
            (timed(|| saved(words)), timed(|| hash_map(words)), timed(|| transducer(words)));
        tables = Some((ours.0, map.0, fst.0));
        [ours.1, map.1, fst.1]
    });
    let (our_bytes, map, fst_bytes) = &*Box::leak(Box::new(tables.expect("a build")));
    let open_ours = || MapView::<&str, u32>::from_bytes(black_box(our_bytes)).expect("a saved map");
    let open_fst = || fst::Map::new(black_box(&fst_bytes[..])).expect("a transducer");

    heading(&[&format!("{} words", words.len())], &["ms to build", "µs to open", "bytes a key"]);
    let costs = [
        ("fks", opening(open_ours), our_bytes.len()),
        // It cannot be saved, so a program fills it at each start.
        ("foldhash", seconds[1], bytes(map)),
        ("fst", opening(open_fst), fst_bytes.len()),
    ];
    for ((name, open, bytes), build) in costs.into_iter().zip(seconds) {
        let bytes = bytes as f64 / words.len() as f64;
        println!("| {name} | {:.1} | {:.3} | {bytes:.1} |", build * 1e3, open * 1e6);
    }

    let (view, fst) = &*Box::leak(Box::new((open_ours(), open_fst())));
    let contenders = [
        Contender::summing("fks", move |word: &str| view.get(word).unwrap_or(0).into())
            .on(Side::Ours),
        Contender::summing("foldhash", move |word: &str| {
            map.get(word).copied().unwrap_or(0).into()
        }),
        Contender::summing("fst", move |word: &str| fst.get(word).unwrap_or(0)),
    ];
    harness::times(&Row::each_mix("german", words, &contenders).each_ref());
}

/// `fst` takes its keys in order, so the sort is part of its build.
fn transducer(words: &[&str]) -> Vec<u8> {
    let mut entries: Vec<_> = words.iter().zip(1..).collect();
    entries.sort_unstable();
    fst::Map::from_iter(entries).expect("distinct words").into_fst().into_inner()
}

/// The seconds to open bytes that are in memory.
fn opening<T>(open: impl Fn() -> T) -> f64 {
    timed(|| (0..OPENINGS).for_each(|_| drop(black_box(open())))).1 / f64::from(OPENINGS)
}

/// The words, and the slots: seven in eight can be filled, and each has a control byte.
fn bytes(map: &HashMap<&str, u32>) -> usize {
    let slots = map.capacity() * 8 / 7;
    slots * (size_of::<(&str, u32)>() + 1) + map.keys().map(|word| word.len()).sum::<usize>()
}
