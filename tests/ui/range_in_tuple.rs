static TABLE: fks::Set<(u8, bool)> = fks::fks_set![(1..=5, true)];

fn main() {}
