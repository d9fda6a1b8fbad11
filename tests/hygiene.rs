//! The macros under another name, without a prelude, and under strict lints.

#![no_implicit_prelude]
#![forbid(unsafe_code, unused, nonstandard_style)]
#![deny(warnings, clippy::pedantic, clippy::nursery, unused_qualifications, unused_results)]

mod facade {
    pub use ::fks as renamed;
}

use facade::renamed::{Filter, Key, Map, Set, fks_filter, fks_map, fks_match, fks_set, key};

#[derive(Key)]
#[fks(crate = facade::renamed)]
enum Side {
    Left,
    Right,
}

const BASE: u32 = 7;

static WORDS: Map<&str, u8> = fks_map! { "a" | "b" => 1, #[cfg(test)] "c" => 2 };
static NUMBERS: Set<u32> = fks_set![#![family = "linear"] 1, 100_000, BASE + 1, 1 << 31];
static SIDES: Map<(Side, i8), u8> = fks_map! { #![value_type = u8] (Side::Left, -1) => 3 };
static FILTER: Filter<u32> = fks_filter![BASE];

#[::core::prelude::v1::test]
fn tables_answer() {
    ::core::assert_eq!((WORDS["b"], WORDS["c"], SIDES[&(Side::Left, -1)]), (1, 2, 3));
    ::core::assert!(NUMBERS.contains(&8) && FILTER.may_contain(&7));
    let side = fks_match!(match Side::Right {
        Side::Left => 1,
        #[cfg(test)]
        _other => 2,
    });
    ::core::assert_eq!(
        fks_match!(match side {
            1 => {
                0
            }
            2 | 3 => 1,
            other => other,
        }),
        1
    );
    ::core::assert!(!SIDES.const_contains(key!((Side::Right, -1))));
}
