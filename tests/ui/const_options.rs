static SEED: fks::Set<&str> = fks::const_set![#![seed = 7] "a"];
static FAMILY: fks::Set<&str> = fks::const_set![#![family = "linear"] "a"];
static CASE: fks::Set<&str> = fks::const_set![#![ignore_case] "a"];
static VALUES: fks::Set<&str> = fks::const_set![#![value_type = u8] "a"];
static TWICE: fks::Set<&str> = fks::const_set![#![ordered] #![ordered] "a"];
static TABLE: fks::Map<u8, u8> = fks::const_map! { #![value_type = u8] #![value_type = u8] 1 => 1 };

fn main() {}
