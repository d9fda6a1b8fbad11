static TABLE: fks::Map<&str, u8> = fks::fks_map! {
    => 1,
};

fn main() {}
