const ONE: u8 = 1;
const KEYS: [u8; 2] = [2, 1];
static TABLE: fks::Set<u8> = fks::const_set![ONE, ..KEYS];

fn main() {}
