//! The tables that the generators of phf and quickphf would write as source, made in memory.

use phf_shared::PhfHash;
use sets::{Key, named};

pub fn phf<K: Key + PhfHash>(set: &str) -> phf::Map<K, u32> {
    let keys = named(set).of::<K>();
    let state = phf_generator::ptrhash::generate_hash(keys);
    let (pilots, remap) = (state.pilots.leak(), state.remap.leak());
    phf::Map { key: state.seed, pilots, remap, entries: slots(keys, state.map) }
}

pub fn quickphf<K: Key>(set: &str) -> quickphf::PhfMap<K, u32> {
    let keys = named(set).of::<K>();
    let state = quickphf_codegen::phf::generate_phf(keys);
    let entries = slots(keys, state.map.iter().map(|&at| at as usize).collect());
    quickphf::PhfMap::new(state.seed, state.pilots_table.leak(), entries, state.free.leak())
}

/// The entries in `order`, with their texts in that order too, as rustc lays literals out.
fn slots<K: Key>(keys: &[K], order: Vec<usize>) -> &'static [(K, u32)] {
    let keys = K::end_to_end(order.iter().map(|&at| keys[at]).collect());
    Vec::from_iter(keys.into_iter().zip(order.iter().map(|&at| at as u32 + 1))).leak()
}
