//! Counts flash bytes and instructions a lookup on emulated Cortex-M boards, and prints the tables of
//! `docs/firmware.md`.
//!
//! Arguments name the contenders to run, and `debug` the table of debug images; by default all.
//! `FKS_CHECKOUT` names another checkout to measure.

mod image;

use std::collections::BTreeMap;
use std::fs;

use harness::output;
use sets::{Keys, named};

use crate::image::{Core, Image, M0, M3, Package, QUERIES};

const CONTENDERS: [&str; 7] =
    ["compact", "standalone", "keyless", "default", "phf", "hashify", "match"];

/// The flash bytes of an image, and the instructions for each query.
struct Footprint(usize, Vec<usize>);

fn main() {
    let chosen = harness::parts(&[&CONTENDERS[..], &["debug"]].concat());
    let (debug, contenders): (Vec<_>, Vec<_>) =
        chosen.into_iter().partition(|&part| part == "debug");
    if !contenders.is_empty() {
        release_images(&contenders);
    }
    if !debug.is_empty() {
        debug_images();
    }
}

/// Whole images, as a user who steps through one flashes it.
fn debug_images() {
    let keys = named("literals");
    let package = Package::new(keys);
    let rows = ["compact", "phf", "empty"].map(|contender| {
        let Image { flash, mut emulator } = package.build(contender, M0, "debug");
        (contender, flash, emulator.output().expect("QEMU").status.success())
    });
    println!(
        "| debug image of {} keys, M0 | flash bytes | times phf's | runs in 16 kB of RAM |",
        keys.count()
    );
    println!("|---|---:|---:|---|");
    for (contender, flash, runs) in rows {
        let (ratio, runs) = (flash as f64 / rows[1].1 as f64, if runs { "yes" } else { "**no**" });
        println!("| {contender} | {flash} | {ratio:.2} | {runs} |");
    }
}

/// An image whose lookup is empty is subtracted from each figure.
fn release_images(contenders: &[&str]) {
    let mut worst = String::new();
    println!(
        "| flash bytes / instructions | core | {} |\n|---|---|{}",
        contenders.join(" | "),
        "---:|".repeat(contenders.len())
    );
    for set in ["keywords", "extensions", "sparse_ids", "dense_ids"] {
        let keys = named(set);
        let package = Package::new(keys);
        for core in [M0, M3] {
            let empty = measure(&package, "empty", core);
            let mut cells = Vec::new();
            for &contender in contenders {
                let Footprint(flash, counts) = measure(&package, contender, core);
                let counts: Vec<_> =
                    counts.iter().zip(&empty.1).map(|(count, empty)| count - empty).collect();
                cells.push(format!(
                    "{} / {:.0}",
                    flash - empty.0,
                    counts.iter().sum::<usize>() as f64 / QUERIES as f64
                ));
                if let ("compact" | "default", Keys::Texts(_)) = (contender, keys) {
                    worst += &format!(
                        "| {} {set} | {} | {contender} | {} |\n",
                        keys.count(),
                        core.name,
                        by_length(&package.queries, &counts)
                    );
                }
            }
            println!(
                "| {} {} | {} | {} |",
                keys.count(),
                set.replace('_', " "),
                core.name,
                cells.join(" | ")
            );
        }
    }
    println!(
        "\n| most instructions seen | core | layout | 2 bytes | 3 | 4 | 6 | 8 |\n|---|---|---|---:|---:|---:|---:|---:|\n{worst}"
    );
}

fn measure(package: &Package, contender: &str, core: Core) -> Footprint {
    let Image { flash, mut emulator } = package.build(contender, core, "release");
    output(emulator.args(["-singlestep", "-d", "exec,nochain", "-D", "trace"]));
    let trace = fs::read_to_string(package.scratch.0.join("trace")).expect("QEMU's trace");
    let marks: Vec<bool> = trace.lines().map(|line| line.ends_with(" mark")).collect();
    let counts: Vec<_> = marks.chunk_by(|a, b| a == b).skip(2).step_by(4).map(<[_]>::len).collect();
    assert_eq!(counts.len(), QUERIES);
    Footprint(flash, counts)
}

fn by_length(queries: &[Vec<u8>], counts: &[usize]) -> String {
    let mut most = BTreeMap::new();
    for (query, &count) in queries.iter().zip(counts) {
        most.entry(query.len()).and_modify(|most| *most = count.max(*most)).or_insert(count);
    }
    [2, 3, 4, 6, 8].map(|len| most.get(&len).map_or("-".to_owned(), usize::to_string)).join(" | ")
}
