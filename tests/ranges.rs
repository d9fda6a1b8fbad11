//! Ranges of literals as keys.

#![deny(warnings)]

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_match, fks_set};

#[test]
fn a_range_is_its_keys() {
    macro_rules! same {
        ($($type:ty: $range:expr;)*) => {$({
            static SET: Set<$type> = fks_set![#![ordered] $range];
            assert!(SET.iter().eq($range), "{}", stringify!($range));
            assert!(($range).all(|key| SET.contains(&key)));
        })*};
    }
    same! {
        u8: 0..=255;
        u8: b'a'..b'f';
        u8: 250..=b'\xFF';
        i8: -128..=127;
        i32: -2..2;
        i64: -9..-7i64;
        u16: 7..=7;
        usize: 0x10usize..0x20;
        char: 'a'..'e';
        char: '\u{D7FE}'..='\u{E001}';
        char: '\u{D7FE}'..'\u{E000}';
        char: '\u{10FFFE}'..='\u{10FFFF}';
        i128: -0x8000_0000_0000_0000_0000_0000_0000_0000..-0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFD;
        u128: 0x7FFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFE..=0x8000_0000_0000_0000_0000_0000_0000_0001;
        u128: 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFD..=0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF;
    }
}

#[test]
fn an_excluded_end_need_not_fit() {
    static BYTES: Set<u8> = fks_set![254..256];
    assert!(BYTES.iter().eq([254, 255]));
}

#[test]
fn a_suffix_on_either_end_gives_the_type() {
    assert_eq!(size_of_val(&fks_set![1..3u16].index(0).unwrap()), 2);
    assert_eq!(size_of_val(&fks_set![1u64..3].index(0).unwrap()), 8);
}

#[test]
fn in_maps_and_filters() {
    static CLASSES: Map<char, &str> = fks_map! {
        'a'..='z' | '_' | ('A'..='Z') => "letter",
        #[cfg(test)]
        '0'..':' => "digit",
        #[cfg(not(test))]
        '0'..='1' => "bit",
    };
    static FILTER: Filter<u16> = fks_filter![#![false_positive_rate = 1e-6] 100..200, 7];
    for c in '\0'..='ÿ' {
        let letter = (c.is_ascii_alphabetic() || c == '_').then_some("letter");
        assert_eq!(CLASSES.get(&c).copied(), letter.or(c.is_ascii_digit().then_some("digit")));
    }
    assert!(std::ptr::eq(&CLASSES[&'a'], &CLASSES[&'Z']));
    assert!((0..300).all(|n| FILTER.may_contain(&n) == matches!(n, 7 | 100..200)));
}

#[test]
fn beside_constants_and_lists() {
    const LIST: [(i8, u8); 1] = [(50, 3)];
    static MAP: Map<i8, u8> = fks_map! { #![ordered] -1..=1 | i8::MAX => 1, ..LIST, 8..10 => 2 };
    assert!(MAP.keys().eq([-1, 0, 1, 127, 50, 8, 9]));
    assert!(MAP.keys().map(|key| MAP[&key]).eq([1, 1, 1, 1, 3, 2, 2]));
}

#[test]
fn forwarded_patterns_and_ends() {
    macro_rules! forward {
        ($pattern:pat, $low:literal, $high:expr) => {
            fks_set![#![ordered] $pattern, $low..$high]
        };
    }
    assert!(forward!(1..=2 | 5, -3, -1).iter().eq([1, 2, 5, -3, -2]));
}

#[test]
fn arms_agree_with_match() {
    macro_rules! agree {
        ($queries:expr, $arms:tt) => {
            for query in $queries {
                assert_eq!(fks_match!(match query $arms), match query $arms, "{query:?}");
            }
        };
    }
    agree!('\0'..='ÿ', { 'a'..='f' | '0'..='9' => 1, 'x' => 2, 'A'..'G' => 3, _ => 0 });
    agree!(i8::MIN..=i8::MAX, { -2..2 => 1, i8::MAX | 100..=110 => 2, _ => 0 });
    // These have too many keys for a pattern each.
    agree!('\0'..='\u{FFFF}', { 'a'..='z' => 1, '一'..='鿿' | '_' => 2, 'é' => 3, _ => 0 });
    agree!(0..=u16::MAX, { u16::MAX => 1, 1000..1300 => 2, 5..=6 => 3, _ => 0 });
}

#[test]
fn more_arms_than_a_byte_can_number() {
    macro_rules! arms {
        ($query:ident [$($key:tt)*]) => {
            fks_match!(match $query { $($key => $key,)* 1000..2000 => -1, _ => -2 })
        };
        ($query:ident [$($key:tt)*] $step:tt $($steps:tt)*) => {
            arms!($query [$($key ($key + $step))*] $($steps)*)
        };
    }
    for query in 0..2100 {
        let expected = match query {
            0..256 => query,
            1000..2000 => -1,
            _ => -2,
        };
        assert_eq!(arms!(query [0] 1 2 4 8 16 32 64 128), expected);
    }
}

#[test]
fn numbers_past_i128_max_are_keys_of_u128() {
    static SLICES: fks::Set<&[u128]> =
        fks::fks_set![&[1, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF], &[]];
    static PAIRS: fks::Set<(u8, u128)> =
        fks::fks_set![(1, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF)];
    assert!(SLICES.contains(&[1, u128::MAX]) && PAIRS.contains(&(1, u128::MAX)));
}
