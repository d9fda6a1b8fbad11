static TABLE: fks::Map<u8, str> = fks::fks_map! { #![value_type = str] 1 => "a" };

fn main() {}
