#![forbid(unsafe_code)]

use std::sync::atomic::AtomicU8;

static TABLE: fks::Map<u8, AtomicU8> =
    fks::fks_map! { #![link_section = ".rodata.counts"] #![value_type = AtomicU8] 1 => AtomicU8::new(0) };

fn main() {}
