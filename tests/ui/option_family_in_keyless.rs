static MAP: fks::KeylessMap<&str, u8> = fks::fks_keyless_map! { #![family = "linear"] "a" => 1 };

fn main() {}
