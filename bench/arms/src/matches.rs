//! Arms that each run a little code of their own, which `build.rs` writes.

use harness::{Row, geometric_mean, heading, ratio};
use sets::{Contender, Mix};

/// Each word takes a state to the next, so the sums agree only if the same arms ran in the same order.
#[inline]
fn stepping(name: &'static str, step: impl Fn(u64, &str) -> u64 + Copy + 'static) -> Contender {
    Contender::new(name, move |words: &[&str]| words.iter().copied().fold(0, step))
}

pub fn report() {
    let sizes: [(&[&str], [Contender; 3]); 3] = include!(concat!(env!("OUT_DIR"), "/matches.rs"));
    let race = |(keys, contenders): &(&[&'static str], [Contender; 3])| {
        Row::each_mix(&format!("{} arms", keys.len()), keys, contenders)
    };
    let rows: Vec<_> = sizes.iter().flat_map(race).collect();

    heading(
        &["speed of `fks_match!`, as a geometric mean"],
        &[&Mix::ALL.map(Mix::name)[..], &["all"]].concat(),
    );
    for peer in ["match", "hashify"] {
        let mean = |mixes: &[Mix]| {
            let rows = rows.iter().filter(|row| mixes.iter().any(|mix| mix.name() == row.stream));
            ratio(geometric_mean(rows.filter_map(|row| row.speed("fks", peer))))
        };
        println!(
            "| over {peer} | {} | {} |",
            Mix::ALL.map(|mix| mean(&[mix])).join(" | "),
            mean(&Mix::ALL)
        );
    }
    harness::times(&Vec::from_iter(&rows));
}
