//! Ranges, keys that other macros make, and the option `threads`.

use fks::{Map, Set, fks_filter, fks_map, fks_match, fks_set};

#[test]
fn ranges() {
    static CLASSES: Map<char, u8> = fks_map! { 'a'..='z' | '_' => 1, '0'..'8' => 2 };
    const NEAR_ZERO: Set<i8> = fks_set![#![ordered] -2..2, i8::MAX];
    assert_eq!((CLASSES[&'z'], CLASSES[&'7'], CLASSES.len()), (1, 2, 35));
    assert!(NEAR_ZERO.iter().eq([-2, -1, 0, 1, 127]));
    assert!(fks_set![b'a'..=b'c'].contains(&b'c') && fks_filter![1u16..4].may_contain(&3));
    let class = |n: u32| {
        fks_match!(match n {
            0..10 => 1,
            10..=99 | 0x100 => 2,
            _ => 3,
        })
    };
    assert_eq!([9, 10, 99, 100, 256].map(class), [1, 2, 2, 3, 2]);
}

#[test]
fn ranges_at_the_ends_of_their_types() {
    static BYTES: Set<u8> = fks_set![0..=255];
    static LEAST: Set<i128> = fks_set![
        -0x8000_0000_0000_0000_0000_0000_0000_0000..=-0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF
    ];
    static GREATEST: Set<i128> = fks_set![
        0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFE..=0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF
    ];
    static ACROSS: Set<u128> = fks_set![
        0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF..=0x8000_0000_0000_0000_0000_0000_0000_0000
    ];
    assert!(BYTES.len() == 256 && LEAST.contains(&i128::MIN) && GREATEST.contains(&i128::MAX));
    assert!(ACROSS.len() == 2 && ACROSS.contains(&(1 << 127)));
    assert_eq!(fks_set!['\u{D7FF}'..='\u{E000}'].len(), 2);
}

#[test]
fn made_keys() {
    macro_rules! keywords {
        ($($word:ident)*) => {
            fks_set![#![ignore_case] $(stringify!($word), concat!("end", stringify!($word), 1)),*]
        };
    }
    static KEYWORDS: Set<&str> = keywords!(if while);
    assert!(KEYWORDS.contains("IF") && KEYWORDS.contains("EndWhile1"));
    assert!(fks_match!(match "ab" {
        concat!("a", 'b') => true,
        _ => false,
    }));
}

#[test]
fn a_shadowed_macro() {
    macro_rules! stringify {
        ($word:ident) => {
            "other"
        };
    }
    static SET: Set<&str> = fks_set![stringify!(word), "b"];
    assert!(SET.contains("other") && !SET.contains("word"));
}

#[test]
fn threads() {
    assert!(fks_set![#![threads = 1] "a"].contains("a"));
    assert_eq!(fks_map! { #![threads = 2] "a" => 1 }["a"], 1);
    assert!(fks_filter![#![threads = 2] "a"].may_contain("a"));
    assert!(fks_match!(#![threads = 2] match "a" { "a" => true, _ => false }));
}
