static TABLE: fks::Set<&str> = fks::fks_set![#![ignore_ascii_case] #![ignore_case] "a"];

fn main() {}
