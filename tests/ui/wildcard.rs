static TABLE: fks::Map<u8, u8> = fks::fks_map! {
    1 => 1,
    _ => 0,
};

fn main() {}
