static TABLE: fks::Set<String> = fks::fks_set!["a", "b"];

fn main() {}
