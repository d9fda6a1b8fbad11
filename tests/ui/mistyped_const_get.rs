static TABLE: fks::Map<&str, u8> = fks::fks_map! {
    "one" => 1,
};
const ONE: u8 = match TABLE.const_get("eno") {
    Some(value) => *value,
    None => panic!("no such key"),
};

fn main() {}
