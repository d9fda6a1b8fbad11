static TABLE: fks::Set<u8> = fks::fks_set![#![seed = "x"] 1];

fn main() {}
