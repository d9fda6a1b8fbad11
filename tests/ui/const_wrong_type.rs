static TABLE: fks::Set<u8> = fks::const_set!["a"];

fn main() {}
