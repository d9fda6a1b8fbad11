//! The generated tables of each case, in the order of its list.

pub mod cases;

use fks::{Filter, KeylessMap, Map};

/// A case's map, and its filter if it has one.
pub type Generated<K> = (Map<K, u32>, Option<Filter<K>>);

pub static TEXTS: &[Generated<&str>] = include!(concat!(env!("OUT_DIR"), "/texts.rs"));
pub static INTEGERS: &[Generated<i128>] = include!(concat!(env!("OUT_DIR"), "/integers.rs"));
pub static PAIRS: &[Generated<(i32, &str)>] = include!(concat!(env!("OUT_DIR"), "/pairs.rs"));
pub static INTEGER_PAIRS: &[Generated<(i64, u128)>] =
    include!(concat!(env!("OUT_DIR"), "/integer_pairs.rs"));
pub static KEYLESS: &[KeylessMap<&str, u16>] = include!(concat!(env!("OUT_DIR"), "/keyless.rs"));

/// The layout of a huge table, in parts and with tags, but with few keys.
pub mod parts {
    include!("../../frozen/parts_1/texts.rs");
}

/// The layout that some stored huge tables have, with filter bits in their buckets.
pub mod sieves {
    include!("../../frozen/format_1/sieves.rs");
}
