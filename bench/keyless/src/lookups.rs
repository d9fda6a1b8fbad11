//! Asking each table. Ours are saved, and asked through views.

use std::hint::black_box;

use constmap::NOT_FOUND;
use fks::KeylessMapView;
use harness::{ROUNDS, Row, heading, race, ratio};
use sets::{Contender, Mix, Side, Stream, ukrainian_words};

use crate::tables::{self, DEFAULT, PLAIN};

/// The contenders need tables that live for ever.
fn kept<T>(table: T) -> &'static T {
    black_box(Box::leak(Box::new(table)))
}

pub fn report() {
    let words = &ukrainian_words();
    let [tagged, plain] = [DEFAULT, PLAIN].map(|rate| {
        let file = tables::saved(tables::ours(words, rate)).leak();
        kept(KeylessMapView::<&str, u64>::from_bytes(file).expect("a saved map"))
    });
    let (constmap, ptr) = (kept(tables::constmap(words)), kept(tables::ptr_hash(words)));
    let verified = kept(tables::verified_constmap(words));
    let checked = move |word: &str| Some(verified.map(word)).filter(|&value| value != NOT_FOUND);

    let ours = || Contender::summing("fks", move |word: &str| tagged.get(word).unwrap_or(0));
    let refusing =
        || Contender::summing("constmap, verified", move |word: &str| checked(word).unwrap_or(0));
    let values = [
        ours().on(Side::Ours),
        Contender::summing("fks without tags", move |word: &str| plain.get(word).unwrap_or(0))
            .on(Side::Ours),
        Contender::summing("constmap", move |word: &str| constmap.map(word)),
        refusing(),
        Contender::summing("ptr_hash", move |word: &'static str| ptr.values[ptr.hash.index(&word)]),
    ];
    // A false positive changes our sum, and each table numbers the words in its own way.
    let inexact = |contender| Contender { exact: false, ..contender };
    let indices = [
        Contender::summing("fks without tags", move |word: &str| {
            plain.get_index(word).unwrap_or(0) as u64
        })
        .on(Side::Ours),
        Contender::summing("ptr_hash", move |word: &'static str| ptr.hash.index(&word) as u64),
    ];
    let batches = [
        Contender::new("fks", move |words: &[&str]| tagged.get_batch(words).flatten().sum())
            .on(Side::Ours),
        Contender::new("constmap", move |words: &[&str]| constmap.map_many(words).iter().sum()),
        Contender::new("constmap, verified", move |words: &[&str]| {
            verified.map_many(words).iter().sum()
        }),
        Contender::new("ptr_hash", move |words: &[&'static str]| {
            ptr.hash.index_stream::<32, _>(words).map(|index| ptr.values[index]).sum()
        }),
    ];
    let row = |stream, mix, contenders: &[Contender]| {
        let finishes = race(contenders, &Stream::new(words, mix), ROUNDS);
        Row { set: String::new(), keys: words.len(), stream, finishes }
    };
    let rows = [
        row("a key's value", Mix::Hits, &values),
        row("values in a batch", Mix::Hits, &batches),
        row("a key's index", Mix::Hits, &indices.map(inexact)),
        row(
            "half of the queries are keys",
            Mix::Mixed,
            &[inexact(ours().on(Side::Ours)), refusing()],
        ),
    ];
    let peers = ["constmap", "constmap, verified", "ptr_hash"];
    heading(
        &["lookups", "by"],
        &["ns", "speed over constmap", "over its verified map", "over ptr_hash"],
    );
    for row in &rows {
        for ours in row.finishes.iter().filter(|finish| finish.side == Side::Ours) {
            let speeds = peers.map(|peer| ratio(row.speed(ours.name, peer))).join(" | ");
            println!("| {} | {} | {:.1} | {speeds} |", row.stream, ours.name, ours.nanoseconds);
        }
    }
}
