//! The answer of a table that has no key to compare: a Bloom filter, or a map without its keys.

use super::found::Found;
use crate::format::header::Store;
use crate::format::layout::{LayoutType, is};
use crate::format::placement::{Walk, probed_bit};
use crate::format::table::Table;
use crate::load;

/// A filter tests this many bits before it branches. At a rate of 0.4% or more it has no more than that.
const PROBES_A_BRANCH: u8 = 8;

impl<L: LayoutType> Table<'_, '_, L> {
    /// Whether a key may have this fingerprint.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn admits(&self, fingerprint: u64) -> Found {
        if is!(self.store, Store::Tags) {
            let fingerprint = self.remix(fingerprint);
            let slot = self.slot(fingerprint);
            let Some(index) = self.index(slot) else { return Found::MISS };
            return Found::new(index, self.tag_difference(slot, fingerprint));
        }
        self.probe(fingerprint)
    }

    /// Turns a miss into a hit if the table is a map with neither keys nor tags. Such a map promises a value
    /// for every query, even one that is longer than all its keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hit_if_untagged(&self, found: Found) -> Found {
        if is!(self.store, Store::Tags) && is!(self.tag_width, 0) {
            return Found::when(found.index, self.parameters.len > 0);
        }
        found
    }

    /// A hit if every probe finds its bit set.
    #[inline(always)]
    const fn probe(&self, fingerprint: u64) -> Found {
        let (probes, bits, mut probe) = (self.parameters.probes, self.parameters.range, 0);
        if is!(self.store, Store::Lanes) {
            // `lane` has one bit set. A probe that finds that bit clear makes it zero, which is a miss.
            let mut walk = Walk::new(fingerprint);
            while probe < probes {
                let byte = walk.next_byte(bits / 8, is!(self.one_lane));
                walk.lane &= load::u8(self.bytes, byte) as u8;
                probe += 1;
                if probe % PROBES_A_BRANCH == 0 && walk.lane == 0 {
                    break;
                }
            }
            return Found::when(0, walk.lane != 0);
        }
        while probe < probes {
            let bit = probed_bit(fingerprint, probe, bits, self.is_narrow());
            if load::u8(self.bytes, (bit / 8) as usize) as u8 >> (bit % 8) & 1 == 0 {
                return Found::MISS;
            }
            probe += 1;
        }
        Found::when(0, true)
    }
}
