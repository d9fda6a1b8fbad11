//! Secondary tables of one size, laid over each other so that each one's keys fall into the others'
//! holes, and no slot is spare.
//!
//! A lookup then needs no table's size, and a roomy table can do with a function that is one rotation.
//! The largest buckets go first, while there is room, and the buckets of one key fill what is left.

use fks_runtime::__private::{DRAW_BITS, Parameters, Table};

use crate::plan::Plan;
use crate::support::{each, width};
use crate::work::Work;

/// The most keys in a bucket. Chance alone gives fewer than 25.
const MAX_SIZE: usize = 32;
/// The words of the map of free slots that the search may try, for each key. Random keys take under 2,
/// and keys that take more are placed sooner by a new primary function.
const STEPS_A_KEY: u64 = 3;
/// And so many more, since a small table's count varies widely.
const SPARE_STEPS: u64 = 8192;
/// Below this many keys the search is short whatever the keys, and each bucket starts with the first function.
/// A change to that would make `--check` call every small checked-in module stale.
const FEW_KEYS: u32 = 1024;
/// Ends a list of buckets.
const END: u32 = u32::MAX;

/// How an attempt ended.
pub enum Outcome {
    /// Every key has a slot of its own.
    Placed,
    /// Some bucket's keys are too alike under this primary function.
    Inseparable,
    /// Too few buckets are small enough to fill the last holes.
    Crowded,
}

#[inline]
pub const fn place(work: &mut Work<'_>, plan: &mut Plan) -> Outcome {
    let (len, header) = (plan.header.len, &mut plan.header);
    header.slots = len;
    // A miss that falls off either end of the slots may take a branch, so a table is a small part of them.
    header.window = match len {
        ..0x200 => 32,
        0x200..0x1000 => 64,
        _ => 256,
    };
    header.offset_width = width((len as u64 + header.window as u64) << (DRAW_BITS + 1));

    // A list of the buckets of each size.
    let (mut first, links, mut singles) = ([END; MAX_SIZE + 1], &mut *work.draws, 0);
    each!(bucket in 0, header.buckets as usize => {
        let size = (work.starts[bucket + 1] - work.starts[bucket]) as usize;
        if size > MAX_SIZE {
            return Outcome::Inseparable;
        }
        (links[bucket], first[size], work.offsets[bucket]) = (first[size], bucket as u32, 0);
        singles += (size == 1) as u32;
    });
    // Chance leaves one key in 55 alone at four keys a bucket. Keys in a pattern may leave none.
    if singles < len / 128 {
        return Outcome::Crowded;
    }
    work.offsets[header.buckets as usize] = 0;

    let mut free = Free::new(work.slots, len, header.window);
    let (parameters, mut places) = (Parameters::new(header), [0; MAX_SIZE]);
    let table = Table::new(&parameters, &[]);
    // Each bucket goes on with the next function. Evenly spaced keys make buckets of a few shapes only, and
    // under one function those would all need the same holes.
    let mut draw = 0;
    each!(rank in 0, MAX_SIZE => {
        let size = MAX_SIZE - rank;
        let (mut bucket, places) = (first[size], places.split_at_mut(size).0);
        free.cursor = 0;
        while bucket != END {
            let start = work.starts[bucket as usize] as usize;
            if len < FEW_KEYS {
                draw = (1 << DRAW_BITS) - 1;
            }
            let (last, mut outcome) = (draw, Outcome::Inseparable);
            let offset = loop {
                draw = (draw + 1) % (1 << DRAW_BITS);
                plan.secondary_draws += 1;
                if separates(&table, header.window, draw, (work.member_low, start), places) {
                    if let Some(offset) = free.take(places) {
                        break offset;
                    }
                    outcome = Outcome::Crowded;
                }
                if draw == last {
                    return outcome;
                }
            };
            work.offsets[bucket as usize] = offset << DRAW_BITS | draw;
            each!(i in 0, size => {
                work.slot_of[work.members[start + i] as usize] = offset.wrapping_add(places[i]);
            });
            bucket = links[bucket as usize];
        }
    });
    Outcome::Placed
}

/// Whether function number `draw` gives the keys with `lows` from `start` on distinct `places` in their table.
#[inline]
const fn separates(
    table: &Table<'_, '_>,
    window: u32,
    draw: u32,
    (lows, start): (&[u32], usize),
    places: &mut [u32],
) -> bool {
    let mut taken = [0u32; 8];
    each!(i in 0, places.len() => {
        let place = table.secondary(lows[start + i], draw, window);
        let (word, bit) = (place as usize / 32, 1 << (place % 32));
        if taken[word] & bit != 0 {
            return false;
        }
        (taken[word], places[i]) = (taken[word] | bit, place);
    });
    true
}

/// A bit for each free slot, between margins of one table, since a table may hang over either end.
pub struct Free<'a> {
    bits: &'a mut [u32],
    window: u32,
    /// The words in which a table can start.
    words: usize,
    /// The word in which the last table started.
    pub cursor: usize,
    /// The words that may still be tried.
    steps: u64,
}

impl<'a> Free<'a> {
    /// All of `slots` are free. `bits` has a word for each 32 of them and of two windows, and one more.
    #[inline]
    pub const fn new(bits: &'a mut [u32], slots: u32, window: u32) -> Self {
        let (margin, whole) = (window as usize / 32, slots as usize / 32);
        each!(word in 0, whole + 2 * margin + 1 => {
            bits[word] = if word >= margin && word < margin + whole { u32::MAX } else { 0 };
        });
        bits[margin + whole] = (1 << (slots % 32)) - 1;
        Self {
            bits,
            window,
            words: margin + whole + 1,
            cursor: 0,
            steps: STEPS_A_KEY * slots as u64 + SPARE_STEPS,
        }
    }

    /// Takes a free slot at each of `places` from some offset, and returns that, which may wrap
    /// below zero. Tries 32 offsets at a time, once round the slots.
    #[inline]
    pub const fn take(&mut self, places: &[u32]) -> Option<u32> {
        let (bits, len) = (&mut *self.bits, places.len());
        each!(_step in 0, self.words => {
            if self.steps == 0 {
                return None;
            }
            self.steps -= 1;
            let (mut fits, mut i) = (u32::MAX, 0);
            // Leaving as soon as no offset fits would be a branch that is mispredicted.
            while i < len {
                let place = places[i];
                let word = self.cursor + (place >> 5) as usize;
                fits &= ((bits[word] as u64 | (bits[word + 1] as u64) << 32) >> (place & 31)) as u32;
                i += 1;
            }
            if fits != 0 {
                let start = 32 * self.cursor as u32 + fits.trailing_zeros();
                each!(i in 0, len => {
                    let bit = start + places[i];
                    bits[bit as usize / 32] &= !(1 << (bit % 32));
                });
                return Some(start.wrapping_sub(self.window));
            }
            self.cursor = if self.cursor + 1 < self.words { self.cursor + 1 } else { 0 };
        });
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_fill_each_others_holes_and_may_hang_over_the_ends() {
        let mut bits = [u32::MAX; 4];
        let mut free = Free::new(&mut bits, 5, 32);
        assert_eq!(free.take(&[0, 5]), None);
        assert_eq!(free.take(&[3, 7]), Some(-3i32 as u32));
        assert_eq!(free.take(&[0, 1, 3]), None);
        assert_eq!(free.take(&[0, 2]), Some(1));
        assert_eq!([free.take(&[31]), free.take(&[0])], [Some(-29i32 as u32), None]);
    }

    #[test]
    fn the_search_is_bounded() {
        let mut bits = [0; 4];
        let mut free = Free::new(&mut bits, 4, 32);
        // Each of these fails in both words.
        (1..(4 * STEPS_A_KEY + SPARE_STEPS) / 2).for_each(|_| assert_eq!(free.take(&[0, 5]), None));
        assert_eq!([free.take(&[0]), free.take(&[0])], [Some(0), None]);
    }
}
