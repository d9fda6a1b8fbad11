//! Taking turns, so that a noisy minute slows every contender.

use std::env;
use std::num::NonZero;

use harness::Cost;

/// The median cost of building each contender, in `rounds` rounds unless `ROUNDS` says otherwise.
pub fn medians<T>(contenders: &[T], rounds: usize, build: impl Fn(&T) -> Cost) -> Vec<Cost> {
    let mut costs = vec![Vec::new(); contenders.len()];
    for _ in 0..setting("ROUNDS").unwrap_or(rounds) {
        costs
            .iter_mut()
            .zip(contenders)
            .for_each(|(costs, contender)| costs.push(build(contender)));
    }
    costs.iter().map(|costs| Cost::median(costs)).collect()
}

/// The number in an environment variable, if it is set.
pub fn setting(name: &str) -> Option<usize> {
    let text = env::var(name).ok()?;
    Some(text.parse().map_or_else(|error| panic!("{name}={text}: {error}"), NonZero::get))
}
