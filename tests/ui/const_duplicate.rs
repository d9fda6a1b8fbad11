static TABLE: fks::Map<&str, u8> = fks::const_map! { #![ignore_ascii_case] "a" => 1, "b" | "A" => 2 };

fn main() {}
