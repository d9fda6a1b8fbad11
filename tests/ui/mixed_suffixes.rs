static TABLE: fks::Set<u8> = fks::fks_set![1, 2u8, 3u16];

fn main() {}
