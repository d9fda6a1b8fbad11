static TABLE: fks::Set<u8> = fks::fks_set![#![family = "md5"] 1];

fn main() {}
