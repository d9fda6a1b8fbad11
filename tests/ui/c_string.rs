static TABLE: fks::Set<&[u8]> = fks::fks_set![c"a"];

fn main() {}
