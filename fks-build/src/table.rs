//! Runs the construction on the host: keys and options in, a verified table out.

use fks_runtime::__private::construct::{
    self, Failure, Input, KeyList, MAX_MATRIX_KEY_LEN, Random, Work,
};
use fks_runtime::__private::{Case, Header};
use fks_runtime::Family;

use crate::keys::Keys;
use crate::options::Options;
use crate::random::Draws;
use crate::{OnDuplicate, Stats};

/// A finished table, without its values.
#[derive(Clone, Debug)]
pub struct Table {
    /// The table's parameters.
    pub header: Header,
    /// The table's bytes.
    pub bytes: Vec<u8>,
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

impl Table {
    /// Builds the table of `keys`. For a map, `value_of` has the number of each key's value; these
    /// never decrease, and alternatives share one.
    pub fn build(keys: &Keys, value_of: &[u32], options: &Options) -> Result<Self, Fault> {
        let resolved = options.resolve(keys.len());
        let folded = match resolved.case {
            Case::Unicode => Some(keys.folded().map_err(|(key, cause)| Fault::Key(key, cause))?),
            _ => None,
        };
        let hashed = folded.as_ref().unwrap_or(keys);
        check_lengths(hashed, options.family)?;
        let draws = Draws::new(options.seed, &resolved, hashed.longest);
        let functions: Vec<_> = draws.functions.iter().map(Vec::as_slice).collect();
        let input = Input {
            kind: keys.kind,
            keys: hashed.list(),
            spellings: if folded.is_some() { keys.list() } else { KeyList::EMPTY },
            options: resolved,
            random: Random { seeds: &draws.seeds, functions: &functions },
        };
        let mut memory = vec![0; Work::len_for(keys.len())];
        let mut work = Work::new(&mut memory, keys.len());

        let duplicates = duplicates(construct::first_occurrences(&input, &mut work)?);
        if !duplicates.is_empty() {
            drop(memory);
            return Self::build_without(duplicates, keys, value_of, options);
        }
        let mut plan = construct::plan(&input, &mut work)?;
        let (values, place_of) = arrange(value_of, work.key_at);
        if let Some(&last) = place_of.iter().max() {
            plan.index_values(last);
        }
        let mut bytes = vec![0; plan.header.size()];
        construct::write(&input, &plan, &work, &place_of, &mut bytes)?;
        let stats = Stats::new(&plan, work.starts);
        Ok(Self { header: plan.header, bytes, values, stats })
    }

    fn build_without(
        duplicates: Vec<(usize, usize)>,
        keys: &Keys,
        value_of: &[u32],
        options: &Options,
    ) -> Result<Self, Fault> {
        let mut keep = vec![true; keys.len()];
        let mut latest: Vec<usize> = (0..keys.len()).collect();
        for &(first, again) in &duplicates {
            let dropped = match options.on_duplicate {
                OnDuplicate::Error => return Err(Fault::Duplicates(duplicates)),
                OnDuplicate::First => again,
                OnDuplicate::Last => std::mem::replace(&mut latest[first], again),
            };
            keep[dropped] = false;
        }
        let value_of: Vec<u32> = value_of
            .iter()
            .zip(&keep)
            .filter_map(|(&value, &keep)| keep.then_some(value))
            .collect();
        Self::build(&keys.filtered(&keep).map_err(Fault::Table)?, &value_of, options)
    }
}

fn check_lengths(keys: &Keys, family: Option<Family>) -> Result<(), Fault> {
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
