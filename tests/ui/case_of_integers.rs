static TABLE: fks::Set<u8> = fks::fks_set![#![ignore_ascii_case] 1];

fn main() {}
