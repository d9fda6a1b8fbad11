static TABLE: fks::Set<u8> = fks::fks_set!['a'..='z'];

fn main() {}
