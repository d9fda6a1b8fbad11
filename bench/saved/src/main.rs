//! Times saved maps from words to `u32` beside a `HashMap` with foldhash and `fst`, and the command that
//! saves a table.
//!
//! Arguments name [`PARTS`] and [`LISTS`] to run; of a kind that they do not name, all run. `--rows`
//! also prints each contender's nanoseconds.

mod builds;
mod command;
mod lookups;
mod sizes;
mod vocabulary;

use std::cell::LazyCell;
use std::env;
use std::ops::RangeInclusive;

use sets::{german_words, named, numbered_words, spread, ukrainian_words};

/// The last three have their own words: `german`, `words`, and ten million.
const PARTS: [&str; 5] = ["builds", "lookups", "sizes", "vocabulary", "command"];

/// A name, and what reads the words.
type List = (&'static str, fn() -> Vec<&'static str>);

const LISTS: [List; 7] = [
    ("words", || spread("many_words", 100_000)),
    ("more_words", || spread("many_words", 200_000)),
    ("german", german_words),
    ("many_words", || named("many_words").of().to_vec()),
    ("ukrainian", ukrainian_words),
    ("six_million", || numbered_words(6_000_000)),
    ("ten_million", || numbered_words(10_000_000)),
];

/// The numbers of words that are summed up: beyond the caches, but not by far.
const LARGE: RangeInclusive<usize> = 300_000..=6_000_000;
const LARGE_TITLE: &str = "300,000 to 6 million words";

fn main() {
    let (rows, names): (Vec<_>, Vec<_>) = env::args().skip(1).partition(|name| name == "--rows");
    let [parts, lists] = harness::among(&names, [&PARTS, &LISTS.map(|(name, _)| name)]);
    let (mut timings, mut races) = (Vec::new(), Vec::new());
    for (name, words) in LISTS.iter().filter(|(name, _)| lists.contains(name)) {
        let (name, words) = (name.replace('_', " "), LazyCell::new(words));
        if parts.contains(&"builds") {
            timings.push(builds::time(&name, &words));
        }
        if parts.contains(&"lookups") {
            races.extend(lookups::race(&name, &words));
        }
    }
    if !races.is_empty() {
        lookups::report(&races);
        if !rows.is_empty() {
            harness::times(&Vec::from_iter(&races));
        }
    }
    if !timings.is_empty() {
        builds::report(&timings);
    }
    if parts.contains(&"sizes") {
        sizes::report(&german_words());
    }
    if parts.contains(&"vocabulary") {
        vocabulary::report(&spread("many_words", 100_000));
    }
    if parts.contains(&"command") {
        command::report(&numbered_words(10_000_000));
    }
}
