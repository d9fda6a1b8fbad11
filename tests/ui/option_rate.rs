static TABLE: fks::Filter<u8> = fks::fks_filter![#![false_positive_rate = 1] 1];

fn main() {}
