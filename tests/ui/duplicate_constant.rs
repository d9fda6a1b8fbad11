const ONE: u8 = 1;
static TABLE: fks::Map<u8, u8> = fks::fks_map! {
    1 => 1,
    2 => 2,
    ONE => 3,
};

fn main() {}
