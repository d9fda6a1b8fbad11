//! Lays a plan out as bytes.

use fks_runtime::__private::placement::sieve_bit;
use fks_runtime::__private::record::{IN_POOL, pool_tag};
use fks_runtime::__private::{
    Decoder, Fields, Header, LayoutType, Parameters, Part, Section, Store, Stored, Table, halves,
    load, record_len, spelling_width,
};

use crate::input::{Input, KeyList};
use crate::plan::Plan;
use crate::support::each;
use crate::work::Work;

/// Fills `out`, which holds as many zeros as the plan's sections take.
///
/// `value_of` gives each key's value, if the plan [indexes values](Plan::index_values). The caller
/// then looks each key up, through the lookup that it can run.
pub const fn write(
    input: &Input<'_>,
    plan: &Plan,
    work: &Work<'_>,
    value_of: &[u32],
    out: &mut [u8],
) {
    let (header, parameters) = (&plan.header, &Parameters::new(&plan.header));
    let mut writer = Writer { input, header, parameters, work, out, pooled: 0 };
    writer.keys();
    if header.spellings_len > 0 {
        let keys = if let Store::Ends = header.store { &input.keys } else { &input.spellings };
        writer.packed(keys, [Section::SpellingBounds, Section::Spellings], spelling_width(header));
    }
    if header.buckets > 0 {
        writer.buckets();
        writer.functions(plan.function);
    }
    if header.index_width > 0 || header.value_width > 0 {
        writer.columns(value_of);
    }
}

struct Writer<'a> {
    input: &'a Input<'a>,
    header: &'a Header,
    parameters: &'a Parameters,
    work: &'a Work<'a>,
    out: &'a mut [u8],
    /// The bytes of the pool that records point at so far.
    pooled: usize,
}

impl Writer<'_> {
    const fn keys(&mut self) {
        let (input, header, table) = (self.input, self.header, &Table::new(self.parameters, &[]));
        match header.store {
            Store::Range => return,
            Store::Packed => {
                return self.packed(&input.keys, [Section::Keys, Section::Pool], header.key_width);
            }
            _ if header.store.is_filter() => {
                return each!(byte in 0, self.out.len() => {
                    self.out[byte] = (self.work.slots[byte / 4] >> (8 * (byte % 4))) as u8;
                });
            }
            _ => {}
        }
        let (len, record_len) = (header.len as usize, record_len(header) as usize);
        if let Store::Cells = header.store {
            return each!(index in 0, len => {
                self.cells(index * record_len, input.keys.get(self.work.key_at[index] as usize), table);
            });
        }
        // In the order in which the keys lie, since a write need not wait for the cache as a read does.
        each!(key in 0, len => {
            let (at, text) = (self.work.index_of[key] as usize * record_len, input.keys.get(key));
            match header.store {
                Store::Distances => self.put(at, header.key_width, input.distance(table, key)),
                Store::Ends => self.put_words(at, 16, table.words(text).folded),
                Store::Uniform => self.copy(at, text),
                _ if text.len() >= record_len => self.out[at + record_len - 1] = IN_POOL,
                _ => self.record(at, text, table),
            }
        });
        // The pool is in the order of the indices, so that the order of the keys changes no byte.
        each!(index in 0, if header.pool_len > 0 { len } else { 0 } => {
            if self.out[(index + 1) * record_len - 1] == IN_POOL {
                self.record(index * record_len, input.keys.get(self.work.key_at[index] as usize), table);
            }
        });
    }

    const fn record<L: LayoutType>(&mut self, at: usize, text: &[u8], table: &Table<'_, '_, L>) {
        let inline = table.inline_len();
        if text.len() <= inline {
            self.copy(at, text);
            self.out[at + inline] = text.len() as u8;
            return;
        }
        self.put(at, 4, self.pooled as u64);
        // A tuple's other fields stop most misses, so its texts need no fingerprints of their own.
        let fingerprint = if self.header.fields == 0 { table.hash_long(text) } else { 0 };
        self.put(at + 4, 4, pool_tag(text.len(), fingerprint));
        self.out[at + inline] = IN_POOL;
        self.copy(self.start(Section::Pool) + self.pooled, text);
        self.pooled += text.len();
    }

    const fn cells(&mut self, mut at: usize, encoded: &[u8], table: &Table<'_, '_>) {
        let (mut decoder, mut fields) =
            (Decoder::new(Stored::Encoded(encoded)), Fields(self.header.fields));
        while !fields.is_empty() {
            let cell = fields.take();
            match decoder.part(cell) {
                Some(Part::Integer(value)) => self.put_words(at, cell.width(), halves(value)),
                Some(Part::Text(text)) => self.record(at, text, table),
                _ => {}
            }
            at += cell.width();
        }
    }

    const fn packed(&mut self, keys: &KeyList<'_>, [bounds, pool]: [Section; 2], width: u8) {
        let (bounds, pool, mut end) = (self.start(bounds), self.start(pool), 0);
        each!(index in 0, self.header.len as usize => {
            let key = keys.get(self.work.key_at[index] as usize);
            self.copy(pool + end, key);
            end += key.len();
            self.put(bounds + (index + 1) * width as usize, width, end as u64);
        });
    }

    const fn buckets(&mut self) {
        let Header { buckets, offset_width, draw_width, sieve_width, .. } = *self.header;
        let (work, mut at) = (self.work, self.start(Section::Buckets));
        each!(bucket in 0, buckets as usize => {
            self.put(at, offset_width, work.offsets[bucket] as u64);
            at += offset_width as usize;
            self.put(at, draw_width, work.draws[bucket] as u64);
            at += draw_width as usize;
            if sieve_width > 0 {
                let mut sieve = 0;
                each!(member in work.starts[bucket], work.starts[bucket + 1] => {
                    sieve |= sieve_bit(work.member_low[member as usize]);
                });
                self.put(at, sieve_width, sieve as u64);
                at += sieve_width as usize;
            }
        });
        self.put(at, offset_width, work.offsets[buckets as usize] as u64);
    }

    /// The universal functions, of which the primary is number `primary`.
    const fn functions(&mut self, primary: usize) {
        let function =
            load::slice(self.input.primary(primary), 0, self.header.primary_len as usize);
        self.copy(self.start(Section::Primary), function);
        let len = self.header.secondary_len as usize;
        each!(draw in 0, self.header.secondaries as usize => {
            let function = load::slice(self.input.secondary(draw), 0, len);
            self.copy(self.start(Section::Secondaries) + draw * len, function);
        });
    }

    /// The columns from slot to index, and from index to value.
    const fn columns(&mut self, value_of: &[u32]) {
        let Header { len, index_width, value_width, .. } = *self.header;
        let (indices, values) = (self.start(Section::Indices), self.start(Section::Values));
        each!(index in 0, len as usize => {
            let key = self.work.key_at[index] as usize;
            let slot = self.work.slot_of[key] as usize;
            self.put(indices + slot * index_width as usize, index_width, index as u64);
            if value_width > 0 {
                self.put(values + index * value_width as usize, value_width, value_of[key] as u64);
            }
        });
    }

    const fn start(&self, section: Section) -> usize {
        self.parameters.sections().start(section)
    }

    const fn put(&mut self, at: usize, width: u8, number: u64) {
        each!(i in 0, width as usize => { self.out[at + i] = (number >> (8 * i)) as u8 });
    }

    /// The first `len` bytes of two words.
    const fn put_words(&mut self, at: usize, len: usize, words: [u64; 2]) {
        each!(i in 0, len => { self.out[at + i] = (words[i / 8] >> (8 * (i % 8))) as u8 });
    }

    const fn copy(&mut self, at: usize, bytes: &[u8]) {
        // The ends of a short text, which may overlap, spare it a loop whose length is mispredicted.
        match bytes.len() {
            len @ 4..8 => {
                each!(end in 0, 2 => { self.copy_chunk::<4>(at, bytes, end * (len - 4)) })
            }
            len @ 8..=16 => {
                each!(end in 0, 2 => { self.copy_chunk::<8>(at, bytes, end * (len - 8)) })
            }
            len => each!(i in 0, len => { self.out[at + i] = bytes[i] }),
        }
    }

    const fn copy_chunk<const N: usize>(&mut self, at: usize, bytes: &[u8], start: usize) {
        let to = self.out.split_at_mut(at + start).1.first_chunk_mut::<N>();
        if let (Some(to), Some(from)) = (to, load::slice(bytes, start, N).first_chunk()) {
            *to = *from;
        }
    }
}
