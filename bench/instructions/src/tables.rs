// Each place includes this file, and so has tables of its own.

pub static KEYWORDS: fks::Map<&str, u32> = fks::include_table!("keywords");
pub static NAMES: fks::Map<&str, u32> = fks::include_table!("names");
pub static INTEGERS: fks::Map<u32, u32> = fks::include_table!("integers");
pub static PAIRS: fks::Map<(u16, u16), u32> = fks::include_table!("pairs");
pub static TAGGED: fks::Map<(&str, u8), u32> = fks::include_table!("tagged");
