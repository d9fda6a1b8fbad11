//! The results as Markdown: the summary first, and the full tables last.

use harness::{Row, geometric_mean, heading, ratio};
use ours::{BATCH, BY_REFERENCE, DIRECT};
use sets::{Keys, Mix, Operation, PATHS, QUERIES, named};

use crate::results::Results;

const STREAMS: [&str; 3] = ["mixed", "hits", "misses"];

pub fn print(results: &Results) {
    summary(results);
    filters(results);
    batches(results);
    println!("\n## Nanoseconds a lookup");
    for path in PATHS {
        let mut rows = results.path(path.name);
        rows.sort_by_key(|row| STREAMS.iter().position(|&stream| stream == row.stream));
        if !rows.is_empty() {
            println!("\n### {}", path.title);
            harness::times(&rows);
        }
    }
}

fn summary(results: &Results) {
    println!("## Summary");
    heading(
        &["speed of fks, as a geometric mean", "over"],
        &[&STREAMS[..], &["all", "lowest row"]].concat(),
    );
    for path in PATHS {
        let over = match path.operation {
            Operation::Race(_) => "the fastest peer",
            Operation::Filter => "fastbloom",
            _ => "phf or foldhash",
        };
        line(path.title, over, &results.path(path.name), |row| Some(row.lead()));
    }
    let (rows, fastest) = (results.path("get"), "the fastest peer");
    line("string sets from 1,000 keys, hits and misses", fastest, &rows, |row| {
        // The rows of the smaller sets are not all named after one.
        let is_text = || matches!(named(&row.set.replace(' ', "_")), Keys::Texts(_));
        (row.keys >= 1_000 && row.stream != Mix::Mixed.name() && is_text()).then(|| row.lead())
    });
    for peer in ["hashify", "phf"] {
        line("`get(k).copied()`", peer, &rows, |row| row.speed(DIRECT, peer));
    }
    line("any keys through a `&Map`", fastest, &rows, |row| {
        Some(row.best_peer() / row.time(BY_REFERENCE)?)
    });
    line("batches", "our loop", &rows, |row| row.speed(BATCH, DIRECT));
    line("batches, from 100,000 keys", "our loop", &rows, |row| {
        row.speed(BATCH, DIRECT).filter(|_| row.keys >= 100_000)
    });
}

/// A line of the summary, unless no row has a figure.
fn line(title: &str, over: &str, rows: &[&Row], figure: impl Fn(&Row) -> Option<f64>) {
    let figures: Vec<_> = rows.iter().filter_map(|row| Some((row, figure(row)?))).collect();
    let Some((worst, lowest)) = figures.iter().min_by(|a, b| a.1.total_cmp(&b.1)) else { return };
    let mean = |stream: Option<&str>| {
        let chosen =
            figures.iter().filter(|(row, _)| stream.is_none_or(|stream| row.stream == stream));
        ratio(geometric_mean(chosen.map(|&(_, figure)| figure)))
    };
    let means = STREAMS.map(Some).map(mean).join(" | ");
    println!(
        "| {title} | {over} | {means} | {} | {} {}, {} |",
        mean(None),
        ratio(Some(*lowest)),
        worst.set,
        worst.stream
    );
}

fn filters(results: &Results) {
    let rows = results.stream("filter", Mix::Misses.name());
    if rows.is_empty() {
        return;
    }
    println!("\n## Filters");
    heading(
        &["set", "filter"],
        &["keys", "bytes", "bits a key", "near misses admitted", "ns a miss"],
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

fn batches(results: &Results) {
    let (rows, branching) = (results.path("get"), results.path("branching"));
    let Some(first) = rows.first() else { return };
    println!("\n## Batches");
    heading(&["speed over our loop"], &[&["keys"], &STREAMS[..], &["branching"]].concat());
    for Row { set, keys, .. } in rows.iter().filter(|row| row.stream == first.stream) {
        let cell = |rows: &[&Row], stream: &str| {
            let row = rows.iter().find(|row| row.set == *set && row.stream == stream);
            ratio(row.and_then(|row| row.speed(BATCH, DIRECT)))
        };
        let cells = STREAMS.map(|stream| cell(&rows, stream)).join(" | ");
        println!("| {set} | {keys} | {cells} | {} |", cell(&branching, Mix::Mixed.name()));
    }
}
