static TABLE: fks::Set<()> = fks::fks_set![()];

fn main() {}
