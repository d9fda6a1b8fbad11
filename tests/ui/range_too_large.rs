static ALONE: fks::Set<u128> = fks::fks_set![0..=0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF];
static TOGETHER: fks::Set<u32> = fks::fks_set![0..10, 10..262_145];

fn main() {}
