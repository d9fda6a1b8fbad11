static SIGNED: fks::Set<i128> = fks::const_set![1, 340282366920938463463374607431768211455];

fn main() {}
