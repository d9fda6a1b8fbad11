static TABLE: fks::Set<(u8, u8)> = fks::fks_set![(1, 2), (1, 2, 3)];

fn main() {}
