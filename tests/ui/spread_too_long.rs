const LIST: [u8; 5001] = [0; 5001];
static TABLE: fks::Set<u8> = fks::fks_set![..LIST];

fn main() {}
