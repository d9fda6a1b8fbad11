//! From a hash to an index: the search for seeds and offsets, and the lookup that reads them.

use fks_construct::{Outcome, Work, place_hashed};
use fks_runtime::__private::DRAW_BITS;
use rand::Rng;

use super::Table;
use crate::stats::Search;

#[rustfmt::skip]
#[allow(clippy::unnecessary_cast)]
impl Table {
    pub fn index(&self, hash: u64) -> Option<usize> {
        let bucket = *self.buckets.get((hash >> self.shift) as usize)? as u32;
        if self.with.two_levels {
            // A bucket has an offset, and in its low five bits a rotation that separates its keys.
            let place = (hash as u32).rotate_right(bucket) % self.window;
            Some(((bucket >> 5) + place).wrapping_sub(self.window) as usize)
        } else {
            Some(bucket as usize)
        }
    }
}

/// The draws of a table without offsets, for each size that it may have.
const ONE_LEVEL_DRAWS: usize = 2048;
/// For each of those sizes, the bytes that may be hashed. This limits the draws for long keys.
const ONE_LEVEL_BYTES: usize = 1 << 20;
/// The draws of a table with offsets: first with the fast hash, and then with the universal one.
const TWO_LEVEL_DRAWS: [usize; 2] = [16, 48];

/// Keys as the search sees them.
pub struct Hashing<'a> {
    pub len: usize,
    /// The bytes in all keys together.
    pub bytes: usize,
    /// Hashes the key with this number, as the table's lookup does.
    pub hash: &'a dyn Fn(&Table, usize) -> u64,
}

impl Table {
    /// Gives each key an index below `keys.len`, and returns the key at each index.
    pub fn place(
        &mut self,
        keys: &Hashing<'_>,
        random: &mut dyn Rng,
        search: &mut Search,
    ) -> Option<Vec<usize>> {
        if !self.with.universal_hash && self.place_in_one_level(keys, random, search) {
            return Some((0..keys.len).collect());
        }
        self.with.two_levels = true;
        let mut memory = vec![0; Work::len_for(keys.len)];
        let work = &mut Work::new(&mut memory, keys.len);
        let mut buckets = keys.len.div_ceil(4).next_power_of_two().max(2);
        for draw in 0..TWO_LEVEL_DRAWS[usize::from(self.with.universal_hash)] {
            self.draw(buckets, random, search);
            let split = |key| {
                let hash = (keys.hash)(self, key);
                [(hash >> self.shift) as u32, hash as u32]
            };
            let hashes: Vec<_> = (0..keys.len).map(split).collect();
            let (outcome, plan) = place_hashed(&hashes, buckets as u32, work);
            if let Outcome::Placed = outcome {
                search.secondary_draws = plan.secondary_draws;
                return Some(self.take_offsets(work, buckets, plan.header.window, search));
            }
            // Smaller buckets are easier to place, but new seeds cost no memory.
            if draw % 3 == 2 && buckets < keys.len {
                buckets *= 2;
            }
        }
        None
    }

    fn draw(&mut self, buckets: usize, random: &mut dyn Rng, search: &mut Search) {
        self.seeds = [random.next_u64() | 1, random.next_u64() | 1];
        self.shift = 64 - buckets.ilog2();
        search.primary_draws += 1;
    }

    /// Looks for seeds under which no two keys share a bucket, which then holds its key's index.
    fn place_in_one_level(
        &mut self,
        keys: &Hashing<'_>,
        random: &mut dyn Rng,
        search: &mut Search,
    ) -> bool {
        // A draw succeeds with probability about e^(-n²/2m), so start where that is e⁻⁶.
        let fewest = keys.len.max(keys.len.saturating_mul(keys.len) / 12).max(2);
        let most = if self.with.compact { 32 } else { 2048 };
        let draws = ONE_LEVEL_DRAWS.min(ONE_LEVEL_BYTES * 4 / keys.bytes.max(1));
        for buckets in (1..12).map(|bits| 1 << bits).filter(|size| (fewest..=most).contains(size)) {
            // A bucket is marked with the number of the draw, so that it needs no clearing.
            let mut marks = vec![0; buckets];
            self.buckets = vec![0; buckets];
            for mark in 1..=draws {
                self.draw(buckets, random, search);
                let mut is_alone = |key: usize| {
                    let bucket = ((keys.hash)(self, key) >> self.shift) as usize;
                    self.buckets[bucket] = key as u32;
                    std::mem::replace(&mut marks[bucket], mark) != mark
                };
                if (0..keys.len).all(&mut is_alone) {
                    let unused =
                        self.buckets.iter_mut().zip(marks).filter(|&(_, last)| last != mark);
                    unused.for_each(|(bucket, _)| *bucket = 0);
                    return true;
                }
            }
        }
        false
    }

    fn take_offsets(
        &mut self,
        work: &Work<'_>,
        buckets: usize,
        window: u32,
        search: &mut Search,
    ) -> Vec<usize> {
        // An offset may be negative by up to one window, so it is stored with a window added.
        let biased = |offset: &u32| offset.wrapping_add(window << DRAW_BITS);
        (self.window, self.buckets) =
            (window, work.offsets[..buckets].iter().map(biased).collect());
        for bounds in work.starts[..=buckets].windows(2) {
            search.count((bounds[1] - bounds[0]) as usize, 1);
        }
        let mut key_at = vec![0; work.slot_of.len()];
        for (key, &slot) in work.slot_of.iter().enumerate() {
            key_at[slot as usize] = key;
        }
        key_at
    }
}
