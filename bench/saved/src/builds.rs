//! Building each table from a list of words in memory.

use std::hint::black_box;
use std::time::Instant;

use foldhash::HashMap;
use harness::{heading, median};

pub fn builder(words: &[&str]) -> fks_build::Map<u32> {
    words.iter().zip(1..).collect()
}

pub fn saved(words: &[&str]) -> Vec<u8> {
    builder(words).to_bytes().expect("distinct words")
}

/// It borrows the words, which is the quickest that it can be filled and asked.
pub fn hash_map<'a>(words: &[&'a str]) -> HashMap<&'a str, u32> {
    words.iter().copied().zip(1..).collect()
}

/// `fst` takes its keys in order, so the sort is part of its build.
pub fn transducer(words: &[&str]) -> Vec<u8> {
    let mut entries: Vec<_> = words.iter().zip(1..).collect();
    entries.sort_unstable();
    fst::Map::from_iter(entries).expect("distinct words").into_fst().into_inner()
}

/// What `make` gives, and the seconds that it took.
pub fn timed<T>(make: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (black_box(make()), start.elapsed().as_secs_f64())
}

/// The median of each figure that `round` gives.
pub fn medians<const N: usize>(rounds: usize, mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let rounds: Vec<_> = (0..rounds).map(|_| round()).collect();
    std::array::from_fn(|figure| median(rounds.iter().map(|round| round[figure]).collect()))
}

pub fn report() {
    let words = &sets::german_words();
    let seconds = medians(7, || {
        [
            timed(|| builder(words).build::<&str>().expect("distinct words")).1,
            timed(|| saved(words)).1,
            timed(|| hash_map(words)).1,
        ]
    });
    heading(&[&format!("building {} words at run time", words.len())], &["ms", "times foldhash's"]);
    for (name, own) in ["fks, `build`", "fks, `to_bytes`", "foldhash"].into_iter().zip(seconds) {
        println!("| {name} | {:.1} | {:.1} |", own * 1e3, own / seconds[2]);
    }
}
