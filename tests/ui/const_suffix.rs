static TABLE: fks::Set<u8> = fks::const_set![1, !0];
#[allow(overflowing_literals)]
static WIDE: fks::Set<u8> = fks::const_set![1, 300];

fn main() {}
