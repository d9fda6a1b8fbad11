#![allow(overflowing_literals)]

static TABLE: fks::Set<&[u16]> = fks::fks_set![&[1], &[2, 70_000], &[3, 4, 5]];

fn main() {}
