static TABLE: fks::Map<i8, u8> = fks::const_map! { -5..=-1 => 1, 7 => 2 };
static LETTERS: fks::Set<char> = fks::const_set!['_', 'a'..'z'];

fn main() {}
