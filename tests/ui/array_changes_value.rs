static TABLE: fks::Set<[u16; 2]> = fks::fks_set![[!0; 2]];

fn main() {}
