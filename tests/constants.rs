//! Keys that are not literals, and lookups in constant expressions.

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_set, key};

const BASE: u16 = 0x100;
const NAME: &str = "name";

/// Neither `Copy` nor `Clone`.
#[derive(fks::Key, Debug, PartialEq)]
#[repr(i64)]
enum Level {
    Low = i64::MIN,
    Middle = 0,
    High,
    #[cfg(any())]
    Absent,
}

#[derive(fks::Key)]
enum Never {}

#[test]
fn expressions_mix_with_literals() {
    const fn product<const A: u16, const B: u16>() -> u16 {
        A * B
    }
    static MAP: Map<u16, char> = fks_map! {
        BASE => 'a', BASE + 4 | 7 => 'b', u16::MAX => 'c', (BASE | 1) => 'd',
        product::<21, 2>() => 'e', BASE / (BASE / 2) => 'f', if BASE > 9 { 3 } else { 4 } => 'g',
    };
    let expected = [
        (256, 'a'),
        (260, 'b'),
        (7, 'b'),
        (65_535, 'c'),
        (257, 'd'),
        (42, 'e'),
        (2, 'f'),
        (3, 'g'),
    ];
    for key in 0..=u16::MAX {
        assert_eq!(
            MAP.get(&key),
            expected.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
        );
    }
}

#[test]
fn arithmetic_without_suffixes_is_not_cut_to_32_bits() {
    const SHIFT: u32 = 50;
    static FLAGS: Set<u64> = fks_set![1 << 31, 1 << 40, 1 << SHIFT, (1 << 33) - 1, !0u64];
    assert_eq!(
        FLAGS,
        fks_set![
            0x8000_0000,
            0x100_0000_0000,
            0x4_0000_0000_0000,
            0x1_FFFF_FFFF,
            0xFFFF_FFFF_FFFF_FFFF
        ]
    );
}

#[test]
fn texts() {
    const MAGIC: [u8; 2] = *b"MZ";
    static WORDS: Set<&str> =
        fks_set![#![ignore_ascii_case] NAME, concat!("a", 1), stringify!(Word), "plain"];
    static BYTES: Set<&[u8]> = fks_set![NAME.as_bytes(), &MAGIC, b"x"];
    static ARRAYS: Set<[u8; 2]> = fks_set![MAGIC, [0; 2], [MAGIC[1], 1]];
    assert_eq!(WORDS, fks_set!["name", "a1", "Word", "plain"]);
    assert_eq!(WORDS.get_key("WORD"), Some("Word"));
    assert!(BYTES.len() == 3 && ["name", "MZ", "x"].iter().all(|key| BYTES.contains(key)));
    assert_eq!(ARRAYS, fks_set![*b"MZ", [0, 0], [b'Z', 1]]);
}

#[test]
fn enums_and_tuples() {
    const PAIR: (Level, &str) = (Level::High, "pair");
    static LEVELS: Map<Level, u8> = fks_map! { #![ordered] Level::High => 1, Level::Low => 2 };
    static PAIRS: Set<(Level, &str)> = fks_set![(Level::Low, NAME), PAIR, (Level::Low, "x")];
    assert!(LEVELS.iter().eq([(Level::High, &1), (Level::Low, &2)]));
    assert_eq!(LEVELS.get(&Level::Middle), None);
    assert_eq!(PAIRS.get_key(&(Level::High, "pair")), Some(PAIR));
    assert!(PAIRS.contains(&(Level::Low, "name")) && !PAIRS.contains(&(Level::High, "name")));
    assert_eq!(Set::<Never>::new().iter().count(), 0);
}

/// The compiler and the macro run one construction, so they number the keys alike.
#[test]
fn constants_give_the_table_that_literals_do() {
    macro_rules! both {
        ($([$($option:tt)*])*) => {$({
            let by_macro = fks_map! { $($option)* "name" => 1, "b" | "c" => 2, "a rather long key indeed" => 3 };
            let by_rustc = fks_map! { $($option)* NAME => 1, "b" | "c" => 2, "a rather long key indeed" => 3 };
            assert!(by_macro.iter().eq(&by_rustc));
            assert_eq!(by_rustc.get("c"), Some(&2));
        })*};
    }
    both! {
        [] [#![seed = 9]] [#![ordered]] [#![compact]] [#![textbook]]
        [#![family = "carter-wegman"]] [#![family = "linear"]] [#![family = "dot-product"] #![textbook]]
    }
    let filter: Filter<u16> = fks_filter![#![false_positive_rate = 0.1] BASE, 1, 2];
    let same: Filter<u16> = fks_filter![#![false_positive_rate = 0.1] 256, 1, 2];
    assert!((0..2_000).all(|key| filter.may_contain(&key) == same.may_contain(&key)));
}

#[test]
fn a_thousand_constants_need_no_attribute() {
    macro_rules! thousand {
        ([$($key:tt)*]) => { fks_map! { $($key * 7_919u32 => $key),* } };
        ([$($key:tt)*] $step:tt $($steps:tt)*) => { thousand!([$($key ($key + $step))*] $($steps)*) };
    }
    macro_rules! named {
        ([$($key:tt)*]) => { fks_set![$(stringify!($key)),*] };
        ([$($key:tt)*] $step:tt $($steps:tt)*) => { named!([$($key ($key $step))*] $($steps)*) };
    }
    static NUMBERS: Map<u32, u32> = thousand!([0] 1 2 4 8 16 32 64 128 256 512);
    static NAMES: Set<&str> = named!([x] a b c d e f g h i j);
    assert_eq!((NUMBERS.len(), NAMES.len()), (1024, 1024));
    assert!((0..2_000).all(|n| NUMBERS.get(&(n * 7_919)) == (n < 1024).then_some(&n)));
    assert!(NAMES.contains("x") && !NAMES.contains("y"));
    assert!(NAMES.iter().enumerate().all(|(index, name)| NAMES.get_index(name) == Some(index)));
}

#[test]
fn lookups_in_constants() {
    static STATUS: Map<u16, &str> = fks_map! { 200 => "OK", 301 | 308 => "Moved" };
    const WORDS: Set<&str> = fks_set![#![compact] #![ignore_ascii_case] "if", NAME];
    static LEVELS: Map<Level, u8> = fks_map! { Level::High => 1 };
    static PAIRS: Set<(&str, i8)> = fks_set![("a", -1)];
    static WEAK: Filter<&[u8]> = fks_filter![#![false_positive_rate = 1e-6] b"123"];

    assert_eq!(const { (STATUS.const_get(&308), STATUS.const_get(&404)) }, (Some(&"Moved"), None));
    assert_eq!(const { [WORDS.const_contains("NAME"), WORDS.const_contains("el")] }, [true, false]);
    assert_eq!(const { LEVELS.const_get(key!(Level::High)) }, Some(&1));
    assert_eq!(
        const { [LEVELS.const_contains(key!(Level::Low)), STATUS.const_contains(&200)] },
        [false, true]
    );
    assert_eq!(
        const { [PAIRS.const_contains(key!(("a", -1))), PAIRS.const_contains(key!(("a", 1)))] },
        [true, false]
    );
    assert_eq!(
        const { [WEAK.const_may_contain(b"123"), WEAK.const_may_contain(b"124")] },
        [true, false]
    );
}

#[test]
#[should_panic = "a constant lookup takes ASCII keys only"]
fn a_constant_lookup_cannot_fold_unicode() {
    let set: Set<&str> = fks_set![#![ignore_case] "é"];
    set.const_contains("É");
}

#[test]
fn any_key_can_show_how_tuples_nest() {
    const INNER: (u8, u8) = (5, 6);
    static SET: Set<(u8, (u8, u8))> = fks_set![(1, INNER), (2, (3, 4))];
    assert!(SET.contains(&(1, (5, 6))) && SET.contains(&(2, (3, 4))) && !SET.contains(&(2, INNER)));
}

#[test]
fn a_tuple_constant_shows_its_own_shape() {
    const PAIR: (&str, (u8, bool)) = ("a", (1, true));
    let set = fks_set![PAIR];
    assert!(set.iter().eq([PAIR]) && set.contains(&PAIR) && !set.contains(&("a", (1, false))));
}

/// The search for one level gives way to two at about this size, and long keys make it slow.
#[test]
fn long_keys_with_one_constant() {
    const FIRST: &str = "000 is the start of a key of forty bytes";
    static SET: Set<&str> = include!("constants/long_keys.rs");
    assert_eq!(SET.iter().filter(|key| key.len() == 40 && SET.contains(key)).count(), 156);
}

#[test]
fn a_constant_lookup_stops_at_both_ends_of_a_range() {
    static SET: Set<u8> = fks_set![5, 6, 7, 8];
    assert!((0..=u8::MAX).filter(|key| SET.const_contains(key)).eq(5..=8));
}

#[test]
fn a_constant_lookup_in_a_filter_of_tuples() {
    static PAIRS: Filter<(&str, u8)> =
        fks_filter![#![false_positive_rate = 1e-6] ("a", 1), ("b", 2), ("c", 3), ("d", 4)];
    const ANSWERS: [bool; 2] =
        [PAIRS.const_may_contain(key!(("c", 3))), PAIRS.const_may_contain(key!(("c", 4)))];
    assert_eq!(ANSWERS, [true, false]);
}

#[test]
fn a_constant_lookup_cuts_no_field_to_its_cell() {
    static MOVES: Set<(i32, u64)> = fks_set![(-1, 0), (1, 1)];
    const FOUND: [bool; 3] = [
        MOVES.const_contains(fks::key!((-1, 0))),
        MOVES.const_contains(fks::key!((255, 0))),
        MOVES.const_contains(fks::key!((1, 257))),
    ];
    assert_eq!(FOUND, [true, false, false]);
}
