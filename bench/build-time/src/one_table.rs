//! Release builds of a program that looks its argument up in one map from words to `u32`.

use harness::{Cost, heading};
use sets::{named, numbered_words};

use crate::program::{Program, Route};
use crate::turns::medians;

pub fn beside_peers(set: &str, rounds: usize) {
    use Route::*;
    let words = named(set).of();
    let programs = [Script, Tsv, PackedStrings, Macro, Standalone, StandaloneScript, Hashify, Phf]
        .map(Program::new);
    let small = programs.each_ref().map(|program| {
        program.build_few(words);
        program.binary()
    });
    let costs = medians(&programs, rounds, |program| program.rebuild(words));
    let [.., hashify, phf] = costs[..] else { return };
    println!(
        "\n| {} words | seconds | speed vs. hashify | vs. phf | peak MB | bytes per key | added relocations |",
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

pub fn scale(count: usize, rounds: usize) {
    let keys = numbered_words(count);
    let Cost { seconds, megabytes, .. } =
        medians(&[Program::new(Route::Script)], rounds, |program| program.rebuild(&keys))[0];
    heading(&["build script"], &["seconds", "peak MB"]);
    println!("| {count} keys | {seconds:.2} | {megabytes} |");
}
