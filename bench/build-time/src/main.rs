//! Times builds and weighs binaries beside the peers, and prints the tables of `docs/build-time.md`.
//!
//! Each contender is a program that looks its argument up in a map from words to `u32`, built by
//! `cargo build --release` with Cargo's default profiles. Arguments name the parts to run, by default
//! all: `words`, `many_words`, `scale` and `cold`.

mod program;

use std::fs;

use sets::{Keys, named};

use crate::program::{Cost, Program, Route};

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let runs = |part: &str| chosen.is_empty() || chosen.iter().any(|name| name == part);
    for (set, rounds) in [("words", 5), ("many_words", 1)] {
        if runs(set) {
            beside_peers(&words(set), rounds);
        }
    }
    if runs("scale") {
        scale();
    }
    if runs("cold") {
        cold();
    }
}

fn words(set: &str) -> Vec<String> {
    if let Keys::Texts(words) = named(set) { words } else { Vec::new() }
}

/// The median cost of each program, taking turns.
fn medians(programs: &[Program], rounds: usize, build: impl Fn(&Program) -> Cost) -> Vec<Cost> {
    let rounds: Vec<Vec<Cost>> =
        (0..rounds).map(|_| programs.iter().map(&build).collect()).collect();
    let median = |program: usize| {
        let mut costs: Vec<_> = rounds.iter().map(|round| round[program]).collect();
        costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        costs[costs.len() / 2]
    };
    (0..programs.len()).map(median).collect()
}

fn beside_peers(words: &[String], rounds: usize) {
    use Route::*;
    let programs =
        [Script, Tsv, PackedStrings, Macro, Hashify, Phf].map(|route| Program::new(route, words));
    let small: Vec<_> = programs.iter().map(Program::binary).collect();
    let costs = medians(&programs, rounds, |program| program.rebuild(words));
    let [.., hashify, phf] = costs[..] else { return };
    println!(
        "\n| {} words | seconds | times as fast as hashify | as phf | peak MB | bytes a key | added relocations |",
        words.len()
    );
    println!("|---|---:|---:|---:|---:|---:|---:|");
    for ((program, cost), small) in programs.iter().zip(&costs).zip(small) {
        let (binary, seconds) = (program.binary(), cost.seconds);
        println!(
            "| {} | {seconds:.2} | {:.1} | {:.1} | {} | {:.1} | {} |",
            program.route.name(),
            hashify.seconds / seconds,
            phf.seconds / seconds,
            cost.megabytes,
            (binary.bytes - small.bytes) as f64 / words.len() as f64,
            binary.relocations - small.relocations,
        );
    }
}

fn scale() {
    let words = words("many_words");
    let keys = |count: usize| -> Vec<String> {
        (0..count).map(|n| format!("{}{}", words[n % words.len()], n / words.len() + 10)).collect()
    };
    println!("\n| build script | seconds | peak MB |\n|---|---:|---:|");
    for count in [1_000_000, 10_000_000] {
        let keys = keys(count);
        let cost =
            medians(&[Program::new(Route::Script, &keys)], 3, |program| program.rebuild(&keys))[0];
        println!("| {count} keys | {:.2} | {} |", cost.seconds, cost.megabytes);
    }
}

fn cold() {
    let programs = [Route::Macro, Route::Hashify, Route::Phf]
        .map(|route| Program::new(route, &words("keywords")));
    let costs = medians(&programs, 3, |program| {
        fs::remove_dir_all(program.scratch.0.join("target")).expect("a built program");
        program.build()
    });
    println!("\n| cold build, with dependencies | seconds | times phf's |\n|---|---:|---:|");
    for (program, cost) in programs.iter().zip(&costs) {
        println!(
            "| {} | {:.2} | {:.2} |",
            program.route.name(),
            cost.seconds,
            cost.seconds / costs[2].seconds
        );
    }
}
