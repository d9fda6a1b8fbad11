//! Chooses a module's layout, fills its arrays, and verifies them with the lookup that is emitted.

use fks_construct::Failure;
use fks_runtime::__private::Scalar;

use super::keys::{self, KeyList, Keys};
use super::lookup::{Choices, Hashing, Key, Ranges, Table, element_width};
use super::values::ModuleValues;
use crate::error::{Error, ErrorKind};
use crate::options::Options;
use crate::random::generator;
use crate::stats::{Search, Stats};

/// The most keys in a hashed table. Each is a line of source, and more would take rustc too long.
const MAX_HASHED_KEYS: usize = 1_000_000;
/// From this many keys, a hash of 32 bits would too often be the same for two of them.
const MANY_FOR_32_BITS: usize = 1 << 14;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Records,
    /// Long strings of one length, end to end.
    Uniform,
    Packed,
    Integers,
    /// Integers without a gap, whose distance from the first is their index.
    Run,
    /// Ranges with a bit for each key.
    RangeSet,
    /// Ranges with the number of a distinct value for each key.
    RangeMap,
}

/// A verified table.
pub struct Built {
    pub(super) layout: Layout,
    pub(super) table: Table,
    /// The key at each index. Ranges have no indices.
    pub(super) key_at: Vec<usize>,
    search: Search,
}

impl Built {
    /// `keys` is not empty.
    pub fn new(
        keys: &Keys<'_>,
        values: Option<&ModuleValues>,
        options: &Options,
    ) -> Result<Self, Error> {
        let with = choices(keys, options);
        let built = match Self::unhashed(keys, values, with) {
            Some(built) => built,
            None if keys.len() > MAX_HASHED_KEYS => {
                let cause = format!(
                    "a standalone module holds at most {MAX_HASHED_KEYS} keys unless they come in \
                     ranges, and this table has {}: generate a table for the fks runtime instead",
                    keys.len()
                );
                return Err(Error::new(ErrorKind::Table, cause));
            }
            None => Self::hashed(keys, with, options.seed)
                .or_else(|| {
                    Self::hashed(keys, Choices { universal_hash: true, ..with }, options.seed)
                })
                .ok_or_else(|| Error::new(ErrorKind::Table, Failure::Exhausted.message()))?,
        };
        if !built.verify(keys, values) {
            return Err(Error::new(ErrorKind::Table, Failure::Unverified.message()));
        }
        Ok(built)
    }

    /// A table of ranges, if the keys are integers and that is smaller than hashing them.
    fn unhashed(keys: &Keys<'_>, values: Option<&ModuleValues>, with: Choices) -> Option<Self> {
        let KeyList::Integers(of, integers) = &keys.list else { return None };
        let number = |key: usize| values.map_or(0, |values| values.number_of[key]);
        let entries = Vec::from_iter((0..integers.len()).map(|key| (integers[key], number(key))));
        let mut ranges = Ranges::new(&entries, values.is_none(), with)?;
        let is_for_text = *of == Scalar::Char && !with.compact;
        if is_for_text {
            ranges.cover_chars();
        }

        // Hashing stores each key and its value, and about a byte of offsets. A run stores only values.
        let value_size = values.map_or(0, |values| values.size);
        let per_key = value_size + if ranges.is_one_run { 0 } else { keys::size(*of) + 1 };
        let distinct_values = values.map_or(0, ModuleValues::optional_bytes);
        let budget = (per_key * keys.len()).checked_sub(distinct_values);
        let (layout, table, key_at) = match budget.and_then(|budget| ranges.compress(with, budget))
        {
            Some(table) if values.is_none() => (Layout::RangeSet, table, Vec::new()),
            Some(mut table) => {
                if is_for_text {
                    table.add_direct_chars();
                }
                (Layout::RangeMap, table, Vec::new())
            }
            None if ranges.is_one_run && (values.is_none() || keys.len() <= MAX_HASHED_KEYS) => {
                let key_at = (ranges.start..keys.len()).chain(0..ranges.start).collect();
                (Layout::Run, ranges.bounds(with), key_at)
            }
            None => return None,
        };
        Some(Self { layout, table, key_at, search: Search::default() })
    }

    fn hashed(keys: &Keys<'_>, with: Choices, seed: u64) -> Option<Self> {
        let (mut table, mut search) = (Table { with, ..Table::default() }, Search::default());
        let mut place = |table: &mut Table, bytes: usize, hash: &dyn Fn(&Table, usize) -> u64| {
            table.place(
                &Hashing { len: keys.len(), bytes, hash },
                &mut generator(seed),
                &mut search,
            )
        };
        let (layout, key_at) = match &keys.list {
            KeyList::Integers(_, integers) => {
                table.with.hashed_bytes = with.universal_hash || with.compact && with.wide_keys;
                let hash = |table: &Table, key: usize| table.hash_integer(integers[key]);
                let key_at = place(&mut table, 8 * integers.len(), &hash)?;
                table.keys = key_at.iter().map(|&key| integers[key]).collect();
                (Layout::Integers, key_at)
            }
            KeyList::Strings(strings) => {
                let is_packed = with.compact || with.universal_hash;
                let hash = if is_packed { Table::hash_bytes } else { Table::hash_string };
                table.measure(strings);
                let bytes = strings.iter().map(|key| key.len()).sum();
                let key_at = place(&mut table, bytes, &|table, key| hash(table, strings[key]))?;
                let fill = if is_packed { Table::fill_packed } else { Table::fill_records };
                fill(&mut table, &Vec::from_iter(key_at.iter().map(|&key| strings[key])));
                let fast = if table.with.one_length { Layout::Uniform } else { Layout::Records };
                (if is_packed { Layout::Packed } else { fast }, key_at)
            }
        };
        Some(Self { layout, table, key_at, search })
    }

    fn verify(&self, keys: &Keys<'_>, values: Option<&ModuleValues>) -> bool {
        let find = |key: usize| match (&keys.list, self.layout) {
            (KeyList::Strings(strings), Layout::Packed) => self.table.find_packed(strings[key]),
            (KeyList::Strings(strings), Layout::Uniform) => self.table.find_uniform(strings[key]),
            (KeyList::Strings(strings), _) => self.table.find_string(strings[key]),
            (KeyList::Integers(_, integers), Layout::Run) => self.table.find_in_run(integers[key]),
            (KeyList::Integers(_, integers), _) => self.table.find_integer(integers[key]),
        };
        match (&keys.list, self.layout) {
            (KeyList::Integers(_, integers), Layout::RangeSet | Layout::RangeMap) => {
                self.verify_ranges(integers, values)
            }
            _ => {
                (self.key_at.iter().zip(0..)).all(|(&key, index)| find(key) == Some((index, true)))
            }
        }
    }

    /// Ranges store no keys to compare, so this also checks the integer after each run.
    fn verify_ranges(&self, keys: &[Key], values: Option<&ModuleValues>) -> bool {
        let find = |key: Key| match values {
            Some(_) => self.table.find_in_ranges(key),
            None => Some(usize::from(self.table.is_in_ranges(key))),
        };
        (0..keys.len()).all(|at| {
            let wanted = values.map_or(0, |values| values.number_of[at] as usize) + 1;
            let is_before_gap = keys.get(at + 1).is_some_and(|&next| next > keys[at] + 1);
            find(keys[at]) == Some(wanted) && (!is_before_gap || find(keys[at] + 1) == Some(0))
        })
    }

    pub fn stats(self, keys: &Keys<'_>) -> Stats {
        let Self { layout, table, key_at, search } = self;
        let name = match (layout, table.levels()) {
            (Layout::Records, _) if table.with.middles => "32-byte records",
            (Layout::Records, _) => "16-byte records",
            (Layout::Uniform, _) => "keys of one length",
            (Layout::Packed, _) => "packed",
            (Layout::Integers, _) => "integers",
            (Layout::Run, _) => "a range",
            (_, 1) => "ranges, in one level",
            (_, 2) => "ranges, in two levels",
            _ => "ranges, in three levels",
        };
        let hash = match table.with {
            _ if table.buckets.is_empty() => "none",
            Choices { universal_hash: true, .. } => "universal",
            Choices { compact: true, .. } => "compact",
            _ => "default",
        };
        let key_size = if let KeyList::Integers(of, _) = keys.list { keys::size(of) } else { 0 };
        let columns =
            [&table.buckets, &table.bounds].map(|array| array.len() * element_width(array));
        let bytes = table.range_bytes()
            + columns.iter().sum::<usize>()
            + size_of_val(&table.records[..])
            + size_of_val(&table.middles[..])
            + table.keys.len() * key_size
            + table.pool.len();
        let mut stats = Stats::of_standalone([name, hash], keys.len(), bytes, search);
        (stats.buckets, stats.slots) = match table.with.two_levels {
            _ if table.buckets.is_empty() => (0, key_at.len()),
            true => (table.buckets.len(), key_at.len()),
            false => (0, table.buckets.len()),
        };
        stats
    }
}

fn choices(keys: &Keys<'_>, options: &Options) -> Choices {
    let is_wide = |of: Scalar| keys::size(of) > 4;
    Choices {
        ignored_case: options.ignore_ascii_case,
        compact: options.compact,
        two_hashes: keys.len() >= MANY_FOR_32_BITS,
        wide_keys: matches!(keys.list, KeyList::Integers(of, _) if is_wide(of)),
        ..Choices::default()
    }
}

/// An estimate of the size of a module that stores these keys as ranges, if it would.
pub fn range_bytes(
    keys: &Keys<'_>,
    values: Option<&ModuleValues>,
    options: &Options,
) -> Option<usize> {
    let built = Built::unhashed(keys, values, choices(keys, options))?;
    let value_bytes = |values: &ModuleValues| match built.layout {
        Layout::Run => values.size * keys.len(),
        _ => values.optional_bytes(),
    };
    Some(built.table.range_bytes() + values.map_or(0, value_bytes))
}
