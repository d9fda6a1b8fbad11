static TABLE: fks::Set<u8> = fks::fks_set![250..=255, u8::MAX];

fn main() {}
