//! Each contender's table, which gives a word its position in the list as a `u64`, as constmap must.

use constmap::{ConstMap, VerifiedConstMap};
use fks_build::KeylessMap;
use ptr_hash::hash::KeyHasher;
use ptr_hash::{DefaultPtrHash, PtrHashParams};

/// The rate of a map without tags.
pub const PLAIN: f64 = 1.0;
pub const DEFAULT: f64 = 1.0 / 65_536.0;

pub fn ours(words: &[&str], rate: f64) -> KeylessMap<u64> {
    KeylessMap::from_iter(words.iter().zip(0..)).false_positive_rate(rate)
}

pub fn saved(builder: KeylessMap<u64>) -> Vec<u8> {
    builder.to_bytes().expect("distinct words")
}

fn positions(words: &[&str]) -> Vec<u64> {
    (0..words.len() as u64).collect()
}

pub fn constmap(words: &[&str]) -> ConstMap {
    ConstMap::new(words, &positions(words)).expect("distinct words")
}

/// It refuses other queries.
pub fn verified_constmap(words: &[&str]) -> VerifiedConstMap {
    VerifiedConstMap::new(words, &positions(words)).expect("distinct words")
}

/// XXH3 in one call, as ptr_hash's documentation advises. Its own goes through the slower `Hasher`, and
/// its other hash for strings needs a target with AES instructions.
#[derive(Clone)]
pub struct Xxh3;

impl KeyHasher<&str> for Xxh3 {
    type H = u64;

    #[inline(always)]
    fn hash(word: &&str, seed: u64) -> u64 {
        xxhash_rust::xxh3::xxh3_64(word.as_bytes()) ^ seed
    }
}

/// ptr_hash gives only indices, so its user keeps the values.
pub struct PtrMap {
    pub hash: DefaultPtrHash<Xxh3, &'static str>,
    pub values: Vec<u64>,
}

pub fn ptr_hash(words: &[&'static str]) -> PtrMap {
    let hash = DefaultPtrHash::new(words, PtrHashParams::default());
    let mut values = vec![0; words.len()];
    words.iter().zip(0..).for_each(|(word, position)| values[hash.index(word)] = position);
    PtrMap { hash, values }
}
