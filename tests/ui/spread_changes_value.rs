static TABLE: fks::Set<u8> = fks::fks_set![..[!0]];

fn main() {}
