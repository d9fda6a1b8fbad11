static TABLE: fks::Set<u32> = fks::fks_set![1, !0];

fn main() {}
