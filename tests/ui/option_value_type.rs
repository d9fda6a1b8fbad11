static TABLE: fks::Map<u8, u8> = fks::fks_map! {
    #![value_type]
    1 => 1,
};

fn main() {}
