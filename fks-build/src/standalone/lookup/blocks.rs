//! Compresses an array into a pool of blocks and a shorter array that points into the pool.
//!
//! ```text
//! array  0 0 0 0 │ 0 0 1 1 │ 1 1 2 2 │ 0 0 0 0
//! pool   0 0 0 0 1 1 2 2
//! upper  0 2 4 0
//! ```
//!
//! Equal blocks are stored once, and a block may start within the one before it.

use std::collections::HashMap;

/// Blocks overlap by at most this many elements, which bounds the search.
const MAX_OVERLAP: usize = 128;
/// Larger pools are not searched for overlaps.
const MAX_SEARCHED: usize = 1 << 16;

/// An array as runs of equal elements, so that a gap of a billion keys costs nothing.
#[derive(Clone, Default)]
pub struct Runs(Vec<Run>);

#[derive(Clone, Copy)]
struct Run {
    end: u64,
    element: u32,
}

/// An array cut into blocks.
#[derive(Clone)]
pub struct Blocks {
    pub len: usize,
    /// The distinct blocks.
    pub distinct: Vec<Vec<u32>>,
    /// For each block of the array, its number among those.
    pub numbers: Runs,
}

impl Runs {
    pub fn len(&self) -> u64 {
        self.0.last().map_or(0, |run| run.end)
    }

    /// Appends copies of `element` until the length is `end`.
    pub fn fill_to(&mut self, end: u64, element: u32) {
        if end > self.len() {
            match self.0.last_mut() {
                Some(last) if last.element == element => last.end = end,
                _ => self.0.push(Run { end, element }),
            }
        }
    }

    pub fn largest(&self) -> u32 {
        self.0.iter().map(|run| run.element).max().unwrap_or(0)
    }

    pub fn map(&self, convert: impl Fn(u32) -> u32) -> Self {
        Self(
            self.0
                .iter()
                .map(|&Run { end, element }| Run { end, element: convert(element) })
                .collect(),
        )
    }

    pub fn to_vec(&self) -> Vec<u32> {
        let mut array = Vec::new();
        self.0.iter().for_each(|run| array.resize(run.end as usize, run.element));
        array
    }

    /// Cuts the array into blocks of `len` elements, and pads the last with its last element.
    /// Gives up if the distinct blocks have more than `budget` elements.
    pub fn cut(&self, len: usize, budget: usize) -> Option<Blocks> {
        let (mut distinct, mut numbers) = (Vec::new(), Self::default());
        let mut known: HashMap<Vec<u32>, u32> = HashMap::new();
        let (mut runs, mut block, size) = (&self.0[..], Vec::with_capacity(len), len as u64);
        while numbers.len() * size < self.len() {
            let start = numbers.len() * size;
            while runs[0].end <= start {
                runs = &runs[1..];
            }
            block.clear();
            for run in runs {
                block.resize((run.end - start).min(size) as usize, run.element);
                if block.len() == len {
                    break;
                }
            }
            block.resize(len, block[block.len() - 1]);
            let number = known.get(&block).copied().unwrap_or_else(|| {
                known.insert(block.clone(), distinct.len() as u32);
                distinct.push(block.clone());
                distinct.len() as u32 - 1
            });
            if distinct.len() * len > budget {
                return None;
            }
            // A long run makes many equal blocks at once.
            numbers.fill_to((runs[0].end / size).max(numbers.len() + 1), number);
        }
        Some(Blocks { len, distinct, numbers })
    }
}

impl Blocks {
    /// Lays the blocks out in one pool, each at a multiple of `step`. Returns the pool, and each
    /// block's position in steps.
    pub fn pack(&self, step: usize) -> (Vec<u32>, Vec<u32>) {
        let links = self.link(step);
        let mut is_first = vec![true; links.len()];
        links.iter().flatten().for_each(|&(next, _)| is_first[next] = false);

        let (mut pool, mut positions) = (Vec::new(), vec![0; links.len()]);
        for first in (0..links.len()).filter(|&block| is_first[block]) {
            for (block, overlap) in std::iter::successors(Some((first, 0)), |link| links[link.0]) {
                positions[block] = ((pool.len() - overlap) / step) as u32;
                pool.extend_from_slice(&self.distinct[block][overlap..]);
            }
        }
        (pool, positions)
    }

    /// For each block, the block that follows it and their overlap. The longest overlaps are taken first.
    fn link(&self, step: usize) -> Vec<Option<(usize, usize)>> {
        let (blocks, count) = (&self.distinct, self.distinct.len());
        let mut links = vec![None; count];
        if count * self.len > MAX_SEARCHED {
            return links;
        }
        // For the first or the last block of a chain, the block at its other end.
        let mut other_end = Vec::from_iter(0..count);
        let mut is_first = vec![true; count];
        for overlap in (step..self.len.min(MAX_OVERLAP)).step_by(step).rev() {
            let mut by_prefix: HashMap<&[u32], Vec<usize>> = HashMap::new();
            for block in (0..count).filter(|&block| is_first[block]) {
                by_prefix.entry(&blocks[block][..overlap]).or_default().push(block);
            }
            for last in 0..count {
                let suffix = &blocks[last][self.len - overlap..];
                let candidates = links[last].is_none().then(|| by_prefix.get_mut(suffix));
                let Some(candidates) = candidates.flatten() else { continue };
                // A chain must not be joined to its own start.
                if let Some(at) = candidates.iter().rposition(|&next| next != other_end[last]) {
                    let next = candidates.remove(at);
                    (links[last], is_first[next]) = (Some((next, overlap)), false);
                    let (head, tail) = (other_end[last], other_end[next]);
                    (other_end[head], other_end[tail]) = (tail, head);
                }
            }
        }
        links
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn runs(array: &[u32]) -> Runs {
        let mut runs = Runs::default();
        array.iter().zip(1..).for_each(|(&element, end)| runs.fill_to(end, element));
        runs
    }

    #[test]
    fn equal_blocks_are_stored_once_and_overlap() {
        let blocks = runs(&[0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 0, 0]).cut(4, 12).unwrap();
        assert_eq!(blocks.numbers.to_vec(), [0, 1, 2, 0]);
        assert_eq!(blocks.pack(1), (vec![0, 0, 0, 0, 1, 1, 2, 2], vec![0, 2, 4]));
        assert_eq!(blocks.pack(2).1, [0, 1, 2]);
        assert_eq!(blocks.pack(4).0.len(), 12);
    }

    #[test]
    fn blocks_that_overlap_in_a_circle_are_all_stored() {
        let blocks = runs(&[1, 2, 2, 3, 3, 1]).cut(2, 6).unwrap();
        assert_eq!(blocks.pack(1), (vec![1, 2, 3, 1], vec![0, 1, 2]));
    }

    #[test]
    fn cutting_stops_at_the_budget() {
        assert!(runs(&[0, 1, 2, 3, 4, 5]).cut(2, 5).is_none());
    }
}
