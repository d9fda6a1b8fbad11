static TABLE: fks::Set<u8> = fks::fks_set![#![link_section = tables] 1];

fn main() {}
