static TABLE: fks::Set<&str> = fks::fks_set![#![ignore_ascii_case] "Host", "HOST"];

fn main() {}
