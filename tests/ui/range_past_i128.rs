static TABLE: fks::Set<i128> = fks::fks_set![
    0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF..=0x8000_0000_0000_0000_0000_0000_0000_0000
];

fn main() {}
