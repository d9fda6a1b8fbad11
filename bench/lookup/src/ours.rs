//! Our contenders, and the floor.

use std::hint::black_box;

use sets::{Contender, Keys, Query, contender};

pub const DIRECT: &str = "fks";
pub const BY_REFERENCE: &str = "fks by &Map";
pub const BATCH: &str = "fks batch";
pub const FLOOR: &str = "floor";

macro_rules! tables {
    ($($set:ident: $type:ty,)*) => {
        $(mod $set {
            use super::*;

            static TABLE: fks::Map<$type, u32> = fks::include_table!(stringify!($set));

            pub fn contenders() -> Vec<Contender> {
                vec![
                    contender!(DIRECT, |key: $type| TABLE.get(&key)),
                    contender!(BY_REFERENCE, table = black_box(&TABLE), |key: $type| table.get(&key)),
                    Contender {
                        name: BATCH,
                        summing: Box::new(|stream| sets::summing(TABLE.get_batch(<$type>::all(stream)))),
                        branching: Box::new(|stream| sets::branching(TABLE.get_batch(<$type>::all(stream)))),
                    },
                ]
            }
        })*

        pub fn contenders(set: &str) -> Vec<Contender> {
            match set {
                $(stringify!($set) => $set::contenders(),)*
                _ => Vec::new(),
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));

/// Loads both ends of the key, and one word of a table that has a word for each key.
pub fn floor(keys: &Keys) -> Contender {
    let words = || vec![1u32; keys.count()];
    let pick = |table: &'static [u32], bits: u32| {
        table.get(((u64::from(bits.wrapping_mul(0x9E37_79B9)) * table.len() as u64) >> 32) as usize)
    };
    match keys {
        Keys::Integers(_) => contender!(FLOOR, table = words(), |key: u32| pick(table, key)),
        Keys::Texts(_) => contender!(FLOOR, table = words(), |key: &'static str| {
            let (bytes, len) = (key.as_bytes(), key.len());
            pick(table, u32::from_le_bytes([bytes[0], bytes[len / 2], bytes[len - 1], len as u8]))
        }),
    }
}
