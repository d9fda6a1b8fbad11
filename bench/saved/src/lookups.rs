//! Asking each saved table.

use std::hint::black_box;

use fks::MapView;
use harness::{Row, heading, ratio, summary_heading, summary_line};
use sets::{Contender, Mix, Side};

use crate::builds::{hash_map, saved};
use crate::{LARGE, LARGE_TITLE};

const LOOP: &str = "fks";
const BATCH: &str = "fks batch";
const MAP: &str = "foldhash";

/// The contenders need tables that live for ever.
pub fn race(name: &str, words: &[&'static str]) -> [Row; 3] {
    let view = MapView::<&str, u32>::from_bytes(black_box(saved(words).leak()));
    let (view, map) = &*Box::leak(Box::new((view.expect("a saved map"), hash_map(words))));
    let batch = move |words: &[&str]| {
        view.get_batch(words).map(|value| u64::from(value.unwrap_or(0))).sum()
    };
    let contenders = [
        Contender::summing(LOOP, move |word: &str| view.get(word).unwrap_or(0).into())
            .on(Side::Ours),
        Contender::new(BATCH, batch).on(Side::Ours),
        Contender::summing(MAP, move |word: &str| map.get(word).copied().unwrap_or(0).into()),
    ];
    Row::each_mix(name, words, &contenders)
}

pub fn report(rows: &[Row]) {
    let comparisons = [("`get`", LOOP, MAP, MAP), ("`get_batch`", BATCH, LOOP, "our loop")];
    summary_heading(&format!("speed on {LARGE_TITLE}, as a geometric mean"));
    let large: Vec<_> = rows.iter().filter(|row| LARGE.contains(&row.keys)).collect();
    for (title, ours, other, over) in comparisons {
        summary_line(title, over, &large, |row| row.speed(ours, other));
    }
    for (title, ours, other, over) in comparisons {
        let columns = [&["keys"], &Mix::ALL.map(Mix::name)[..]].concat();
        heading(&[&format!("speed of {title} over {over}")], &columns);
        for mixes in rows.chunk_by(|a, b| a.set == b.set) {
            let cells: Vec<_> = mixes.iter().map(|row| ratio(row.speed(ours, other))).collect();
            println!("| {} | {} | {} |", mixes[0].set, mixes[0].keys, cells.join(" | "));
        }
    }
}
