static TABLE: fks::Set<(&str, u16)> = fks::const_set![("http", 80 | 443)];

fn main() {}
