//! The sections of a table's bytes, and how large a header says that each is.

use super::constants::{MAX_KEYS, PART_BUCKETS};
use super::fields::Fields;
use super::header::{Header, Scheme, Store};

/// The sections, in the order in which they are stored. Most tables have only a few.
#[derive(Clone, Copy)]
pub enum Section {
    /// For each index, its key's record or boundary. Or a filter's bits.
    Keys,
    /// For each bucket, its first slot, its secondary function and its sieve.
    Buckets,
    /// For each part, its first slot and its seed.
    Parts,
    /// For each slot, a few bits of its key's fingerprint.
    Tags,
    /// For each slot, an index.
    Indices,
    /// For each index, the number of a value.
    Values,
    /// The texts that are not in records.
    Pool,
    /// For each index, where its spelling starts.
    SpellingBounds,
    /// The keys as they were written.
    Spellings,
    /// A universal primary function.
    Primary,
    /// The universal secondary functions.
    Secondaries,
}

/// Where each section starts, and where the last ends.
#[derive(Clone, Copy)]
pub struct Sections([usize; 12]);

impl Sections {
    /// The sections that `header` describes, unless they are too large for the target.
    #[inline]
    pub const fn of(header: &Header) -> Option<Self> {
        const LIMIT: u64 = isize::MAX as u64;
        let (len, slots) = (header.len as u64, header.slots as u64);
        // With this limit, no sum below can overflow.
        if len > MAX_KEYS as u64 {
            return None;
        }
        let keys = match header.store {
            Store::Packed => (len + 1) * header.key_width as u64,
            Store::Bits | Store::Lanes | Store::OneLane => (slots + 7) >> 3,
            _ => len * record_len(header) as u64,
        };
        let (tag_len, sieve_len) = (header.tag_width() as u64, header.sieve_len() as u64);
        let bucket_len = header.offset_width as u64 + header.draw_width as u64 + sieve_len;
        // Each name is where that section starts. A loop would be most of the interpreter's work for a table.
        let buckets = keys;
        let parts = buckets + header.buckets as u64 * bucket_len + header.offset_width as u64;
        let tags = match header.scheme {
            Scheme::Parts => parts + 8 * header.buckets.div_ceil(PART_BUCKETS) as u64,
            _ => parts,
        };
        let indices = tags + slots * tag_len;
        let values = indices + slots * header.index_width as u64;
        let pool = values + len * header.value_width as u64;
        let bounds = pool + header.pool_len as u64;
        let spellings = bounds + (len + 1) * spelling_width(header) as u64;
        let primary = spellings + header.spellings_len as u64;
        let secondaries = primary + header.primary_len as u64;
        let functions = header.secondaries as u64 * header.secondary_len as u64;
        if functions > LIMIT || secondaries > LIMIT - functions || len > LIMIT {
            return None;
        }
        Some(Self([
            0,
            buckets as usize,
            parts as usize,
            tags as usize,
            indices as usize,
            values as usize,
            pool as usize,
            bounds as usize,
            spellings as usize,
            primary as usize,
            secondaries as usize,
            (secondaries + functions) as usize,
        ]))
    }

    /// Where `section` starts.
    #[inline(always)]
    pub const fn start(&self, section: Section) -> usize {
        // The keys start at 0. Saying so spares a load where the table is not a constant.
        if let Section::Keys = section { 0 } else { self.0[section as usize] }
    }

    /// The size of [`Section::Pool`].
    #[inline(always)]
    pub const fn pool_len(&self) -> usize {
        self.start(Section::SpellingBounds).wrapping_sub(self.start(Section::Pool))
    }

    /// The size of the table's bytes.
    #[inline(always)]
    pub const fn end(&self) -> usize {
        self.0[11]
    }
}

/// The bytes for each key in [`Section::Keys`], where that holds the keys themselves.
#[inline]
pub const fn record_len(header: &Header) -> u32 {
    match header.store {
        Store::Distances => header.key_width as u32,
        Store::Inline8 => 9,
        Store::Ends | Store::Inline15 => 16,
        Store::Inline31 => 32,
        Store::Uniform => header.longest,
        Store::Cells => Fields(header.fields).record_len(),
        Store::Range | Store::Packed | Store::Tags => 0,
        Store::Bits | Store::Lanes | Store::OneLane => 0,
    }
}

/// The width of a boundary in [`Section::SpellingBounds`].
#[inline]
pub const fn spelling_width(header: &Header) -> u8 {
    match header.spellings_len {
        0 => 0,
        1..=0xFFFF => 2,
        _ => 4,
    }
}
