static TABLE: fks::Set<(u8, [u8; 5000])> = fks::fks_set![(1, [0; 5000])];

fn main() {}
