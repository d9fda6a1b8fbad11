static ALONE: fks::Set<i8> = fks::const_set![-200i8];
static CAST: fks::Set<char> = fks::const_set![0x20AC as char];

fn main() {}
