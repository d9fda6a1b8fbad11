//! The lookup of an integer, which comes as its low and its high half.
//!
//! Most tables keep each key as its *distance* from the smallest, in as few bytes as that takes.

use super::found::Found;
use crate::format::component::joined;
use crate::format::fingerprint::high_half;
use crate::format::header::{Scheme, Store};
use crate::format::layout::{LayoutType, chosen, is};
use crate::format::table::Table;
use crate::load;
use crate::tuning::hint::select;

impl<L: LayoutType> Table<'_, '_, L> {
    /// Looks up an integer whose type has at most 64 bits. Two values of such a type differ in their low
    /// halves, so the high ones are not compared.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find_word(&self, key: [u64; 2]) -> Found {
        if !is!(self.scheme, Scheme::Direct) {
            return self.find_hashed(key);
        }
        let distance = self.distance(key[0]);
        self.find_direct(select(distance < self.parameters.range as u64, distance, 0), distance)
    }

    /// Looks up any integer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_integer(&self, key: [u64; 2]) -> Found {
        self.find_word(key).unless(self.high_difference(key))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_hashed(&self, key: [u64; 2]) -> Found {
        if is!(self.store, Store::Lanes | Store::Tags) && !is!(self.scheme, Scheme::NarrowPair) {
            return self.admits(self.hash_words(key));
        }
        if !is!(self.store, Store::Range | Store::Distances) {
            // Integers that 64 bits cannot tell apart are kept as texts.
            return self.find_any_text(&joined(key).to_le_bytes());
        }
        let distance = self.distance(key[0]);
        let index = if is!(self.scheme, Scheme::Universal(_)) {
            let (bytes, width) = (distance.to_le_bytes(), chosen!(self.key_width) as usize);
            self.index(self.universal_slot(load::slice(&bytes, 0, width)))
        } else {
            self.candidate(self.hash_distance(distance))
        };
        self.compare_distance(index, distance)
    }

    /// Looks a distance up in a table that needs no hash. `slot` is the distance, or 0 if that is past the
    /// slots.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_direct(&self, slot: u64, distance: u64) -> Found {
        if is!(self.store, Store::Range) {
            return Found::new(slot as usize, slot ^ distance);
        }
        self.compare_distance(self.index(slot as u32), distance)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_distance(&self, index: Option<usize>, distance: u64) -> Found {
        let Some(index) = index else { return Found::MISS };
        Found::new(index, self.stored_distance(index) ^ distance)
    }

    /// Compares a query's high half, where the store keeps only low halves. It is zero if they agree.
    #[inline(always)]
    pub(crate) const fn high_difference(&self, [low, high]: [u64; 2]) -> u64 {
        if is!(self.store, Store::Range | Store::Distances) {
            high ^ high_half(low, self.parameters.sign_mask())
        } else {
            0
        }
    }
}
