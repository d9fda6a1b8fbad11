static TABLE: fks::Set<u8> = fks::fks_set![1, |];

fn main() {}
