const KEYS: [u8; 5_000] = [0; 5_000];
static TABLE: fks::Set<u8> = fks::const_set![..KEYS, 1];

fn main() {}
