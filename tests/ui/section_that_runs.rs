#![forbid(unsafe_code)]

static TABLE: fks::Set<u8> = fks::fks_set![#![link_section = ".init_array"] 1, 2];

fn main() {}
