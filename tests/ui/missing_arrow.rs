static TABLE: fks::Map<&str, u8> = fks::fks_map! {
    "a" => 1,
    "b": 2,
};

fn main() {}
