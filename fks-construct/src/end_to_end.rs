//! Secondary tables that lie end to end, as the textbook has them and the universal families need.

use fks_runtime::__private::{Parameters, Scheme, Table};

use crate::choose::cells;
use crate::input::{Input, UNIVERSAL_DRAWS};
use crate::plan::Plan;
use crate::support::{each, max, width};
use crate::work::Work;

/// Draws of a default or compact function. A bucket keeps the number in a byte.
const DRAWS: u32 = 256;
/// Draws of a universal function below mᵢ² slots. They are few, because each must be stored.
const STORED_DRAWS: u32 = 8;

/// Gives each bucket the slots after the last bucket's.
#[inline]
pub const fn place(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    let (mut slots, mut last_draw, mut secondary_len) = (0, 0, 0);
    let parameters = Parameters::new(&plan.header);
    let table = Table::new(&parameters, &[]);
    each!(bucket in 0, plan.header.buckets as usize => {
        work.offsets[bucket] = slots;
        let Some((size, draw)) = separate(input, &table, work, plan, bucket) else { return false };
        work.draws[bucket] = draw;
        slots += size;
        last_draw = max(last_draw, draw);
        if let (Scheme::Universal(family), 2..) = (plan.header.scheme, size) {
            let len = family.random_len(plan.header.longest as usize, size);
            secondary_len = max(secondary_len, len as u32);
        }
    });
    let header = &mut plan.header;
    work.offsets[header.buckets as usize] = slots;
    header.slots = slots;
    header.offset_width = width(slots as u64);
    header.draw_width = width(last_draw as u64);
    if let Scheme::Universal(family) = header.scheme {
        header.primary_len = family.random_len(header.longest as usize, header.buckets) as u32;
        (header.secondary_len, header.secondaries) = (secondary_len, last_draw + 1);
    }
    true
}

/// The size and the number of the first function that gives each key of `bucket` its own slot.
#[inline]
const fn separate(
    input: &Input<'_>,
    table: &Table<'_, '_>,
    work: &mut Work<'_>,
    plan: &mut Plan,
    bucket: usize,
) -> Option<(u32, u32)> {
    let header = &plan.header;
    let (start, end) = (work.starts[bucket] as usize, work.starts[bucket + 1] as usize);
    let keys = (end - start) as u32;
    if keys == 0 {
        return Some((0, 0));
    }
    let (offset, universal) = (work.offsets[bucket], matches!(header.scheme, Scheme::Universal(_)));
    let (members, low, slot_of) = (&*work.members, &*work.member_low, &mut *work.slot_of);
    let square = cells(header.scheme, keys * keys);
    let mut size = if input.request.textbook { square } else { cells(header.scheme, keys) };
    loop {
        let draws = match universal {
            true if size == square => UNIVERSAL_DRAWS as u32,
            true => STORED_DRAWS,
            false => DRAWS,
        };
        each!(draw in 0, draws => {
            plan.secondary_draws += 1;
            // One bit for each slot taken: exact up to 64 slots, and a filter beyond.
            let (mut taken, mut member) = (0u64, start);
            while member < end {
                let key = members[member] as usize;
                let slot = if universal {
                    input.cell(table, key, input.secondary(draw as usize), size)
                } else {
                    table.secondary(low[member], draw, size)
                };
                let bit = 1 << (slot % 64);
                slot_of[key] = offset + slot;
                if taken & bit != 0 && (size <= 64 || repeats(slot_of, members, start, member)) {
                    break;
                }
                (taken, member) = (taken | bit, member + 1);
            }
            if member == end {
                return Some((size, draw));
            }
        });
        if size == square {
            return None;
        }
        let grown = cells(header.scheme, size + size.div_ceil(2));
        size = if grown < square { grown } else { square };
    }
}

/// Whether `member` has the same number in `column` as a member from `start` up to it.
#[inline]
const fn repeats(column: &[u32], members: &[u32], start: usize, member: usize) -> bool {
    each!(earlier in start, member => {
        if column[members[earlier] as usize] == column[members[member] as usize] {
            return true;
        }
    });
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_looks_back_within_the_bucket() {
        let (column, members) = ([7, 8, 7, 9], [0, 1, 3, 2]);
        assert!(repeats(&column, &members, 0, 3));
        assert!(!repeats(&column, &members, 1, 3) && !repeats(&column, &members, 0, 2));
    }
}
