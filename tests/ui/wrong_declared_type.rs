static TABLE: fks::Set<&str> = fks::fks_set![1, 2, 3];

fn main() {}
