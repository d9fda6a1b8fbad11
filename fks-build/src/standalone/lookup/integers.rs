//! Integer and `char` keys that do not come in runs.

use super::{Key, Table};

#[rustfmt::skip]
impl Table {
    /// Returns the only index at which `key` can be, and whether it is there.
    pub fn find_integer(&self, key: Key) -> Option<(usize, bool)> {
        let index = self.index(self.hash_integer(key))?;
        Some((index, *self.keys.get(index)? == key))
    }

    pub fn hash_integer(&self, key: Key) -> u64 {
        if self.with.hashed_bytes {
            self.hash_bytes(&(key as u64).to_le_bytes())
        } else if self.with.compact {
            let hash = (key as u32).wrapping_mul(self.seeds[0] as u32);
            // Equal halves would be compiled as a 64-bit multiplication.
            (u64::from(hash) << 32) | u64::from(!hash)
        } else if self.with.wide_keys {
            self.mix(u128::from(key as u64))
        } else {
            (key as u64).wrapping_mul(self.seeds[0])
        }
    }
}
