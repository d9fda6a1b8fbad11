//! Writes keys as records of one size, and their long texts into the pool.

use fks_runtime::__private::record::{IN_POOL, pool_tag};
use fks_runtime::__private::{
    Component, Decoder, Header, Parameters, Store, Stored, Table, halves, record_len,
};

use crate::input::Input;
use crate::support::{copy, each, put};

/// Some records in a row, and their piece of the pool, so that each thread can have its own.
pub struct Records<'a> {
    input: &'a Input<'a>,
    table: Table<'a, 'a>,
    store: Store,
    record_len: usize,
    records: &'a mut [u8],
    /// Where the next record starts.
    at: usize,
    pool: &'a mut [u8],
    /// Where this piece of the pool starts.
    pool_start: usize,
    /// How much of it is taken.
    pooled: usize,
}

impl<'a> Records<'a> {
    /// Both pieces hold zeros.
    #[inline]
    pub const fn new(
        input: &'a Input<'a>,
        (header, parameters): (&Header, &'a Parameters),
        records: &'a mut [u8],
        (pool, pool_start): (&'a mut [u8], usize),
    ) -> Self {
        let (table, record_len) = (Table::new(parameters, &[]), record_len(header) as usize);
        Self {
            input,
            table,
            store: header.store,
            record_len,
            records,
            at: 0,
            pool,
            pool_start,
            pooled: 0,
        }
    }

    /// The bytes that the keys with these numbers take in the pool.
    #[inline]
    pub const fn pool_len(input: &Input<'_>, header: &Header, keys: &[u32]) -> usize {
        let (inline, bounds, mut sum) = (record_len(header) - 1, input.keys.bounds, 0);
        each!(i in 0, if header.pool_len > 0 { keys.len() } else { 0 } => {
            let key = keys[i] as usize;
            if header.fields == 0 {
                let len = bounds[key + 1] - bounds[key];
                sum += if len > inline { len as usize } else { 0 };
                continue;
            }
            let (mut decoder, mut fields) = (Decoder::new(Stored::Encoded(input.keys.get(key))), input.fields);
            while !fields.is_empty() {
                if let Some(Component::Text(text)) = decoder.component(fields.take()) {
                    sum += if text.len() > 15 { text.len() } else { 0 };
                }
            }
        });
        sum
    }

    /// Appends the record of key number `key`.
    #[inline]
    pub const fn push(&mut self, key: usize) {
        let (at, keys) = (self.at, &self.input.keys);
        match self.store {
            Store::Inline8 | Store::Inline15 | Store::Inline31 => {
                self.text(at, self.record_len - 1, keys.get(key))
            }
            Store::Distances => {
                put(self.records, at, self.record_len as u8, self.input.distance(&self.table, key));
            }
            Store::Ends => self.words(at, 16, self.table.words(keys.get(key)).folded),
            Store::Uniform => _ = copy(self.records, at, keys.get(key)),
            Store::Cells => self.cells(at, keys.get(key)),
            _ => {}
        }
        self.at += self.record_len;
    }

    #[inline]
    const fn text(&mut self, at: usize, inline: usize, text: &[u8]) {
        let len = text.len();
        if len <= inline {
            copy(self.records, at, text);
            self.records[at + inline] = len as u8;
            return;
        }
        // A tuple's other fields stop most misses, so its texts need no fingerprints of their own.
        let fingerprint =
            if self.table.fields().is_empty() { self.table.hash_long(text) } else { 0 };
        put(self.records, at, 4, (self.pool_start + self.pooled) as u64);
        put(self.records, at + 4, 4, pool_tag(len, fingerprint));
        self.records[at + inline] = IN_POOL;
        self.pooled = copy(self.pool, self.pooled, text);
    }

    #[inline]
    const fn cells(&mut self, mut at: usize, encoded: &[u8]) {
        let (mut decoder, mut fields) =
            (Decoder::new(Stored::Encoded(encoded)), self.table.fields());
        while !fields.is_empty() {
            let cell = fields.take();
            match decoder.component(cell) {
                Some(Component::Integer(value)) => self.words(at, cell.width(), halves(value)),
                Some(Component::Text(text)) => self.text(at, 15, text),
                _ => {}
            }
            at += cell.width();
        }
    }

    /// The first `len` bytes of two words.
    #[inline]
    const fn words(&mut self, at: usize, len: usize, words: [u64; 2]) {
        each!(i in 0, len => { self.records[at + i] = (words[i / 8] >> (8 * (i % 8))) as u8 });
    }
}
