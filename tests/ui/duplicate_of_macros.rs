static TABLE: fks::Set<&str> = fks::fks_set![stringify!(a1), concat!("a", 1)];

fn main() {}
