static TABLE: fks::Set<(i8, u8)> = fks::fks_set![(1, 1), (-129, 2), (3, 3)];

fn main() {}
