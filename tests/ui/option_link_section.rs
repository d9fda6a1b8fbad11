static TABLE: fks::Set<u8> = fks::fks_set![#![link_section = ""] 1];

fn main() {}
