//! The lookup of a block of texts in a huge table, as a pipeline.
//!
//! One lookup waits for two cache misses, one after the other. Here a group of keys is hashed while
//! the last group's buckets arrive, and the records of the group before that.

use crate::handle::Source;
use crate::hint::{Column, cold, prefetch, select};
use crate::table::{Found, Header, Kind, Table, Words};

/// The keys that go through a stage together: few enough that all their misses can be in flight.
pub const GROUP: usize = 16;
/// The pipeline drains after this many groups. A small target has no cache to gain by, and no stack.
pub const GROUPS: usize = if usize::BITS < 64 { 1 } else { 16 };
pub const BLOCK: usize = GROUP * GROUPS;

/// The index of each key of a block, or [`MISS`].
pub type Indices = [[u32; GROUP]; GROUPS];
pub const MISS: u32 = u32::MAX;

/// Gives the texts of a group by its number. Fetched a group at a time, they arrive while others wait.
pub type Texts<'t, 'k> = &'t dyn Fn(usize) -> [&'k [u8]; GROUP];

/// Looks up a block, and fetches each key's row of a column. It is compiled for one table, as
/// [`Handle`](crate::handle::Handle) explains.
pub type FindBlock = fn(Texts<'_, '_>, Column, &mut Indices);

/// The pipeline of a table, if it has one.
pub const fn staged<S: Source>() -> Option<FindBlock> {
    const { if is_staged(&S::TABLE.header) { Some(find_block::<S>) } else { None } }
}

/// The stages read a query as it comes, and compare it with a record. A table that is not huge would
/// lose more by their bookkeeping than it gained.
const fn is_staged(header: &Header) -> bool {
    let as_it_comes = matches!(header.kind, Kind::Text) && !header.folds_unicode();
    as_it_comes && header.is_short(&[]) && header.is_huge()
}

/// A group in the pipeline.
#[derive(Clone, Copy)]
struct Group<'k> {
    keys: [&'k [u8]; GROUP],
    folded: [[u64; 2]; GROUP],
    fingerprints: [u64; GROUP],
}

fn find_block<S: Source>(texts: Texts<'_, '_>, column: Column, indices: &mut Indices) {
    let mut ring =
        [Group { keys: [&[]; GROUP], folded: [[0; 2]; GROUP], fingerprints: [0; GROUP] }; 4];
    for step in 0..GROUPS + 2 {
        let behind = |steps| Some(step.wrapping_sub(steps)).filter(|&group| group < GROUPS);
        if let Some(group) = behind(0) {
            ring[group % 4].keys = texts(group);
            ring[group % 4].hash(S::TABLE);
        }
        if let Some(group) = behind(1) {
            ring[group % 4].locate(S::TABLE, column, &mut indices[group]);
        }
        if let Some(group) = behind(2) {
            ring[group % 4].compare(S::TABLE, &mut indices[group]);
        }
    }
}

impl Group<'_> {
    #[inline(always)]
    fn hash(&mut self, table: &Table<'_>) {
        let header = &table.header;
        for (i, key) in self.keys.iter().enumerate() {
            self.fingerprints[i] = if header.is_long(key) {
                cold();
                header.hash_long(&key[..key.len().min(header.longest as usize)])
            } else {
                self.folded[i] = header.branchless_words(key).folded;
                header.hash_words(self.folded[i])
            };
            prefetch(table.bucket_record(header.primary(self.fingerprints[i])));
        }
    }

    #[inline(always)]
    fn locate(&self, table: &Table<'_>, column: Column, indices: &mut [u32; GROUP]) {
        for (index, &fingerprint) in indices.iter_mut().zip(&self.fingerprints) {
            // A query that is sent to record 0 without belonging there cannot equal it.
            let slot = select(table.passes_sieve(fingerprint), table.slot(fingerprint), 0);
            let candidate = table.index(slot).unwrap_or(0);
            prefetch(table.record(candidate));
            column.prefetch(candidate);
            *index = candidate as u32;
        }
    }

    #[inline(always)]
    fn compare(&self, table: &Table<'_>, indices: &mut [u32; GROUP]) {
        for (i, index) in indices.iter_mut().enumerate() {
            // The bound is met already. Saying so spares the record's own checks.
            let (key, candidate) = (self.keys[i], (*index as usize).min(table.len() - 1));
            *index = narrow(if table.header.is_long(key) {
                cold();
                table.compare_pooled(candidate, key, self.fingerprints[i])
            } else {
                let folded = self.folded[i];
                let ignored = folded.map(|word| table.header.ignored_bits(word));
                table.compare_words(candidate, Words { folded, ignored, len: key.len() })
            });
        }
    }
}

#[inline(always)]
pub fn narrow(found: Found) -> u32 {
    select(found.hit(), found.index as u32, MISS)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::{Case, Store};

    #[test]
    fn only_huge_tables_of_plain_records_are_staged() {
        let huge = Header { len: 1 << 19, store: Store::Inline8, ..Header::EMPTY };
        assert!(is_staged(&huge) && !is_staged(&Header { len: huge.len - 1, ..huge }));
        assert!(!is_staged(&Header { kind: Kind::Tuple, ..huge }));
        assert!(!is_staged(&Header { store: Store::Packed, ..huge }));
        assert_eq!(is_staged(&Header { case: Case::Unicode, ..huge }), !cfg!(feature = "unicase"));
    }
}
