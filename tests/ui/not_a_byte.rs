static TABLE: fks::Set<[u8; 2]> = fks::fks_set![[1, 256]];

fn main() {}
