static PORTS: fks::Set<(&str, u16)> = fks::fks_set![("http", 80 | 443)];
static BYTES: fks::Set<[u8; 2]> = fks::fks_set![[1 | 2, 3]];

fn main() {}
