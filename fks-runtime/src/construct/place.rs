//! Gives every key a slot of its own, by the cheapest means that works, and then an index.

use super::input::{FAST_DRAWS, UNIVERSAL_DRAWS};
use super::work::{MAX_FLAT_SLOTS, clear};
use super::{Failure, Input, Work, bloom, choose, each, two_level, width};
use crate::table::{Header, Scheme};

/// Draws for each size of a table without buckets.
const FLAT_DRAWS: u32 = 2048;

/// A table that is ready to be written from its [`Work`].
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// The table's parameters.
    pub header: Header,
    /// How many primary functions were drawn.
    pub primary_draws: u32,
    /// How many secondary functions were tried under the last of them, in all buckets.
    pub secondary_draws: u64,
    /// Which universal primary function was kept.
    pub(super) function: usize,
}

impl Plan {
    pub(super) const EMPTY: Self =
        Self { header: Header::EMPTY, primary_draws: 0, secondary_draws: 0, function: 0 };

    /// Adds the column that leads from a key to one of `values` values.
    pub const fn index_values(&mut self, values: usize) {
        self.header.value_width = width(values.saturating_sub(1) as u64);
    }
}

/// Places distinct keys.
pub const fn plan(input: &Input<'_>, work: &mut Work<'_>) -> Result<Plan, Failure> {
    if input.keys.len() == 0 {
        return Ok(Plan::EMPTY);
    }
    let mut plan = Plan { header: choose::layout(input), ..Plan::EMPTY };
    if let Some(bloom) = input.options.bloom {
        bloom::fill(input, bloom, work, &mut plan);
        return Ok(plan);
    }
    if matches!(plan.header.scheme, Scheme::Direct) {
        each!(key in 0, input.keys.len() => {
            work.slot_of[key] = input.distance(&plan.header, key) as u32;
        });
    } else if !flat(input, work, &mut plan) && !bucketed(input, work, &mut plan) {
        return Err(Failure::Exhausted);
    }
    number(input, work, &mut plan.header);
    Ok(plan)
}

/// Searches for one function without collisions: a single bucket, which spares the lookup a level.
const fn flat(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    let (mut header, options) = (plan.header, &input.options);
    if options.textbook || options.family.is_some() {
        return false;
    }
    if !options.compact {
        header.scheme = Scheme::Shift;
    }
    // A draw succeeds with probability about e^(-n²/2m), so start where that is e⁻⁶.
    let (len, most) = (header.len as u64, if options.compact { 32 } else { MAX_FLAT_SLOTS as u64 });
    let mut slots = (if len < 12 { len } else { len * len / 12 }).next_power_of_two();
    let mut draws = 0;
    while slots <= most {
        header.slots = slots as u32;
        each!(_draw in 0, FLAT_DRAWS => {
            header.seeds = input.seeds(draws as usize);
            draws += 1;
            plan.primary_draws += 1;
            if is_perfect(input, &header, work, draws) {
                plan.header = header;
                return true;
            }
        });
        slots *= 2;
    }
    false
}

/// Marks slots with `stamp`, which is new for each call, so that they need no clearing.
const fn is_perfect(input: &Input<'_>, header: &Header, work: &mut Work<'_>, stamp: u32) -> bool {
    each!(key in 0, input.keys.len() => {
        let slot = header.primary(input.fingerprint(header, key));
        if work.slots[slot as usize] == stamp {
            return false;
        }
        (work.slots[slot as usize], work.slot_of[key]) = (stamp, slot);
    });
    true
}

/// Draws two-level tables: with the fast hash first, and then with a universal family, for which no
/// set of keys is bad.
const fn bucketed(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    if input.options.family.is_none() {
        each!(draw in 0, FAST_DRAWS => {
            plan.header.seeds = input.seeds(draw);
            if two_level::draw(input, work, plan) {
                return true;
            }
        });
        plan.header.seeds = [0; 2];
        plan.header.scheme = Scheme::Universal(input.options.universal());
        if !plan.header.is_numeric() {
            plan.header = choose::packed(input, plan.header);
        }
    }
    each!(draw in 0, UNIVERSAL_DRAWS => {
        plan.function = draw;
        if two_level::draw(input, work, plan) {
            return true;
        }
    });
    false
}

/// Numbers the keys by slot, or as they came, and adds a column if index and slot can differ.
const fn number(input: &Input<'_>, work: &mut Work<'_>, header: &mut Header) {
    let (len, slots) = (header.len as usize, header.slots as usize);
    if input.options.ordered || slots != len {
        header.index_width = width(header.len as u64 - 1);
    }
    if input.options.ordered {
        each!(key in 0, len => { work.key_at[key] = key as u32 });
        return;
    }
    clear(work.slots, slots);
    each!(key in 0, len => { work.slots[work.slot_of[key] as usize] = key as u32 + 1 });
    let mut index = 0;
    each!(slot in 0, slots => {
        if work.slots[slot] != 0 {
            work.key_at[index] = work.slots[slot] - 1;
            index += 1;
        }
    });
}
