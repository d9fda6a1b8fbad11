//! Sets the bits of a Bloom filter.

use fks_runtime::__private::{Header, Parameters, Store, Table, Walk};

use crate::input::Input;
use crate::plan::Plan;
use crate::support::{clear, each};
use crate::work::Work;

/// How full a small filter gets varies much from one function to the next. A large one takes the
/// first.
const DRAWS: usize = 64;

/// Draws functions until the filter's rate is within 5% of `rate`, or keeps the nearest.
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
const fn set_bits(input: &Input<'_>, header: &Header, words: &mut [u32]) -> f64 {
    clear(words, header.slots.div_ceil(32) as usize);
    let parameters = Parameters::new(header);
    let (table, mut ones): (Table<'_, '_>, u32) = (Table::new(&parameters, &[]), 0);
    each!(key in 0, input.keys.len() => {
        let fingerprint = input.fingerprint(&table, key);
        let mut walk = Walk::new(fingerprint);
        each!(probe in 0, header.probes => {
            let bit = match header.store {
                Store::Lanes => 8 * walk.step(header.slots) as u32 + walk.lane.trailing_zeros(),
                _ => table.bit(fingerprint, probe),
            };
            let (word, mask) = (&mut words[(bit / 32) as usize], 1 << (bit % 32));
            ones += (*word & mask == 0) as u32;
            *word |= mask;
        });
    });
    let mut rate = 1.0;
    each!(_probe in 0, header.probes => { rate *= ones as f64 / header.slots as f64 });
    rate
}
