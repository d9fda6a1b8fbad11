//! Tables that are `const`s. Each crate that uses a constant gets a copy of all that it refers to,
//! except of a `static`.

use fks::{KeylessMap, Map, Set, fks_map, include_table};

pub struct Token(pub u16);

pub struct Service {
    pub name: &'static str,
    pub port: u16,
}

#[derive(fks::Key)]
pub struct Path<'a>(pub &'a [u32]);

const KEY: &str = "a";

pub const WORDS: Set<&str> = include_table!("words");
pub const SLICES: Set<&[u32]> = include_table!("slices");
pub const PATHS: Set<Path<'static>> = include_table!("paths");
pub const FEW_NUMBERS: Map<&str, u64> = include_table!("few_numbers");
pub const MANY_NUMBERS: Map<u16, u16> = include_table!("many_numbers");
pub const TEXTS: Map<&str, &str> = include_table!("texts");
pub const PACKED_TEXTS: Map<&str, str> = include_table!("packed_texts");
pub const NESTED: Map<&str, (char, Option<&[i16]>)> = include_table!("nested");
pub const SERVICES: Map<&str, Service> = include_table!("services");
pub const TOKENS: Map<&str, Token> = include_table!("tokens");
pub const KEYLESS: KeylessMap<&str, (u8, u64, u64)> = include_table!("keyless");
pub const LITERALS: Map<&str, Token> =
    fks_map! { #![value_type = Token] "a" | "b" | "c" => Token(1) };
pub const CONSTANTS: Map<&str, Token> =
    fks_map! { #![value_type = Token] KEY | "b" | "c" => Token(1) };

/// Each piece of the tables' data, with its address as the calling crate sees it.
#[macro_export]
macro_rules! addresses {
    () => {
        $crate::addresses![
            WORDS.get_key("a").unwrap(),
            SLICES.iter().next().unwrap(),
            PATHS.iter().next().unwrap().0,
            &FEW_NUMBERS["a"],
            &MANY_NUMBERS[&1],
            &TEXTS["a"],
            TEXTS["a"],
            &PACKED_TEXTS["a"],
            &NESTED["a"],
            NESTED["a"].1.unwrap(),
            &SERVICES["a"],
            SERVICES["a"].name,
            &TOKENS["a"],
            &KEYLESS["a"],
            LITERALS.get_key("a").unwrap(),
            &LITERALS["a"],
            CONSTANTS.get_key("a").unwrap(),
            &CONSTANTS["a"]
        ]
    };
    ($($piece:expr),+) => {
        vec![$((stringify!($piece), std::ptr::from_ref($piece).addr())),+]
    };
}

#[inline(never)]
pub fn addresses_in_the_library() -> Vec<(&'static str, usize)> {
    addresses!()
}
