//! The summaries of a run, as Markdown.

use harness::{Row, geometric_mean, heading, ratio, summary_heading, summary_line};
use ours::{AS_CONST, BATCH, BY_REFERENCE, DIRECT, IGNORING_CASE, OWN_MODULE, STANDALONE};
use sets::{Keys, Mix, Operation, PATHS, QUERIES, RIVALS, named};

use crate::predictable;
use crate::results::Results;

const FASTEST: &str = "the fastest peer";
const BEST_RIVAL: &str = "hashify, phf or foldhash";

pub fn print(results: &Results) {
    println!("## Summary");
    headlines(results);
    paths(results);
    predictable_streams(results);
    lowercased(results);
    filters(results);
}

/// Each contender's nanoseconds, path by path.
pub fn rows(results: &Results) {
    for path in PATHS {
        let rows = results.path(path.name);
        if !rows.is_empty() {
            println!("\n### {}", path.title);
            harness::times(&rows);
        }
    }
}

/// `get`, from each place and on each kind of set.
fn headlines(results: &Results) {
    let (rows, branching) = (results.random("get"), results.path("branching"));
    if rows.is_empty() && branching.is_empty() {
        return;
    }
    summary_heading("speed of `get(k).copied()`, as a geometric mean");
    for (title, name) in [
        ("a `static` in another crate", DIRECT),
        ("a `const` in another crate", AS_CONST),
        ("a `static` in the caller's module", OWN_MODULE),
        ("a table behind a `&Map`", BY_REFERENCE),
        ("a standalone module", STANDALONE),
    ] {
        summary_line(title, FASTEST, &rows, |row| Some(row.best_peer() / row.time(name)?));
    }
    for peer in RIVALS {
        summary_line("a `static` in another crate", peer, &rows, |row| row.speed(DIRECT, peer));
    }
    for (form, name) in [("static", DIRECT), ("const", AS_CONST)] {
        let middling =
            |row: &Row| row.speed_over(name, &RIVALS).filter(|_| (35..=40_000).contains(&row.keys));
        let title = format!("35 to 40,000 keys, a `{form}`");
        summary_line(&title, BEST_RIVAL, &rows, middling);
        summary_line(&(title + " whose caller branches"), BEST_RIVAL, &branching, middling);
    }
    for (form, name) in [("static", DIRECT), ("const", AS_CONST)] {
        let title = format!("80 to 3,500 keys, 40% or more of them long, a `{form}`");
        summary_line(&title, FASTEST, &rows, |row| {
            let chosen = (80..=3_500).contains(&row.keys) && has_many_long_keys(row);
            Some(row.best_peer() / row.time(name)?).filter(|_| chosen)
        });
    }
    summary_line("9 to 40,000 keys, a standalone module", "hashify", &rows, |row| {
        row.speed(STANDALONE, "hashify").filter(|_| (9..=40_000).contains(&row.keys))
    });
    summary_line("strings from 1,000 keys", FASTEST, &rows, |row| {
        matches!(keys_of(row), Keys::Texts(keys) if keys.len() >= 1_000).then(|| row.lead())
    });
    summary_line("integers through a `&Map`", BEST_RIVAL, &rows, |row| {
        row.speed_over(BY_REFERENCE, &RIVALS).filter(|_| matches!(keys_of(row), Keys::Integers(_)))
    });
    summary_line("batches", "our loop", &rows, |row| row.speed(BATCH, DIRECT));
    summary_line("batches, from 100,000 keys", "our loop", &rows, |row| {
        row.speed(BATCH, DIRECT).filter(|_| row.keys >= 100_000)
    });
}

fn keys_of(row: &Row) -> &'static Keys {
    named(&row.set.trim_end_matches(crate::IN_SOURCE).replace(' ', "_"))
}

/// Whether 40% or more of the keys are strings of over 15 bytes.
fn has_many_long_keys(row: &Row) -> bool {
    let Keys::Texts(keys) = keys_of(row) else { return false };
    5 * keys.iter().filter(|key| key.len() > 15).count() >= 2 * keys.len()
}

/// `get` on the streams that repeat, in tables of strings that are small enough for a `match`.
fn predictable_streams(results: &Results) {
    let streams = predictable::NAMES.map(|name| {
        let is_small =
            |row: &&Row| row.time("match").is_some() && matches!(keys_of(row), Keys::Texts(_));
        Vec::from_iter(results.stream("get", name).into_iter().filter(is_small))
    });
    if streams.iter().all(Vec::is_empty) {
        return;
    }
    println!("\n## Predictable input");
    heading(
        &["speed on up to 2,500 strings", "over"],
        &[&predictable::NAMES[..], &["lowest row"]].concat(),
    );
    for (title, name) in
        [("a `static`", DIRECT), ("a `const`", AS_CONST), ("a standalone module", STANDALONE)]
    {
        for peer in ["hashify", "match", "phf"] {
            let speed = |row: &&Row| row.speed(name, peer);
            let means =
                streams.each_ref().map(|rows| ratio(geometric_mean(rows.iter().filter_map(speed))));
            let speeds = streams.iter().flatten().filter_map(|row| Some((speed(row)?, row)));
            if let Some((lowest, Row { set, stream, .. })) =
                speeds.min_by(|a, b| a.0.total_cmp(&b.0))
            {
                println!(
                    "| {title} | {peer} | {} | {} {set}, {stream} |",
                    means.join(" | "),
                    ratio(Some(lowest))
                );
            }
        }
    }
}

/// The time of a query, beside that of lower-casing it into a buffer and looking up the copy.
fn lowercased(results: &Results) {
    const CONTENDERS: [&str; 5] = [DIRECT, "hashify", "match", "phf", "foldhash"];
    let plain = results.path("get");
    let with_plain = |row| {
        let is_same = |plain: &&Row, row: &Row| plain.set == row.set && plain.stream == row.stream;
        Some([*plain.iter().find(|plain| is_same(plain, row))?, row])
    };
    let pairs = Vec::from_iter(results.path("lowercased").into_iter().filter_map(with_plain));
    if pairs.is_empty() {
        return;
    }
    let columns = [&CONTENDERS[..], &["fks with `ignore_ascii_case`"]].concat();
    heading(&["ns for the original / lower-cased first", "stream"], &columns);
    for rows in pairs {
        let time = |row: &Row, name| row.time(name).map_or("-".into(), |ns| format!("{ns:.1}"));
        let cells = CONTENDERS.map(|name| rows.map(|row| time(row, name)).join(" / "));
        let Row { set, stream, .. } = rows[0];
        println!("| {set} | {stream} | {} | {} |", cells.join(" | "), time(rows[1], IGNORING_CASE));
    }
}

/// Every other path.
fn paths(results: &Results) {
    if results.all().all(|(path, _)| path == "get") {
        return;
    }
    summary_heading("speed of fks, as a geometric mean");
    for path in PATHS.iter().filter(|path| path.name != "get") {
        let over = match path.operation {
            Operation::Race(_) => FASTEST,
            Operation::Built => BEST_RIVAL,
            Operation::Filter(_) => "fastbloom",
            _ => "phf or foldhash",
        };
        summary_line(path.title, over, &results.random(path.name), |row| Some(row.lead()));
        if let Operation::Built = path.operation {
            summary_line(path.title, "foldhash", &results.path(path.name), |row| {
                row.speed(DIRECT, "foldhash")
            });
        }
    }
}

fn filters(results: &Results) {
    let paths = PATHS.iter().filter(|path| path.is_filter());
    let rows: Vec<_> =
        paths.flat_map(|path| results.stream(path.name, Mix::Misses.name())).collect();
    if rows.is_empty() {
        return;
    }
    println!("\n## Filters");
    heading(
        &["set", "filter"],
        &["keys", "bytes", "bits per key", "false positives", "ns per miss"],
    );
    for Row { set, keys, finishes, .. } in rows {
        for filter in finishes {
            let (bytes, percent) =
                (filter.bytes.unwrap_or(0), 100.0 * filter.sum as f64 / QUERIES as f64);
            let bits = 8.0 * bytes as f64 / *keys as f64;
            println!(
                "| {set} | {} | {keys} | {bytes} | {bits:.1} | {percent:.2}% | {:.1} |",
                filter.name, filter.nanoseconds
            );
        }
    }
}
