const WORD: &str = "a";
static TABLE: fks::Set<&str> = fks::fks_set![..WORD];

fn main() {}
