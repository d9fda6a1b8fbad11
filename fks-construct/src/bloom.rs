//! Sizes a Bloom filter, and sets its bits.

use fks_runtime::__private::placement::{Walk, probed_bit};
use fks_runtime::__private::{Header, Parameters, Store, Table};

use crate::input::{Bloom, Input};
use crate::plan::Plan;
use crate::support::{clear, each};
use crate::work::Work;

/// How full a small filter gets varies much from one function to the next. A large one takes the
/// first.
const DRAWS: usize = 64;

impl Bloom {
    /// The fewest bits that give `len` keys the false-positive `rate`.
    #[inline]
    pub const fn smallest(len: usize, rate: f64) -> Self {
        let mut best = Self::with_probes(1, len, rate);
        each!(probes in 2, 33 => {
            let next = Self::with_probes(probes, len, rate);
            if next.bits < best.bits {
                best = next;
            }
        });
        best
    }

    /// By bisection: `ln` and `powf` may round differently on another host, and multiplication may not.
    #[inline]
    const fn with_probes(probes: u8, len: usize, rate: f64) -> Self {
        let (mut too_few, mut bits) = (1, u32::MAX);
        while bits - too_few > 1 {
            let middle = too_few + (bits - too_few) / 2;
            let unset = power(1.0 - 1.0 / middle as f64, probes as u64 * len as u64);
            if power(1.0 - unset, probes as u64) <= rate {
                bits = middle;
            } else {
                too_few = middle;
            }
        }
        Self { bits, probes, rate }
    }
}

#[inline]
const fn power(mut base: f64, mut exponent: u64) -> f64 {
    let mut result = 1.0;
    while exponent > 0 {
        result *= if exponent % 2 == 1 { base } else { 1.0 };
        (base, exponent) = (base * base, exponent / 2);
    }
    result
}

/// Draws functions until the filter's rate is within 5% of `rate`, or keeps the nearest.
#[inline]
pub const fn fill(input: &Input<'_>, rate: f64, work: &mut Work<'_>, plan: &mut Plan) {
    let header = &mut plan.header;
    let (mut best, mut least_error) = (0, f64::INFINITY);
    each!(draw in 0, DRAWS => {
        plan.primary_draws += 1;
        header.seeds = input.seeds(draw);
        let ratio = set_bits(input, header, work.slots) / rate;
        let error = if ratio > 1.0 { ratio } else { 1.0 / ratio };
        if error <= 1.05 {
            return;
        }
        if error < least_error {
            (best, least_error) = (draw, error);
        }
    });
    header.seeds = input.seeds(best);
    set_bits(input, header, work.slots);
}

/// Returns the probability that every probe of another key finds its bit set.
#[inline]
const fn set_bits(input: &Input<'_>, header: &Header, words: &mut [u32]) -> f64 {
    clear(words, header.slots.div_ceil(32) as usize);
    let parameters = Parameters::new(header);
    let (table, mut ones): (Table<'_, '_>, _) = (Table::new(&parameters, &[]), [0u32; 8]);
    // Where a key keeps to its lane, each lane is a filter with a rate of its own.
    let parts = if let Store::OneLane = header.store { 8 } else { 1 };
    each!(key in 0, input.keys.len() => {
        let fingerprint = input.fingerprint(&table, key);
        let mut walk = Walk::new(fingerprint);
        each!(probe in 0, header.probes => {
            let bit = match header.store {
                Store::Bits => probed_bit(fingerprint, probe, header.slots, table.is_narrow()),
                _ => 8 * walk.next_byte(header.slots / 8, parts == 8) as u32 + walk.lane.trailing_zeros(),
            };
            let (word, mask) = (&mut words[(bit / 32) as usize], 1 << (bit % 32));
            ones[(bit & (parts - 1)) as usize] += (*word & mask == 0) as u32;
            *word |= mask;
        });
    });
    let mut sum = 0.0;
    each!(part in 0, parts as usize => {
        let (mut rate, full) = (1.0, ones[part] as f64 / (header.slots / parts) as f64);
        each!(_probe in 0, header.probes => { rate *= full });
        sum += rate;
    });
    sum / parts as f64
}
