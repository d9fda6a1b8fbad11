//! The construction's random bytes.

use fks_construct::{Random, Request};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha20Rng;

/// Raw bytes of a named generator, so no release of `rand` can change them.
#[derive(Clone, PartialEq)]
pub struct Draws {
    /// See [`Random::seeds`].
    pub seeds: Vec<u8>,
    /// See [`Random::functions`].
    pub functions: Vec<Vec<u8>>,
}

impl Draws {
    /// Enough for keys of up to `longest` bytes, from ChaCha20 with `seed` as its key.
    pub fn new(seed: u64, request: &Request, longest: usize) -> Self {
        // Unoptimised, drawing is over half of a macro's time on a small table, and most tables draw the same.
        if !Self::are_usual(seed, request) {
            return Self::drawn(seed, request, longest);
        }
        let Random { seeds, functions } = Random::USUAL;
        Self {
            seeds: seeds.into(),
            functions: functions.iter().map(|&bytes| bytes.into()).collect(),
        }
    }

    /// Whether they would be [`Random::USUAL`].
    pub fn are_usual(seed: u64, request: &Request) -> bool {
        seed == 0 && request.family.is_none()
    }

    fn drawn(seed: u64, request: &Request, longest: usize) -> Self {
        let mut generator = generator(seed);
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

/// ChaCha20 with `seed` as its key.
pub fn generator(seed: u64) -> ChaCha20Rng {
    let mut key = [0; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    ChaCha20Rng::from_seed(key)
}

#[cfg(test)]
mod tests {
    use fks_runtime::Family;
    use fks_runtime::view::Container;

    use super::*;
    use crate::options::Options;

    #[test]
    fn the_usual_bytes_are_those_of_the_default_seed() {
        let options = Options::new(Container::Set);
        let drawn = Draws::drawn(options.seed, &options.resolve(1), 0);
        assert_eq!(drawn.seeds, Random::USUAL.seeds);
        assert_eq!(drawn.functions, Random::USUAL.functions);
    }

    #[test]
    fn only_the_usual_bytes_go_undrawn() {
        let plain = Options::new(Container::Set).resolve(1);
        let linear = Request { family: Some(Family::Linear), ..plain };
        let tables = [(0, plain, 8), (0, plain, 99), (1, plain, 8), (0, linear, 8)];
        for (seed, request, longest) in tables {
            assert!(Draws::new(seed, &request, longest) == Draws::drawn(seed, &request, longest));
        }
    }
}
