//! The numbers that say how a table's bytes are laid out.
//!
//! Generated files spell out the names in this module, so they are part of format 1: add to them,
//! with a default in [`Header::EMPTY`], and never rename one or change its meaning.

use super::load;
use crate::Family;

/// What the keys were before they became bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Integers, `char`s, `bool`s and enums, by value.
    Integer,
    /// Strings, byte strings and byte arrays.
    Text,
    /// Tuples, field after field.
    Tuple,
}

/// Which differences between two texts a lookup ignores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// None.
    Exact,
    /// The case of ASCII letters. Keys are stored as written and folded when compared.
    Ascii,
    /// Unicode case. Keys are stored folded, with their spellings in a section of their own.
    Unicode,
}

/// How the keys are kept, in index order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Store {
    /// Not at all: key `i` is `base + i`.
    Range,
    /// As distances from `base`, each `key_width` bytes wide.
    Distances,
    /// In records of 16 bytes that hold both ends of a key of at most 8, as a lookup loads them.
    /// The keys themselves are among the spellings.
    Ends,
    /// In records of 8 bytes and a length byte. Longer keys go to the pool.
    Inline8,
    /// In records of 15 bytes and a length byte. Longer keys go to the pool.
    Inline15,
    /// End to end in the pool, with `len + 1` boundaries, each `key_width` bytes wide.
    Packed,
    /// As the `slots` bits of a Bloom filter.
    Bits,
}

/// How a key finds its slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// The slot is the key's distance from `base`.
    Direct,
    /// Multiply-and-shift, which is the quickest and suits most keys.
    Shift,
    /// A 64-bit fingerprint by folded multiplication.
    Fold,
    /// A 32-bit fingerprint in 32-bit arithmetic.
    Narrow,
    /// Two such fingerprints, for more keys than one can tell apart.
    NarrowPair,
    /// Independent members of a universal family at both levels.
    Universal(Family),
}

/// A table's parameters. Widths are in bytes, and an absent column has width 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    /// The number of keys.
    pub len: u32,
    /// What the keys were.
    pub kind: Kind,
    /// How texts compare.
    pub case: Case,
    /// How the keys are kept.
    pub store: Store,
    /// How a key finds its slot.
    pub scheme: Scheme,
    /// The primary function's parameters, unless it is universal.
    pub seeds: [u64; 2],
    /// What is subtracted from an integer key. If it is negative all keys fit `i64`, and else `u64`.
    pub base: i128,
    /// The length of the longest key.
    pub longest: u32,
    /// 1, 2 or 4. Shorter keys are rare enough to be left to a branch, or under [`Store::Ends`] absent.
    pub shortest: u8,
    /// The number of buckets, or 0 where the primary function leads straight to a slot.
    pub buckets: u32,
    /// The number of slots.
    pub slots: u32,
    /// The bits that a Bloom filter tests for each key.
    pub probes: u8,
    /// See [`Store`].
    pub key_width: u8,
    /// The slots in each secondary table, if the tables are interleaved, or 0 if they lie end to end.
    pub window: u32,
    /// The width of a bucket's first slot. With a `window` the slot is signed, and shifted left to
    /// make room for the number of the bucket's secondary function.
    pub offset_width: u8,
    /// The width of the number that names a bucket's secondary function.
    pub draw_width: u8,
    /// The width of a bucket's sieve, which has a bit set for each of its keys.
    pub sieve_width: u8,
    /// The width of the column from slot to index. Without it the two are equal.
    pub index_width: u8,
    /// The width of the column from index to value. Without it the two are equal.
    pub value_width: u8,
    /// The bytes in the pool.
    pub pool_len: u32,
    /// The bytes in the keys' spellings, where the records do not hold the keys as they were written.
    pub spellings_len: u32,
    /// The random bytes of a universal primary function.
    pub primary_len: u32,
    /// The random bytes of each universal secondary function.
    pub secondary_len: u32,
    /// The number of universal secondary functions that the buckets choose from.
    pub secondaries: u32,
}

/// The parts of a table's bytes, in the order in which they are stored.
#[derive(Clone, Copy)]
pub enum Section {
    Keys,
    Buckets,
    Indices,
    Values,
    Pool,
    SpellingBounds,
    Spellings,
    Primary,
    Secondaries,
}

/// Where each section starts, and where the last ends.
#[derive(Clone, Copy)]
pub struct Sections([usize; 10]);

impl Sections {
    #[inline(always)]
    pub(crate) const fn start(&self, section: Section) -> usize {
        self.0[section as usize]
    }

    #[inline(always)]
    pub(crate) const fn of<'a>(&self, bytes: &'a [u8], section: Section) -> &'a [u8] {
        let (start, end) = (self.start(section), self.0[section as usize + 1]);
        load::slice(bytes, start, end.wrapping_sub(start))
    }
}

impl Header {
    /// A table without keys, and the value of each field that a generated header leaves out.
    pub const EMPTY: Self = Self {
        len: 0,
        kind: Kind::Text,
        case: Case::Exact,
        store: Store::Range,
        scheme: Scheme::Direct,
        seeds: [0; 2],
        base: 0,
        longest: 0,
        shortest: 0,
        buckets: 0,
        slots: 0,
        probes: 0,
        key_width: 0,
        window: 0,
        offset_width: 0,
        draw_width: 0,
        sieve_width: 0,
        index_width: 0,
        value_width: 0,
        pool_len: 0,
        spellings_len: 0,
        primary_len: 0,
        secondary_len: 0,
        secondaries: 0,
    };

    /// Where each section starts.
    pub const fn sections(&self) -> Sections {
        let (len, slots) = (self.len as u64, self.slots as u64);
        let keys = match self.store {
            Store::Range => 0,
            Store::Distances => len * self.key_width as u64,
            Store::Ends | Store::Inline8 | Store::Inline15 => len * self.record_len() as u64,
            Store::Packed => (len + 1) * self.key_width as u64,
            Store::Bits => slots.div_ceil(8),
        };
        let sizes = [
            keys,
            self.buckets as u64 * self.bucket_width() as u64 + self.offset_width as u64,
            slots * self.index_width as u64,
            len * self.value_width as u64,
            self.pool_len as u64,
            if self.spellings_len == 0 { 0 } else { (len + 1) * self.spelling_width() as u64 },
            self.spellings_len as u64,
            self.primary_len as u64,
            self.secondaries as u64 * self.secondary_len as u64,
        ];
        let (mut starts, mut end, mut i) = ([0; 10], 0, 0);
        while i < sizes.len() {
            (end, i) = (end + sizes[i], i + 1);
            starts[i] = end as usize;
        }
        let limit = isize::MAX as u64;
        assert!(end <= limit && len <= limit, "this table is too large for the target");
        Sections(starts)
    }

    /// The size of the table's bytes.
    pub const fn size(&self) -> usize {
        let Sections([.., end]) = self.sections();
        end
    }

    /// Whether keys are hashed and compared as integers. Other integers are 16 bytes of text.
    #[inline(always)]
    pub(crate) const fn is_numeric(&self) -> bool {
        matches!(self.store, Store::Range | Store::Distances)
    }

    /// `key - base` in 64 bits, and the excess: zero if those bits are all of `key`.
    ///
    /// There is no 128-bit sum or comparison here: LLVM gets both wrong on AVR.
    #[inline(always)]
    pub(crate) const fn distance_to(&self, key: i128) -> (u64, u64) {
        let excess = ((self.widen(key as u64) ^ key) >> 64) as u64;
        ((key as u64).wrapping_sub(self.base as u64), excess)
    }

    /// `base + distance`
    #[inline(always)]
    pub(crate) const fn integer_at(&self, distance: u64) -> i128 {
        self.widen((self.base as u64).wrapping_add(distance))
    }

    #[inline(always)]
    const fn widen(&self, bits: u64) -> i128 {
        if self.base < 0 { bits as i64 as i128 } else { bits as i128 }
    }

    #[inline(always)]
    pub(crate) const fn folds_ascii(&self) -> bool {
        !matches!(self.case, Case::Exact)
    }

    /// Whether the table is likely to outgrow the cache nearest to a core.
    #[inline(always)]
    pub(crate) const fn is_large(&self) -> bool {
        16 * self.len as u64 + self.pool_len as u64 >= 1 << 20
    }

    /// Whether it is likely to outgrow the other caches too. Then a lookup waits so long that a
    /// mispredicted branch costs less than the instructions or the load that it saves.
    #[inline(always)]
    pub(crate) const fn is_huge(&self) -> bool {
        self.len >= 1 << 19
    }

    #[inline(always)]
    pub(crate) const fn folds_unicode(&self) -> bool {
        cfg!(feature = "unicase") && matches!(self.case, Case::Unicode)
    }

    /// The longest key that is read as whole words.
    #[inline(always)]
    pub(crate) const fn inline_len(&self) -> usize {
        if matches!(self.store, Store::Inline8) { 8 } else { 15 }
    }

    #[inline(always)]
    pub(crate) const fn record_len(&self) -> usize {
        self.inline_len() + 1
    }

    #[inline(always)]
    pub(crate) const fn spelling_width(&self) -> u8 {
        if self.spellings_len <= 0xFFFF { 2 } else { 4 }
    }

    #[inline(always)]
    pub(crate) const fn bucket_width(&self) -> usize {
        self.offset_width as usize + self.draw_width as usize + self.sieve_width as usize
    }
}
