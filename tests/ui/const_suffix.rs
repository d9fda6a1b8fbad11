static TABLE: fks::Set<u8> = fks::const_set![1, !0];
#[allow(overflowing_literals)]
static WIDE: fks::Set<u8> = fks::const_set![1, 300];
static NESTED: fks::Set<((u32, u8), u8)> = fks::const_set![((3_000_000_000, 1), 2)];

fn main() {}
