//! Times contenders on one stream.
//!
//! `criterion` and `divan` finish one contender before they start the next, which on a noisy machine
//! favours whichever ran in a quiet second. Here every round runs each contender once.

use std::hint::black_box;
use std::time::Instant;

use sets::{Contender, Key, Mix, Side, Stream};

use crate::figures::median;

pub const ROUNDS: usize = 11;
/// A peer that takes this many times as long as the fastest decides no lead, and runs in every fifth round.
const FAR_BEHIND: f64 = 2.0;

/// How one contender did.
pub struct Finish {
    pub name: &'static str,
    pub side: Side,
    /// The median for one query.
    pub nanoseconds: f64,
    pub sum: u64,
    pub bytes: Option<usize>,
}

/// One stream of one key set. Our usual way to ask it is the first to be listed.
pub struct Row {
    pub set: String,
    pub keys: usize,
    pub stream: &'static str,
    pub finishes: Vec<Finish>,
}

impl Row {
    /// Races on the mixed stream, the hits and the misses.
    pub fn each_mix<K: Key>(set: &str, keys: &[K], contenders: &[Contender]) -> [Self; 3] {
        Mix::ALL.map(|mix| {
            let finishes = race(contenders, &Stream::new(keys, mix), ROUNDS);
            Self { set: set.to_owned(), keys: keys.len(), stream: mix.name(), finishes }
        })
    }

    pub fn time(&self, name: &str) -> Option<f64> {
        self.finishes.iter().find(|finish| finish.name == name).map(|finish| finish.nanoseconds)
    }

    /// How many times as fast as `other` the contender `name` is.
    pub fn speed(&self, name: &str, other: &str) -> Option<f64> {
        self.speed_over(name, &[other])
    }

    /// How many times as fast as the fastest of `others` the contender `name` is.
    pub fn speed_over(&self, name: &str, others: &[&str]) -> Option<f64> {
        let best = others.iter().filter_map(|other| self.time(other)).reduce(f64::min)?;
        Some(best / self.time(name)?)
    }

    pub fn best_peer(&self) -> f64 {
        let peers = self.finishes.iter().filter(|finish| finish.side == Side::Peer);
        peers.map(|peer| peer.nanoseconds).reduce(f64::min).expect("a peer")
    }

    /// Our speed over that of the fastest peer.
    pub fn lead(&self) -> f64 {
        self.best_peer() / self.finishes[0].nanoseconds
    }
}

/// The name of each contender in any of `rows`, once.
pub fn contender_names<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<&'static str> {
    let mut names = Vec::new();
    for finish in rows.into_iter().flat_map(|row| &row.finishes) {
        if !names.contains(&finish.name) {
            names.push(finish.name);
        }
    }
    names
}

/// Panics unless the exact contenders agree on the sum.
pub fn race(contenders: &[Contender], stream: &Stream, rounds: usize) -> Vec<Finish> {
    let passes: Vec<_> = contenders.iter().map(|contender| (contender.prepare)(stream)).collect();
    let (mut times, mut sums) = (vec![Vec::new(); passes.len()], vec![0; passes.len()]);
    let is_peer = |number: &usize| contenders[*number].side == Side::Peer;
    for round in 0..rounds {
        let best: Vec<_> =
            times.iter().map(|times| times.iter().copied().fold(f64::MAX, f64::min)).collect();
        let pace =
            (0..passes.len()).filter(is_peer).map(|peer| best[peer]).fold(f64::MAX, f64::min);
        for number in (0..passes.len()).map(|turn| (round + turn) % passes.len()) {
            if round % 5 != 0 && is_peer(&number) && best[number] > FAR_BEHIND * pace {
                continue;
            }
            // The first pass brings back the table that the others evicted.
            sums[number] = passes[number]();
            let start = Instant::now();
            black_box(black_box(&passes[number])());
            times[number].push(start.elapsed().as_nanos() as f64 / stream.count as f64);
        }
    }
    let exact = contenders.iter().zip(&sums).filter(|(contender, _)| contender.exact);
    let exact: Vec<_> = exact.map(|(contender, sum)| (contender.name, sum)).collect();
    assert!(exact.iter().all(|(_, sum)| *sum == exact[0].1), "the sums differ: {exact:?}");
    let finish = |((&Contender { name, side, bytes, .. }, times), sum)| Finish {
        name,
        side,
        nanoseconds: median(times),
        sum,
        bytes,
    };
    contenders.iter().zip(times).zip(sums).map(finish).collect()
}
