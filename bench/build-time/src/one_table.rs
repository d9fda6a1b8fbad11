//! Release builds of a program that looks its argument up in one map from words to `u32`.

use std::fs;

use harness::Cost;
use sets::{named, numbered_words};

use crate::program::{Program, Route};
use crate::turns::medians;

pub fn beside_peers(set: &str, rounds: usize) {
    use Route::*;
    let words = named(set).of();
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

pub fn scale() {
    println!("\n| build script | seconds | peak MB |\n|---|---:|---:|");
    for count in [1_000_000, 10_000_000] {
        let keys = numbered_words(count);
        let cost =
            medians(&[Program::new(Route::Script, &keys)], 3, |program| program.rebuild(&keys))[0];
        println!("| {count} keys | {:.2} | {} |", cost.seconds, cost.megabytes);
    }
}

pub fn cold() {
    let programs = [Route::Macro, Route::Hashify, Route::Phf]
        .map(|route| Program::new(route, named("keywords").of()));
    let costs = medians(&programs, 3, |program| {
        fs::remove_dir_all(program.scratch.0.join("target")).expect("a built program");
        program.build()
    });
    println!(
        "\n| cold build, with dependencies | seconds | times phf's | CPU seconds | times phf's |"
    );
    println!("|---|---:|---:|---:|---:|");
    for (program, Cost { seconds, cpu_seconds, .. }) in programs.iter().zip(&costs) {
        println!(
            "| {} | {seconds:.2} | {:.2} | {cpu_seconds:.2} | {:.2} |",
            program.route.name(),
            seconds / costs[2].seconds,
            cpu_seconds / costs[2].cpu_seconds
        );
    }
}
