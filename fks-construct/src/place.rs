//! Gives every key a slot of its own, by the cheapest means that works, and then an index.

use fks_runtime::__private::{Header, Parameters, Scheme, Store, Table};

use crate::distinct::require_distinct;
use crate::failure::Failure;
use crate::input::Input;
use crate::plan::Plan;
use crate::support::{attempt, clear, each, width};
use crate::work::Work;
use crate::{bloom, choose, one_level, two_level};

/// Places the keys. Unless they are known to be `distinct`, it also finds out whether they are.
#[inline]
pub const fn plan(
    input: &Input<'_>,
    work: &mut Work<'_>,
    mut distinct: bool,
) -> Result<Plan, Failure> {
    if input.keys.len() == 0 {
        let store = if input.request.tags.is_some() { Store::Tags } else { Header::EMPTY.store };
        return Ok(Plan { header: Header { store, ..Header::EMPTY }, ..Plan::EMPTY });
    }
    let mut plan = Plan { header: choose::layout(input), ..Plan::EMPTY };
    let direct = matches!(plan.header.scheme, Scheme::Direct);
    // A first draw of two levels that gives each key its own slot has shown it, at no cost.
    let shown = input.keys.len() >= one_level::MAX_KEYS && !direct;
    if !distinct && (!shown || input.request.bloom.is_some() || input.request.family.is_some()) {
        attempt!(require_distinct(input, work));
        distinct = true;
    }
    if let Some(bloom) = input.request.bloom {
        bloom::fill(input, bloom.rate, work, &mut plan);
        return Ok(plan);
    }
    if direct {
        let parameters = Parameters::new(&plan.header);
        let table: Table<'_, '_> = Table::new(&parameters, &[]);
        each!(key in 0, input.keys.len() => {
            work.slot_of[key] = input.distance(&table, key) as u32;
        });
    } else if !one_level::place(input, work, &mut plan) {
        attempt!(two_level::place(input, work, &mut plan, distinct));
    }
    number(input, work, &mut plan.header);
    Ok(plan)
}

/// Numbers the keys by slot, or as they came, and adds a column if index and slot can differ.
#[inline]
const fn number(input: &Input<'_>, work: &mut Work<'_>, header: &mut Header) {
    let (len, slots) = (header.len as usize, header.slots as usize);
    if input.request.ordered || slots != len {
        header.index_width = width(header.len as u64 - 1);
    }
    if input.request.ordered || slots == len {
        return each!(key in 0, len => {
            let index = if input.request.ordered { key as u32 } else { work.slot_of[key] };
            (work.index_of[key], work.key_at[index as usize]) = (index, key as u32);
        });
    }
    clear(work.slots, slots);
    each!(key in 0, len => { work.slots[work.slot_of[key] as usize] = key as u32 + 1 });
    let mut index = 0;
    each!(slot in 0, slots => {
        if let Some(key) = work.slots[slot].checked_sub(1) {
            (work.index_of[key as usize], work.key_at[index as usize]) = (index, key);
            index += 1;
        }
    });
}

#[cfg(test)]
mod tests {
    use fks_runtime::__private::{Case, Fields, Kind};
    use fks_runtime::Family;

    use super::*;
    use crate::input::{KeyList, Random, Request};

    /// Three keys in their source's order, with `random` for every draw.
    fn input(random: Random<'_>) -> Input<'_> {
        Input {
            kind: Kind::Text,
            fields: Fields(0),
            keys: KeyList { bytes: b"onetwosix", bounds: &[0, 3, 6, 9] },
            spellings: KeyList::EMPTY,
            request: Request {
                ordered: true,
                compact: false,
                textbook: false,
                case: Case::Exact,
                family: None,
                bloom: None,
                tags: None,
            },
            random,
        }
    }

    #[test]
    fn a_search_in_which_every_draw_fails_ends() {
        let functions = [&[0; 64][..]; Random::FUNCTIONS];
        let mut input = input(Random { seeds: &[], functions: &functions });
        input.request.family = Some(Family::Linear);
        let mut memory = [0; Work::len_for(3)];
        let failure = plan(&input, &mut Work::new(&mut memory, 3), true).unwrap_err();
        assert_eq!(failure, Failure::Exhausted);
        assert!(failure.message().ends_with("choose another `seed`"));
    }

    #[test]
    fn the_two_levels_share_no_function() {
        let bytes: [u8; Random::FUNCTIONS] = core::array::from_fn(|i| i as u8);
        let functions = bytes.each_ref().map(core::slice::from_ref);
        let input = input(Random { seeds: &[], functions: &functions });
        let draws = 0..Random::FUNCTIONS / 2;
        let all = draws
            .clone()
            .map(|draw| input.secondary(draw))
            .chain(draws.map(|draw| input.primary(draw)));
        assert!(all.eq(functions));
    }

    #[test]
    fn falling_back_on_packed_keys_drops_what_records_needed() {
        let input = input(Random { seeds: &[], functions: &[] });
        let packed =
            choose::packed(&input, Header { base: choose::layout(&input).base, ..Header::EMPTY });
        let records = Header { fields: 7, fused: true, longest: 1, ..choose::layout(&input) };
        assert_eq!((records.store, records.spellings_len), (Store::Ends, 9));
        assert_eq!(
            choose::packed(&input, records),
            Header { len: 3, longest: 3, scheme: Scheme::Shift, ..packed }
        );
    }
}
