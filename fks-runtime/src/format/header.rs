//! The numbers that say how a table's bytes are laid out, as generated code spells them.

use super::family::Family;

/// What the keys were before they became bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Integers, `char`s, `bool`s and enums, by value.
    Integer,
    /// Strings, byte strings and byte arrays.
    Text,
    /// Tuples and structs, field after field.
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
    /// As the `slots` bits of a Bloom filter, of which a probe may test any.
    Bits,
    /// End to end, each of `longest` bytes.
    Uniform,
    /// In records with a cell for each of `fields`.
    Cells,
    /// As the `slots` bits of a Bloom filter. A probe chooses a byte, and each next probe tests the
    /// next bit of its byte.
    Lanes,
    /// In records of 31 bytes and a length byte. Longer keys go to the pool.
    Inline31,
    /// As [`Lanes`](Self::Lanes) in an odd number of bytes, where all of a key's probes test the same
    /// bit of their bytes.
    OneLane,
    /// Not at all: a slot's tag is all that tells its key from other queries.
    Tags,
}

impl Store {
    /// Whether the keys are the bits of a Bloom filter.
    #[inline(always)]
    pub const fn is_filter(self) -> bool {
        matches!(self, Self::Bits | Self::Lanes | Self::OneLane)
    }
}

/// How a key finds its slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// The slot is the key's distance from `base`.
    Direct,
    /// Multiply-and-shift, which is the quickest and suits most keys.
    Shift,
    /// A 64-bit fingerprint from both halves of a 128-bit product.
    Fold,
    /// A 32-bit fingerprint in 32-bit arithmetic.
    Narrow,
    /// Two such fingerprints, for more keys than one can tell apart.
    NarrowPair,
    /// Independent members of a universal family at both levels.
    Universal(Family),
    /// The fingerprint of [`Fold`](Self::Fold), under a level of parts: see
    /// [`parted`](super::placement::parted).
    Parts,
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
    /// Has two meanings. For integers it is subtracted from each key: if it is negative all keys fit
    /// `i64`, and else `u64`. For texts it says what is [`Absent`](super::absent::Absent).
    pub base: i128,
    /// The length of the longest key, or with `fields` of the longest text.
    pub longest: u32,
    /// A length that nearly all texts reach: 1, 2 or 4. Under [`Store::Ends`] they all do. It is 0 if texts
    /// are not read as two words.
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
    /// Has two meanings: read it by [`tag_width`](Self::tag_width) or [`sieve_len`](Self::sieve_len).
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
    /// The [`Fields`](super::fields::Fields) of a tuple, or 0 if it is encoded first.
    pub fields: u64,
    /// Whether a tuple is one integer, as in `fused.rs`. The store implies that too, but this field makes
    /// an older runtime refuse the table instead of misreading it.
    pub fused: bool,
    /// Unused. Some stored modules set it, so it must exist.
    pub utf8: bool,
}

impl Header {
    /// An empty table, and the value of each field that a generated header leaves out.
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
        fields: 0,
        fused: false,
        utf8: false,
    };

    /// The bytes in each slot's tag.
    #[inline(always)]
    pub const fn tag_width(&self) -> u8 {
        if self.is_tagged() { self.sieve_width } else { 0 }
    }

    /// The bytes at the end of each bucket that a lookup skips. Some stored tables have a *sieve* of
    /// filter bits there, which no answer depends on.
    #[inline(always)]
    pub const fn sieve_len(&self) -> u8 {
        if self.is_tagged() { 0 } else { self.sieve_width }
    }

    /// Whether the table's design has tags, even if their width is 0.
    #[inline(always)]
    pub const fn is_tagged(&self) -> bool {
        matches!(self.scheme, Scheme::Parts) || matches!(self.store, Store::Tags)
    }
}
