static TABLE: fks::Set<&str> = fks::fks_set![#![ignore_case] stringify!(a + b)];

fn main() {}
