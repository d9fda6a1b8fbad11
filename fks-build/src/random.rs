//! The construction's random bytes.

use fks_construct::{Random, Request};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha20Rng;

/// Raw bytes of a named generator, so no release of `rand` can change them.
pub struct Draws {
    /// See [`Random::seeds`].
    pub seeds: Vec<u8>,
    /// See [`Random::functions`].
    pub functions: Vec<Vec<u8>>,
}

impl Draws {
    /// Enough for keys of up to `longest` bytes, from ChaCha20 with `seed` as its key.
    pub fn new(seed: u64, request: &Request, longest: usize) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        let mut generator = ChaCha20Rng::from_seed(key);
        let mut seeds = vec![0; Random::SEEDS_LEN];
        generator.fill_bytes(&mut seeds);

        let mut functions = vec![vec![0; request.function_len(longest)]; Random::FUNCTIONS];
        for (function, stream) in functions.iter_mut().zip(1..) {
            // A function that grows with the key gets a stream, so that `longest` cannot change its start.
            if request.function_len(1) > request.function_len(0) {
                generator.set_stream(stream);
                generator.set_word_pos(0);
            }
            generator.fill_bytes(function);
        }
        Self { seeds, functions }
    }
}
