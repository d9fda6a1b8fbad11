//! Integer and `char` keys that come in runs, and so need no hash.
//!
//! The table is one array that is indexed by the key's distance from the first key. A set has a bit
//! for each distance, and a map has the number of a value. That array is stored as it is, or
//! [compressed](super::blocks) once or twice, which gives it two or three levels.

use super::blocks::{Blocks, Runs};
use super::{Choices, Key, Table, element_width, width};

#[rustfmt::skip]
#[allow(clippy::unnecessary_cast)]
impl Table {
    /// Returns the index nearest to that of `key`, and whether `key` is in the run.
    pub fn find_in_run(&self, key: Key) -> Option<(usize, bool)> {
        let distance = self.distance(key);
        Some((distance.min(self.last) as usize, distance < self.end))
    }

    /// Tests the bit that stands for `key`.
    pub fn is_in_ranges(&self, key: Key) -> bool {
        let distance = self.distance(key);
        let word = self.leaf(distance / self.word_bits).unwrap_or(0);
        (word >> (distance % self.word_bits)) & 1 == 1
    }

    /// Returns the index of the value of `key`, which is 0 for an absent key.
    pub fn find_in_ranges(&self, key: Key) -> Option<usize> {
        if self.with.direct {
            // The alphabets of most text need one load instead of three.
            if let Some(&index) = self.direct.get(key as usize) {
                return Some(index as usize);
            }
        }
        Some(self.leaf(self.distance(key))? as usize)
    }

    /// Counts from the first key. Everything outside the keys' span has the distance `END`.
    fn distance(&self, key: Key) -> u32 {
        if self.with.wide_keys {
            (key as u64).wrapping_sub(self.first).min(u64::from(self.end)) as u32
        } else {
            (key as u32).wrapping_sub(self.first as u32).min(self.end)
        }
    }

    fn leaf(&self, at: u32) -> Option<u32> {
        if self.with.two_levels {
            // Each level holds the positions of blocks in the next. Blocks are shared, and may overlap.
            let block = self.block_of(at / self.leaf_len)?.wrapping_mul(self.leaf_step);
            Some(*self.leaves.get(block.wrapping_add(at % self.leaf_len) as usize)? as u32)
        } else {
            Some(*self.leaves.get(at as usize)? as u32)
        }
    }

    fn block_of(&self, at: u32) -> Option<u32> {
        if self.with.three_levels {
            let block = (*self.top.get((at / self.middle_len) as usize)? as u32).wrapping_mul(self.middle_step);
            Some(*self.middle.get(block.wrapping_add(at % self.middle_len) as usize)? as u32)
        } else {
            Some(*self.top.get(at as usize)? as u32)
        }
    }
}

/// The block sizes that are tried, as powers of two.
const BLOCK_BITS: std::ops::RangeInclusive<u32> = 2..=10;
/// The characters that take one or two bytes in UTF-8: Latin, Greek, Cyrillic, Hebrew, Arabic and others.
const DIRECT_CHARS: u32 = 0x800;
/// For each number of levels, how many of the most promising shapes are packed.
const FINALISTS: usize = 4;

/// Keys as the array that a range table compresses.
pub struct Ranges {
    first: u64,
    /// For each distance, up to and including the one past the last key: 0, or a value's number plus 1.
    array: Runs,
    is_set: bool,
    /// The position of the first key among the entries, which is 0 unless the keys wrap around.
    pub start: usize,
    /// Whether there is no gap between the keys.
    pub is_one_run: bool,
}

/// A way to compress the array, before its blocks are packed.
struct Shape<'a> {
    /// The blocks of each level below the top one, from the leaves up.
    levels: Vec<&'a Blocks>,
    /// The bytes that it would take without overlaps.
    estimate: usize,
}

impl Ranges {
    /// `entries` are keys in ascending order, each with the number of its value. Returns `None` if
    /// they are too scattered to be worth a search, or span more than 32 bits.
    pub fn new(entries: &[(Key, u32)], is_set: bool, with: Choices) -> Option<Self> {
        let neighbourhoods = entries.chunk_by(|a, b| a.0 >> 6 == b.0 >> 6).count();
        if neighbourhoods > entries.len() / 2 {
            return None;
        }
        // The lookup's subtraction wraps, so keys at both ends of a type are neighbours.
        let mask = if with.wide_keys { u64::MAX } else { u32::MAX.into() };
        let between = |from: Key, to: Key| (to as u64).wrapping_sub(from as u64) & mask;
        let len = entries.len();
        let gap_before = |at: usize| between(entries[(at + len - 1) % len].0, entries[at].0);
        let start = (0..len).rev().max_by_key(|&at| gap_before(at))?;
        let (lowest, highest) = (entries[start].0, entries[(start + len - 1) % len].0);
        let span = between(lowest, highest);
        let is_one_run = span == len as u64 - 1;
        // Equal blocks are likelier at round numbers, and a first key of 0 needs no subtraction.
        let round = if is_one_run { 1 } else { (span / 16).next_power_of_two() };
        let first = lowest & !Key::from(round - 1);
        if between(first, lowest).checked_add(span)? >= u32::MAX.into() {
            return None;
        }

        let mut array = Runs::default();
        for &(key, value) in entries[start..].iter().chain(&entries[..start]) {
            array.fill_to(between(first, key), 0);
            array.fill_to(between(first, key) + 1, value + 1);
        }
        array.fill_to(array.len() + 1, 0);
        Some(Self { first: first as u64 & mask, array, is_set, start, is_one_run })
    }

    /// Extends the array over every `char`, if it already covers most of them. The optimiser knows the
    /// range of a `char`, so it then removes the `min` in `distance`.
    pub fn cover_chars(&mut self) {
        let chars = u64::from(char::MAX) + 1;
        if self.first == 0 && !self.is_one_run && self.array.len() > chars / 2 {
            self.array.fill_to(chars + 1, 0);
        }
    }

    /// A table without arrays, which is all that a single run needs.
    pub fn bounds(&self, with: Choices) -> Table {
        let end = self.array.len() as u32 - 1;
        Table { with, first: self.first, end, last: end - 1, ..Table::default() }
    }

    /// The best table of at most `budget` bytes. With `compact` that is the smallest. Otherwise a
    /// further level, which costs the lookup a load, must halve the size.
    pub fn compress(&self, with: Choices, budget: usize) -> Option<Table> {
        let word_sizes: &[u32] = match (self.is_set, with.compact) {
            (false, _) => &[1],
            (true, false) => &[32],
            (true, true) => &[8, 32],
        };
        let mut tables = Vec::new();
        for &word_bits in word_sizes {
            let Some(array) = self.words(word_bits, budget) else { continue };
            let candidates = Self::candidates(&array, budget).into_iter();
            tables.extend(candidates.map(|arrays| {
                let with = Choices {
                    two_levels: arrays.with.two_levels,
                    three_levels: arrays.with.three_levels,
                    ..with
                };
                let Table { first, end, .. } = self.bounds(with);
                Table { with, first, end, word_bits, ..arrays }
            }));
        }
        let smallest = tables.iter().map(Table::range_bytes).min()?;
        let allowed = budget.min(if with.compact { smallest } else { 2 * smallest });
        tables.retain(|table| table.range_bytes() <= allowed);
        tables.into_iter().min_by_key(|table| (table.levels(), table.range_bytes()))
    }

    /// The array with `word_bits` of its elements in each word.
    fn words(&self, word_bits: u32, budget: usize) -> Option<Runs> {
        if !self.is_set {
            return Some(self.array.clone());
        }
        let blocks = self.array.cut(word_bits as usize, budget.saturating_mul(8))?;
        let word = |bits: &[u32]| bits.iter().rfold(0, |word, bit| word << 1 | bit);
        Some(blocks.numbers.map(|number| word(&blocks.distinct[number as usize])))
    }

    /// The array as it is, and the most promising tables of two and of three levels.
    fn candidates(array: &Runs, budget: usize) -> Vec<Table> {
        let leaf_width = width(array.largest() as usize);
        let flat = (array.len() as usize).saturating_mul(leaf_width);
        let mut tables = Vec::new();
        if flat <= budget {
            tables.push(Table { leaves: array.to_vec(), ..Table::default() });
        }
        let budget = budget.min(flat);
        let cuts = |array: &Runs, budget| {
            Vec::from_iter(BLOCK_BITS.map_while(|bits| array.cut(1 << bits, budget)))
        };
        let leaves = cuts(array, budget / leaf_width);
        let middles = Vec::from_iter(leaves.iter().map(|leaves| cuts(&leaves.numbers, budget)));
        let two = leaves.iter().map(|leaves| vec![leaves]);
        let three = leaves
            .iter()
            .zip(&middles)
            .flat_map(|(leaves, middles)| middles.iter().map(move |middle| vec![leaves, middle]));
        for shapes in [Vec::from_iter(two), Vec::from_iter(three)] {
            let mut shapes =
                Vec::from_iter(shapes.into_iter().map(|levels| Shape::new(levels, leaf_width)));
            shapes.sort_by_key(|shape| shape.estimate);
            let finalists = shapes.iter().take(FINALISTS);
            tables.extend(finalists.filter(|shape| shape.estimate / 2 <= budget).map(Shape::pack));
        }
        tables
    }
}

impl<'a> Shape<'a> {
    fn new(levels: Vec<&'a Blocks>, leaf_width: usize) -> Self {
        let (mut estimate, mut element, mut top) = (0, leaf_width, 0);
        for blocks in &levels {
            estimate += blocks.distinct.len() * blocks.len * element;
            (element, top) = (width(blocks.distinct.len() - 1), blocks.numbers.len() as usize);
        }
        Self { levels, estimate: top.saturating_mul(element).saturating_add(estimate) }
    }

    /// Tries each level with byte-sized positions, where those reach, and with the most overlap.
    fn pack(&self) -> Table {
        let mut tables = Vec::new();
        let (leaves, middle) = (self.levels[0], self.levels.get(1));
        for leaf_step in steps(leaves) {
            let (pool, positions) = leaves.pack(leaf_step);
            let locate = |number: u32| positions[number as usize];
            let with =
                Choices { two_levels: true, three_levels: middle.is_some(), ..Choices::default() };
            let (leaf_len, leaf_step) = (leaves.len as u32, leaf_step as u32);
            let lower =
                || Table { with, leaves: pool.clone(), leaf_len, leaf_step, ..Table::default() };
            let Some(middle) = middle else {
                tables.push(Table { top: leaves.numbers.map(locate).to_vec(), ..lower() });
                continue;
            };
            for middle_step in steps(middle) {
                let (numbers, positions) = middle.pack(middle_step);
                tables.push(Table {
                    top: middle.numbers.map(|number| positions[number as usize]).to_vec(),
                    middle: numbers.into_iter().map(locate).collect(),
                    middle_len: middle.len as u32,
                    middle_step: middle_step as u32,
                    ..lower()
                });
            }
        }
        tables.into_iter().min_by_key(Table::range_bytes).expect("a step of 1 is always tried")
    }
}

/// A step of 1, and the smallest step with which a byte is sure to hold the position of any block.
fn steps(blocks: &Blocks) -> Vec<usize> {
    let coarse = (blocks.distinct.len() * blocks.len).div_ceil(256).next_power_of_two();
    if (2..=blocks.len).contains(&coarse) { vec![1, coarse] } else { vec![1] }
}

impl Table {
    /// The levels of a range table.
    pub fn levels(&self) -> usize {
        1 + usize::from(self.with.two_levels) + usize::from(self.with.three_levels)
    }

    /// Also stores the first characters of a map uncompressed, if that adds at most a sixth to its size.
    /// That makes their lookups over twice as fast, for a branch that is predictable in most text.
    pub fn add_direct_chars(&mut self) {
        let bytes = DIRECT_CHARS as usize * element_width(&self.leaves);
        if self.with.three_levels && self.first == 0 && 6 * bytes <= self.range_bytes() {
            let leaf = |at: u32| self.leaf(at.min(self.end)).expect("a distance has a leaf");
            self.direct = (0..DIRECT_CHARS).map(leaf).collect();
            self.with.direct = true;
        }
    }

    /// The bytes in the arrays of a range table.
    pub fn range_bytes(&self) -> usize {
        let arrays = [&self.direct, &self.top, &self.middle, &self.leaves];
        arrays.iter().map(|array| array.len() * element_width(array)).sum()
    }
}
