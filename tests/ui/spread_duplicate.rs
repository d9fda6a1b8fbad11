const LIST: [u8; 3] = [1, 2, 3];
static TABLE: fks::Set<u8> = fks::fks_set![3, ..LIST];

fn main() {}
