const PAIRS: [(u8, u8); 1] = [(1, 1)];
static NO_VALUE: fks::Map<u8, u8> = fks::const_map! { 1 => 1, 2 };
static VALUE: fks::Set<u8> = fks::const_set![1 => 1];
static NO_COMMA: fks::Set<&str> = fks::const_set!["a" "b"];
static NO_COMMAS: fks::Map<u8, u8> = fks::const_map! { 1 => 1 2 => 2 };
static JOINED: fks::Map<u8, u8> = fks::const_map! { 2 | ..PAIRS => 2 };
static LIST_VALUE: fks::Map<u8, u8> = fks::const_map! { ..PAIRS => 2 };
static WILDCARD: fks::Map<u8, u8> = fks::const_map! { 1 => 1, _ => 2 };

fn main() {}
