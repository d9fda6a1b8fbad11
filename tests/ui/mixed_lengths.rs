static TABLE: fks::Set<&[u8; 2]> = fks::fks_set![b"ab", "cd", "e"];

fn main() {}
