static TABLE: fks::Set<u8> = fks::fks_set![#![false_positive_rate = 0.1] 1];

fn main() {}
