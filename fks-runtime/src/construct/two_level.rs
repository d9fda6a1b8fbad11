//! One attempt at the two levels: split the keys into buckets, then separate each bucket's keys.

use super::input::UNIVERSAL_DRAWS;
use super::work::clear;
use super::{Input, Plan, Work, each, max, width};
use crate::table::{Header, Scheme};

/// mᵐ/m!, the draws that a bucket of m keys is expected to take at one slot a key.
const EXPECTED_DRAWS: [u32; 15] =
    [0, 1, 2, 5, 11, 26, 65, 163, 416, 1_068, 2_756, 7_148, 18_614, 48_639, 127_463];
/// Draws at one slot a key. They are many, because one spare slot costs every key an index.
const TIGHT_DRAWS: u32 = 1 << 20;
/// Draws at each larger size.
const LOOSE_DRAWS: u32 = 256;
/// Draws of a universal function below mᵢ² slots. They are few, because each must be stored.
const STORED_DRAWS: u32 = 8;

/// Tries the primary function that `plan` names.
pub const fn draw(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    plan.primary_draws += 1;
    plan.secondary_draws = 0;
    if !split(input, work, plan) {
        return false;
    }
    let (mut slots, mut last_draw, mut secondary_len) = (0, 0, 0);
    each!(bucket in 0, plan.header.buckets as usize => {
        work.offsets[bucket] = slots;
        let Some((size, draw)) = separate(input, work, plan, bucket) else { return false };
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
    narrow_offsets(header, work.offsets);
    header.draw_width = width(last_draw as u64);
    if let Scheme::Universal(family) = header.scheme {
        header.primary_len = family.random_len(header.longest as usize, header.buckets) as u32;
        (header.secondary_len, header.secondaries) = (secondary_len, last_draw + 1);
    }
    true
}

/// Offsets stay within a few √n of a straight line. Storing the difference costs the lookup an
/// addition, so it is done only where that makes them narrower.
const fn narrow_offsets(header: &mut Header, offsets: &[u32]) {
    let slope = (header.slots + header.buckets / 2) / header.buckets;
    let (mut least, mut greatest) = (0, 0);
    each!(bucket in 0, header.buckets as usize + 1 => {
        let excess = offsets[bucket] as i64 - slope as i64 * bucket as i64;
        least = if excess < least { excess } else { least };
        greatest = if excess > greatest { excess } else { greatest };
    });
    let (plain, narrow) = (width(header.slots as u64), width((greatest - least) as u64));
    let pays = narrow < plain && (plain > 2 || header.is_narrow());
    (header.slope, header.lift, header.offset_width) =
        if pays && slope <= 0xFF { (slope as u8, -least as u32, narrow) } else { (0, 0, plain) };
}

/// Sorts the keys into buckets, unless Σ mᵢ² is over twice its expected value.
const fn split(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    let (header, options) = (&mut plan.header, &input.options);
    // A third key a bucket saves flash but makes the search five times as long.
    let load = match (options.textbook, header.scheme) {
        (true, _) => 1,
        (false, Scheme::Narrow) => 3,
        (false, _) => 2,
    };
    header.buckets = match (load, header.scheme) {
        // A power of two spares the lookup a multiplication, which counts while a table is in cache.
        (2, Scheme::Fold | Scheme::Shift) if header.len <= 0xFFFF => {
            (2 * header.len).div_ceil(5).next_power_of_two()
        }
        _ => cells(header, header.len.div_ceil(load)),
    };
    let (len, buckets) = (header.len as usize, header.buckets as usize);
    let function = input.primary(plan.function);

    clear(work.starts, buckets + 1);
    let mut squares = 0;
    each!(key in 0, len => {
        let bucket = if let Scheme::Universal(_) = header.scheme {
            input.cell(header, key, function, header.buckets)
        } else {
            let fingerprint = input.fingerprint(header, key);
            work.low[key] = fingerprint as u32;
            header.primary(fingerprint)
        };
        work.bucket_of[key] = bucket;
        // (m + 1)² − m²
        squares += 2 * work.starts[bucket as usize] as u64 + 1;
        work.starts[bucket as usize] += 1;
    });
    if squares > 2 * (1 + load as u64) * len as u64 {
        return false;
    }
    if !options.textbook
        && !matches!(header.scheme, Scheme::Universal(_))
        && !is_affordable(header, work.starts)
    {
        return false;
    }
    // Each count becomes its bucket's end, and then, as the bucket fills backwards, its start.
    each!(bucket in 0, buckets => { work.starts[bucket + 1] += work.starts[bucket] });
    each!(key in 0, len => {
        let start = &mut work.starts[work.bucket_of[key] as usize];
        *start -= 1;
        work.members[*start as usize] = key as u32;
    });
    true
}

/// Whether buckets of these sizes are quick to search at one slot a key. Random buckets are, by a
/// wide margin, but now and then a draw clumps keys that follow a pattern.
const fn is_affordable(header: &Header, sizes: &[u32]) -> bool {
    let mut draws = 0;
    each!(bucket in 0, header.buckets as usize => {
        if sizes[bucket] as usize >= EXPECTED_DRAWS.len() {
            return false;
        }
        draws += EXPECTED_DRAWS[sizes[bucket] as usize] as u64;
    });
    draws <= 32 * header.len as u64 + 4_096
}

/// The size and the number of the first function that gives each key of `bucket` its own slot.
const fn separate(
    input: &Input<'_>,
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
    let (members, low, slot_of) = (&*work.members, &*work.low, &mut *work.slot_of);
    let square = cells(header, keys * keys);
    let mut size = if input.options.textbook { square } else { cells(header, keys) };
    loop {
        let draws = match universal {
            true if size == square => UNIVERSAL_DRAWS as u32,
            true => STORED_DRAWS,
            false if size == keys => TIGHT_DRAWS,
            false => LOOSE_DRAWS,
        };
        each!(draw in 0, draws => {
            plan.secondary_draws += 1;
            // One bit for each slot taken: exact up to 64 slots, and a filter beyond.
            let (mut taken, mut member) = (0u64, start);
            while member < end {
                let key = members[member] as usize;
                let slot = if universal {
                    input.cell(header, key, input.secondary(draw as usize), size)
                } else {
                    header.secondary(low[key], draw, size)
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
            // No draw separates keys with one fingerprint. Most buckets are done before this test.
            if !universal && draw == LOOSE_DRAWS - 1 {
                each!(member in start, end => {
                    if repeats(low, members, start, member) {
                        return None;
                    }
                });
            }
        });
        if size == square {
            return None;
        }
        let grown = cells(header, size + size.div_ceil(2));
        size = if grown < square { grown } else { square };
    }
}

/// Whether `member` has the same number in `column` as a member from `start` up to it.
const fn repeats(column: &[u32], members: &[u32], start: usize, member: usize) -> bool {
    each!(earlier in start, member => {
        if column[members[earlier] as usize] == column[members[member] as usize] {
            return true;
        }
    });
    false
}

/// The least number of cells, from `at_least` up, that the scheme can hash to.
#[inline(always)]
const fn cells(header: &Header, at_least: u32) -> u32 {
    match header.scheme {
        Scheme::Universal(family) => family.cells(at_least),
        _ => at_least,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clumped_buckets_are_not_affordable() {
        let affordable = |sizes: [u32; 2], len| {
            is_affordable(&Header { len, buckets: 2, ..Header::EMPTY }, &sizes)
        };
        assert!(affordable([3, 10], 13) && affordable([11, 0], 96));
        assert!(
            !affordable([10, 10], 20) && !affordable([11, 0], 95) && !affordable([1, 15], 1 << 20)
        );
    }

    #[test]
    fn repeats_looks_back_within_the_bucket() {
        let (column, members) = ([7, 8, 7, 9], [0, 1, 3, 2]);
        assert!(repeats(&column, &members, 0, 3));
        assert!(!repeats(&column, &members, 1, 3) && !repeats(&column, &members, 0, 2));
    }
}
