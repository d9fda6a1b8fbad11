static TABLE: fks::Set<[&str; 1]> = fks::fks_set![["a"]];

fn main() {}
