static JOINED: fks::Set<i8> = fks::const_set![1 | -200i8];

fn main() {}
