static TABLE: fks::Set<(u8, u8)> = fks::fks_set![(1,, 2)];

fn main() {}
