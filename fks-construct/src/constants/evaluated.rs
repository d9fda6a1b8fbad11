//! The construction as constant expressions. Each array's length must be a constant of its own, so the
//! steps are the lengths, then [`Constants::evaluate`], then [`Evaluated::write`].

use fks_runtime::__private::{
    Case, Cell, Component, Fields, Header, Kind, MAX_ENCODED_LEN, Parameters, Table,
};

use super::blame::Blame;
use super::blame::Phrase::{self, Name, Number, Plain};
use super::listed::{Caller, Constants};
use crate::failure::Failure;
use crate::input::{Bloom, Input, KeyList};
use crate::limits::MAX_CONSTANT_KEYS;
use crate::place::plan;
use crate::plan::Plan;
use crate::support::each;
use crate::work::Work;
use crate::write::write;

/// The keys as bytes, and where they go.
pub struct Evaluated<const BYTES: usize, const BOUNDS: usize, const WORK: usize> {
    bytes: [u8; BYTES],
    bounds: [u32; BOUNDS],
    /// For each key, the place of its value.
    value_of: [u32; BOUNDS],
    /// For each place, the number that its value has in the source.
    pub(super) value_at: [u32; BOUNDS],
    values: u32,
    pub(super) work: [u32; WORK],
    /// What was learned of the keys, without them.
    input: Input<'static>,
    plan: Result<Plan, Blame>,
}

impl Constants {
    /// The bytes in all keys.
    #[inline]
    pub const fn bytes_len(&self) -> usize {
        let this = self.within_limit();
        let (mut len, kind) = (0, this.census().kind);
        each!(entry in 0, this.listed.len() => { len += this.listed[entry].encoded_len(kind) });
        len
    }

    /// The number of keys.
    #[inline]
    pub const fn keys_len(&self) -> usize {
        self.within_limit().count()
    }

    /// This, or no keys if there are too many, so that the compiler reports that without delay.
    #[inline]
    pub(super) const fn within_limit(&self) -> Self {
        Self { listed: if self.count() > MAX_CONSTANT_KEYS { &[] } else { self.listed }, ..*self }
    }

    #[inline]
    const fn count(&self) -> usize {
        let mut keys = 0;
        each!(entry in 0, self.listed.len() => { keys += self.listed[entry].count });
        keys
    }

    /// The numbers that the construction works in.
    #[inline]
    pub const fn work_len(&self) -> usize {
        Work::len_for(self.keys_len())
    }

    /// Encodes and places the keys. `BOUNDS` is one more than there are.
    pub const fn evaluate<const BYTES: usize, const BOUNDS: usize, const WORK: usize>(
        &self,
    ) -> Evaluated<BYTES, BOUNDS, WORK> {
        let (mut bytes, mut bounds, mut work) = ([0; BYTES], [0; BOUNDS], [0; WORK]);
        let (mut value_of, mut value_at) = ([0; BOUNDS], [0; BOUNDS]);
        let blank = self.within_limit().blank_input();
        if self.count() > MAX_CONSTANT_KEYS {
            return Evaluated {
                bytes,
                bounds,
                value_of,
                value_at,
                values: 0,
                work,
                input: blank,
                plan: Err(self.excess()),
            };
        }
        let (mut keys, mut values, mut end, out) = (0, 0, 0, &mut bytes as &mut [u8]);
        each!(entry in 0, self.listed.len() => {
            let listed = &self.listed[entry];
            let marked = listed.alternatives.len();
            each!(key in 0, listed.count => {
                end = listed.encode(key, blank.kind, out, end);
                values += (key >= marked || listed.alternatives[key] == 0) as u32;
                value_of[keys] = values - 1;
                keys += 1;
                bounds[keys] = end as u32;
            });
        });
        let input = Input { keys: KeyList { bytes: &bytes, bounds: &bounds }, ..blank };
        let mut columns = Work::new(&mut work, keys);
        let mut plan = self.plan(&input, &mut columns);
        if let (Ok(plan), true, 1..) = (&mut plan, self.map, keys) {
            let arranges = matches!(self.caller, Caller::Declarative { .. });
            if arranges {
                arrange(columns.key_at, &mut value_of, &mut value_at);
            }
            // Unless each key has its own value at its own index, a column leads to the values.
            if values as usize != keys || !(arranges || input.request.ordered) {
                plan.index_values(values - 1);
            }
        }
        Evaluated { bytes, bounds, value_of, value_at, values, work, input: blank, plan }
    }

    /// All of the construction's input but the keys.
    #[inline]
    const fn blank_input(&self) -> Input<'static> {
        let (census, mut request) = (self.census(), self.request);
        // Such keys come back from a list, which a procedural macro can sort only if it sees their values.
        let sorted = matches!(self.caller, Caller::Declarative { literals: true });
        request.ordered |= census.borrowed_numbers && request.keeps_keys() && !sorted;
        // The macro could not count the keys of a list.
        if let (Some(bloom), true) = (&mut request.bloom, census.spreads) {
            *bloom = Bloom::smallest(census.keys, bloom.rate);
        }
        let by_field = matches!(census.kind, Kind::Tuple) && census.keys > 0 && !census.numbers;
        Input {
            kind: census.kind,
            fields: if by_field { self.fields() } else { Fields(0) },
            keys: KeyList::EMPTY,
            spellings: KeyList::EMPTY,
            request,
            random: self.random,
        }
    }

    /// [`Input::fields`], from the first key.
    #[inline]
    const fn fields(&self) -> Fields {
        let (listed, mut fields, mut count) = (&self.listed[self.locate(0).0], Fields(0), 0);
        each!(back in 0, listed.pieces() => {
            let piece = listed.piece(0, listed.pieces() - 1 - back);
            let components = piece.key_type().components();
            each!(back in 0, components => {
                let text = matches!(piece.component(components - 1 - back), Component::Text(_));
                fields = fields.prepend(if text { Cell::Text } else { Cell::BYTE });
            });
            count += components;
        });
        if count <= Fields::MAX { fields } else { Fields(0) }
    }

    #[inline]
    #[allow(clippy::result_large_err)]
    const fn plan(&self, input: &Input<'_>, work: &mut Work<'_>) -> Result<Plan, Blame> {
        if let (Kind::Integer, Case::Ascii) = (input.kind, self.request.case) {
            return Err(self.blame(0, "is not a string or bytes: remove `ignore_ascii_case`"));
        }
        let is_limited = matches!(input.kind, Kind::Tuple) || self.request.family.is_some();
        each!(key in 0, if is_limited { input.keys.len() } else { 0 } => {
            let len = (input.keys.bounds[key + 1] - input.keys.bounds[key]) as usize;
            if matches!(input.kind, Kind::Tuple) && len > MAX_ENCODED_LEN {
                return Err(self.blame(key, "is too long: a tuple holds at most 4096 bytes"));
            }
            if self.request.function_len(len) > input.secondary(0).len() {
                return Err(self.blame(key, "is too long for this family: use `carter-wegman`"));
            }
        });
        match plan(input, work, false) {
            Ok(plan) => Ok(plan),
            Err(Failure::Duplicates) => Err(self.duplicate(work.key_at)),
            Err(failure) => Err(Blame::new([0, 0], &[Plain(failure.message())])),
        }
    }

    /// The first key that is not its own first occurrence.
    #[inline]
    const fn duplicate(&self, firsts: &[u32]) -> Blame {
        let mut key = 0;
        while firsts[key] as usize == key {
            key += 1;
        }
        let ((earlier, first), (entry, name)) =
            (self.locate(firsts[key] as usize), self.locate(key));
        let equals = Plain("`: it equals the earlier `");
        Blame::new(
            [earlier, entry],
            &[Plain("duplicate key `"), name, equals, first, Plain("`; remove one")],
        )
    }

    #[inline]
    const fn excess(&self) -> Blame {
        let entry = self.locate(MAX_CONSTANT_KEYS).0;
        let (subject, remedy) = match self.caller {
            Caller::Procedural => ("a table with a `..LIST`", "literal keys"),
            Caller::Declarative { .. } => {
                ("this macro", "`fks_map!` or `fks_set!` with literal keys")
            }
        };
        let phrases = [
            Plain("too many keys: "),
            Plain(subject),
            Plain(" accepts at most "),
            Number(MAX_CONSTANT_KEYS),
            Plain("; use "),
            Plain(remedy),
            Plain(", or `fks-build`"),
        ];
        Blame::new([entry, entry], &phrases)
    }

    #[inline]
    pub(super) const fn blame(&self, key: usize, cause: &str) -> Blame {
        let (entry, name) = self.locate(key);
        Blame::of_key(entry, name, cause)
    }

    /// The entry that lists key number `key`, and the key's name.
    #[inline]
    const fn locate(&self, mut key: usize) -> (usize, Phrase<'static>) {
        let mut entry = 0;
        while key >= self.listed[entry].count {
            (key, entry) = (key - self.listed[entry].count, entry + 1);
        }
        let listed = &self.listed[entry];
        if key < listed.names.len() {
            return (entry, Name(listed.names[key], None));
        }
        (entry, Name(self.names[entry], if listed.is_spread() { Some(key) } else { None }))
    }
}

/// Gives the values places in the order of their keys' indices, as a table of literals has them.
#[inline]
const fn arrange<const N: usize>(key_at: &[u32], value_of: &mut [u32; N], value_at: &mut [u32; N]) {
    const UNPLACED: u32 = u32::MAX;
    let (mut place_of, mut places) = ([UNPLACED; N], 0);
    each!(index in 0, key_at.len() => {
        let value = &mut value_of[key_at[index] as usize];
        let place = &mut place_of[*value as usize];
        if *place == UNPLACED {
            (*place, value_at[places]) = (places as u32, *value);
            places += 1;
        }
        *value = *place;
    });
}

impl<const BYTES: usize, const BOUNDS: usize, const WORK: usize> Evaluated<BYTES, BOUNDS, WORK> {
    /// The entries of the faulty key's first occurrence and of that key, or numbers that no entry has.
    /// The macro knows where in the source they are.
    pub const fn blamed(&self) -> [usize; 2] {
        if let Err(blame) = &self.plan { blame.entries } else { [usize::MAX; 2] }
    }

    /// What is wrong with that key.
    pub const fn message(&self) -> &str {
        if let Err(blame) = &self.plan { blame.message() } else { "" }
    }

    /// Both of those, if there is a fault.
    pub const fn fault(&self) -> Option<&Blame> {
        if let Err(blame) = &self.plan { Some(blame) } else { None }
    }

    /// An empty table stands in for a faulty one, so that the fault is reported once.
    const fn plan(&self) -> &Plan {
        if let Ok(plan) = &self.plan { plan } else { &Plan::EMPTY }
    }

    /// The table's header.
    pub const fn header(&self) -> Header {
        self.plan().header
    }

    /// The number of keys in the table.
    pub const fn keys_len(&self) -> usize {
        self.plan().header.len as usize
    }

    /// The number of its values.
    pub const fn values_len(&self) -> usize {
        if self.plan.is_ok() { self.values as usize } else { 0 }
    }

    /// The table's bytes, in which each key has been looked up.
    pub const fn write<const N: usize>(&self) -> [u8; N] {
        let (mut out, mut memory, plan) = ([0; N], self.work, self.plan());
        let keys = KeyList { bytes: &self.bytes, bounds: &self.bounds };
        let work = Work::new(&mut memory, BOUNDS - 1);
        write(&Input { keys, ..self.input }, plan, &work, &self.value_of, &mut out);

        let parameters = Parameters::new(&plan.header);
        let table: Table<'_, '_> = Table::new(&parameters, &out);
        let filter = plan.header.store.is_filter();
        each!(index in 0, parameters.count() => {
            let key = keys.get(if filter { index } else { work.key_at[index] as usize });
            let found = table.find_stored(key);
            assert!(found.hit() && (filter || found.index == index), "{}", Failure::Unverified.message());
        });
        out
    }
}
