//! Building each table from a list of words in memory.

use std::hint::black_box;
use std::time::Instant;

use foldhash::HashMap;
use harness::{geometric_mean, heading, median};

use crate::{LARGE, LARGE_TITLE};

fn builder(words: &[&str]) -> fks_build::Map<u32> {
    words.iter().zip(1..).collect()
}

pub fn saved(words: &[&str]) -> Vec<u8> {
    builder(words).to_bytes().expect("distinct words")
}

/// It borrows the words, which is the quickest that it can be filled and asked.
pub fn hash_map<'a>(words: &[&'a str]) -> HashMap<&'a str, u32> {
    words.iter().copied().zip(1..).collect()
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

/// The seconds that one list takes.
pub struct Timing {
    name: String,
    keys: usize,
    /// `to_bytes` and `build`.
    ours: [f64; 2],
    map: f64,
}

pub fn time(name: &str, words: &[&str]) -> Timing {
    let rounds = match words.len() {
        ..1_000_000 => 7,
        1_000_000..10_000_000 => 3,
        _ => 1,
    };
    let [to_bytes, build, map] = medians(rounds, || {
        // Each table is dropped before the next is made.
        let to_bytes = timed(|| saved(words)).1;
        let build = timed(|| builder(words).build::<&str>().expect("distinct words")).1;
        [to_bytes, build, timed(|| hash_map(words)).1]
    });
    Timing { name: name.to_owned(), keys: words.len(), ours: [to_bytes, build], map }
}

pub fn report(timings: &[Timing]) {
    heading(
        &["building"],
        &[
            "keys",
            "foldhash, ms",
            "`to_bytes`, ms",
            "times foldhash's",
            "`build`, ms",
            "times foldhash's",
        ],
    );
    for Timing { name, keys, ours, map } in timings {
        let ours = ours.map(|own| format!("{:.1} | {:.2}", own * 1e3, own / map));
        println!("| {name} | {keys} | {:.1} | {} |", map * 1e3, ours.join(" | "));
    }
    let large = timings.iter().filter(|timing| LARGE.contains(&timing.keys));
    let mean =
        |way: usize| geometric_mean(large.clone().map(|timing| timing.ours[way] / timing.map));
    if let [Some(to_bytes), Some(build)] = [0, 1].map(mean) {
        println!("| geometric mean, {LARGE_TITLE} | | | | {to_bytes:.2} | | {build:.2} |");
    }
}
