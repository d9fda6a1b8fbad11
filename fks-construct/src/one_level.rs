//! A small table as a single bucket: one function without collisions spares the lookup a level.
//!
//! The search takes hundreds of draws. Most keys are read once, as two words, and a draw then costs
//! each two multiplications. The others must be hashed anew, so they are tried last and within a
//! budget: a table of them gets more slots or a second level, and its build takes no longer.

use fks_runtime::__private::{Parameters, Scheme, Store, Table, hash, placement};

use crate::input::Input;
use crate::plan::Plan;
use crate::shortcuts::multiply_add;
use crate::support::each;
use crate::work::{MAX_ONE_LEVEL_SLOTS, Work};

/// Draws for each size.
const DRAWS: u32 = 2048;
/// More keys than the most slots can take.
pub const MAX_KEYS: usize = 160;
/// For each size, the costly keys may be hashed this many times...
const PASSES: u32 = 4;
/// ...and as many more as fit in this many bytes...
const FREE_BYTES: u32 = 1 << 15;
/// ...where to start on a key counts as this many.
const BYTES_A_KEY: u32 = 32;

/// The keys, with the cheap ones first.
struct Search {
    keys: [u32; MAX_KEYS],
    /// The words of the cheap keys.
    words: [[u64; 2]; MAX_KEYS],
    cheap: usize,
    passes: u32,
}

/// Searches for that function, if the keys are few enough.
#[inline]
pub const fn place(input: &Input<'_>, work: &mut Work<'_>, plan: &mut Plan) -> bool {
    let (mut header, request) = (plan.header, &input.request);
    // A draw succeeds with probability about e^(-n²/2m), so start where that is e⁻⁶.
    let len = header.len as u64;
    let most =
        if request.compact || !request.keeps_keys() { 32 } else { MAX_ONE_LEVEL_SLOTS as u64 };
    let mut slots = (if len < 12 { len } else { len * len / 12 }).next_power_of_two();
    if slots > most || request.textbook || request.family.is_some() {
        return false;
    }
    let mut parameters = Parameters::new(&header);
    let search = Search::new(input, &Table::new(&parameters, &[]));
    let one_word =
        matches!(header.scheme, Scheme::Shift) && first_words_differ(input, parameters, work);
    // Slots are marked by the number of the draw, so that they need no clearing.
    let mut draws = 0;
    while slots <= most {
        header.slots = slots as u32;
        parameters = Parameters::new(&header);
        let (last_draw, mut passes) = (draws + DRAWS, search.passes);
        while draws < last_draw && passes > 0 {
            let [first, second] = input.seeds(draws as usize);
            parameters.seeds = [first, if one_word { 0 } else { second }];
            (draws, plan.primary_draws) = (draws + 1, plan.primary_draws + 1);
            let mark = 2 * draws;
            if !search.passes_screen(parameters.seeds, header.slots, work.slots, mark - 1)
                || !search.separates_cheap(parameters.seeds, header.slots, work, mark)
            {
                continue;
            }
            if search.separates_costly(input, &Table::new(&parameters, &[]), work, mark) {
                (plan.header.slots, plan.header.seeds) = (header.slots, parameters.seeds);
                return true;
            }
            passes -= 1;
        }
        slots *= 2;
    }
    false
}

impl Search {
    #[inline]
    const fn new(input: &Input<'_>, table: &Table<'_, '_>) -> Self {
        let mut search =
            Self { keys: [0; MAX_KEYS], words: [[0; 2]; MAX_KEYS], cheap: 0, passes: 0 };
        let (layout, mut costly, mut cost) = (table.layout(), input.keys.len(), 1);
        each!(key in 0, input.keys.len() => {
            let bytes = input.keys.get(key);
            search.words[search.cheap] = match (layout.scheme, layout.store) {
                (Scheme::Shift, Store::Distances) => table.distance_words(input.distance(table, key)),
                (Scheme::Shift, Store::Ends | Store::Inline8 | Store::Inline15)
                    if bytes.len() <= table.inline_len() => table.words(bytes).folded,
                _ => {
                    (costly, cost) = (costly - 1, cost + BYTES_A_KEY + bytes.len() as u32);
                    search.keys[costly] = key as u32;
                    continue;
                }
            };
            search.keys[search.cheap] = key as u32;
            search.cheap += 1;
        });
        search.passes = PASSES + FREE_BYTES / cost;
        search
    }

    /// Stops the draws that [`separates_cheap`](Self::separates_cheap) would, by a [shortcut](crate::shortcuts).
    #[inline]
    const fn passes_screen(
        &self,
        [a, b]: [u64; 2],
        slots: u32,
        marks: &mut [u32],
        mark: u32,
    ) -> bool {
        let shift = 64 - slots.trailing_zeros();
        let mut i = self.cheap;
        while i > 0 {
            i -= 1;
            let [head, tail] = self.words[i];
            let slot = &mut marks[(multiply_add!(a, b, head, tail) as u128 >> shift) as usize];
            if *slot == mark {
                return false;
            }
            *slot = mark;
        }
        true
    }

    #[inline]
    const fn separates_cheap(
        &self,
        seeds: [u64; 2],
        slots: u32,
        work: &mut Work<'_>,
        mark: u32,
    ) -> bool {
        each!(i in 0, self.cheap => {
            let slot = placement::primary(hash::multiply_add(seeds, self.words[i]), slots, false) as usize;
            if work.slots[slot] == mark {
                return false;
            }
            (work.slots[slot], work.slot_of[self.keys[i] as usize]) = (mark, slot as u32);
        });
        true
    }

    #[inline]
    const fn separates_costly(
        &self,
        input: &Input<'_>,
        table: &Table<'_, '_>,
        work: &mut Work<'_>,
        mark: u32,
    ) -> bool {
        each!(i in self.cheap, input.keys.len() => {
            let key = self.keys[i] as usize;
            let slot = table.primary(input.fingerprint(table, key));
            if work.slots[slot as usize] == mark {
                return false;
            }
            (work.slots[slot as usize], work.slot_of[key]) = (mark, slot);
        });
        true
    }
}

/// Whether the keys can be told apart without their second word, which takes longer to load.
#[inline]
const fn first_words_differ(
    input: &Input<'_>,
    mut parameters: Parameters,
    work: &mut Work<'_>,
) -> bool {
    parameters.seeds = [input.seeds(0)[0], 0];
    let table: Table<'_, '_> = Table::new(&parameters, &[]);
    each!(key in 0, input.keys.len() => {
        work.low[key] = (input.fingerprint(&table, key) >> 32) as u32;
        each!(earlier in 0, key => {
            if work.low[earlier] == work.low[key] {
                return false;
            }
        });
    });
    true
}
