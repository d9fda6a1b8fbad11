//! Times lookups beside every peer, and prints the tables of `docs/benchmarks.md`.
//!
//! Arguments name key sets, paths and streams to run; of a kind that they do not name, all run.
//! `--rounds N` sets the number of rounds, and `--chart FILE` also draws the results.
//!
//! ```sh
//! lookup get mixed          # the headline
//! lookup get_entry words    # three rows
//! ```

mod chart;
mod corpus;
mod report;
mod results;
mod run_time;

use std::collections::HashMap;
use std::error::Error;
use std::num::NonZero;
use std::{fs, io};

use harness::{ROUNDS, Row, among, race};
use sets::{Contender, KeySet, Mix, Operation, PATHS, Path, QUERIES, Stream, named, typed};

use crate::results::Results;

struct Run {
    paths: Vec<&'static Path>,
    mixes: Vec<Mix>,
    rounds: usize,
    results: Results,
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = pico_args::Arguments::from_env();
    let chart: Option<String> = arguments.opt_value_from_str("--chart")?;
    let rounds = arguments.opt_value_from_str("--rounds")?.map_or(ROUNDS, NonZero::get);
    let names: Vec<_> =
        arguments.finish().iter().map(|name| name.to_string_lossy().into()).collect();
    let known_sets: Vec<_> = sets::chosen().map(|set| set.name).collect();
    let known_paths: Vec<_> = PATHS.iter().map(|path| path.name).collect();
    let [sets, paths, mixes] = among(&names, [&known_sets, &known_paths, &Mix::ALL.map(Mix::name)]);
    let mut run = Run {
        paths: PATHS.iter().filter(|path| paths.contains(&path.name)).collect(),
        mixes: Mix::ALL.into_iter().filter(|mix| mixes.contains(&mix.name())).collect(),
        rounds,
        results: Results::default(),
    };
    sets::chosen().filter(|set| sets.contains(&set.name)).try_for_each(|set| run.time(set))?;
    report::print(&run.results);
    Ok(chart.map_or(Ok(()), |file| fs::write(file, chart::draw(&run.results)))?)
}

impl Run {
    fn time(&mut self, set: &KeySet) -> io::Result<()> {
        let (keys, title) = (named(set.name), set.name.replace('_', " "));
        let corpus = if set.name == "keywords" { Some(corpus::rust_words()?) } else { None };
        let mut streams = HashMap::new();
        for path in self.paths.iter().filter(|path| path.takes(set)) {
            let contenders = contenders(set, path);
            let mut time = |set: String, name, stream: &Stream| {
                let finishes = race(&contenders, stream, self.rounds);
                if (path.operation, name) == (Operation::Filter, "hits") {
                    assert!(
                        finishes.iter().all(|filter| filter.sum == QUERIES as u64),
                        "a filter lost a key"
                    );
                }
                self.results
                    .push(path.name, Row { set, keys: keys.count(), stream: name, finishes });
            };
            if path.operation == Operation::Iterate {
                time(title.clone(), "each key", &typed!(keys, |keys| Stream::repeated(keys)));
                continue;
            }
            let recased = set.ignore_ascii_case || path.operation == Operation::IgnoreCase;
            for &mix in self.mixes.iter().filter(|&&mix| mix == Mix::Mixed || !is_idiom(path)) {
                let stream = streams.entry((mix, recased)).or_insert_with(|| {
                    let stream = typed!(keys, |keys| Stream::new(keys, mix));
                    if recased { stream.recased() } else { stream }
                });
                time(title.clone(), mix.name(), stream);
                if let (Some(words), Operation::Race(_)) = (&corpus, path.operation) {
                    time(
                        format!("{title} in source"),
                        mix.name(),
                        &Stream::sampled(keys.of(), words, mix),
                    );
                }
            }
        }
        Ok(())
    }
}

/// Other callers than the usual one differ only where hits and misses mix.
fn is_idiom(path: &Path) -> bool {
    matches!(path.operation, Operation::Race(caller) if caller != "Copied")
}

fn contenders(set: &KeySet, path: &Path) -> Vec<Contender> {
    let mut contenders = match path.operation {
        Operation::Built => vec![run_time::built(set.name)],
        _ => ours::contenders(set.name, path.name),
    };
    contenders.extend(peers::contenders(set.name, path.name));
    contenders.extend((path.name == "get").then(|| run_time::floor(named(set.name))));
    contenders
}
