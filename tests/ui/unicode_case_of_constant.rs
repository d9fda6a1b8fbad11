static TABLE: fks::Set<&str> = fks::fks_set![#![ignore_case] concat!("a")];

fn main() {}
