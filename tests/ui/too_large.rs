static TABLE: fks::Set<u128> = fks::fks_set![340282366920938463463374607431768211456];

fn main() {}
