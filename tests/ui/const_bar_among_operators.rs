static TABLE: fks::Set<u16> = fks::const_set![301 | 308, u16::MAX / 2];

fn main() {}
