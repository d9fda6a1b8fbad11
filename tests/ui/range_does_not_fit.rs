static TABLE: fks::Set<u8> = fks::fks_set![250..=300];

fn main() {}
