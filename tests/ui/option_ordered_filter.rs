static TABLE: fks::Filter<u8> = fks::fks_filter![#![ordered] 1];

fn main() {}
