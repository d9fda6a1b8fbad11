//! Lays a plan out as bytes.

use fks_runtime::__private::{
    Header, Parameters, Section, Store, Table, hash, load, spelling_width,
};

use crate::input::{Input, KeyList};
use crate::plan::Plan;
use crate::records::Records;
use crate::support::{copy, each, put};
use crate::work::Work;

/// Fills `out`, which holds as many zeros as the plan's sections take.
///
/// `value_of` gives each key's value, if the plan [indexes values](Plan::index_values). The caller
/// then looks each key up, through the lookup that it can run.
#[inline]
pub const fn write(
    input: &Input<'_>,
    plan: &Plan,
    work: &Work<'_>,
    value_of: &[u32],
    out: &mut [u8],
) {
    let (header, parameters) = (&plan.header, &Parameters::new(&plan.header));
    if header.store.is_filter() {
        return each!(byte in 0, out.len() => { out[byte] = (work.slots[byte / 4] >> (8 * (byte % 4))) as u8 });
    }
    let (records, pool) = out.split_at_mut(parameters.sections().start(Section::Pool));
    let mut records = Records::new(input, (header, parameters), records, (pool, 0));
    each!(index in 0, header.len as usize => { records.push(work.key_at[index] as usize) });
    write_lists(input, (header, parameters), work.key_at, value_of, out);

    let mut writer = Writer { input, header, parameters, out };
    if header.buckets > 0 {
        writer.buckets(work);
        writer.functions(plan.function);
    }
    if header.index_width > 0 || header.tag_width() > 0 {
        writer.slots(work);
    }
}

/// Writes what follows the order of the indices, but for records: packed keys, spellings and value numbers.
#[inline]
pub const fn write_lists(
    input: &Input<'_>,
    (header, parameters): (&Header, &Parameters),
    key_at: &[u32],
    value_of: &[u32],
    out: &mut [u8],
) {
    let mut writer = Writer { input, header, parameters, out };
    if let Store::Packed = header.store {
        writer.packed(&input.keys, key_at, [Section::Keys, Section::Pool], header.key_width);
    }
    if header.spellings_len > 0 {
        let keys = if let Store::Ends = header.store { &input.keys } else { &input.spellings };
        writer.packed(
            keys,
            key_at,
            [Section::SpellingBounds, Section::Spellings],
            spelling_width(header),
        );
    }
    each!(index in 0, if header.value_width > 0 { key_at.len() } else { 0 } => {
        writer.row(Section::Values, index, header.value_width, value_of[key_at[index] as usize]);
    });
}

struct Writer<'a> {
    input: &'a Input<'a>,
    header: &'a Header,
    parameters: &'a Parameters,
    out: &'a mut [u8],
}

impl Writer<'_> {
    #[inline]
    const fn packed(
        &mut self,
        keys: &KeyList<'_>,
        key_at: &[u32],
        [bounds, pool]: [Section; 2],
        width: u8,
    ) {
        let (pool, mut end) = (self.start(pool), 0);
        each!(index in 0, key_at.len() => {
            let key = keys.get(key_at[index] as usize);
            copy(self.out, pool + end, key);
            end += key.len();
            self.row(bounds, index + 1, width, end as u32);
        });
    }

    #[inline]
    const fn buckets(&mut self, work: &Work<'_>) {
        let Header { buckets, offset_width, draw_width, .. } = *self.header;
        let mut at = self.start(Section::Buckets);
        each!(bucket in 0, buckets as usize => {
            put(self.out, at, offset_width, work.offsets[bucket] as u64);
            put(self.out, at + offset_width as usize, draw_width, work.draws[bucket] as u64);
            at += (offset_width + draw_width) as usize;
        });
        put(self.out, at, offset_width, work.offsets[buckets as usize] as u64);
    }

    /// The universal functions, of which the primary is number `primary`.
    #[inline]
    const fn functions(&mut self, primary: usize) {
        let function =
            load::slice(self.input.primary(primary), 0, self.header.primary_len as usize);
        copy(self.out, self.start(Section::Primary), function);
        let len = self.header.secondary_len as usize;
        each!(draw in 0, self.header.secondaries as usize => {
            let function = load::slice(self.input.secondary(draw), 0, len);
            copy(self.out, self.start(Section::Secondaries) + draw * len, function);
        });
    }

    /// Each slot's index and tag.
    #[inline]
    const fn slots(&mut self, work: &Work<'_>) {
        let (Header { len, index_width, .. }, tag_width) = (*self.header, self.header.tag_width());
        let table: Table<'_, '_> = Table::new(self.parameters, &[]);
        each!(key in 0, len as usize => {
            let slot = work.slot_of[key] as usize;
            self.row(Section::Indices, slot, index_width, work.index_of[key]);
            if tag_width > 0 {
                let tag = hash::tag(self.input.fingerprint(&table, key), tag_width);
                self.row(Section::Tags, slot, tag_width, tag);
            }
        });
    }

    #[inline]
    const fn row(&mut self, section: Section, row: usize, width: u8, number: u32) {
        put(self.out, self.start(section) + row * width as usize, width, number as u64);
    }

    #[inline]
    const fn start(&self, section: Section) -> usize {
        self.parameters.sections().start(section)
    }
}
