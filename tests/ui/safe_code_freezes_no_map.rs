#![forbid(unsafe_code)]

use std::sync::atomic::AtomicU8;

fn freeze(map: &mut fks::Map<u8, AtomicU8>) {
    map.frozen = true;
}

fn main() {}
