static TABLE: fks::Set<[u8; 200]> = fks::fks_set![#![family = "linear"] [0; 200]];

fn main() {}
