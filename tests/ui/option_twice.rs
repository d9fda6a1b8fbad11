static TABLE: fks::Set<u8> = fks::fks_set![#![seed = 1] #![seed = 2] 1];

fn main() {}
