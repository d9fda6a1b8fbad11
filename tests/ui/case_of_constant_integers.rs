static TABLE: fks::Set<u8> = fks::fks_set![#![ignore_ascii_case] u8::MAX];

fn main() {}
