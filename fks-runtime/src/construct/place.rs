//! Gives every key a slot of its own, by the cheapest means that works, and then an index.

use super::work::clear;
use super::{Failure, Input, Work, bloom, choose, each, flat, two_level, width};
use crate::table::{Header, Scheme};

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

    /// Adds the column that leads from a key to a value, whose number is at most `last`.
    pub const fn index_values(&mut self, last: u32) {
        self.header.value_width = width(last as u64);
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
    } else if !flat::place(input, work, &mut plan) && !two_level::place(input, work, &mut plan) {
        return Err(Failure::Exhausted);
    }
    number(input, work, &mut plan.header);
    Ok(plan)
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
