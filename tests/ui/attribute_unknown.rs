static TABLE: fks::Set<u8> = fks::fks_set![#[ordered] 1];

fn main() {}
