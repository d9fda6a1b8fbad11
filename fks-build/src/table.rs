//! Runs the construction on the host: keys and options in, a verified table out.

use fks_construct::{Failure, Input, KeyList, MAX_MATRIX_KEY_LEN, Random, Work};
use fks_runtime::__private::{Header, Kind, Parameters, Table, Tuples, halves};
use fks_runtime::Family;

use crate::keys::buffer::KeyBuffer;
use crate::options::{OnDuplicate, Options};
use crate::random::Draws;
use crate::stats::Stats;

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
        let mut memory = vec![0; Work::len_for(keys.len())];
        let mut work = Work::new(&mut memory, keys.len());

        let mut plan = match fks_construct::plan(&input, &mut work, false) {
            Err(Failure::Duplicates) => {
                let duplicates = duplicates(work.key_at);
                drop(memory);
                return Self::build_without(duplicates, keys, value_of, options);
            }
            plan => plan?,
        };
        let (values, place_of) = arrange(value_of, work.key_at);
        if let Some(&last) = place_of.iter().max() {
            plan.index_values(last);
        }
        let parameters = Parameters::new(&plan.header);
        let mut bytes = vec![0; parameters.sections().end()];
        fks_construct::write(&input, &plan, &work, &place_of, &mut bytes);
        verify(keys, hashed, [work.bucket_of, work.index_of], &parameters, &bytes)?;
        let stats = Stats::new(&plan, work.starts, bytes.len());
        Ok(Self { header: plan.header, bytes, key_at: work.key_at.to_vec(), values, stats })
    }

    fn build_without(
        duplicates: Vec<(usize, usize)>,
        keys: &KeyBuffer,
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

/// Looks each key up, by the code that a generated table runs. `hashed` are the keys with their case
/// folded, if it is, `index_of` has the index that each must have, and `bucket_of` its bucket.
fn verify(
    keys: &KeyBuffer,
    hashed: &KeyBuffer,
    [bucket_of, index_of]: [&[u32]; 2],
    parameters: &Parameters,
    bytes: &[u8],
) -> Result<(), Failure> {
    let table: Table<'_, '_> = Table::new(parameters, bytes);
    let (layout, written, hashed) = (parameters.layout, keys.list(), hashed.list());
    let filter = layout.store.is_filter();
    let (mut key, mut parts) = (0, Vec::new());
    while key < index_of.len() {
        // A large table would otherwise spend a third of its construction waiting here.
        const AHEAD: usize = 16;
        if key + AHEAD < index_of.len() {
            table.prefetch_bucket(bucket_of[key + AHEAD]);
            table.prefetch_key(index_of[key + AHEAD] as usize);
        }
        let found = match layout.kind {
            Kind::Integer => table.find_integer(halves(written.integer(key))),
            Kind::Text => table.find_text(written.get(key)),
            Kind::Tuple if layout.tuples == Tuples::Encoded => table.find_text(hashed.get(key)),
            Kind::Tuple => {
                parts.clear();
                parts.extend(keys.parts(key));
                table.find_tuple(&parts[..])
            }
        };
        if !found.hit() || !(filter || found.index == index_of[key] as usize) {
            return Err(Failure::Unverified);
        }
        key += 1;
    }
    Ok(())
}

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

#[cfg(test)]
mod tests {
    use fks_runtime::__private::Part;
    use fks_runtime::view::Container;

    use super::*;

    #[test]
    fn a_table_that_misses_or_misnumbers_a_key_is_refused() {
        let mut keys = KeyBuffer::new(Kind::Text);
        for key in [b"one", b"two", b"six"] {
            keys.push(&[Part::Text(key)]).unwrap();
        }
        let options = Options { ordered: true, ..Options::new(Container::Set) };
        let BuiltTable { header, mut bytes, .. } = BuiltTable::build(&keys, &[], &options).unwrap();
        let check = |index_of: [u32; 3], bytes: &[u8]| {
            verify(&keys, &keys, [&[0; 3], &index_of], &Parameters::new(&header), bytes)
        };
        assert_eq!(check([0, 1, 2], &bytes), Ok(()));
        assert_eq!(check([1, 0, 2], &bytes), Err(Failure::Unverified));
        bytes[0] ^= 1;
        assert_eq!(check([0, 1, 2], &bytes), Err(Failure::Unverified));
    }
}
