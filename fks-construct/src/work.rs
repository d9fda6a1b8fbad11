//! The construction's memory, carved from one slice that the caller owns.

/// The most slots in a table without buckets.
pub const MAX_ONE_LEVEL_SLOTS: usize = 2048;

/// Columns of numbers. Keys are numbered as they came.
pub struct Work<'a> {
    /// For each key, its bucket.
    pub bucket_of: &'a mut [u32],
    /// For each key, the bits of its fingerprint that the secondary functions read.
    pub(crate) low: &'a mut [u32],
    /// For each key, its slot.
    pub slot_of: &'a mut [u32],
    /// The keys, bucket after bucket.
    pub(crate) members: &'a mut [u32],
    /// For each of those, its `low`, so that a bucket's are side by side in the cache.
    pub(crate) member_low: &'a mut [u32],
    /// For each key, its index in the finished table.
    pub index_of: &'a mut [u32],
    /// For each index in the finished table, its key.
    pub key_at: &'a mut [u32],
    /// For each bucket and one more, where its members start.
    pub starts: &'a mut [u32],
    /// For each bucket and one more, its first slot as the table stores it.
    pub offsets: &'a mut [u32],
    /// For each bucket, the number of its secondary function, or the next bucket of its size.
    pub(crate) draws: &'a mut [u32],
    /// For each slot, or each 32 bits of a filter, whatever the current step needs.
    pub(crate) slots: &'a mut [u32],
}

/// Rounding up to a prime or a power of two at most doubles the buckets.
#[inline]
const fn max_buckets(keys: usize) -> usize {
    2 * keys + 2
}

/// The primary function keeps Σ mᵢ² within 8n, and rounding up at most doubles that.
#[inline]
const fn max_slots(keys: usize) -> usize {
    16 * keys + MAX_ONE_LEVEL_SLOTS
}

impl<'a> Work<'a> {
    /// The numbers that [`Work::new`] needs. Most are never touched.
    #[inline]
    pub const fn len_for(keys: usize) -> usize {
        7 * keys + 3 * max_buckets(keys) + max_slots(keys)
    }

    /// Carves `memory`, which starts as zeros, up for a table of `keys` keys.
    #[inline]
    pub const fn new(memory: &'a mut [u32], keys: usize) -> Self {
        let (bucket_of, memory) = memory.split_at_mut(keys);
        let (low, memory) = memory.split_at_mut(keys);
        let (slot_of, memory) = memory.split_at_mut(keys);
        let (members, memory) = memory.split_at_mut(keys);
        let (member_low, memory) = memory.split_at_mut(keys);
        let (index_of, memory) = memory.split_at_mut(keys);
        let (key_at, memory) = memory.split_at_mut(keys);
        let (starts, memory) = memory.split_at_mut(max_buckets(keys));
        let (offsets, memory) = memory.split_at_mut(max_buckets(keys));
        let (draws, slots) = memory.split_at_mut(max_buckets(keys));
        Self {
            bucket_of,
            low,
            slot_of,
            members,
            member_low,
            index_of,
            key_at,
            starts,
            offsets,
            draws,
            slots,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_column_has_room_for_the_most_slots() {
        let mut memory = [0; Work::len_for(10)];
        let work = Work::new(&mut memory, 10);
        assert_eq!((work.offsets.len(), work.slots.len()), (22, 160 + MAX_ONE_LEVEL_SLOTS));
    }
}
