//! Strings that lie end to end in a pool, and are hashed a byte at a time. This is the layout of
//! `compact`, and the fallback for keys on which the fast hash fails.

use super::Table;

#[rustfmt::skip]
impl Table {
    /// Returns the only index at which `key` can be, and whether it is there.
    pub fn find_packed(&self, key: &[u8]) -> Option<(usize, bool)> {
        if key.len() > self.longest {
            return None;
        }
        let index = self.index(self.hash_bytes(key))?;
        let start = *self.bounds.get(index)? as usize;
        let end = *self.bounds.get(index.wrapping_add(1))? as usize;
        let stored = self.pool.get(start..end)?;
        // Unlike `==` on slices, this loop links no library function.
        let is_equal = |(&stored, &byte): (&u8, &u8)| {
            stored == if self.with.ignored_case { byte.to_ascii_lowercase() } else { byte }
        };
        Some((index, stored.len() == key.len() && stored.iter().zip(key).all(is_equal)))
    }

    pub fn hash_bytes(&self, key: &[u8]) -> u64 {
        if self.with.universal_hash {
            // A polynomial modulo the prime 2^61 - 1, for which no set of keys is bad.
            let mut sum = 1;
            for &byte in key {
                let term = u128::from(if self.with.ignored_case { byte.to_ascii_lowercase() } else { byte });
                sum = (sum * u128::from(self.seeds[0] >> 3) + term) % ((1 << 61) - 1);
            }
            let mixed = (sum as u64).wrapping_mul(self.seeds[0]);
            (mixed ^ (mixed >> 32)).wrapping_mul(self.seeds[1])
        } else {
            let high = self.hash_with(key, self.seeds[0] as u32);
            // Equal halves would be compiled as a 64-bit multiplication.
            let low = if self.with.two_hashes { self.hash_with(key, self.seeds[1] as u32) } else { !high };
            (u64::from(high) << 32) | u64::from(low)
        }
    }

    fn hash_with(&self, key: &[u8], seed: u32) -> u32 {
        let mut hash = seed;
        for &byte in key {
            let term = u32::from(if self.with.ignored_case { byte.to_ascii_lowercase() } else { byte });
            hash = (hash.rotate_right(19) ^ term).wrapping_mul(seed);
        }
        hash
    }
}

impl Table {
    /// Stores the keys, which are in the order of their indices.
    pub fn fill_packed(&mut self, keys: &[&[u8]]) {
        self.bounds.push(0);
        for key in keys {
            self.push_to_pool(key);
            self.bounds.push(self.pool.len() as u32);
        }
    }

    pub(super) fn push_to_pool(&mut self, key: &[u8]) {
        let start = self.pool.len();
        self.pool.extend_from_slice(key);
        if self.with.ignored_case {
            self.pool[start..].make_ascii_lowercase();
        }
    }
}
