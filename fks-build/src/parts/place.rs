//! Gives each key of a part a slot, as `fks-construct` does for a whole table: the largest buckets go first,
//! and each takes the first function and offset that lead its keys to free slots.

use fks_construct::{Free, Input};
use fks_runtime::__private::placement::{part_secondary, primary};
use fks_runtime::__private::{
    Header, PART_BUCKETS, PART_DRAW_BITS, PART_WINDOW, WIDE_SCATTER, hash,
};

use super::split::{Run, split};
use crate::stats::Search;
use crate::threads::{JOB_KEYS, Threads};

const BUCKETS: usize = PART_BUCKETS as usize;
/// The most keys in a part, whose offsets must fit their bits.
const MAX_KEYS: usize = (1 << (16 - PART_DRAW_BITS)) - PART_WINDOW as usize;
/// The most keys in a bucket. Chance alone gives fewer than 25.
const MAX_SIZE: usize = 32;
/// The seeds that a part tries. About one part in a hundred needs a second.
const SEEDS: u64 = 32;
/// The parts in a job.
const JOB_PARTS: usize = JOB_KEYS / (4 * BUCKETS);

/// The parts of a table, with their words as the table stores them.
pub struct Placed {
    /// For each slot, its key.
    pub keys: Vec<u32>,
    pub tags: Vec<u8>,
    pub buckets: Vec<u8>,
    pub parts: Vec<u8>,
    pub search: Search,
}

/// The same for the parts of one job.
struct Job<'a> {
    first_part: usize,
    /// The first slot of each part, and the end of the last.
    starts: &'a [usize],
    keys: &'a mut [u32],
    tags: &'a mut [u8],
    buckets: &'a mut [u8],
    parts: &'a mut [u8],
    search: &'a mut Search,
}

/// Places all keys under the seeds of `header`, unless some part has too many, or two that are too alike.
pub fn place(input: &Input<'_>, header: &Header, threads: Threads) -> Option<Placed> {
    let (runs, tag_width) = (split(input, header, threads), usize::from(header.tag_width()));
    let (len, parts) = (header.len as usize, header.buckets.div_ceil(PART_BUCKETS) as usize);
    let mut starts = vec![0];
    for part in 0..parts {
        let keys: usize = runs.iter().map(|run| run.of_part(part).len()).sum();
        if keys > MAX_KEYS {
            return None;
        }
        starts.push(starts[part] + keys);
    }

    let mut placed = Placed {
        keys: vec![0; len],
        tags: vec![0; len * tag_width],
        buckets: vec![0; 2 * header.buckets as usize],
        parts: vec![0; 8 * parts],
        search: Search::default(),
    };
    let mut searches = Vec::new();
    searches.resize_with(parts.div_ceil(JOB_PARTS), Search::default);
    let (mut keys, mut tags, mut jobs) = (&mut placed.keys[..], &mut placed.tags[..], Vec::new());
    let words = placed
        .buckets
        .chunks_mut(2 * BUCKETS * JOB_PARTS)
        .zip(placed.parts.chunks_mut(8 * JOB_PARTS));
    for ((buckets, words), search) in words.zip(&mut searches) {
        let first_part = jobs.len() * JOB_PARTS;
        let starts = &starts[first_part..=first_part + words.len() / 8];
        let slots = starts[starts.len() - 1] - starts[0];
        let (keys, tags) = (take(&mut keys, slots), take(&mut tags, slots * tag_width));
        jobs.push(Job { first_part, starts, keys, tags, buckets, parts: words, search });
    }
    if !threads.all(jobs, &|job| job.run(header, &runs)) {
        return None;
    }
    for search in searches {
        placed.search.secondary_draws += search.secondary_draws;
        for (size, buckets) in search.bucket_sizes.into_iter().enumerate() {
            placed.search.count(size, buckets);
        }
    }
    Some(placed)
}

/// Takes the first `len` elements off `rest`.
pub fn take<'a, T>(rest: &mut &'a mut [T], len: usize) -> &'a mut [T] {
    let first;
    (first, *rest) = std::mem::take(rest).split_at_mut(len);
    first
}

impl Job<'_> {
    fn run(mut self, header: &Header, runs: &[Run]) -> bool {
        let (mut part, tag_width) = (Box::new(PartPlacer::EMPTY), usize::from(header.tag_width()));
        for (number, buckets) in self.buckets.chunks_mut(2 * BUCKETS).enumerate() {
            if !part.sort(header, runs, self.first_part + number, buckets.len() / 2, self.search) {
                return false;
            }
            let first = (self.starts[number] as u32).wrapping_sub(PART_WINDOW);
            let word = |seed: u64| {
                let seed =
                    hash::avalanche(header.seeds[0] ^ seed.wrapping_mul(WIDE_SCATTER), false);
                (seed | 1) << 32 | u64::from(first)
            };
            let Some(word) =
                (0..SEEDS).map(word).find(|&word| part.place(word, buckets, self.search))
            else {
                return false;
            };
            self.parts[8 * number..][..8].copy_from_slice(&word.to_le_bytes());
            part.fill(
                take(&mut self.keys, part.len),
                take(&mut self.tags, part.len * tag_width),
                tag_width,
            );
        }
        true
    }
}

/// The memory in which one part after another is placed. A part's *members* are its keys, bucket after
/// bucket.
struct PartPlacer {
    len: usize,
    fingerprints: [u64; MAX_KEYS],
    keys: [u32; MAX_KEYS],
    slots: [u32; MAX_KEYS],
    /// Where each bucket's members start, and where the last one's end.
    starts: [u32; BUCKETS + 1],
    /// The buckets, from the largest down.
    order: [u16; BUCKETS],
}

impl PartPlacer {
    const EMPTY: Self = Self {
        len: 0,
        fingerprints: [0; MAX_KEYS],
        keys: [0; MAX_KEYS],
        slots: [0; MAX_KEYS],
        starts: [0; BUCKETS + 1],
        order: [0; BUCKETS],
    };

    /// Sorts the keys of `part` into its `buckets`, and those by size. Fails if one is too large.
    fn sort(
        &mut self,
        header: &Header,
        runs: &[Run],
        part: usize,
        buckets: usize,
        search: &mut Search,
    ) -> bool {
        let starts = &mut self.starts;
        *starts = [0; BUCKETS + 1];
        for run in runs {
            let mut entries = run.of_part(part);
            while let [entry, rest @ ..] = entries {
                starts[primary(entry.fingerprint, header.buckets, false) as usize % BUCKETS] += 1;
                entries = rest;
            }
        }
        // As for the members below, a count becomes an end and then a start.
        let (mut ranks, mut bucket) = ([0; MAX_SIZE + 1], 0);
        while bucket < BUCKETS {
            let Some(rank) = MAX_SIZE.checked_sub(starts[bucket] as usize) else { return false };
            (ranks[rank], bucket) = (ranks[rank] + 1, bucket + 1);
        }
        for rank in 0..=MAX_SIZE {
            let unused = if rank == MAX_SIZE { BUCKETS - buckets } else { 0 };
            if ranks[rank] > unused {
                search.count(MAX_SIZE - rank, ranks[rank] - unused);
            }
            ranks[rank] += if rank > 0 { ranks[rank - 1] } else { 0 };
        }
        let (mut end, mut bucket) = (0, 0);
        while bucket < BUCKETS {
            let rank = MAX_SIZE - starts[bucket] as usize;
            ranks[rank] -= 1;
            self.order[ranks[rank]] = bucket as u16;
            end += starts[bucket];
            (starts[bucket], bucket) = (end, bucket + 1);
        }
        (starts[BUCKETS], self.len) = (end, end as usize);
        for run in runs {
            let mut entries = run.of_part(part);
            while let [entry, rest @ ..] = entries {
                let start = &mut starts
                    [primary(entry.fingerprint, header.buckets, false) as usize % BUCKETS];
                *start -= 1;
                (self.fingerprints[*start as usize], self.keys[*start as usize]) =
                    (entry.fingerprint, entry.key);
                entries = rest;
            }
        }
        true
    }

    /// Tries to place every bucket under the part's `word`, and writes their own words to `buckets`.
    fn place(&mut self, word: u64, buckets: &mut [u8], search: &mut Search) -> bool {
        let mut bits = [0; (MAX_KEYS + 2 * PART_WINDOW as usize) / 32 + 1];
        let mut free = Free::new(&mut bits, self.len as u32, PART_WINDOW);
        let (mut rank, mut size) = (0, 0);
        while rank < BUCKETS {
            let bucket = self.order[rank] as usize;
            let (start, end) = (self.starts[bucket] as usize, self.starts[bucket + 1] as usize);
            if start == end {
                break;
            }
            if end - start != size {
                (size, free.cursor) = (end - start, 0);
            }
            let (fingerprints, slots) =
                (&self.fingerprints[start..end], &mut self.slots[start..end]);
            let mut draw = 0;
            let offset = loop {
                if draw == 1 << PART_DRAW_BITS {
                    return false;
                }
                search.secondary_draws += 1;
                let (mut taken, mut i) = (0u128, 0);
                while i < size {
                    slots[i] = part_secondary(fingerprints[i], word, draw);
                    (taken, i) = (taken | 1 << slots[i], i + 1);
                }
                if taken.count_ones() as usize == size {
                    if let Some(offset) = free.take(slots) {
                        break offset;
                    }
                }
                draw += 1;
            };
            let mut i = 0;
            while i < size {
                (slots[i], i) = (slots[i].wrapping_add(offset), i + 1);
            }
            let stored = offset.wrapping_add(PART_WINDOW) << PART_DRAW_BITS | draw;
            (buckets[2 * bucket], buckets[2 * bucket + 1]) = (stored as u8, (stored >> 8) as u8);
            rank += 1;
        }
        true
    }

    /// Writes each slot's key and tag.
    fn fill(&self, keys: &mut [u32], tags: &mut [u8], tag_width: usize) {
        let mut member = 0;
        while member < self.len {
            let (slot, tag) =
                (self.slots[member] as usize, hash::tag(self.fingerprints[member], 4));
            keys[slot] = self.keys[member];
            let mut byte = 0;
            while byte < tag_width {
                (tags[slot * tag_width + byte], byte) = ((tag >> (8 * byte)) as u8, byte + 1);
            }
            member += 1;
        }
    }
}
