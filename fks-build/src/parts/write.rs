//! Lays placed parts out as bytes.

use fks_construct::{Input, Records, write_lists};
use fks_runtime::__private::{Header, Parameters, Section, record_len};

use super::place::{Placed, take};
use super::prefetch_ahead;
use crate::threads::{JOB_KEYS, Threads};

/// `key_at` has the key at each index, and `value_of` each key's value, if some are shared.
pub fn write(
    input: &Input<'_>,
    header: &Header,
    placed: &Placed,
    [key_at, value_of]: [&[u32]; 2],
    threads: Threads,
) -> Vec<u8> {
    let parameters = Parameters::new(header);
    let start = |section| parameters.sections().start(section);
    let mut bytes = vec![0; parameters.sections().end()];
    let words = [
        (Section::Buckets, &placed.buckets),
        (Section::Parts, &placed.parts),
        (Section::Tags, &placed.tags),
    ];
    for (section, words) in words {
        bytes[start(section)..][..words.len()].copy_from_slice(words);
    }
    if let width @ 1.. = usize::from(header.index_width) {
        for (index, key) in bytes[start(Section::Indices)..].chunks_mut(width).zip(&placed.keys) {
            index.copy_from_slice(&key.to_le_bytes()[..width]);
        }
    }
    write_lists(input, (header, &parameters), key_at, value_of, &mut bytes);

    let record_len = record_len(header) as usize;
    if record_len == 0 {
        return bytes;
    }
    // The pool is in the order of the indices, so a job must know how much of it those before it take.
    let mut pool_lens = vec![0; key_at.len().div_ceil(JOB_KEYS)];
    if header.pool_len > 0 {
        threads.all(key_at.chunks(JOB_KEYS).zip(&mut pool_lens).collect(), &|(keys, len)| {
            *len = Records::pool_len(input, header, keys);
            true
        });
    }
    let (mut records, mut pool) = bytes.split_at_mut(start(Section::Pool));
    let (mut jobs, mut pooled) = (Vec::new(), 0);
    for (keys, len) in key_at.chunks(JOB_KEYS).zip(pool_lens) {
        let (records, pool) = (take(&mut records, keys.len() * record_len), take(&mut pool, len));
        jobs.push((keys, Records::new(input, (header, &parameters), records, (pool, pooled))));
        pooled += len;
    }
    threads.all(jobs, &|(keys, mut records)| {
        let mut i = 0;
        while i < keys.len() {
            prefetch_ahead(&input.keys, keys, i);
            records.push(keys[i] as usize);
            i += 1;
        }
        true
    });
    bytes
}
