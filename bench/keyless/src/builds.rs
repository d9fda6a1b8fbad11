//! Building each table from a list of words in memory.

use std::hint::black_box;
use std::time::Instant;

use harness::{heading, median, ratio};
use sets::ukrainian_words;

use crate::tables::{self, DEFAULT, PLAIN};

const ROUNDS: usize = 5;

/// The nanoseconds that `make` takes, without dropping what it made.
fn timed<T>(make: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let _made = black_box(make());
    start.elapsed().as_nanos() as f64
}

pub fn report() {
    let words = &ukrainian_words();
    let ours = |rate| tables::ours(words, rate);
    let builds: [(&str, &dyn Fn() -> f64); 6] = [
        ("constmap", &|| timed(|| tables::constmap(words))),
        ("ptr_hash", &|| timed(|| tables::ptr_hash(words))),
        ("constmap, verified", &|| timed(|| tables::verified_constmap(words))),
        ("fks", &|| timed(|| tables::saved(ours(DEFAULT)))),
        ("fks without tags", &|| timed(|| tables::saved(ours(PLAIN)))),
        ("fks on one thread", &|| timed(|| tables::saved(ours(DEFAULT).threads(1)))),
    ];
    let rounds = [(); ROUNDS].map(|()| builds.map(|(_, build)| build()));
    let time = |build: usize| median(rounds.iter().map(|round| round[build]).collect());
    heading(&["building"], &["ns a key", "speed over constmap", "over ptr_hash"]);
    for (build, (name, _)) in builds.iter().enumerate() {
        let speeds = [0, 1].map(|peer| ratio(Some(time(peer) / time(build)))).join(" | ");
        println!("| {name} | {:.0} | {speeds} |", time(build) / words.len() as f64);
    }
}
