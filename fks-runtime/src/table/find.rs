//! The lookup: a key's bucket, its slot in that bucket, and one comparison.

use super::{IN_POOL, Scheme, Store, Table, Words, extent, load, pool_tag};
use crate::Family;
use crate::encoding::Part;

/// The one place where a key can be, and whether it is there.
///
/// This is not an `Option` so that a caller can select its result instead of branching to it.
#[derive(Clone, Copy)]
pub struct Found {
    /// The key's index, if `hit`.
    pub index: usize,
    /// Whether the table holds the key.
    pub hit: bool,
}

impl Found {
    pub(crate) const MISS: Self = Self { index: 0, hit: false };

    /// The key's index, if the table holds it.
    #[inline(always)]
    pub const fn get(self) -> Option<usize> {
        if self.hit { Some(self.index) } else { None }
    }
}

impl Table<'_> {
    /// Looks up a key in a table whose header is not a constant, so with every layout's code.
    pub const fn find(&self, key: Part<'_>) -> Found {
        match key {
            Part::Integer(key) => self.find_integer(key),
            Part::Text(key) => self.find_text(key),
        }
    }

    /// Looks up an integer. A debug build, which would fold nothing, shares one copy.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_integer(&self, key: i128) -> Found {
        let header = &self.header;
        if !header.is_numeric() {
            return self.find_text(&key.to_le_bytes());
        }
        let (distance, near) = header.distance_to(key);
        if matches!(header.store, Store::Range) {
            return Found { index: distance as usize, hit: near & (distance < header.len as u64) };
        }
        let slot = match header.scheme {
            Scheme::Direct => (if distance < header.slots as u64 { distance } else { 0 }) as u32,
            Scheme::Universal(family) => {
                let bytes = distance.to_le_bytes();
                self.universal_slot(family, load::slice(&bytes, 0, header.key_width as usize))
            }
            _ => self.slot(header.hash_distance(distance)),
        };
        let Some(index) = self.index(slot) else { return Found::MISS };
        Found { index, hit: near & (self.distance(index) == distance) }
    }

    /// Looks up a text or an encoded tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_text(&self, key: &[u8]) -> Found {
        match self.header.store {
            Store::Inline8 | Store::Inline15 if self.header.is_long(key) => self.find_long(key),
            Store::Inline8 | Store::Inline15 => self.find_short(key),
            Store::Packed => self.find_packed(key),
            Store::Bits => Found { index: 0, hit: self.has_bits(key) },
            Store::Range | Store::Distances => Found::MISS,
        }
    }

    #[inline(always)]
    const fn find_short(&self, key: &[u8]) -> Found {
        let words = self.header.words(key);
        self.find_words(self.slot(self.header.hash_words(words.folded)), words)
    }

    /// Compares a short key with the record in `slot`.
    #[inline(always)]
    pub(crate) const fn find_words(&self, slot: u32, words: Words) -> Found {
        let Some(index) = self.index(slot) else { return Found::MISS };
        let record = self.record(index);
        let head = (load::word(record, 0) | words.ignored[0]) ^ words.folded[0];
        let tail = match self.header.store {
            Store::Inline8 => load::number(record, 8, 1) ^ words.len as u64,
            _ => (load::word(record, 8) | words.ignored[1]) ^ words.folded[1],
        };
        Found { index, hit: head | tail == 0 }
    }

    #[inline(always)]
    const fn find_long(&self, key: &[u8]) -> Found {
        let header = &self.header;
        if key.len() as u64 > header.longest as u64 {
            return Found::MISS;
        }
        let fingerprint = header.hash_long(key);
        let Some(index) = self.index(self.slot(fingerprint)) else { return Found::MISS };
        let record = self.record(index);
        let tag = load::cell(record, 1, 4) as u32;
        if (tag != pool_tag(key.len(), fingerprint)) | !matches!(record, [.., IN_POOL]) {
            return Found::MISS;
        }
        let stored = load::slice(self.pool, load::cell(record, 0, 4) as usize, key.len());
        Found { index, hit: stored.len() == key.len() && self.same_words(stored, key) }
    }

    /// Compares two texts of one length, over eight, in the steps in which they were hashed: a
    /// processor that has just seen that loop predicts this one.
    #[inline(always)]
    const fn same_words(&self, stored: &[u8], key: &[u8]) -> bool {
        let mut difference = self.difference(stored, key, key.len().saturating_sub(16))
            | self.difference(stored, key, key.len().wrapping_sub(8));
        let (mut stored, mut key) = (stored, key);
        while key.len() > 16 && stored.len() > 16 {
            difference |= self.difference(stored, key, 0) | self.difference(stored, key, 8);
            (stored, key) = (stored.split_at(16).1, key.split_at(16).1);
        }
        difference == 0
    }

    #[inline(always)]
    const fn difference(&self, stored: &[u8], key: &[u8], start: usize) -> u64 {
        let word = load::word(key, start);
        (load::word(stored, start) ^ word) & !self.header.ignored_bits(word)
    }

    #[inline(always)]
    const fn find_packed(&self, key: &[u8]) -> Found {
        let header = &self.header;
        if key.len() as u64 > header.longest as u64 {
            return Found::MISS;
        }
        let slot = match header.scheme {
            Scheme::Universal(family) => self.universal_slot(family, key),
            _ => self.slot(header.hash(key)),
        };
        let Some(index) = self.index(slot) else { return Found::MISS };
        let (start, len) = extent(self.keys, header.key_width, index);
        if len != key.len() {
            return Found::MISS;
        }
        let Some((_, rest)) = self.pool.split_at_checked(start) else { return Found::MISS };
        Found { index, hit: starts_with(rest, key, header.folds_ascii()) }
    }

    #[inline(always)]
    const fn has_bits(&self, key: &[u8]) -> bool {
        let fingerprint = self.header.hash(key);
        let mut probe = 0;
        while probe < self.header.probes {
            let bit = self.header.bit(fingerprint, probe);
            if load::cell(self.keys, (bit / 8) as usize, 1) as u8 >> (bit % 8) & 1 == 0 {
                return false;
            }
            probe += 1;
        }
        true
    }

    /// B\[i\] + hᵢ(x), where i = h(x).
    #[inline(always)]
    pub(crate) const fn slot(&self, fingerprint: u64) -> u32 {
        let cell = self.header.primary(fingerprint);
        if self.header.buckets == 0 {
            return cell;
        }
        let (offset, size, draw) = self.bucket(cell);
        offset.wrapping_add(self.header.secondary(fingerprint as u32, draw, size))
    }

    /// The same, with the key itself hashed at both levels.
    #[inline(always)]
    const fn universal_slot(&self, family: Family, key: &[u8]) -> u32 {
        let (header, fold) = (&self.header, self.header.folds_ascii());
        let cell = family.hash_folding(self.primary, key, header.buckets, fold);
        let (offset, size, draw) = self.bucket(cell);
        let len = header.secondary_len as usize;
        let function = load::slice(self.secondaries, (draw as usize).wrapping_mul(len), len);
        offset.wrapping_add(family.hash_folding(function, key, size, fold))
    }

    /// A bucket's first slot, its number of slots and the number of its secondary function.
    #[inline(always)]
    const fn bucket(&self, bucket: u32) -> (u32, u32, u32) {
        let header = &self.header;
        let (draw_at, next_at) = (header.offset_width as usize, header.bucket_width());
        let record = self.bucket_record(bucket);
        let offset = load::number(record, 0, header.offset_width) as u32;
        let next = load::number(record, next_at, header.offset_width) as u32;
        let draw = load::number(record, draw_at, header.draw_width) as u32;
        let size = next.wrapping_sub(offset).wrapping_add(header.slope as u32);
        (offset.wrapping_add(header.expected_offset(bucket)), size, draw)
    }

    /// The index of the key in `slot`. A spare slot names key 0, which no query that lands there
    /// can equal.
    #[inline(always)]
    const fn index(&self, slot: u32) -> Option<usize> {
        let index = match self.header.index_width {
            0 => slot as usize,
            width => load::cell(self.indices, slot as usize, width) as usize,
        };
        if index < self.len() { Some(index) } else { None }
    }
}

/// Compares byte by byte, which is the least code and needs no aligned load.
#[inline(always)]
pub const fn starts_with(text: &[u8], key: &[u8], fold: bool) -> bool {
    if text.len() < key.len() {
        return false;
    }
    let mut i = key.len();
    while i > 0 {
        i -= 1;
        if text[i] != key[i] && !(fold && text[i].eq_ignore_ascii_case(&key[i])) {
            return false;
        }
    }
    true
}
