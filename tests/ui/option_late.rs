static TABLE: fks::Set<u8> = fks::fks_set![1, #![ordered] 2];

fn main() {}
