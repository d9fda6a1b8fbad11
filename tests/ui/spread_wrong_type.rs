const LIST: [u16; 1] = [300];
static TABLE: fks::Set<u8> = fks::fks_set![..LIST];

fn main() {}
