//! The lookup: a key's bucket, its slot in that bucket, and one comparison.

use super::{DRAW_BITS, IN_POOL, Scheme, Store, Table, Words, extent, load, pool_tag, sieve_bit};
use crate::Family;
use crate::encoding::Part;
use crate::hint::{self, cold};

/// The one place where a key can be, and whether it is there.
///
/// This is not an `Option` so that a caller can select its result instead of branching to it.
#[derive(Clone, Copy)]
pub struct Found {
    /// The key's index, if it is a [hit](Self::hit).
    pub index: usize,
    /// Zero for a hit. A `bool` would cost an instruction to make and another to test.
    difference: usize,
}

impl Found {
    pub(crate) const MISS: Self = Self { index: 0, difference: 1 };

    #[inline(always)]
    const fn new(index: usize, difference: u64) -> Self {
        match usize::BITS {
            64 => Self { index, difference: difference as usize },
            _ => Self::when(index, difference == 0),
        }
    }

    #[inline(always)]
    const fn when(index: usize, hit: bool) -> Self {
        Self { index, difference: !hit as usize }
    }

    /// The same, hidden from the compiler as [`hint::opaque`] explains.
    #[inline(always)]
    pub(crate) fn opaque(self) -> Self {
        Self { difference: hint::opaque(self.difference), ..self }
    }

    /// Whether the table holds the key.
    #[inline(always)]
    pub const fn hit(self) -> bool {
        self.difference == 0
    }

    /// The key's index, if the table holds it.
    #[inline(always)]
    pub const fn get(self) -> Option<usize> {
        if self.hit() { Some(self.index) } else { None }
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
        let (distance, excess) = header.distance_to(key);
        if matches!(header.store, Store::Range) {
            return Found::new(distance as usize, excess | (distance >= header.len as u64) as u64);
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
        Found::new(index, (self.distance(index) ^ distance) | excess)
    }

    /// Looks up a text or an encoded tuple.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn find_text(&self, key: &[u8]) -> Found {
        match self.header.store {
            _ if self.header.is_short(key) => self.find_words(self.header.words(key)),
            Store::Inline8 | Store::Inline15 => self.find_long(key),
            Store::Packed => self.find_packed(key),
            Store::Bits => Found::when(0, self.has_bits(key)),
            Store::Range | Store::Distances | Store::Ends => Found::MISS,
        }
    }

    #[inline(always)]
    pub(super) const fn find_words(&self, words: Words) -> Found {
        match self.candidate(self.header.hash_words(words.folded)) {
            Some(index) => self.compare_words(index, words),
            None => Found::MISS,
        }
    }

    /// Compares a short key with the record at `index`.
    #[inline(always)]
    pub(crate) const fn compare_words(&self, index: usize, words: Words) -> Found {
        let record = self.record(index);
        let head = (load::word(record, 0) | words.ignored[0]) ^ words.folded[0];
        let tail = match self.header.store {
            Store::Inline8 => load::number(record, 8, 1) ^ words.len as u64,
            _ => (load::word(record, 8) | words.ignored[1]) ^ words.folded[1],
        };
        Found::new(index, head | tail)
    }

    #[inline(always)]
    const fn find_long(&self, key: &[u8]) -> Found {
        let header = &self.header;
        if key.len() as u64 > header.longest as u64 {
            return Found::MISS;
        }
        let fingerprint = header.hash_long(key);
        match self.candidate(fingerprint) {
            Some(index) => self.compare_pooled(index, key, fingerprint),
            None => Found::MISS,
        }
    }

    /// Compares a long key with the one that the record at `index` points at, if it does.
    #[inline(always)]
    pub(crate) const fn compare_pooled(&self, index: usize, key: &[u8], fingerprint: u64) -> Found {
        let record = self.record(index);
        if (load::cell(record, 1, 4) != pool_tag(key.len(), fingerprint))
            | !matches!(record, [.., IN_POOL])
        {
            return Found::MISS;
        }
        let stored = load::slice(self.pool, load::cell(record, 0, 4) as usize, key.len());
        if stored.len() != key.len() {
            return Found::MISS;
        }
        Found::new(index, self.compare_long(stored, key))
    }

    /// Compares two texts of one length, over eight, in the steps in which they were hashed: a
    /// processor that has just seen that loop predicts this one.
    #[inline(always)]
    const fn compare_long(&self, stored: &[u8], key: &[u8]) -> u64 {
        let mut difference = self.difference(stored, key, key.len().saturating_sub(16))
            | self.difference(stored, key, key.len().wrapping_sub(8));
        let (mut stored, mut key) = (stored, key);
        // Stopping at a difference also keeps LLVM from vectorising a loop of one or two turns.
        while key.len() > 16 && stored.len() > 16 && difference == 0 {
            difference |= self.difference(stored, key, 0) | self.difference(stored, key, 8);
            (stored, key) = (stored.split_at(16).1, key.split_at(16).1);
        }
        difference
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
        Found::when(index, starts_with(rest, key, header.folds_ascii()))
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

    /// The index of the one record that can have this fingerprint.
    #[inline(always)]
    const fn candidate(&self, fingerprint: u64) -> Option<usize> {
        if self.passes_sieve(fingerprint) { self.index(self.slot(fingerprint)) } else { None }
    }

    /// Stops about seven misses in eight before they wait for a record.
    #[inline(always)]
    pub(crate) const fn passes_sieve(&self, fingerprint: u64) -> bool {
        let (header, width) = (&self.header, self.header.sieve_width);
        if width == 0 {
            return true;
        }
        let record = self.bucket_record(header.primary(fingerprint));
        let sieve = load::number(record, header.bucket_width() - width as usize, width) as u32;
        sieve & sieve_bit(header.low(fingerprint)) != 0
    }

    /// B\[i\] + hᵢ(x), where i = h(x).
    #[inline(always)]
    pub(crate) const fn slot(&self, fingerprint: u64) -> u32 {
        let header = &self.header;
        let (cell, low) = (header.primary(fingerprint), header.low(fingerprint));
        if header.buckets == 0 {
            return cell;
        }
        let (offset, size, draw) = self.bucket(cell);
        offset.wrapping_add(header.secondary(low, draw, size))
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
        let record = self.bucket_record(bucket);
        let first = load::number(record, 0, header.offset_width) as u32;
        if header.window > 0 {
            let signed = if header.offset_width == 2 { first as i16 as i32 } else { first as i32 };
            return ((signed >> DRAW_BITS) as u32, header.window, first % (1 << DRAW_BITS));
        }
        let draw = load::number(record, header.offset_width as usize, header.draw_width) as u32;
        let next = load::number(record, header.bucket_width(), header.offset_width) as u32;
        (first, next.wrapping_sub(first), draw)
    }

    /// The index of the key in `slot`. A spare slot names key 0, which no query that lands there
    /// can equal.
    #[inline(always)]
    pub(crate) const fn index(&self, slot: u32) -> Option<usize> {
        let index = match self.header.index_width {
            0 => slot as usize,
            width => load::cell(self.indices, slot as usize, width) as usize,
        };
        if index < self.len() {
            return Some(index);
        }
        cold();
        None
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::Header;

    /// An interleaved table may hang over the end, where an empty query would equal no record at all.
    #[test]
    fn the_slots_end_with_the_keys() {
        let table = Table::new(Header { len: 3, ..Header::EMPTY }, &[]);
        assert_eq!([2, 3, u32::MAX].map(|slot| table.index(slot)), [Some(2), None, None]);
    }

    #[test]
    fn a_sieve_passes_only_its_own_bits() {
        let header = Header { buckets: 1, offset_width: 2, sieve_width: 4, ..Header::EMPTY };
        let table = Table::new(header, &[0xFF, 0xFF, 0b100, 0, 0, 0x80, 0xFF, 0xFF]);
        assert!((0..64).filter(|&low| table.passes_sieve(low)).eq([2, 31, 34, 63]));
    }
}
