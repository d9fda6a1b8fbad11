//! The first of the two levels: draws primary functions until the second level can be built.

use fks_runtime::__private::{Header, Parameters, Scheme, Store, Table};

use crate::distinct::require_distinct;
use crate::failure::Failure;
use crate::input::{FAST_DRAWS, Input, UNIVERSAL_DRAWS};
use crate::interleave::{self, Outcome};
use crate::limits::LARGE;
use crate::plan::Plan;
use crate::shortcuts::ShortTexts;
use crate::support::{attempt, clear, each};
use crate::work::Work;
use crate::{choose, end_to_end};

/// Draws with the fast hashes first, and then with a universal family, for which no keys are bad.
/// Keys that are not known to be `distinct` are checked once a draw has failed.
#[inline]
pub const fn place(
    input: &Input<'_>,
    work: &mut Work<'_>,
    plan: &mut Plan,
    distinct: bool,
) -> Result<(), Failure> {
    let (request, len) = (&input.request, plan.header.len);
    if request.family.is_none() {
        if attempt!(place_fast(input, work, plan, distinct)) {
            return Ok(());
        }
        // A family's lookup rests on comparing the key.
        if !request.keeps_keys() {
            return Err(Failure::Exhausted);
        }
        let scheme = Scheme::Universal(request.universal());
        plan.header = Header { scheme, seeds: [0; 2], window: 0, ..plan.header };
        if !matches!(plan.header.store, Store::Distances) {
            plan.header = choose::packed(input, plan.header);
        }
    }
    plan.header.buckets =
        choose::cells(plan.header.scheme, if request.textbook { len } else { len.div_ceil(2) });
    each!(draw in 0, UNIVERSAL_DRAWS => {
        plan.function = draw;
        if split(input, work, plan) && end_to_end::place(input, work, plan) {
            return Ok(());
        }
    });
    Err(Failure::Exhausted)
}

#[inline]
const fn place_fast(
    input: &Input<'_>,
    work: &mut Work<'_>,
    plan: &mut Plan,
    mut distinct: bool,
) -> Result<bool, Failure> {
    let (textbook, len) = (input.request.textbook, plan.header.len);
    let mut wanted = if textbook { len } else { len.div_ceil(4) };
    let mut crowded = 0;
    each!(draw in 0, FAST_DRAWS => {
        // A crowded table is no sign of duplicates.
        if !distinct && (draw > crowded || draw == FAST_DRAWS / 2) {
            attempt!(require_distinct(input, work));
            distinct = true;
        }
        let header = &mut plan.header;
        header.seeds = input.seeds(draw);
        if matches!(header.scheme, Scheme::Shift) && draw == FAST_DRAWS / 2 {
            header.scheme = Scheme::Fold;
        }
        // A power of two spares the lookup a multiplication, unless the size counts for more.
        let exact = textbook || input.request.compact || !input.request.keeps_keys() || len >= LARGE;
        header.buckets = if exact { wanted } else { wanted.next_power_of_two() };
        if !split(input, work, plan) {
            continue;
        }
        if textbook {
            if end_to_end::place(input, work, plan) {
                return Ok(true);
            }
            continue;
        }
        match interleave::place(work, plan) {
            Outcome::Placed => return Ok(true),
            Outcome::Inseparable => {}
            Outcome::Crowded => {
                let more = plan.header.buckets + plan.header.buckets.div_ceil(2);
                wanted = if more < len { more } else { len };
                crowded += 1;
            }
        }
    });
    Ok(false)
}

/// Sorts the keys into buckets, unless Σ mᵢ² is over twice its expected value.
#[inline]
const fn split(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    plan.primary_draws += 1;
    plan.secondary_draws = 0;
    let header = &plan.header;
    let (len, buckets) = (header.len as usize, header.buckets as usize);
    let (function, parameters) = (input.primary(plan.function), Parameters::new(header));
    let (table, short_texts) = (&Table::new(&parameters, &[]), ShortTexts::of(input.keys, header));

    clear(work.starts, buckets + 1);
    let (mut squares, starts) = (0, &mut *work.starts);
    each!(key in 0, len => {
        let bucket = if let Scheme::Universal(_) = header.scheme {
            input.cell(table, key, function, header.buckets)
        } else {
            let quick = if let Some(texts) = &short_texts { texts.fingerprint(key) } else { None };
            let fingerprint = if let Some(quick) = quick { quick } else { input.fingerprint(table, key) };
            work.low[key] = table.low(fingerprint);
            table.primary(fingerprint)
        };
        work.bucket_of[key] = bucket;
        // (m + 1)² − m²
        let size = &mut starts[bucket as usize];
        squares += 2 * *size as u64 + 1;
        *size += 1;
    });
    let load = len.div_ceil(buckets) as u64;
    if squares > 2 * (1 + load) * len as u64 {
        return false;
    }
    gather(work, len, buckets);
    true
}

/// Places keys that the caller has hashed: each has a bucket, and 32 bits for the secondary functions.
/// Those are [rotations](fks_runtime::__private::placement::rotated), and no slot is spare.
///
/// The plan's header has the size of a secondary table. `work` has the buckets' offsets and the keys' slots.
#[inline]
pub const fn place_hashed(
    hashes: &[[u32; 2]],
    buckets: u32,
    work: &mut Work<'_>,
) -> (Outcome, Plan) {
    let header =
        Header { len: hashes.len() as u32, buckets, scheme: Scheme::Fold, ..Header::EMPTY };
    let mut plan = Plan { header, ..Plan::EMPTY };
    clear(work.starts, buckets as usize + 1);
    each!(key in 0, hashes.len() => {
        [work.bucket_of[key], work.low[key]] = hashes[key];
        work.starts[work.bucket_of[key] as usize] += 1;
    });
    gather(work, hashes.len(), buckets as usize);
    (interleave::place(work, &mut plan), plan)
}

/// Lists the keys bucket after bucket, given each bucket's size in `work.starts`.
#[inline]
const fn gather(work: &mut Work<'_>, len: usize, buckets: usize) {
    let starts = &mut *work.starts;
    // Each count becomes its bucket's end, and then, as the bucket fills backwards, its start.
    each!(bucket in 0, buckets => { starts[bucket + 1] += starts[bucket] });
    each!(key in 0, len => {
        let start = &mut starts[work.bucket_of[key] as usize];
        *start -= 1;
        work.members[*start as usize] = key as u32;
        work.member_low[*start as usize] = work.low[key];
    });
}
