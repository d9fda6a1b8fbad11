//! Taking turns, so that a noisy minute slows every contender.

use harness::Cost;

/// The median cost of building each contender.
pub fn medians<T>(contenders: &[T], rounds: usize, build: impl Fn(&T) -> Cost) -> Vec<Cost> {
    let mut costs = vec![Vec::new(); contenders.len()];
    for _ in 0..rounds {
        costs
            .iter_mut()
            .zip(contenders)
            .for_each(|(costs, contender)| costs.push(build(contender)));
    }
    costs.iter().map(|costs| Cost::median(costs)).collect()
}
