static TABLE: fks::Set<u8> = fks::fks_set![#![sorted] 1];

fn main() {}
