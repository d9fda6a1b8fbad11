//! Lays a plan out as bytes, and checks them through the lookup that ships.

use super::{Failure, Input, KeyList, Plan, Work, each};
use crate::encoding::Part;
use crate::table::{Header, IN_POOL, Kind, Section, Store, Table, load, pool_tag, sieve_bit};

/// Fills `out`, which holds [`Header::size`] zeros.
///
/// `value_of` gives each key's value, if the plan [indexes values](Plan::index_values).
pub const fn write(
    input: &Input<'_>,
    plan: &Plan,
    work: &Work<'_>,
    value_of: &[u32],
    out: &mut [u8],
) -> Result<(), Failure> {
    let header = &plan.header;
    write_keys(input, header, work, out);
    if header.spellings_len > 0 {
        let sections = [Section::SpellingBounds, Section::Spellings];
        let keys = if let Store::Ends = header.store { &input.keys } else { &input.spellings };
        write_packed(keys, header, work, sections, header.spelling_width(), out);
    }
    if header.buckets > 0 {
        write_buckets(input, plan, work, out);
    }
    if header.index_width > 0 || header.value_width > 0 {
        let (indices, values) = (start(header, Section::Indices), start(header, Section::Values));
        each!(index in 0, header.len as usize => {
            let key = work.key_at[index] as usize;
            let at = indices + work.slot_of[key] as usize * header.index_width as usize;
            put(out, at, header.index_width, index as u64);
            if header.value_width > 0 {
                let at = values + index * header.value_width as usize;
                put(out, at, header.value_width, value_of[key] as u64);
            }
        });
    }
    verify(input, &Table::new(*header, out), work)
}

const fn verify(input: &Input<'_>, table: &Table<'_>, work: &Work<'_>) -> Result<(), Failure> {
    let filter = matches!(table.header.store, Store::Bits);
    each!(index in 0, table.len() => {
        let key = if filter { index } else { work.key_at[index] as usize };
        let found = table.find(match input.kind {
            Kind::Integer => Part::Integer(input.keys.integer(key)),
            Kind::Text | Kind::Tuple => Part::Text(input.keys.get(key)),
        });
        if !found.hit() || (!filter && found.index != index) {
            return Err(Failure::Unverified);
        }
    });
    Ok(())
}

const fn write_keys(input: &Input<'_>, header: &Header, work: &Work<'_>, out: &mut [u8]) {
    let (len, width) = (header.len as usize, header.key_width);
    match header.store {
        Store::Range => {}
        Store::Distances => each!(index in 0, len => {
            let distance = input.distance(header, work.key_at[index] as usize);
            put(out, index * width as usize, width, distance);
        }),
        Store::Ends => each!(index in 0, len => {
            let [first, second] = header.words(input.keys.get(work.key_at[index] as usize)).folded;
            let at = index * header.record_len();
            put(out, at, 8, first);
            put(out, at + 8, 8, second);
        }),
        Store::Inline8 | Store::Inline15 => write_records(&input.keys, header, work, out),
        Store::Packed => {
            write_packed(&input.keys, header, work, [Section::Keys, Section::Pool], width, out);
        }
        Store::Bits => each!(byte in 0, out.len() => {
            out[byte] = (work.slots[byte / 4] >> (8 * (byte % 4))) as u8;
        }),
    }
}

const fn write_records(keys: &KeyList<'_>, header: &Header, work: &Work<'_>, out: &mut [u8]) {
    let (inline, pool) = (header.inline_len(), start(header, Section::Pool));
    let mut pooled = 0;
    each!(index in 0, header.len as usize => {
        let (key, at) = (keys.get(work.key_at[index] as usize), index * header.record_len());
        if key.len() <= inline {
            copy(out, at, key);
            out[at + inline] = key.len() as u8;
        } else {
            put(out, at, 4, pooled as u64);
            put(out, at + 4, 4, pool_tag(key.len(), header.hash_long(key)));
            out[at + inline] = IN_POOL;
            copy(out, pool + pooled, key);
            pooled += key.len();
        }
    });
}

const fn write_packed(
    keys: &KeyList<'_>,
    header: &Header,
    work: &Work<'_>,
    [bounds, pool]: [Section; 2],
    width: u8,
    out: &mut [u8],
) {
    let (bounds, pool) = (start(header, bounds), start(header, pool));
    let mut end = 0;
    each!(index in 0, header.len as usize => {
        let key = keys.get(work.key_at[index] as usize);
        copy(out, pool + end, key);
        end += key.len();
        put(out, bounds + (index + 1) * width as usize, width, end as u64);
    });
}

const fn write_buckets(input: &Input<'_>, plan: &Plan, work: &Work<'_>, out: &mut [u8]) {
    let header = &plan.header;
    let mut at = start(header, Section::Buckets);
    each!(bucket in 0, header.buckets + 1 => {
        put(out, at, header.offset_width, work.offsets[bucket as usize] as u64);
        if bucket < header.buckets {
            let draw = work.draws[bucket as usize] as u64;
            put(out, at + header.offset_width as usize, header.draw_width, draw);
        }
        if bucket < header.buckets && header.sieve_width > 0 {
            let mut sieve = 0;
            each!(member in work.starts[bucket as usize], work.starts[bucket as usize + 1] => {
                sieve |= sieve_bit(work.low[work.members[member as usize] as usize]);
            });
            let end = at + header.bucket_width();
            put(out, end - header.sieve_width as usize, header.sieve_width, sieve as u64);
        }
        at += header.bucket_width();
    });

    let primary = load::slice(input.primary(plan.function), 0, header.primary_len as usize);
    copy(out, start(header, Section::Primary), primary);
    let len = header.secondary_len as usize;
    each!(draw in 0, header.secondaries as usize => {
        let function = load::slice(input.secondary(draw), 0, len);
        copy(out, start(header, Section::Secondaries) + draw * len, function);
    });
}

const fn start(header: &Header, section: Section) -> usize {
    header.sections().start(section)
}

const fn put(out: &mut [u8], at: usize, width: u8, number: u64) {
    each!(i in 0, width as usize => { out[at + i] = (number >> (8 * i)) as u8 });
}

const fn copy(out: &mut [u8], at: usize, bytes: &[u8]) {
    each!(i in 0, bytes.len() => { out[at + i] = bytes[i] });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::construct::tests::input;
    use crate::construct::{Random, plan};

    #[test]
    fn a_table_that_misses_or_misnumbers_a_key_is_refused() {
        let seeds = core::array::from_fn::<_, 256, _>(|i| (i * i + 37 * i) as u8);
        let input = input(Random { seeds: &seeds, functions: &[] });
        let mut memory = [0; Work::len_for(3)];
        let mut work = Work::new(&mut memory, 3);
        let plan = plan(&input, &mut work).unwrap();
        let out = &mut [0; 128][..plan.header.size()];
        assert_eq!(write(&input, &plan, &work, &[], out), Ok(()));

        work.key_at.swap(0, 1);
        assert_eq!(verify(&input, &Table::new(plan.header, out), &work), Err(Failure::Unverified));
        work.key_at.swap(0, 1);
        out[0] ^= 1;
        assert_eq!(verify(&input, &Table::new(plan.header, out), &work), Err(Failure::Unverified));
    }
}
