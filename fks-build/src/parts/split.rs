//! Hashes the keys, and sorts them by part.

use fks_construct::Input;
use fks_runtime::__private::{AnyLayout, Header, LayoutType, PART_BUCKETS, Parameters, Table};

use super::TextsInParts;
use crate::threads::{JOB_KEYS, Threads};

/// The most runs. A part has a piece in each, and short pieces are slow to gather.
const MAX_RUNS: usize = 64;

/// A key and its fingerprint, in twelve bytes.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Entry {
    pub fingerprint: u64,
    pub key: u32,
}

/// Some keys that were neighbours in the input, sorted by part.
#[derive(Default)]
pub struct Run {
    entries: Vec<Entry>,
    /// Where each part starts, and where the last ends.
    starts: Vec<u32>,
}

impl Run {
    /// Those of its keys that are in `part`.
    pub fn of_part(&self, part: usize) -> &[Entry] {
        &self.entries[self.starts[part] as usize..self.starts[part + 1] as usize]
    }
}

pub fn split(input: &Input<'_>, header: &Header, threads: Threads) -> Vec<Run> {
    let (len, parameters) = (input.keys.len(), Parameters::new(header));
    let (parts, step) =
        (header.buckets.div_ceil(PART_BUCKETS), len.div_ceil(MAX_RUNS).max(JOB_KEYS));
    let usual = TextsInParts::KNOWN.admits(&parameters.layout);
    let sort = if usual { sorted::<TextsInParts> } else { sorted::<AnyLayout> };

    let mut runs = Vec::new();
    runs.resize_with(len.div_ceil(step), Run::default);
    threads.all(runs.iter_mut().enumerate().collect(), &|(number, run)| {
        *run =
            sort(input, &parameters, parts as usize, number * step, step.min(len - number * step));
        true
    });
    runs
}

/// The run of `len` keys from number `first`.
fn sorted<L: LayoutType>(
    input: &Input<'_>,
    parameters: &Parameters,
    parts: usize,
    first: usize,
    len: usize,
) -> Run {
    let table = Table::<L>::new(parameters, &[]);
    let blank = Entry { fingerprint: 0, key: 0 };
    let mut run = Run { entries: vec![blank; len], starts: vec![0; parts + 1] };
    let mut hashed = vec![(0, 0); len];
    let (entries, starts, hashed) = (&mut run.entries[..], &mut run.starts[..], &mut hashed[..]);

    let mut i = 0;
    while i < len {
        let fingerprint = input.fingerprint(&table, first + i);
        let part = (table.primary(fingerprint) / PART_BUCKETS) as usize;
        hashed[i] = (fingerprint, part);
        starts[part] += 1;
        i += 1;
    }
    // Each count becomes its part's end, and then, as the part fills backwards, its start.
    for part in 0..parts {
        starts[part + 1] += starts[part];
    }
    while i > 0 {
        i -= 1;
        let (fingerprint, part) = hashed[i];
        starts[part] -= 1;
        entries[starts[part] as usize] = Entry { fingerprint, key: (first + i) as u32 };
    }
    run
}
