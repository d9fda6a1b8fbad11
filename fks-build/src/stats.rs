use std::fmt;

use fks_runtime::__private::{Header, Scheme, Store};

/// Statistics about a table's layout and the search for its hash functions. The `Display`
/// implementation prints them with a histogram of bucket sizes.
///
/// ```
/// let stats = fks_build::Set::from_iter(0..1000u32).textbook().stats()?;
/// let squares: usize = stats.bucket_sizes.iter().enumerate().map(|(m, n)| m * m * n).sum();
/// assert_eq!((stats.buckets, stats.slots), (1000, squares));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// The number of keys.
    pub keys: usize,
    /// The number of buckets, or 0 if keys are hashed directly to slots.
    pub buckets: usize,
    /// The number of slots or, for a filter, the number of bits.
    pub slots: usize,
    /// The number of primary hash functions that were tried.
    pub primary_draws: u64,
    /// The number of secondary hash functions that were tried for the final primary function,
    /// summed over all buckets.
    pub secondary_draws: u64,
    /// The size of the table in bytes, excluding a map's values.
    pub bytes: usize,
    /// A histogram of bucket sizes: element m is the number of buckets that have m keys.
    pub bucket_sizes: Vec<usize>,
    /// The universal family that the table uses, if any. It was either requested, or chosen as the
    /// fallback when the default hash failed.
    pub family: Option<fks_runtime::Family>,
    /// The names of the layout and of the hash function.
    names: [&'static str; 2],
    /// A saved table does not tell how it was found.
    knows_draws: bool,
}

/// What the construction tells of its work.
#[derive(Default)]
pub struct Search {
    pub primary_draws: u64,
    pub secondary_draws: u64,
    pub bucket_sizes: Vec<usize>,
}

impl Search {
    /// Counts `buckets` more of `size` keys.
    #[inline]
    pub fn count(&mut self, size: usize, buckets: usize) {
        if size >= self.bucket_sizes.len() {
            self.bucket_sizes.resize(size + 1, 0);
        }
        self.bucket_sizes[size] += buckets;
    }
}

impl Stats {
    pub(crate) fn new(header: Header, bytes: usize, search: Search) -> Self {
        let Search { primary_draws, secondary_draws, bucket_sizes } = search;
        let known = Self::__of_header(header, bytes);
        Self { primary_draws, secondary_draws, bucket_sizes, knows_draws: true, ..known }
    }

    pub(crate) fn of_standalone(
        names: [&'static str; 2],
        keys: usize,
        bytes: usize,
        search: Search,
    ) -> Self {
        Self { keys, names, ..Self::new(Header::EMPTY, bytes, search) }
    }

    #[doc(hidden)]
    pub fn __of_header(header: Header, bytes: usize) -> Self {
        Self {
            keys: header.len as usize,
            buckets: header.buckets as usize,
            slots: header.slots as usize,
            primary_draws: 0,
            secondary_draws: 0,
            bytes,
            bucket_sizes: Vec::new(),
            family: if let Scheme::Universal(family) = header.scheme { Some(family) } else { None },
            names: names(&header),
            knows_draws: false,
        }
    }
}

fn names(header: &Header) -> [&'static str; 2] {
    let layout = match header.store {
        Store::Range => "a range",
        Store::Distances => "integers",
        Store::Ends => "the ends of short keys",
        Store::Inline8 => "9-byte records",
        Store::Inline15 => "16-byte records",
        Store::Inline31 => "32-byte records",
        Store::Packed => "packed",
        Store::Uniform => "keys of one length",
        Store::Cells => "a cell for each field",
        Store::Tags => "tags, without keys",
        Store::Bits | Store::Lanes | Store::OneLane => "Bloom filter",
    };
    let hash = match header.scheme {
        Scheme::Direct => "none",
        Scheme::Shift | Scheme::Fold => "default",
        Scheme::Parts => "default, in parts",
        Scheme::Narrow | Scheme::NarrowPair => "compact",
        Scheme::Universal(family) => family.name(),
    };
    [layout, hash]
}

impl fmt::Display for Stats {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [layout, hash] = self.names;
        let per_key = self.bytes as f64 / self.keys.max(1) as f64;
        writeln!(f, "keys             {}", self.keys)?;
        writeln!(f, "layout           {layout}")?;
        writeln!(f, "hash             {hash}")?;
        writeln!(f, "buckets          {}", self.buckets)?;
        writeln!(f, "slots            {}", self.slots)?;
        if self.knows_draws {
            writeln!(f, "primary draws    {}", self.primary_draws)?;
            writeln!(f, "secondary draws  {}", self.secondary_draws)?;
        }
        write!(f, "bytes            {} ({per_key:.2} per key, without values)", self.bytes)?;
        if let Some(most) = self.bucket_sizes.iter().max() {
            write!(f, "\n\nbucket size  buckets")?;
            for (size, &count) in self.bucket_sizes.iter().enumerate() {
                let bar = "#".repeat((40 * count).div_ceil(*most));
                write!(f, "\n{}", format!("{size:>11}  {count:>7}  {bar}").trim_end())?;
            }
        }
        Ok(())
    }
}
