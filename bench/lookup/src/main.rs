//! Times lookups beside every peer, and prints the tables of `docs/benchmarks.md`.
//!
//! Arguments name the key sets to run, by default all. `--chart FILE` also draws the results.
//!
//! `criterion` and `divan` finish one contender before they start the next, which on a noisy machine
//! favours whichever ran in a quiet second. Here every round runs each contender once.

mod chart;
mod ours;
mod report;

use std::hint::black_box;
use std::path::Path;
use std::time::Instant;
use std::{env, fs};

use sets::{Contender, Keys, Mix, QUERIES, Stream};

const ROUNDS: usize = 21;
/// Each stream's name, its share of hits, and whether its caller branches.
const STREAMS: [(&str, Mix, bool); 4] = [
    ("mixed", Mix(0.5), false),
    ("hits", Mix(1.0), false),
    ("misses", Mix(0.0), false),
    ("branching", Mix(0.5), true),
];

/// The median nanoseconds a lookup of each contender, on one stream of one key set.
struct Row {
    set: String,
    keys: usize,
    stream: &'static str,
    times: Vec<(&'static str, f64)>,
}

fn main() -> std::io::Result<()> {
    let mut arguments: Vec<String> = env::args().skip(1).collect();
    let chart = arguments
        .iter()
        .position(|flag| flag == "--chart")
        .and_then(|at| arguments.drain(at..).nth(1));
    let mut rows = Vec::new();
    for set in sets::chosen()
        .filter(|set| arguments.is_empty() || arguments.iter().any(|name| name == set.name))
    {
        let keys = &*Box::leak(Box::new((set.load)()));
        let mut contenders = ours::contenders(set.name);
        contenders.extend(peers::contenders(set.name, keys));
        contenders.push(ours::floor(keys));
        let mut run = |name: &str, stream: &dyn Fn(Mix) -> Stream| {
            rows.extend(STREAMS.map(|(kind, mix, branching)| {
                let times = race(&contenders, &stream(mix), branching);
                Row { set: name.replace('_', " "), keys: keys.count(), stream: kind, times }
            }));
        };
        run(set.name, &|mix| Stream::new(keys, set.ignore_case, mix));
        if let ("keywords", Keys::Texts(keys)) = (set.name, keys) {
            let source = rust_source()?;
            let words = source.split(|c: char| !c.is_alphanumeric() && c != '_');
            let words: Vec<_> =
                words.filter(|word| word.starts_with(char::is_alphabetic)).collect();
            run("keywords in source", &|mix| Stream::sampled(keys, &words, mix));
        }
    }
    report::print(&rows);
    chart.map_or(Ok(()), |path| fs::write(path, chart::draw(&rows)))
}

fn race(contenders: &[Contender], stream: &Stream, branching: bool) -> Vec<(&'static str, f64)> {
    let mut times = vec![Vec::new(); contenders.len()];
    for round in 0..ROUNDS {
        for turn in 0..contenders.len() {
            let number = (round + turn) % contenders.len();
            let contender = &contenders[number];
            let run = if branching { &contender.branching } else { &contender.summing };
            // The first pass checks the answers, and brings back the table that the others evicted.
            let sum = run(stream);
            assert!(
                sum == stream.expected || contender.name == ours::FLOOR,
                "{} is wrong",
                contender.name
            );
            let start = Instant::now();
            black_box(run(black_box(stream)));
            times[number].push(start.elapsed());
        }
    }
    let median = |mut times: Vec<std::time::Duration>| {
        times.sort();
        times[ROUNDS / 2].as_nanos() as f64 / QUERIES as f64
    };
    contenders.iter().map(|contender| contender.name).zip(times.into_iter().map(median)).collect()
}

/// The code, without comments, of the `alloc` crate in Debian's `rust-web-src`.
fn rust_source() -> std::io::Result<String> {
    fn append(path: &Path, source: &mut String) -> std::io::Result<()> {
        if path.is_dir() {
            let mut paths = fs::read_dir(path)?
                .map(|entry| Ok(entry?.path()))
                .collect::<std::io::Result<Vec<_>>>()?;
            paths.sort();
            paths.iter().try_for_each(|path| append(path, source))?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(path)?;
            source.extend(
                text.lines().flat_map(|line| [line.split("//").next().unwrap_or(line), "\n"]),
            );
        }
        Ok(())
    }
    let mut folders =
        fs::read_dir("/usr/src")?.flatten().map(|entry| entry.path().join("library/alloc/src"));
    let folder = folders
        .find(|folder| folder.is_dir())
        .ok_or_else(|| std::io::Error::other("install Debian's rust-web-src"))?;
    let mut source = String::new();
    append(&folder, &mut source).map(|()| source)
}
