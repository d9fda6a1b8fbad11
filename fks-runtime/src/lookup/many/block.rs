//! The lookup of a block of texts in a large table, as a pipeline.
//!
//! One lookup waits for two cache misses, one after the other. Here a group of keys is hashed while
//! the last group's buckets arrive, and the records of the group before that.

use crate::format::header::{Case, Kind, Store};
use crate::format::layout::{Known, LayoutType, Placement, is};
use crate::format::sections::Section;
use crate::format::table::Table;
use crate::format::words::{Words, ignored_bits};
use crate::load;
use crate::lookup::found::Found;
use crate::tuning::hint::{cold, prefetch, select};

/// The keys that go through a stage together: few enough that all their cache misses can be in flight.
pub const GROUP: usize = 16;
/// The pipeline drains after this many groups. A small target has none: it has no cache, and little stack.
pub const GROUPS: usize = if usize::BITS < 64 { 0 } else { 16 };
/// The keys in a block.
pub const BLOCK: usize = GROUP * GROUPS;

/// The index of each key of a block, or [`MISS`].
pub type Indices = [[u32; GROUP]; GROUPS];
/// An index past every key.
pub const MISS: u32 = u32::MAX;

/// Gives the texts of a group by its number. Fetched a group at a time, they arrive while others wait.
pub type Groups<'g, 'k> = &'g dyn Fn(usize) -> [&'k [u8]; GROUP];

/// Looks up a block, and prefetches each key's row.
pub type FindBlock = fn(&Table<'_, '_>, Groups<'_, '_>, Rows, &mut Indices);

/// Where the rows of a map's values are, without their type.
#[derive(Clone, Copy)]
pub struct Rows {
    start: usize,
    stride: usize,
}

impl Rows {
    /// The elements of `rows`.
    #[inline]
    pub fn of<T>(rows: &[T]) -> Self {
        Self::strided(rows, size_of::<T>())
    }

    /// Rows of `stride` bytes from the start of `memory`.
    #[inline]
    pub fn strided<T>(memory: &[T], stride: usize) -> Self {
        Self { start: memory.as_ptr().addr(), stride }
    }

    /// No rows to fetch. Each is then the same byte, since fetching an unmapped address is slow.
    #[inline]
    pub fn none() -> Self {
        Self::strided(&[0u8], 0)
    }

    #[inline(always)]
    fn prefetch(self, row: usize) {
        let address = self.start.wrapping_add(row.wrapping_mul(self.stride));
        prefetch(core::ptr::without_provenance::<u8>(address));
    }
}

/// Whether a layout's batches go through the pipeline. Its stages can neither fold nor encode a query, and
/// they compare it with a record. A table without parts is too small to gain by them.
pub const fn is_pipelined(known: &Known) -> bool {
    GROUPS > 0
        && matches!(
            (known.kind, known.case, known.store, known.placement),
            (
                Some(Kind::Text),
                Some(Case::Exact | Case::Ascii),
                Some(Store::Inline8 | Store::Inline15 | Store::Inline31),
                Some(Placement::Parts)
            )
        )
}

/// A group in the pipeline.
#[derive(Clone, Copy)]
struct Group<'k> {
    keys: [&'k [u8]; GROUP],
    folded: [[u64; 2]; GROUP],
    fingerprints: [u64; GROUP],
}

/// The [`FindBlock`] of a layout.
pub fn find_block<L: LayoutType, const VALUE: bool>(
    table: &Table<'_, '_>,
    groups: Groups<'_, '_>,
    rows: Rows,
    indices: &mut Indices,
) {
    let table = table.with_layout::<L>();
    let mut ring =
        [Group { keys: [&[]; GROUP], folded: [[0; 2]; GROUP], fingerprints: [0; GROUP] }; 4];
    for step in 0..GROUPS + 2 {
        if step < indices.len() {
            ring[step % 4].keys = groups(step);
            ring[step % 4].hash(&table);
        }
        if let Some(indices) = indices.get_mut(step.wrapping_sub(1)) {
            ring[(step - 1) % 4].locate(&table, rows, indices);
        }
        if let Some(indices) = indices.get_mut(step.wrapping_sub(2)) {
            ring[(step - 2) % 4].compare(&table, indices);
        }
    }
    if VALUE {
        let hits = indices.as_flattened_mut().iter_mut().filter(|index| **index != MISS);
        hits.for_each(|index| *index = table.value_index(*index as usize) as u32);
    }
}

impl Group<'_> {
    #[inline]
    fn hash<L: LayoutType>(&mut self, table: &Table<'_, '_, L>) {
        for (i, key) in self.keys.iter().enumerate() {
            self.fingerprints[i] = if !is_short(table, key) {
                // A query that is longer than every key misses, whatever part of it is hashed.
                table.hash_text(load::slice(
                    key,
                    0,
                    key.len().min(table.parameters.longest as usize),
                ))
            } else {
                let words = if table.is_tiny(key) {
                    cold();
                    table.words(key)
                } else {
                    table.branchless_words(key)
                };
                self.folded[i] = words.folded;
                table.hash_words(words.folded)
            };
            let bucket = table.primary(table.remix(self.fingerprints[i]));
            let at = table.row_start(Section::Buckets, bucket as usize, table.bucket_len());
            prefetch(table.bytes.as_ptr().wrapping_add(at));
        }
    }

    #[inline]
    fn locate<L: LayoutType>(
        &self,
        table: &Table<'_, '_, L>,
        rows: Rows,
        indices: &mut [u32; GROUP],
    ) {
        for (index, &fingerprint) in indices.iter_mut().zip(&self.fingerprints) {
            let fingerprint = table.remix(fingerprint);
            let slot = table.slot(fingerprint);
            // A query with another tag goes to slot 0, whose record is in the cache and cannot equal it.
            // This is a mask because LLVM would make a comparison into a branch.
            let if_tag_fits =
                (table.tag_difference(slot, fingerprint).wrapping_sub(1) >> 32) as u32;
            let candidate = table.index(slot & if_tag_fits).unwrap_or(0);
            let at = table.row_start(Section::Keys, candidate, table.inline_len() + 1);
            let record = table.bytes.as_ptr().wrapping_add(at);
            prefetch(record);
            if !is!(table.store, Store::Inline15) {
                // A record of another size than 16 bytes can straddle two cache lines.
                prefetch(record.wrapping_add(table.inline_len()));
            }
            rows.prefetch(candidate);
            *index = candidate as u32;
        }
    }

    #[inline]
    fn compare<L: LayoutType>(&self, table: &Table<'_, '_, L>, indices: &mut [u32; GROUP]) {
        for (i, index) in indices.iter_mut().enumerate() {
            let (key, record) = (self.keys[i], table.record(*index as usize));
            let difference = if !is_short(table, key) {
                table.compare_bytes(*index as usize, key, self.fingerprints[i])
            } else {
                let folded = self.folded[i];
                let ignored = folded.map(|word| ignored_bits(word, table.folds()));
                table.compare_words(record, &Words { folded, ignored, len: key.len() })
            };
            *index = select(difference == 0, *index, MISS);
        }
    }
}

/// Whether `key` is read as two words, which the last stage need not read again.
#[inline(always)]
fn is_short<L: LayoutType>(table: &Table<'_, '_, L>, key: &[u8]) -> bool {
    !is!(table.store, Store::Inline31) && table.fits_words(key)
}

/// What a block says of one key.
#[inline(always)]
pub fn found(index: u32) -> Found {
    Found::when(select(index != MISS, index as usize, 0), index != MISS)
}
