//! Every macro in the first edition, where `::core` is not a path and `async` is a name.

#![cfg(test)]

#[macro_use]
extern crate fks;

extern crate trybuild;

use fks::{Filter, Map, Set};

#[test]
fn included_tables() {
    static WORDS: Set<&str> = include_table!("words");
    static ROOTS: Map<usize, u16> = include_table!("roots");
    static STATUS: Map<u16, str> = include_table!("status");
    assert_eq!((WORDS.contains("else"), ROOTS[&89_401], &STATUS[&200]), (true, 299, "OK"));

    static OPTIONS: Map<u8, Option<&[Option<char>]>> = include_table!("options");
    static LISTS: Map<u8, [u16]> = include_table!("lists");
    assert_eq!((OPTIONS[&1], OPTIONS[&2], LISTS[&1][299]), (Some(&[Some('a')][..]), None, 7));
}

#[test]
fn macros() {
    #[derive(Key)]
    enum Side {
        Left,
        Right,
    }
    static NUMBERS: Set<u8> = fks_set![#![family = "linear"] 1, u8::MAX, #[cfg(test)] 3];
    static SIDES: Map<(Side, &[u8]), u8> = fks_map! { (Side::Left, b"a") => 1 };
    static FILTER: Filter<&str> = fks_filter!["a", concat!("b", 1)];
    assert!(NUMBERS.contains(&3) && NUMBERS.contains(&255) && FILTER.may_contain("b1"));
    assert_eq!(SIDES.const_get(key!((Side::Left, b"a"))), Some(&1));
    assert_eq!(SIDES.get(&(Side::Right, "a")), None);

    let async = 2;
    assert_eq!(
        fks_match!(match &b"bc"[..] {
            b"a" => 1,
            b"bc" => async << 1,
            _ => 0,
        }),
        4
    );
}

/// Here, because the tests of `fks` itself have every feature on.
#[test]
fn a_missing_feature_is_named() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}
