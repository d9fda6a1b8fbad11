static TABLE: fks::Set<u8> = fks::fks_set![1, NO_SUCH_CONSTANT];

fn main() {}
