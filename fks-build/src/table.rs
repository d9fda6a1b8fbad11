//! Runs the construction on the host: keys and options in, a verified table out.

use fks_construct::{Failure, Input, KeyList, MAX_MATRIX_KEY_LEN, Random, Work, width};
use fks_runtime::__private::{Header, Parameters};
use fks_runtime::Family;

use crate::keys::buffer::KeyBuffer;
use crate::options::{OnDuplicate, Options};
use crate::parts;
use crate::random::Draws;
use crate::stats::{Search, Stats};
use crate::threads::Threads;
use crate::verify::verify;

/// A finished table, without its values.
#[derive(Clone, Debug)]
pub struct BuiltTable {
    /// The table's parameters.
    pub header: Header,
    /// The table's bytes.
    pub bytes: Vec<u8>,
    /// The number of the key at each index. A filter has no indices.
    pub key_at: Vec<u32>,
    /// The numbers of a map's values, in the order in which they must be stored.
    pub values: Vec<u32>,
    pub(crate) stats: Stats,
}

/// Why keys did not become a table. Keys are numbered as they came.
#[derive(Debug)]
pub enum Fault {
    /// Each key that was seen before, after the number of its first occurrence.
    Duplicates(Vec<(usize, usize)>),
    /// A key that the options cannot take, and why.
    Key(usize, String),
    /// A fault of the keys as a whole.
    Table(String),
}

impl From<Failure> for Fault {
    fn from(failure: Failure) -> Self {
        Self::Table(failure.message().to_owned())
    }
}

impl BuiltTable {
    /// Builds the table of `keys`. For a map, `value_of` has the number of each key's value; these
    /// never decrease, and alternatives share one.
    pub fn build(keys: &KeyBuffer, value_of: &[u32], options: &Options) -> Result<Self, Fault> {
        let built = with_input(keys, options, |input, hashed| {
            let threads = Threads::new(options.threads, keys.len());
            let built = match parts::header(input) {
                Some(header) => Self::in_parts(input, header, value_of, threads),
                None => Self::at_once(input, value_of, false),
            }?;
            let Self { header, bytes, key_at, .. } = &built;
            let is_right = verify(header, bytes, key_at, [keys, hashed], threads);
            if is_right { Ok(built) } else { Err(Failure::Unverified.into()) }
        });
        match built {
            Err(Fault::Duplicates(duplicates)) => {
                Self::build_without(&duplicates, keys, value_of, options)
            }
            built => built,
        }
    }

    /// Falls back on [`at_once`](Self::at_once) for keys that were chosen to defeat the parts.
    fn in_parts(
        input: &Input<'_>,
        mut header: Header,
        value_of: &[u32],
        threads: Threads,
    ) -> Result<Self, Fault> {
        for draw in 0..parts::DRAWS {
            header.seeds = input.seeds(draw);
            let Some(placed) = parts::place(input, &header, threads) else {
                if draw == 0 {
                    with_work(input, |work| fks_construct::require_distinct(input, work))?;
                }
                continue;
            };
            let ordered = input.request.ordered.then(|| Vec::from_iter(0..header.len));
            let key_at = ordered.as_ref().unwrap_or(&placed.keys);
            let (values, place_of) = arrange(value_of, key_at);
            header.value_width = place_of.iter().max().map_or(0, |&last| width(last.into()));
            let bytes = parts::write(input, &header, &placed, [key_at, &place_of], threads);
            let search = Search { primary_draws: draw as u64 + 1, ..placed.search };
            let stats = Stats::new(header, bytes.len(), search);
            return Ok(Self {
                header,
                bytes,
                key_at: ordered.unwrap_or(placed.keys),
                values,
                stats,
            });
        }
        Self::at_once(input, value_of, true)
    }

    fn at_once(input: &Input<'_>, value_of: &[u32], distinct: bool) -> Result<Self, Fault> {
        with_work(input, |work| {
            let mut plan = fks_construct::plan(input, work, distinct)?;
            let (values, place_of) = arrange(value_of, work.key_at);
            if let Some(&last) = place_of.iter().max() {
                plan.index_values(last);
            }
            let mut bytes = vec![0; Parameters::new(&plan.header).sections().end()];
            fks_construct::write(input, &plan, work, &place_of, &mut bytes);

            let (primary_draws, secondary_draws) =
                (plan.primary_draws.into(), plan.secondary_draws);
            let mut search = Search { primary_draws, secondary_draws, ..Search::default() };
            for bucket in 0..plan.header.buckets as usize {
                search.count((work.starts[bucket + 1] - work.starts[bucket]) as usize, 1);
            }
            let stats = Stats::new(plan.header, bytes.len(), search);
            Ok(Self { header: plan.header, bytes, key_at: work.key_at.to_vec(), values, stats })
        })
    }

    fn build_without(
        duplicates: &[(usize, usize)],
        keys: &KeyBuffer,
        value_of: &[u32],
        options: &Options,
    ) -> Result<Self, Fault> {
        let keep = kept(keys.len(), duplicates, options.on_duplicate)?;
        let value_of: Vec<u32> = value_of
            .iter()
            .zip(&keep)
            .filter_map(|(&value, &keep)| keep.then_some(value))
            .collect();
        Self::build(&keys.filtered(&keep).map_err(Fault::Table)?, &value_of, options)
    }
}

/// Each key that was seen before, after the number of its first occurrence. Builds no table.
pub fn find_duplicates(keys: &KeyBuffer, options: &Options) -> Result<Vec<(usize, usize)>, Fault> {
    let checked = with_input(keys, options, |input, _| {
        with_work(input, |work| fks_construct::require_distinct(input, work))
    });
    match checked {
        Ok(()) => Ok(Vec::new()),
        Err(Fault::Duplicates(duplicates)) => Ok(duplicates),
        Err(fault) => Err(fault),
    }
}

/// For each of `len` keys, whether it is the one that stands for its duplicates.
pub fn kept(
    len: usize,
    duplicates: &[(usize, usize)],
    choice: OnDuplicate,
) -> Result<Vec<bool>, Fault> {
    let mut keep = vec![true; len];
    let mut latest: Vec<usize> = (0..len).collect();
    for &(first, again) in duplicates {
        let dropped = match choice {
            OnDuplicate::Error => return Err(Fault::Duplicates(duplicates.to_vec())),
            OnDuplicate::First | OnDuplicate::All => again,
            OnDuplicate::Last => std::mem::replace(&mut latest[first], again),
        };
        keep[dropped] = false;
    }
    Ok(keep)
}

/// Calls `step` with the construction's input, and with the keys in the form that is hashed.
fn with_input<T>(
    keys: &KeyBuffer,
    options: &Options,
    step: impl FnOnce(&Input<'_>, &KeyBuffer) -> Result<T, Fault>,
) -> Result<T, Fault> {
    let request = options.resolve(keys.len());
    let folded: Option<KeyBuffer> = match request.case {
        #[cfg(feature = "unicase")]
        fks_runtime::__private::Case::Unicode => {
            Some(keys.folded().map_err(|(key, cause)| Fault::Key(key, cause))?)
        }
        _ => None,
    };
    let hashed = folded.as_ref().unwrap_or(keys);
    check_lengths(hashed, options.family)?;
    // As one integer, a tuple may be longer than its encoding.
    let draws = Draws::new(options.seed, &request, hashed.longest.max(size_of::<u64>()));
    let functions: Vec<_> = draws.functions.iter().map(Vec::as_slice).collect();
    let input = Input {
        kind: keys.kind,
        fields: keys.fields(),
        keys: hashed.list(),
        spellings: if folded.is_some() { keys.list() } else { KeyList::EMPTY },
        request,
        random: Random { seeds: &draws.seeds, functions: &functions },
    };
    step(&input, hashed)
}

/// Runs a `step` of the construction in memory of its own.
fn with_work<T>(
    input: &Input<'_>,
    step: impl FnOnce(&mut Work<'_>) -> Result<T, Failure>,
) -> Result<T, Fault> {
    let mut memory = vec![0; Work::len_for(input.keys.len())];
    let mut work = Work::new(&mut memory, input.keys.len());
    step(&mut work).map_err(|failure| match failure {
        Failure::Duplicates => Fault::Duplicates(duplicates(work.key_at)),
        _ => failure.into(),
    })
}

fn check_lengths(keys: &KeyBuffer, family: Option<Family>) -> Result<(), Fault> {
    let Some(family @ (Family::Linear | Family::DotProduct)) = family else { return Ok(()) };
    match (0..keys.len()).find(|&i| keys.list().get(i).len() > MAX_MATRIX_KEY_LEN as usize) {
        Some(key) => Err(Fault::Key(
            key,
            format!(
                "the family `{}` takes keys of up to {MAX_MATRIX_KEY_LEN} bytes: use `carter-wegman`",
                family.name()
            ),
        )),
        None => Ok(()),
    }
}

// The loops below run once a key in an unoptimised build, where an iterator costs several calls.

fn duplicates(firsts: &[u32]) -> Vec<(usize, usize)> {
    let (mut duplicates, mut key) = (Vec::new(), 0);
    while key < firsts.len() {
        if firsts[key] as usize != key {
            duplicates.push((firsts[key] as usize, key));
        }
        key += 1;
    }
    duplicates
}

/// Puts values in the order of their keys, which spares a lookup a load. If some are shared, also
/// gives the place in that order of each key's value.
fn arrange(value_of: &[u32], key_at: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let Some(&last) = value_of.last() else { return Default::default() };
    let mut own = 0;
    while own < value_of.len() && value_of[own] as usize == own {
        own += 1;
    }
    if own == value_of.len() {
        return (key_at.to_vec(), Vec::new());
    }
    let (mut values, mut places) = (vec![0; value_of.len()], vec![u32::MAX; last as usize + 1]);
    let (order, place_of) = (&mut values[..], &mut places[..]);
    let (mut index, mut count) = (0, 0);
    while index < key_at.len() {
        let value = value_of[key_at[index] as usize];
        if place_of[value as usize] == u32::MAX {
            (order[count], place_of[value as usize]) = (value, count as u32);
            count += 1;
        }
        index += 1;
    }
    if count == value_of.len() {
        return (values, Vec::new());
    }
    values.truncate(count);
    (values, value_of.iter().map(|&value| places[value as usize]).collect())
}
