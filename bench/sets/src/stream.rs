//! Streams of queries. Most are random, and too long for a branch predictor to learn.

use std::any::{Any, type_name};
use std::cell::LazyCell;

use foldhash::HashSet;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::key::Key;

pub const QUERIES: usize = 1 << 18;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mix {
    /// Half hits.
    Mixed,
    Hits,
    Misses,
}

impl Mix {
    pub const ALL: [Self; 3] = [Self::Mixed, Self::Hits, Self::Misses];

    pub fn name(self) -> &'static str {
        ["mixed", "hits", "misses"][self as usize]
    }

    /// Draws each query with `query`, which is told whether to make a hit.
    fn draw<K: Key>(self, query: impl Fn(bool, &mut ChaCha8Rng) -> K) -> Stream {
        let (random, hits) = (&mut ChaCha8Rng::seed_from_u64(1), [0.5, 1.0, 0.0][self as usize]);
        Stream::of((0..QUERIES).map(|_| query(random.random_bool(hits), random)).collect())
    }
}

/// Queries of one type.
pub struct Stream {
    queries: Box<dyn Any>,
    pub count: usize,
}

impl Stream {
    /// Each miss is near a key.
    pub fn new<K: Key>(keys: &[K], mix: Mix) -> Self {
        let known = LazyCell::new(|| HashSet::from_iter(keys));
        mix.draw(|hit, random| {
            let mut key = *keys.choose(random).expect("some keys");
            while !hit && known.contains(&key) {
                key = key.near(random);
            }
            key
        })
    }

    /// Words drawn from real text, each as often as it occurs there.
    pub fn sampled(keys: &[&str], words: &[&'static str], mix: Mix) -> Self {
        let (known, other): (Vec<_>, Vec<&str>) =
            words.iter().partition(|word| keys.contains(word));
        mix.draw(|hit, random| {
            *if hit { &known } else { &other }.choose(random).expect("both kinds of word")
        })
    }

    /// All the keys, as many times as make about [`QUERIES`].
    pub fn repeated<K: Key>(keys: &[K]) -> Self {
        Self::of(keys.repeat(QUERIES.div_ceil(keys.len())))
    }

    /// The first `count` queries, which must be of type `K`, repeated to make about [`QUERIES`].
    /// Each repetition points to the same strings, as a loop over a short list does.
    pub fn cycled<K: Key>(&self, count: usize) -> Self {
        let queries = self.queries::<K>()[..count].repeat(QUERIES.div_ceil(count));
        Self { count: queries.len(), queries: Box::new(queries) }
    }

    /// The same texts, each in lower case, in title case or in capitals.
    pub fn recased(&self) -> Self {
        let random = &mut ChaCha8Rng::seed_from_u64(2);
        let title = |word: &str| {
            let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
            first.to_uppercase() + rest
        };
        let recase = |&text: &&'static str| match random.random_range(0..3) {
            0 => text,
            1 => text.split_inclusive('-').map(title).collect::<String>().leak(),
            _ => text.to_uppercase().leak(),
        };
        Self::of(self.queries().iter().map(recase).collect())
    }

    /// Exactly these queries.
    pub fn of<K: Key>(queries: Vec<K>) -> Self {
        Self { count: queries.len(), queries: Box::new(K::end_to_end(queries)) }
    }

    /// The queries, which must be of type `K`.
    pub fn queries<K: Key>(&self) -> &[K] {
        let queries = self.queries.downcast_ref::<Vec<K>>();
        queries.unwrap_or_else(|| panic!("not a stream of {}", type_name::<K>()))
    }
}
