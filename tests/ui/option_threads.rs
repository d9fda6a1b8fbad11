static SET: fks::Set<&str> = fks::fks_set![#![threads = 0] "a"];

fn main() {}
