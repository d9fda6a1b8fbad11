//! The lookup of an integer, which comes as its low and its high half.
//!
//! Most tables keep each key as its *distance* from the smallest, in as few bytes as that takes.

use super::layout::{LayoutType, chosen, is};
use super::table::{Found, Table};
use crate::format::header::{Scheme, Store};
use crate::format::load;
use crate::format::sections::Section;
use crate::hint::select;
use crate::key::part::joined;

impl<L: LayoutType> Table<'_, '_, L> {
    /// Looks up an integer of the keys' type, if that has at most 64 bits. Among such values the low half
    /// says all.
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

    /// The same in a way that the compiler's interpreter can run.
    #[inline]
    pub(super) const fn const_find_integer(&self, key: [u64; 2]) -> Found {
        let distance = self.distance(key[0]);
        let slot = if distance < self.parameters.range as u64 { distance } else { 0 };
        let direct = is!(self.scheme, Scheme::Direct);
        let found = if direct { self.find_direct(slot, distance) } else { self.find_hashed(key) };
        found.unless(self.high_difference(key))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_hashed(&self, key: [u64; 2]) -> Found {
        if is!(self.store, Store::Lanes | Store::Tags) && !is!(self.scheme, Scheme::NarrowPair) {
            return self.admits(self.hash_words(key));
        }
        if !is!(self.store, Store::Range | Store::Distances) {
            // Integers that 64 bits cannot tell apart are kept as texts.
            return self.const_find_text(&joined(key).to_le_bytes());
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

    /// `slot` is the distance, or 0 if that is past the slots.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn find_direct(&self, slot: u64, distance: u64) -> Found {
        if is!(self.store, Store::Range) {
            return Found::new(slot as usize, slot ^ distance);
        }
        self.compare_distance(self.index(slot as u32), distance)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn compare_distance(&self, index: Option<usize>, distance: u64) -> Found {
        let Some(index) = index else { return Found::MISS };
        Found::new(index, self.number(Section::Keys, index, chosen!(self.key_width)) ^ distance)
    }

    /// An integer's distance from `base`, given its low half.
    #[inline(always)]
    pub const fn distance(&self, low: u64) -> u64 {
        low.wrapping_sub(self.parameters.base)
    }

    /// The fingerprint of a distance.
    #[inline]
    pub const fn hash_distance(&self, distance: u64) -> u64 {
        if is!(self.scheme, Scheme::Narrow | Scheme::NarrowPair) {
            return self.narrow().integer(distance, is!(self.key_width, 8));
        }
        self.hash_words(self.distance_words(distance))
    }

    /// The words that stand for a distance. Any slot will do for a query wider than the keys, so its
    /// high half need not be hashed.
    #[inline(always)]
    pub const fn distance_words(&self, distance: u64) -> [u64; 2] {
        [if is!(self.key_width, 8) { distance } else { distance as u32 as u64 }, 0]
    }

    /// Zero unless the store keeps only low halves, and no key with this one has this high half.
    #[inline(always)]
    const fn high_difference(&self, [low, high]: [u64; 2]) -> u64 {
        if is!(self.store, Store::Range | Store::Distances) {
            high ^ self.high_half(low)
        } else {
            0
        }
    }

    /// The high half of the key whose low half this is.
    #[inline(always)]
    pub(super) const fn high_half(&self, low: u64) -> u64 {
        (low as i64 >> 63) as u64 & self.parameters.sign
    }
}
