static TABLE: fks::Map<&str, u8> = fks::const_map! { "a" => 1, #[cfg(unix)] "b" => 2 };

fn main() {}
