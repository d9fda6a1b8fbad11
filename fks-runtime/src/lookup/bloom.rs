//! The bits of a Bloom filter that a fingerprint probes. These functions are part of format 1.

use super::found::Found;
use super::layout::{LayoutType, is};
use super::table::Table;
use super::tuning::PROBES_A_BRANCH;
use crate::format::constants::{SCATTER, SPREAD, WIDE_SCATTER};
use crate::format::header::Store;
use crate::format::load;

impl<L: LayoutType> Table<'_, '_, L> {
    /// A hit if every probe finds its bit set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn admits(&self, fingerprint: u64) -> Found {
        let probes = self.parameters.probes;
        if is!(self.store, Store::Lanes) {
            // The lane's bit lives on for as long as each probe finds it set.
            let (mut walk, mut probe) = (Walk::new(fingerprint), 0);
            while probe < probes {
                let byte = self.next_probe(&mut walk);
                walk.lane &= load::u8(self.bytes, byte) as u8;
                probe += 1;
                if probe % PROBES_A_BRANCH == 0 && walk.lane == 0 {
                    break;
                }
            }
            return Found::when(0, walk.lane != 0);
        }
        let mut probe = 0;
        while probe < probes {
            let bit = self.bit(fingerprint, probe);
            if load::u8(self.bytes, (bit / 8) as usize) as u8 >> (bit % 8) & 1 == 0 {
                return Found::MISS;
            }
            probe += 1;
        }
        Found::when(0, true)
    }

    /// The byte of the next probe of `walk`. It is the next digit of a fraction, in the base that is the
    /// number of bytes. So two keys share all their probes only if they share a fingerprint, and a
    /// probe takes one multiplication.
    #[inline(always)]
    pub const fn next_probe(&self, walk: &mut Walk) -> usize {
        let product = (walk.fraction as u128).wrapping_mul((self.parameters.cells / 8) as u128);
        let digit = (product >> 64) as u64;
        walk.fraction = product as u64;
        if !is!(self.one_lane) {
            // An even base would leave the low bits zero.
            (walk.fraction, walk.lane) = (walk.fraction ^ digit, walk.lane.rotate_left(1));
        }
        digit as usize
    }

    /// The bit of a probe under [`Store::Bits`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn bit(&self, fingerprint: u64, probe: u8) -> u32 {
        let stride = fingerprint as u32 | 1;
        let hash = ((fingerprint >> 32) as u32).wrapping_add(stride.wrapping_mul(probe as u32));
        // Unmixed, evenly spaced probes would overlap too often in a small filter.
        let hash = (hash ^ (hash >> 16)).wrapping_mul(SPREAD);
        self.scale((hash ^ (hash >> 15)).wrapping_mul(SCATTER), self.parameters.cells)
    }
}

/// The probes of one key under [`Store::Lanes`] or [`Store::OneLane`].
pub struct Walk {
    fraction: u64,
    /// The bit of its byte that the last probe tests.
    pub lane: u8,
}

impl Walk {
    /// Before the first probe.
    #[inline(always)]
    pub const fn new(fingerprint: u64) -> Self {
        // The high bits of a fingerprint would keep the pattern of evenly spaced keys.
        Self { fraction: fingerprint.wrapping_mul(WIDE_SCATTER), lane: 1 << (fingerprint % 8) }
    }
}
