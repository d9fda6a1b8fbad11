//! What the construction is given: keys, options and random bytes.

use fks_runtime::__private::{
    Case, Fields, Fused, Kind, LayoutType, Store, Table, Tuples, joined, load,
};
use fks_runtime::Family;

/// Draws of the default or compact primary function before a universal family takes over.
pub const FAST_DRAWS: usize = 16;
/// Draws of a universal function at either level. Each succeeds at least half of the time.
pub const UNIVERSAL_DRAWS: usize = 48;

/// Keys end to end. An integer is 16 little-endian bytes, and a tuple is encoded.
#[derive(Clone, Copy)]
pub struct KeyList<'a> {
    /// All the keys.
    pub bytes: &'a [u8],
    /// Where each key starts, and where the last ends.
    pub bounds: &'a [u32],
}

impl<'a> KeyList<'a> {
    /// No keys.
    pub const EMPTY: Self = Self { bytes: &[], bounds: &[0] };

    /// The number of keys.
    #[inline(always)]
    #[allow(clippy::len_without_is_empty)]
    pub const fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// Key number `i`.
    #[inline(always)]
    pub const fn get(&self, i: usize) -> &'a [u8] {
        let start = self.bounds[i];
        load::slice(self.bytes, start as usize, (self.bounds[i + 1] - start) as usize)
    }

    /// Key number `i` of a list of integers.
    #[inline(always)]
    pub const fn integer(&self, i: usize) -> i128 {
        joined(self.halves(i))
    }

    #[inline(always)]
    const fn halves(&self, i: usize) -> [u64; 2] {
        [load::u64(self.bytes, 16 * i), load::u64(self.bytes, 16 * i + 8)]
    }
}

/// The size of a Bloom filter, and the false-positive rate that it should have.
#[derive(Clone, Copy, Debug)]
pub struct Bloom {
    /// The number of bits.
    pub bits: u32,
    /// The bits set for each key.
    pub probes: u8,
    /// The rate asked for.
    pub rate: f64,
}

/// What the options ask of a table.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    /// Number the keys as they came.
    pub ordered: bool,
    /// Pack the keys, and hash in 32 bits.
    pub compact: bool,
    /// A bucket for each key, and mᵢ² slots for mᵢ keys.
    pub textbook: bool,
    /// How texts compare.
    pub case: Case,
    /// Hash with a universal family.
    pub family: Option<Family>,
    /// Build a Bloom filter instead of a table.
    pub bloom: Option<Bloom>,
    /// Keep no keys, but a tag of this many bytes for each.
    pub tags: Option<u8>,
}

impl Request {
    /// No option.
    pub const PLAIN: Self = Self {
        ordered: false,
        compact: false,
        textbook: false,
        case: Case::Exact,
        family: None,
        bloom: None,
        tags: None,
    };

    /// Whether the table stores its keys.
    #[inline]
    pub const fn keeps_keys(&self) -> bool {
        self.bloom.is_none() && self.tags.is_none()
    }

    /// The family that was asked for, or else the one to fall back on.
    #[inline]
    pub(crate) const fn universal(&self) -> Family {
        match self.family {
            Some(family) => family,
            None => Family::CarterWegman,
        }
    }

    /// The most random bytes that a universal function needs for keys of up to `longest` bytes.
    #[inline]
    pub const fn function_len(&self, longest: usize) -> usize {
        // The fewest and the most cells are the extremes.
        let few = self.universal().random_len(longest, 3);
        let many = self.universal().random_len(longest, 1 << 31);
        if few > many { few } else { many }
    }
}

/// The random bytes. They are in pieces, as a 16-bit target cannot have them all in one array.
#[derive(Clone, Copy)]
pub struct Random<'a> {
    /// [`Random::SEEDS_LEN`] bytes, for the default and compact functions.
    pub seeds: &'a [u8],
    /// [`Random::FUNCTIONS`] universal functions, each of [`Request::function_len`] bytes or more.
    pub functions: &'a [&'a [u8]],
}

impl Random<'_> {
    /// See `seeds`.
    pub const SEEDS_LEN: usize = 16 * FAST_DRAWS;
    /// See `functions`.
    pub const FUNCTIONS: usize = 2 * UNIVERSAL_DRAWS;
}

/// All that a table is made from.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    /// What the keys were.
    pub kind: Kind,
    /// Which parts of a tuple are texts, and which are integers, of whatever width. Empty if there are
    /// too many, or if any is an array or a slice of numbers.
    pub fields: Fields,
    /// The keys, already folded under [`Case::Unicode`].
    pub keys: KeyList<'a>,
    /// The keys as they were written, under [`Case::Unicode`].
    pub spellings: KeyList<'a>,
    /// The options.
    pub request: Request,
    /// The random bytes.
    pub random: Random<'a>,
}

impl<'a> Input<'a> {
    /// Draw number `draw` of the default or compact primary function.
    #[inline]
    #[allow(
        clippy::manual_rotate,
        reason = "the compiler's interpreter takes five calls for a rotation"
    )]
    pub const fn seeds(&self, draw: usize) -> [u64; 2] {
        // Searches that want more draws than there are random bytes for step on from these.
        let (at, round) = (16 * (draw % FAST_DRAWS), (draw / FAST_DRAWS) as u64);
        let (a, b) =
            (load::u64(self.random.seeds, at) | 1, load::u64(self.random.seeds, at + 8) | 1);
        let step = (a << 29 | a >> 35).wrapping_mul(b).wrapping_mul(round);
        [a.wrapping_add(step) | 1, b.wrapping_add(step << 32 | step >> 32) | 1]
    }

    /// Draw number `draw` of the universal primary function.
    #[inline]
    pub(crate) const fn primary(&self, draw: usize) -> &'a [u8] {
        self.random.functions[UNIVERSAL_DRAWS + draw]
    }

    /// The same for the secondary functions. All buckets try the same ones, which are independent
    /// of each other and of the primary function, so a bucket stores only a number.
    #[inline]
    pub(crate) const fn secondary(&self, draw: usize) -> &'a [u8] {
        self.random.functions[draw]
    }

    /// Key number `key` as an integer. A tuple is fused from these `fields`.
    #[inline(always)]
    pub(crate) const fn integer(&self, fields: Fields, key: usize) -> [u64; 2] {
        match self.kind {
            Kind::Tuple => [Fused::of_encoded(fields, self.keys.get(key)).word, 0],
            _ => self.keys.halves(key),
        }
    }

    #[inline(always)]
    pub(crate) const fn distance<L: LayoutType>(
        &self,
        table: &Table<'_, '_, L>,
        key: usize,
    ) -> u64 {
        table.distance(match self.kind {
            Kind::Tuple => self.integer(table.fields(), key)[0],
            _ => load::u64(self.keys.bytes, 16 * key),
        })
    }

    /// The fingerprint that the lookup will compute for key number `key`.
    #[inline]
    pub const fn fingerprint<L: LayoutType>(&self, table: &Table<'_, '_, L>, key: usize) -> u64 {
        let layout = table.layout();
        table.remix(match (layout.kind, layout.store) {
            (Kind::Text, _) => table.hash_text(self.keys.get(key)),
            (_, Store::Distances) => table.hash_distance(self.distance(table, key)),
            (Kind::Integer, Store::Lanes | Store::Tags) if !table.is_narrow() => {
                table.hash_words(self.keys.halves(key))
            }
            _ if matches!(layout.tuples, Tuples::ByField) => table.hash_fields(self.keys.get(key)),
            _ => table.hash_text(self.keys.get(key)),
        })
    }

    /// The cell that the lookup will compute for key number `key` with a universal function.
    #[inline]
    pub(crate) const fn cell(
        &self,
        table: &Table<'_, '_>,
        key: usize,
        function: &[u8],
        cells: u32,
    ) -> u32 {
        let distance;
        let bytes = if let Store::Distances = table.layout().store {
            distance = self.distance(table, key).to_le_bytes();
            load::slice(&distance, 0, table.layout().key_width as usize)
        } else {
            self.keys.get(key)
        };
        self.request.universal().hash_folding(function, bytes, cells, table.folds())
    }
}
