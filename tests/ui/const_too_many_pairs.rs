const PAIRS: &[(u32, u32)] = &[(0, 0); 1_000_000];
static TABLE: fks::Map<u32, u32> = fks::const_map! { ..PAIRS };

fn main() {}
