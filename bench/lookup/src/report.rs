//! The results as Markdown.

use crate::ours::{BATCH, BY_REFERENCE, DIRECT, FLOOR};
use crate::{Row, STREAMS};

const PEERS: [&str; 8] =
    ["hashify", "phf", "quickphf", "frozen", "foldhash", "std", "match", "gperf"];

impl Row {
    pub fn time(&self, name: &str) -> Option<f64> {
        self.times.iter().find(|time| time.0 == name).map(|time| time.1)
    }

    pub fn best_peer(&self) -> f64 {
        PEERS.iter().filter_map(|peer| self.time(peer)).fold(f64::INFINITY, f64::min)
    }

    /// How many times as fast as `time` the contender `name` is.
    pub fn speed(&self, name: &str, time: Option<f64>) -> f64 {
        time.zip(self.time(name)).map_or(f64::NAN, |(other, own)| other / own)
    }

    /// Our speed over that of the fastest peer.
    pub fn lead(&self) -> f64 {
        self.speed(DIRECT, Some(self.best_peer()))
    }
}

fn geometric_mean(ratios: impl Iterator<Item = f64>) -> f64 {
    let logs: Vec<_> = ratios.map(f64::ln).collect();
    (logs.iter().sum::<f64>() / logs.len() as f64).exp()
}

pub fn print(rows: &[Row]) {
    let of = |stream| rows.iter().filter(move |row| row.stream == stream);
    println!(
        "| speed of fks, as a geometric mean | {} | all |",
        STREAMS.map(|stream| stream.0).join(" | ")
    );
    println!("|---|---:|---:|---:|---:|---:|");
    let summary = |what: &str, ratio: &dyn Fn(&Row) -> Option<f64>| {
        let means =
            STREAMS.map(|stream| format!("{:.2}", geometric_mean(of(stream.0).filter_map(ratio))));
        println!(
            "| {what} | {} | {:.2} |",
            means.join(" | "),
            geometric_mean(rows.iter().filter_map(ratio))
        );
    };
    summary("over the fastest peer of each row", &|row| Some(row.lead()));
    summary("over hashify", &|row| Some(row.speed(DIRECT, row.time("hashify"))));
    summary("over phf", &|row| Some(row.speed(DIRECT, row.time("phf"))));
    summary("through a `&Map`, over the fastest peer", &|row| {
        Some(row.speed(BY_REFERENCE, Some(row.best_peer())))
    });
    summary("in batches over one at a time, from 100,000 keys", &|row| {
        (row.keys >= 100_000).then(|| row.speed(BATCH, row.time(DIRECT)))
    });

    let columns: Vec<_> =
        [DIRECT, BY_REFERENCE, BATCH].into_iter().chain(PEERS).chain([FLOOR]).collect();
    for (stream, ..) in STREAMS {
        println!("\n### {stream}\n\n| set | keys | lead | {} |", columns.join(" | "));
        println!("|---|{}", "---:|".repeat(columns.len() + 2));
        for row in of(stream) {
            let cell =
                |name: &&str| row.time(name).map_or("-".to_owned(), |time| format!("{time:.1}"));
            let (cells, lost) = (
                columns.iter().map(cell).collect::<Vec<_>>(),
                if row.lead() < 1.0 { "**" } else { "" },
            );
            println!(
                "| {} | {} | {lost}{:.2}{lost} | {} |",
                row.set,
                row.keys,
                row.lead(),
                cells.join(" | ")
            );
        }
    }
}
