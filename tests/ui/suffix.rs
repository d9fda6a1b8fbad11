static TABLE: fks::Set<u8> = fks::fks_set![1px];

fn main() {}
