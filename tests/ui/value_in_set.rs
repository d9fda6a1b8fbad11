static TABLE: fks::Set<&str> = fks::fks_set!["a" => 1];

fn main() {}
