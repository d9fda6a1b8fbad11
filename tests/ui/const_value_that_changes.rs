use std::sync::atomic::AtomicU8;

static TABLE: fks::Map<u8, AtomicU8> = fks::const_map! { 1 => AtomicU8::new(0) };

fn main() {}
