//! A small table as a single bucket: one function without collisions spares the lookup a level.

use super::work::MAX_FLAT_SLOTS;
use super::{Input, Plan, Work, each};
use crate::table::{Header, Scheme};

/// Draws for each size.
const DRAWS: u32 = 2048;

/// Searches for that function, if the keys are few enough.
pub const fn place(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    let (mut header, options) = (plan.header, &input.options);
    // A draw succeeds with probability about e^(-n²/2m), so start where that is e⁻⁶.
    let (len, most) = (header.len as u64, if options.compact { 32 } else { MAX_FLAT_SLOTS as u64 });
    let mut slots = (if len < 12 { len } else { len * len / 12 }).next_power_of_two();
    if slots > most || options.textbook || options.family.is_some() {
        return false;
    }
    let one_word =
        matches!(header.scheme, Scheme::Shift) && first_words_differ(input, header, work);
    let mut draws = 0;
    while slots <= most {
        header.slots = slots as u32;
        each!(_draw in 0, DRAWS => {
            let [first, second] = input.seeds(draws as usize);
            header.seeds = [first, if one_word { 0 } else { second }];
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

/// Whether the keys can be told apart without their second word, which takes longer to load.
const fn first_words_differ(input: &Input<'_>, mut header: Header, work: &mut Work<'_>) -> bool {
    header.seeds = [input.seeds(0)[0], 0];
    each!(key in 0, input.keys.len() => {
        work.low[key] = (input.fingerprint(&header, key) >> 32) as u32;
        each!(earlier in 0, key => {
            if work.low[earlier] == work.low[key] {
                return false;
            }
        });
    });
    true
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
