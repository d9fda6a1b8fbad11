//! Times saved maps from words to `u32` beside a `HashMap` with foldhash and `fst`, and the command that
//! saves a table. Arguments name the [`PARTS`] to run, by default all.

mod builds;
mod command;
mod tables;

use sets::{named, numbered_words, spread};

const PARTS: [harness::Part; 5] = [
    ("words", || tables::report(&spread("many_words", 100_000), 5)),
    ("many_words", || tables::report(named("many_words").of(), 3)),
    ("scale", || tables::report(&numbered_words(10_000_000), 1)),
    ("run_time", builds::report),
    ("command", || command::report(&numbered_words(10_000_000))),
];

fn main() {
    harness::run_parts(&PARTS);
}
