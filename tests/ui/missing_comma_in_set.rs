static TABLE: fks::Set<&str> = fks::fks_set!["a" "b"];

fn main() {}
