//! Strings, as the default layout stores them: a record of 16 bytes for each key.
//!
//! ```text
//!           byte 0           8        9           12          16
//! a short key  │ first bytes │ length │ last bytes            │
//! a long key   │ hash        │ 0xFF   │ length    │ position  │
//! ```
//!
//! A short key has at most 15 bytes. It is read by overlapping loads, so no branch depends on its length.
//! Their positions avoid `min`, with which LLVM turns a caller's use of the result into a branch.
//! A long key is in the pool, and its record says where.
//!
//! If many keys have 16 to 31 bytes, the branch between the two kinds would often be mispredicted. Such
//! a table also stores 16 bytes from the *middle* of each key, which makes those keys short.

use std::ops::RangeInclusive;

use super::Table;

#[rustfmt::skip]
impl Table {
    /// Returns the only index at which `key` can be, and whether it is there.
    pub fn find_string(&self, key: &[u8]) -> Option<(usize, bool)> {
        if key.len() > self.longest_short { return if self.with.long_keys { self.find_long_string(key) } else { None }; }
        if self.with.middles {
            let (record, middle) = (self.record(key)?, self.middle_of(key)?);
            let index = self.index(self.mix(record).wrapping_add(self.mix(middle)))?;
            Some((index, (self.records.get(index)? ^ record) | (self.middles.get(index)? ^ middle) == 0))
        } else if self.with.short_keys {
            let record = self.record(key)?;
            let index = self.index(self.mix(record))?;
            Some((index, *self.records.get(index)? == record))
        } else {
            None
        }
    }

    /// Packs the ends and the length of a short key, by overlapping loads instead of branches.
    fn record(&self, key: &[u8]) -> Option<u128> {
        let (len, bytes) = (key.len(), [&[0; 4][..], key][usize::from(key.len() >= 4)]);
        let word = |at: usize| Some(u64::from(u32::from_le_bytes(bytes.get(at..at + 4)?.try_into().ok()?)));
        let last = bytes.len() - 4;
        let second = if self.with.medium_keys { 4 * usize::from(last >= 4) } else { last };
        let tail = if self.with.medium_keys { (word(last - second)? & !0xFF) | (word(last)? << 32) | len as u64 } else { len as u64 };
        let record = u128::from(word(0)? | (word(second)? << 32)) | (u128::from(tail) << 64);
        if self.with.single_bytes {
            // A key of under four bytes was read as zeros. A longer key's record has these bytes already.
            let byte = |at: usize, bit: u32| key.get(at).map(|&byte| u128::from(byte) << bit);
            let tiny = if (1..=self.bytewise).contains(&len) { byte(0, 0)? | byte((len - 1).min(1), 8)? | byte(len - 1, if self.with.medium_keys { 120 } else { 56 })? } else { 0 };
            Some(if self.with.ignored_case { self.lowercase(record | tiny) } else { record | tiny })
        } else if self.with.tiny_keys {
            // A key of two or three bytes was read as zeros. A longer key's record has these pairs already.
            let pair = |at: usize, bit: u32| Some(u128::from(u16::from_le_bytes(key.get(at..at + 2)?.try_into().ok()?)) << bit);
            let tiny = if (2..=self.bytewise).contains(&len) { pair(0, 0)? | pair(len - 2, if self.with.medium_keys { 112 } else { 48 })? } else { 0 };
            Some(if self.with.ignored_case { self.lowercase(record | tiny) } else { record | tiny })
        } else {
            Some(if self.with.ignored_case { self.lowercase(record) } else { record })
        }
    }

    fn middle_of(&self, key: &[u8]) -> Option<u128> {
        self.last_16([&[0; 16][..], &key[..key.len().min(24)]][usize::from(key.len() >= 16)])
    }

    /// The record of a long key holds its hash, 0xFF, its length and its position in the pool.
    fn find_long_string(&self, key: &[u8]) -> Option<(usize, bool)> {
        let hash = self.hash_long_string(key)?;
        let index = self.index(hash)?;
        let record = *self.records.get(index)?;
        if record << 32 >> 32 != u128::from(hash) | (0xFF << 64) | ((key.len() as u128) << 72) { return None; }
        Some((index, self.is_in_pool(key, (record >> 96) as usize)?))
    }

    /// Returns the only index at which `key` can be, and whether it is there. All keys have one length.
    pub fn find_uniform(&self, key: &[u8]) -> Option<(usize, bool)> {
        if key.len() != self.longest {
            return None;
        }
        let index = self.index(self.hash_long_string(key)?)?;
        Some((index, self.is_in_pool(key, index.checked_mul(self.longest)?)?))
    }

    fn is_in_pool(&self, key: &[u8], position: usize) -> Option<bool> {
        let stored = self.pool.get(position..)?.get(..key.len())?;
        let add = |difference, (a, b)| Some(difference | (self.last_16(a)? ^ self.last_16(b)?));
        Some(key.chunks_exact(16).zip(stored.chunks_exact(16)).try_fold(add(0, (key, stored))?, add)? == 0u128)
    }

    pub fn hash_long_string(&self, key: &[u8]) -> Option<u64> {
        let add = |hash: u64, bytes| Some(self.mix(self.last_16(bytes)? ^ u128::from(hash)));
        let start = (key.len() as u64).wrapping_mul(self.seeds[0]);
        add(key.split_last()?.1.chunks_exact(16).try_fold(start, add)?, key)
    }

    fn last_16(&self, bytes: &[u8]) -> Option<u128> {
        let last = bytes[bytes.len().checked_sub(16)?..].try_into().ok()?;
        Some(if self.with.ignored_case { self.lowercase(u128::from_le_bytes(last)) } else { u128::from_le_bytes(last) })
    }

    /// Sets the bit 0x20 in each byte from `A` to `Z`.
    fn lowercase(&self, block: u128) -> u128 {
        let each = |byte: u8| u128::from_le_bytes([byte; 16]);
        let from = |byte: u8| (block & each(0x7F)).wrapping_add(each(0x80 - byte));
        block | ((from(b'A') & !from(b'Z' + 1) & !block & each(0x80)) >> 2)
    }

    pub fn mix(&self, block: u128) -> u64 {
        let product = u128::from(block as u64 ^ self.seeds[0]) * u128::from((block >> 64) as u64 ^ self.seeds[1]);
        product as u64 ^ (product >> 64) as u64
    }
}

/// With middles, this many keys take 512 KiB.
const CACHED_KEYS: usize = 1 << 14;

const WITHIN: &str = "every read is within the key";

impl Table {
    /// Notes which paths of the lookup these keys need.
    pub fn measure(&mut self, keys: &[&[u8]]) {
        let count = |lengths: RangeInclusive<usize>| {
            keys.iter().filter(|key| lengths.contains(&key.len())).count()
        };
        self.longest = keys.iter().map(|key| key.len()).max().unwrap_or(0);
        self.with.one_length =
            self.longest >= 16 && count(self.longest..=self.longest) == keys.len();
        // The middles double the size, which costs more once the table no longer fits the cache.
        let many = keys.len() / if keys.len() <= CACHED_KEYS { 8 } else { 4 };
        self.with.middles = !self.with.one_length && count(16..=31) > many;
        self.longest_short = if self.with.middles { 31 } else { 15 };
        self.with.single_bytes = count(1..=1) > 0;
        self.with.tiny_keys = count(1..=3) > 0;
        // Where tiny keys are rare, a branch for them is predicted well, and other keys can skip their path.
        self.bytewise = if count(1..=3) > keys.len() / 64 { self.longest_short } else { 3 };
        self.with.medium_keys = count(9..=self.longest_short) > 0;
        self.with.short_keys = count(0..=self.longest_short) > 0;
        self.with.long_keys = self.longest > self.longest_short;
    }

    /// The hash that the lookup computes for `key`.
    pub fn hash_string(&self, key: &[u8]) -> u64 {
        if key.len() > self.longest_short {
            return self.hash_long_string(key).expect(WITHIN);
        }
        let middle =
            if self.with.middles { self.mix(self.middle_of(key).expect(WITHIN)) } else { 0 };
        self.mix(self.record(key).expect(WITHIN)).wrapping_add(middle)
    }

    /// Stores the keys, which are in the order of their indices.
    pub fn fill_records(&mut self, keys: &[&[u8]]) {
        if self.with.one_length {
            return keys.iter().for_each(|key| self.push_to_pool(key));
        }
        for key in keys {
            let (record, middle) = if key.len() > self.longest_short {
                let place = (self.pool.len() as u128) << 32 | (key.len() as u128) << 8 | 0xFF;
                self.push_to_pool(key);
                (place << 64 | u128::from(self.hash_string(key)), 0)
            } else {
                (self.record(key).expect(WITHIN), self.middle_of(key).expect(WITHIN))
            };
            self.records.push(record);
            self.middles.extend(self.with.middles.then_some(middle));
        }
    }
}
