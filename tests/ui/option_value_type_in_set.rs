static TABLE: fks::Set<u8> = fks::fks_set![#![value_type = u8] 1];

fn main() {}
