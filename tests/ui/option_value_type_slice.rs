static TABLE: fks::Map<u8, [char]> = fks::fks_map! { #![value_type = [char]] 1 => ['a'] };

fn main() {}
