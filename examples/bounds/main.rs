//! Measures each universal hash family, and prints the results beside the theoretical bounds.
//!
//! ```text
//! cargo run --release --example bounds
//! ```

mod measure;

use std::time::Instant;

use fks::Family;

use crate::measure::Subject;

fn main() {
    let subjects: Vec<_> =
        Family::ALL.iter().copied().map(Subject::Universal).chain([Subject::ByteSum]).collect();
    let row = |what: &str, theory: &str, cell: &dyn Fn(Subject) -> String| {
        let cells: Vec<_> = subjects.iter().map(|&subject| cell(subject)).collect();
        println!("| {what} | {theory} | {} |", cells.join(" | "));
    };
    let figure = |value: f64| format!("{value:.3}");
    let draws = |subject, level: fn((f64, f64)) -> f64| match subject {
        Subject::Universal(family) => figure(level(measure::mean_draws(family, 1_000, 200))),
        Subject::ByteSum => "-".to_owned(),
    };
    row("measure", "theory", &|subject| subject.name().to_owned());
    row("---", "---", &|_| "---".to_owned());
    row("collision probability × m, over all functions of a scaled-down family", "≤ 1", &|s| {
        figure(s.exhaustive_collisions())
    });
    row("the same at full size, worst of 6 pairs over 10⁶ draws", "≤ 1", &|s| {
        figure(s.sampled_collisions(1_000_000))
    });
    row("share of draws without a collision in n² slots", "≥ 0.5", &|s| {
        figure(s.perfect_share(100_000))
    });
    row("mean of Σ mᵢ² / n, for 1,000 keys", "< 2", &|s| figure(s.mean_squares(1_000, 20_000)));
    row("mean primary draws", "≤ 2", &|s| draws(s, |(primary, _)| primary));
    row("mean secondary draws, in buckets of several keys", "≤ 2", &|s| {
        draws(s, |(_, secondary)| secondary)
    });

    println!("\n| build, ns a key | 10³ keys | 10⁴ | 10⁵ | 10⁶ |\n|---|---|---|---|---|");
    for family in [None].into_iter().chain(Family::ALL.iter().copied().map(Some)) {
        let times =
            [1_000, 10_000, 100_000, 1_000_000].map(|n| format!("{:.0}", build_time(family, n)));
        println!("| {} | {} |", family.map_or("default", Family::name), times.join(" | "));
    }
}

/// Returns the median time of five builds, in nanoseconds per key. With a family, the table has the
/// textbook shape.
fn build_time(family: Option<Family>, n: u32) -> f64 {
    let set = fks_build::Set::from_iter(measure::keys(n));
    let set = family.map_or(set.clone(), |family| set.textbook().family(family));
    let mut times = [(); 5].map(|()| {
        let start = Instant::now();
        set.stats().expect("distinct keys");
        start.elapsed()
    });
    times.sort();
    times[2].as_nanos() as f64 / f64::from(n)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Checks each bound. A sampled figure may exceed its bound by about three standard errors.
    fn verdicts(subject: Subject) -> [bool; 4] {
        [
            subject.exhaustive_collisions() <= 1.0,
            subject.sampled_collisions(5_000) <= 1.12,
            subject.perfect_share(1_000) >= 0.5,
            subject.mean_squares(20, 4_000) < 2.0,
        ]
    }

    #[test]
    fn each_family_meets_the_bounds() {
        for &family in Family::ALL {
            assert_eq!(verdicts(Subject::Universal(family)), [true; 4], "{family:?}");
            let (primary, secondary) = measure::mean_draws(family, 200, 20);
            assert!(
                (1.0..=2.0).contains(&primary) && (1.0..=2.0).contains(&secondary),
                "{family:?}"
            );
        }
    }

    #[test]
    fn a_family_that_is_not_universal_fails_each() {
        assert_eq!(verdicts(Subject::ByteSum), [false; 4]);
    }

    /// Timings are too noisy for a test, so this counts the draws, which determine the time.
    #[test]
    fn the_draws_for_each_key_do_not_grow_with_the_keys() {
        for n in [1_000, 10_000, 100_000] {
            let stats = fks_build::Set::from_iter(measure::keys(n)).stats().unwrap();
            assert!(
                stats.primary_draws <= 2 && stats.secondary_draws <= u64::from(n) / 2,
                "{stats}"
            );
        }
    }
}
