//! Version 1 of a saved file: a prologue of a fixed size, the table's bytes, and a map's values.
//! `docs/file-format.md` has a diagram. Every number is little-endian.
//!
//! The prologue has a checksum of its own, so that opening can trust it without reading the rest.

use super::constants::{MAX_ENCODED_LEN, MAX_KEYS, WIDE_SCATTER};
use super::family::Family;
use super::header::{Case, Header, Kind, Scheme, Store};
use crate::load;

/// A file's first bytes. A transfer that changes line ends or drops high bits changes them too.
pub const MAGIC: [u8; 8] = *b"\x89FKS\r\n\x1A\n";
/// The version that follows them, as a `u32`.
pub const VERSION: u32 = 1;
/// The size of the prologue. The table starts on a cache line if the file does.
pub const PROLOGUE_LEN: usize = 320;
/// The bytes for the name of the keys' type, padded with zeros.
pub const KEY_NAME_LEN: usize = 112;
/// The bytes for the name of the values' type, padded with zeros.
pub const VALUE_NAME_LEN: usize = 16;
/// The name of the type of an empty table's keys or values, if its builder was never told.
pub const ANY_TYPE: &str = "_";

/// The kind of table that a saved file contains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Container {
    /// A set.
    Set,
    /// A map.
    Map,
    /// A Bloom filter.
    Filter,
}

/// The prologue, between the version and its own checksum.
#[derive(Clone, Copy)]
pub struct Prologue {
    /// What the table is.
    pub container: Container,
    /// The keys' type, as Rust spells it.
    pub key_name: [u8; KEY_NAME_LEN],
    /// A map's values' type.
    pub value_name: [u8; VALUE_NAME_LEN],
    /// The number of values, which is less than that of the keys if some share one.
    pub values: u32,
    /// The bytes after the prologue.
    pub body_len: u64,
    /// Their [`checksum`].
    pub body_checksum: u64,
    /// The table's header.
    pub header: Header,
}

/// Goes through the prologue's bytes, either writing each field or reading it, so that one list of
/// the fields serves both ways.
struct Cursor<'a> {
    rest: &'a mut [u8],
    writing: bool,
}

impl Cursor<'_> {
    #[inline]
    fn bytes(&mut self, field: &mut [u8]) {
        let here;
        (here, self.rest) = core::mem::take(&mut self.rest).split_at_mut(field.len());
        if self.writing { here.copy_from_slice(field) } else { field.copy_from_slice(here) }
    }

    /// A field that is one of `all`, as its position there.
    #[inline]
    fn choice<T: Copy + PartialEq>(&mut self, field: &mut T, all: &[T]) -> Option<()> {
        let mut position = [all.iter().position(|each| each == field)? as u8];
        self.bytes(&mut position);
        *field = *all.get(usize::from(position[0]))?;
        Some(())
    }
}

impl Prologue {
    /// The prologue of an empty set, without its names.
    pub const EMPTY: Self = Self {
        container: Container::Set,
        key_name: [0; KEY_NAME_LEN],
        value_name: [0; VALUE_NAME_LEN],
        values: 0,
        body_len: 0,
        body_checksum: 0,
        header: Header::EMPTY,
    };

    /// The bytes, from the magic number to the checksum.
    #[inline]
    pub fn write(mut self) -> [u8; PROLOGUE_LEN] {
        let mut bytes = [0; PROLOGUE_LEN];
        bytes[..8].copy_from_slice(&MAGIC);
        bytes[8..12].copy_from_slice(&VERSION.to_le_bytes());
        self.transfer(Cursor { rest: &mut bytes[12..], writing: true })
            .expect("every choice is listed");
        let (checked, sum) = bytes.split_at_mut(PROLOGUE_LEN - 8);
        sum.copy_from_slice(&checksum(checked).to_le_bytes());
        bytes
    }

    /// Whether `bytes` match the checksum that they end in.
    #[inline]
    pub fn is_intact(bytes: &[u8; PROLOGUE_LEN]) -> bool {
        checksum(&bytes[..PROLOGUE_LEN - 8]) == load::u64(bytes, PROLOGUE_LEN - 8)
    }

    /// Reads a prologue, unless it is damaged or has a version or a choice that is not known here.
    #[inline]
    pub fn read(mut bytes: [u8; PROLOGUE_LEN]) -> Option<Self> {
        if !Self::is_intact(&bytes) || load::u32(&bytes, MAGIC.len()) != u64::from(VERSION) {
            return None;
        }
        let mut prologue = Self::EMPTY;
        prologue.transfer(Cursor { rest: &mut bytes[12..], writing: false })?;
        Some(prologue)
    }

    /// Whether a writer could have given this to a table of `table_len` bytes.
    ///
    /// A lookup is safe under any header. This keeps a few bytes from claiming so many keys that
    /// counting through them would take much longer than reading the file.
    #[inline]
    pub fn is_possible(&self, table_len: usize) -> bool {
        let Header { len, kind, case, store, longest, fused, .. } = self.header;
        let is_filter = self.container == Container::Filter;
        let holds_its_keys = match store {
            _ if len == 0 => true,
            _ if store.is_filter() => is_filter,
            _ if is_filter => false,
            Store::Range => (kind == Kind::Integer || fused) && case == Case::Exact,
            // A bucket of two bytes has four keys, and a handful need no bucket.
            Store::Tags => {
                self.container == Container::Map && u64::from(len) <= 2 * table_len as u64 + 32
            }
            _ => u64::from(len) <= table_len as u64,
        };
        holds_its_keys
            && len <= MAX_KEYS
            && table_len as u64 <= self.body_len
            && (case != Case::Unicode || longest <= MAX_ENCODED_LEN as u32)
    }

    #[inline]
    fn transfer(&mut self, mut cursor: Cursor<'_>) -> Option<()> {
        use {Family::*, Kind::*, Scheme::*, Store::*};
        macro_rules! numbers {
            ($type:ty: $($field:expr),*) => {for field in [$(&mut $field),*] {
                let mut bytes = field.to_le_bytes();
                cursor.bytes(&mut bytes);
                *field = <$type>::from_le_bytes(bytes);
            }};
        }
        let h = &mut self.header;
        let [first_seed, second_seed] = &mut h.seeds;
        numbers!(u32: self.values);
        cursor.bytes(&mut self.key_name);
        cursor.bytes(&mut self.value_name);
        numbers!(u64: self.body_len, self.body_checksum, *first_seed, *second_seed, h.fields);
        numbers!(i128: h.base);
        numbers!(u32: h.len, h.longest, h.buckets, h.slots, h.window);
        numbers!(u32: h.pool_len, h.spellings_len, h.primary_len, h.secondary_len, h.secondaries);
        numbers!(u8: h.shortest, h.probes, h.key_width, h.offset_width, h.draw_width);
        numbers!(u8: h.sieve_width, h.index_width, h.value_width);
        cursor.choice(&mut self.container, &[Container::Set, Container::Map, Container::Filter])?;
        // `fused` shares the byte of `kind`. An older reader refuses a kind that it does not know, but would
        // ignore a new byte.
        let kinds = [(Integer, false), (Text, false), (Tuple, false), (Tuple, true)];
        let mut kind = (h.kind, h.fused);
        cursor.choice(&mut kind, &kinds)?;
        (h.kind, h.fused) = kind;
        cursor.choice(&mut h.case, &[Case::Exact, Case::Ascii, Case::Unicode])?;
        let stores = [
            Range, Distances, Ends, Inline8, Inline15, Packed, Bits, Uniform, Cells, Lanes,
            Inline31, OneLane, Tags,
        ];
        cursor.choice(&mut h.store, &stores)?;
        let [first, second, third] = [CarterWegman, Linear, DotProduct].map(Universal);
        cursor.choice(
            &mut h.scheme,
            &[Direct, Shift, Fold, Narrow, NarrowPair, first, second, third, Parts],
        )
    }
}

/// Each step maps the sum one to one, so a change within any eight aligned bytes always shows.
#[inline]
pub fn checksum(bytes: &[u8]) -> u64 {
    // A product passes a flip of its top bit on unchanged, and a flip in the next word could cancel it.
    // So each word is scattered twice.
    let scatter = |word: u64| word.wrapping_mul(WIDE_SCATTER).rotate_left(29);
    let step = |sum: u64, word: u64| scatter(sum ^ scatter(word));
    let (mut sum, mut at) = (bytes.len() as u64, 0);
    while bytes.len() - at >= 8 {
        (sum, at) = (step(sum, load::u64(bytes, at)), at + 8);
    }
    step(sum, bytes[at..].iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)))
}

#[cfg(test)]
mod tests {
    use super::checksum;

    #[test]
    fn no_two_flipped_bits_cancel() {
        for intact in [[0; 29], core::array::from_fn(|i| (i * i * 37) as u8)] {
            for (first, second) in (0..8 * 29).flat_map(|a| (0..a).map(move |b| (a, b))) {
                let mut bytes = intact;
                bytes[first / 8] ^= 1 << (first % 8);
                bytes[second / 8] ^= 1 << (second % 8);
                assert_ne!(checksum(&bytes), checksum(&intact), "bits {first} and {second}");
            }
        }
    }
}
