//! A hash table with separate chaining and a universal hash family, for keys that are inserted and
//! removed at run time.
//!
//! For any n keys in m chains, the expected length of a key's chain is at most 1 + (n − 1)/m.

use fks::Family;
use rand::Rng;
use rand_chacha::ChaCha20Rng;

const FAMILY: Family = Family::CarterWegman;
const MIN_CHAINS: usize = 8;
/// An attacker could learn the hash function by timing operations, so the function is replaced
/// after this many operations per chain.
const LIFETIME: usize = 16;

pub struct Dictionary<V> {
    chains: Vec<Vec<(String, V)>>,
    len: usize,
    function: [u8; FAMILY.random_len(usize::MAX, 0)],
    operations: usize,
    random: ChaCha20Rng,
    pub rebuilds: usize,
}

impl<V> Dictionary<V> {
    pub fn new(random: ChaCha20Rng) -> Self {
        let function = [0; FAMILY.random_len(usize::MAX, 0)];
        let mut new =
            Self { chains: Vec::new(), len: 0, function, operations: 0, random, rebuilds: 0 };
        new.rebuild(MIN_CHAINS);
        Self { rebuilds: 0, ..new }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn chains(&self) -> usize {
        self.chains.len()
    }

    pub fn find(&mut self, key: &str) -> Option<&mut V> {
        let (chain, position) = self.search(key);
        Some(&mut self.chains[chain][position?].1)
    }

    /// Returns the previous value of `key`, if any.
    pub fn insert(&mut self, key: &str, value: V) -> Option<V> {
        let (chain, position) = self.search(key);
        if let Some(position) = position {
            return Some(std::mem::replace(&mut self.chains[chain][position].1, value));
        }
        self.chains[chain].push((key.to_owned(), value));
        self.len += 1;
        if self.len > self.chains() {
            self.rebuild(2 * self.chains());
        }
        None
    }

    pub fn remove(&mut self, key: &str) -> Option<V> {
        let (chain, position) = self.search(key);
        let (_, value) = self.chains[chain].swap_remove(position?);
        self.len -= 1;
        if self.len <= self.chains() / 4 && self.chains() > MIN_CHAINS {
            self.rebuild(self.chains() / 2);
        }
        Some(value)
    }

    /// The length of a key's chain, averaged over the keys.
    pub fn mean_chain(&self) -> f64 {
        self.chains.iter().map(|chain| chain.len().pow(2)).sum::<usize>() as f64
            / self.len.max(1) as f64
    }

    /// Returns the theoretical bound on the expected [`mean_chain`](Self::mean_chain).
    pub fn bound(&self) -> f64 {
        1.0 + self.len.saturating_sub(1) as f64 / self.chains() as f64
    }

    fn search(&mut self, key: &str) -> (usize, Option<usize>) {
        self.operations += 1;
        if self.operations > LIFETIME * self.chains() {
            self.rebuild(self.chains());
        }
        let chain = self.chain(key);
        (chain, self.chains[chain].iter().position(|(other, _)| other == key))
    }

    fn chain(&self, key: &str) -> usize {
        let hash = FAMILY.hash(&self.function, key.as_bytes(), self.chains() as u32);
        hash.expect("this family's functions take keys of any length") as usize
    }

    fn rebuild(&mut self, chains: usize) {
        self.random.fill_bytes(&mut self.function);
        (self.operations, self.rebuilds) = (0, self.rebuilds + 1);
        let old = std::mem::replace(&mut self.chains, (0..chains).map(|_| Vec::new()).collect());
        for entry in old.into_iter().flatten() {
            let chain = self.chain(&entry.0);
            self.chains[chain].push(entry);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use rand::SeedableRng;

    use super::*;

    #[test]
    fn agrees_with_hash_map_as_it_grows_and_shrinks() {
        let mut random = ChaCha20Rng::seed_from_u64(1);
        let (mut dictionary, mut oracle) = (Dictionary::new(random.clone()), HashMap::new());
        for step in 0..12_000 {
            let key = (random.next_u32() % 500).to_string();
            match (random.next_u32() % 4, step < 4_000) {
                (0, _) => assert_eq!(dictionary.find(&key), oracle.get_mut(&key)),
                (1 | 2, true) => {
                    assert_eq!(dictionary.insert(&key, step), oracle.insert(key, step))
                }
                _ => assert_eq!(dictionary.remove(&key), oracle.remove(&key)),
            }
            let (len, chains) = (dictionary.len(), dictionary.chains());
            assert!(len == oracle.len() && len <= chains && chains <= MIN_CHAINS.max(4 * len));
        }
    }

    #[test]
    fn long_use_brings_fresh_functions_whose_chains_meet_the_bound() {
        let mut dictionary = Dictionary::new(ChaCha20Rng::seed_from_u64(2));
        (0..32).for_each(|n| assert_eq!(dictionary.insert(&format!("name{n}"), ()), None));
        let (before, mut sum) = (dictionary.rebuilds, 0.0);
        for _ in 0..400 {
            (0..=LIFETIME * 32).for_each(|_| assert!(dictionary.find("name7").is_some()));
            sum += dictionary.mean_chain();
        }
        assert_eq!(dictionary.rebuilds - before, 400);
        assert!(sum / 400.0 < 1.1 * dictionary.bound(), "{}", sum / 400.0);
    }
}
