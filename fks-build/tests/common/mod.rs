//! Seeded randomness for the tests.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number of bytes in `lengths`, each from `alphabet`, or any if that is empty.
    pub fn bytes(&mut self, lengths: std::ops::RangeInclusive<usize>, alphabet: &[u8]) -> Vec<u8> {
        let len = lengths.start() + self.word() as usize % (lengths.end() - lengths.start() + 1);
        let pick =
            |n: usize| if alphabet.is_empty() { n as u8 } else { alphabet[n % alphabet.len()] };
        (0..len).map(|_| pick(self.word() as usize)).collect()
    }
}
