static TABLE: fks::Filter<u8> = fks::fks_filter![#![false_positive_rate = 0.9] 1];

fn main() {}
