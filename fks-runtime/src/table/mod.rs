//! A borrowed view of a table's bytes, with the lookup and the way back from an index to a key.
//!
//! Everything on the lookup's path is `#[inline(always)]` and branches on the [`Header`] freely.
//! A generated table's header is a constant, so only that table's own path is left in the program.

mod branchless;
mod find;
mod hash;
mod header;
pub(crate) mod load;

pub use find::Found;
#[cfg(feature = "construct")]
pub(crate) use find::starts_with;
pub(crate) use hash::Words;
pub(crate) use header::Section;
pub use header::{Case, Header, Kind, Scheme, Sections, Store};

use crate::encoding::{Decoder, Part};

/// The length byte of a record whose key is in the pool.
pub(crate) const IN_POOL: u8 = 0xFF;

/// The bits of an interleaved bucket that name its secondary function.
pub(crate) const DRAW_BITS: u32 = 5;

/// What the record of a long key holds beside its place in the pool: the key's length and a byte of
/// its fingerprint, so that few misses read the pool.
#[inline(always)]
pub(crate) const fn pool_tag(len: usize, fingerprint: u64) -> u64 {
    (len as u64) << 8 | fingerprint as u8 as u64
}

/// The bit of its bucket's sieve that a key sets.
#[inline(always)]
pub(crate) const fn sieve_bit(low: u32) -> u32 {
    1 << (low % 32)
}

/// A header and its bytes, split into sections.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    /// The table's parameters.
    pub header: Header,
    keys: &'a [u8],
    buckets: &'a [u8],
    indices: &'a [u8],
    values: &'a [u8],
    pool: &'a [u8],
    spelling_bounds: &'a [u8],
    spellings: &'a [u8],
    primary: &'a [u8],
    secondaries: &'a [u8],
}

impl<'a> Table<'a> {
    /// Views `bytes` as `header` describes them.
    pub const fn new(header: Header, bytes: &'a [u8]) -> Self {
        assert!(bytes.len() == header.size(), "this table's bytes do not match its header");
        assert!(
            cfg!(feature = "unicase") || !matches!(header.case, Case::Unicode),
            "this table was built with `ignore_case`: turn on the `unicase` feature"
        );
        Self::split(header, &header.sections(), bytes)
    }

    /// The same without the checks, for a table that is viewed anew for each lookup.
    #[inline]
    pub const fn split(header: Header, sections: &Sections, bytes: &'a [u8]) -> Self {
        Self {
            header,
            keys: sections.of(bytes, Section::Keys),
            buckets: sections.of(bytes, Section::Buckets),
            indices: sections.of(bytes, Section::Indices),
            values: sections.of(bytes, Section::Values),
            pool: sections.of(bytes, Section::Pool),
            spelling_bounds: sections.of(bytes, Section::SpellingBounds),
            spellings: sections.of(bytes, Section::Spellings),
            primary: sections.of(bytes, Section::Primary),
            secondaries: sections.of(bytes, Section::Secondaries),
        }
    }

    /// The number of keys.
    #[inline(always)]
    pub(crate) const fn len(&self) -> usize {
        self.header.len as usize
    }

    /// Where the value of the key at `index` is.
    #[inline(always)]
    pub const fn value_index(&self, index: usize) -> usize {
        match self.header.value_width {
            0 => index,
            width => load::cell(self.values, index, width) as usize,
        }
    }

    /// The key at `index`, as it was written.
    #[inline]
    pub(crate) fn key(&self, index: usize) -> Option<Decoder<'a>> {
        let header = &self.header;
        if index >= self.len() {
            return None;
        }
        let integer = |distance| Part::Integer(header.integer_at(distance));
        let packed = |bounds, width, pool| {
            let (start, len) = extent(bounds, width, index);
            load::slice(pool, start, len)
        };
        let bytes = match header.store {
            Store::Range => return Some(Decoder::Whole(integer(index as u64))),
            Store::Distances => return Some(Decoder::Whole(integer(self.distance(index)))),
            Store::Packed if header.spellings_len == 0 => {
                packed(self.keys, header.key_width, self.pool)
            }
            Store::Inline8 | Store::Inline15 if header.spellings_len == 0 => {
                let record = self.record(index);
                match *record.last()? {
                    IN_POOL => self.pooled(record),
                    len => record.get(..len.into())?,
                }
            }
            _ => packed(self.spelling_bounds, header.spelling_width(), self.spellings),
        };
        Some(match header.kind {
            Kind::Integer => {
                Decoder::Whole(Part::Integer(i128::from_le_bytes(load::chunk(bytes, 0))))
            }
            Kind::Text => Decoder::Whole(Part::Text(bytes)),
            Kind::Tuple => Decoder::Fields(bytes),
        })
    }

    #[inline(always)]
    const fn distance(&self, index: usize) -> u64 {
        load::cell(self.keys, index, self.header.key_width)
    }

    #[inline(always)]
    pub(crate) const fn record(&self, index: usize) -> &'a [u8] {
        let size = self.header.record_len();
        load::slice(self.keys, index.wrapping_mul(size), size)
    }

    /// A bucket's offset and draw, and the offset that follows.
    #[inline(always)]
    pub(crate) const fn bucket_record(&self, bucket: u32) -> &'a [u8] {
        let size = self.header.bucket_width();
        load::slice(
            self.buckets,
            (bucket as usize).wrapping_mul(size),
            size + self.header.offset_width as usize,
        )
    }

    /// The long key that `record` points at.
    #[inline(always)]
    const fn pooled(&self, record: &[u8]) -> &'a [u8] {
        let (start, tag) = (load::cell(record, 0, 4), load::cell(record, 1, 4));
        load::slice(self.pool, start as usize, (tag >> 8) as usize)
    }
}

/// The start and the length of what lies between boundaries `index` and `index + 1`.
#[inline(always)]
const fn extent(bounds: &[u8], width: u8, index: usize) -> (usize, usize) {
    let start = load::cell(bounds, index, width) as usize;
    (start, (load::cell(bounds, index + 1, width) as usize).wrapping_sub(start))
}
