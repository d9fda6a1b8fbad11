//! Times lookups beside every peer, and prints the summaries of `docs/benchmarks.md`.
//!
//! Every table is in another crate than the loop that asks it, but for our row "in own module".
//!
//! Arguments name key sets, paths and streams to run; of a kind that they do not name, all run.
//! `--rounds N` sets the number of rounds, `--rows` also prints each row, `--data FILE` writes them
//! as tab-separated values, and `--chart FILE` draws them.
//!
//! ```sh
//! lookup get mixed                 # the headline
//! lookup get_entry words --rows    # three rows
//! ```
//!
//! Two variables shorten the build. `ONLY_OURS=get,keywords` builds our tables and loops for those
//! paths and sets alone, and leaves the peers' as they are. `ONLY_SET=keywords,words` leaves other
//! sets out for everyone, so a change to it rebuilds the peers' tables.

mod chart;
mod data;
mod predictable;
mod report;
mod results;
mod run_time;

use std::collections::HashMap;
use std::error::Error;
use std::fs;
use std::num::NonZero;

use harness::{ROUNDS, Row, among, race};
use sets::{Contender, KeySet, Mix, Operation, PATHS, Path, Plan, QUERIES, Stream, named, typed};

use crate::results::Results;

/// Ends the title of a row whose queries are the words of real code.
const IN_SOURCE: &str = " in source";

struct Run {
    /// The names of the streams to run.
    streams: Vec<&'static str>,
    rounds: usize,
    results: Results,
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = pico_args::Arguments::from_env();
    let chart: Option<String> = arguments.opt_value_from_str("--chart")?;
    let data: Option<String> = arguments.opt_value_from_str("--data")?;
    let rounds = arguments.opt_value_from_str("--rounds")?.map_or(ROUNDS, NonZero::get);
    let prints_rows = arguments.contains("--rows");
    let names: Vec<_> =
        arguments.finish().iter().map(|name| name.to_string_lossy().into()).collect();
    let Plan(mut plan) = Plan::new(option_env!("ONLY_OURS"));
    let known_sets: Vec<_> = plan.iter().map(|(set, _)| set.name).collect();
    let known_paths: Vec<_> = PATHS.iter().map(|path| path.name).collect();
    let known_streams = [&Mix::ALL.map(Mix::name)[..], &predictable::NAMES].concat();
    let [sets, paths, streams] = among(&names, [&known_sets, &known_paths, &known_streams]);

    let mut run = Run { streams, rounds, results: Results::default() };
    for (set, its_paths) in plan.iter_mut().filter(|(set, _)| sets.contains(&set.name)) {
        its_paths.retain(|path| paths.contains(&path.name));
        run.time(set, its_paths);
    }
    let results = &run.results;
    if results.all().next().is_none() {
        return Err("no row that was built has such a set, path and stream".into());
    }
    report::print(results);
    if prints_rows {
        report::rows(results);
    }
    data.map_or(Ok(()), |file| fs::write(file, data::tsv(results)))?;
    Ok(chart.map_or(Ok(()), |file| fs::write(file, chart::draw(results)))?)
}

impl Run {
    fn time(&mut self, set: &KeySet, paths: &[&Path]) {
        let (keys, title) = (named(set.name), set.name.replace('_', " "));
        let corpus = (set.name == "keywords").then(sets::rust_words);
        let mut streams = HashMap::new();
        for path in paths {
            let contenders = contenders(set, path);
            let mut time = |set: String, name, stream: &Stream| {
                let finishes = race(&contenders, stream, self.rounds);
                if path.is_filter() && name == Mix::Hits.name() {
                    assert!(
                        finishes.iter().all(|filter| filter.sum == QUERIES as u64),
                        "a filter lost a key"
                    );
                }
                self.results
                    .push(path.name, Row { set, keys: keys.count(), stream: name, finishes });
            };
            if let Operation::Iterate = path.operation {
                time(title.clone(), "each key", &typed!(keys, |keys| Stream::repeated(keys)));
                continue;
            }
            let recased = set.ignore_ascii_case || matches!(path.operation, Operation::IgnoreCase);
            let mixes = Mix::ALL.into_iter().filter(|&mix| mix == Mix::Mixed || !is_idiom(path));
            for mix in mixes.filter(|mix| self.streams.contains(&mix.name())) {
                let stream = streams.entry((mix, recased)).or_insert_with(|| {
                    let stream = typed!(keys, |keys| Stream::new(keys, mix));
                    if recased { stream.recased() } else { stream }
                });
                time(title.clone(), mix.name(), stream);
                if let (Some(words), Operation::Race(_)) = (&corpus, path.operation) {
                    time(
                        format!("{title}{IN_SOURCE}"),
                        mix.name(),
                        &Stream::sampled(keys.of(), words, mix),
                    );
                }
            }
            if matches!(path.name, "get" | "lowercased") {
                for (name, stream) in typed!(keys, |keys| predictable::streams(keys, recased)) {
                    if self.streams.contains(&name) {
                        time(title.clone(), name, &stream);
                    }
                }
            }
        }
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
