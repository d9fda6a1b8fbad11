#![allow(overflowing_literals)]

static TABLE: fks::Set<u8> = fks::fks_set![1, 300, 2];

fn main() {}
