static TABLE: fks::Set<[u16; 2]> = fks::fks_set![#![ignore_ascii_case] [65, 66]];

fn main() {}
