static TABLE: fks::Set<u8> = fks::fks_set![#![ordered = true] 1];

fn main() {}
