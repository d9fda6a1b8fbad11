//! Small tables compile where lints are forbidden, which makes any `allow` in generated code an error.

#![forbid(overflowing_literals, unsafe_code)]
#![forbid(unused_parens, unused_braces, unused_macros, unused_macro_rules, clippy::double_parens)]

use fks::{Key, Map, Names, Set, const_map, const_set, fks_map, fks_set};

const BASE: u16 = 0x100;
const NAME: &str = "name";

#[derive(Key)]
struct Port(u16);

macro_rules! tables {
    ($test:ident, $set:ident, $map:ident) => {
        #[test]
        fn $test() {
            static WORDS: Set<&str> = $set!["if", "else" | "elif"];
            static TEXTS: Set<&str> = $set![NAME, concat!("a", 1), "b"];
            static WIDE: Set<u128> = $set![1, 0xFFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF_FFFF];
            static SIGNED: Set<i8> = $set![-128, 127];
            static OFFSETS: Set<u16> = $set![1 | BASE, BASE + 4];
            static PORTS: Set<Port> = $set![Port(1), Port((80 | 443))];
            static PAIRS: Set<(&str, u16)> = $set![("a", 1), (NAME, self::BASE)];
            static BITS: Set<u64> = $set![1 << 40, (1 | 2), (BASE as u64 / 2)];
            static SLICES: Set<&[u16]> = $set![&[1, 2], &[3]];
            static ARRAYS: Set<[u8; 2]> = $set![[1, 2], [3, 4]];
            static NAMED: Map<&str, u8> = $map! { #![value_type = u8] "a" => 1, "b" => 2 };

            assert!(WORDS.contains("elif") && TEXTS.contains("a1") && WIDE.contains(&u128::MAX));
            assert!(SIGNED.contains(&-128) && OFFSETS.contains(&0x104));
            assert!(PORTS.contains(&Port(80 | 443)) && PAIRS.contains(&("name", 0x100)));
            assert!(BITS.contains(&(1 << 40)) && BITS.contains(&3) && BITS.contains(&0x80));
            assert!(SLICES.contains(&[3][..]) && ARRAYS.contains(&[1, 2]));
            assert_eq!(NAMED.get("b"), Some(&2));
        }
    };
}

tables!(procedural_macros, fks_set, fks_map);
tables!(const_macros, const_set, const_map);

#[test]
fn texts_that_the_compiler_checks() {
    static MADE: Set<&str> = fks_set![stringify!(a), "b"];

    #[derive(Debug, PartialEq, Names)]
    #[fks(prefix = "--")]
    enum Flag {
        #[fks(rename = NAME)]
        Name,
    }

    assert!(MADE.contains("a"));
    assert_eq!(Flag::from_name("--name"), Some(Flag::Name));
}

#[forbid(long_running_const_eval)]
#[test]
fn tables_that_rustc_need_not_evaluate() {
    static WORDS: Set<&str> = fks_set!["if", "else"];
    static NUMBERS: Map<u8, u32> = fks_map! { #![value_type = u32] 1 => 1 << 20, 2 => u32::MAX };
    static PORTS: Map<&str, Option<Port>> =
        fks_map! { #![value_type = Option<Port>] "a" => Some(Port(BASE + 1)), "b" => None };

    #[derive(Debug, PartialEq, Names)]
    #[fks(prefix = "--")]
    enum Flag {
        Name,
    }

    assert!(WORDS.contains("if") && NUMBERS[&1] == 1 << 20);
    assert!(matches!(PORTS["a"], Some(Port(0x101))));
    assert_eq!(Flag::from_name("--Name"), Some(Flag::Name));
}

/// The lint is denied by default, and a table with few entries can still exceed its two million steps.
#[test]
fn slow_values_still_compile() {
    const fn slow() -> u32 {
        let mut steps = 0;
        while steps < 2_100_000 {
            steps += 1;
        }
        steps
    }
    static SLOW: Map<&str, u32> = fks_map! { #![value_type = u32] "a" => slow() };
    static DECLARED: Map<&str, u32> = const_map! { #![value_type = u32] "a" => slow() };
    assert!(SLOW["a"] == 2_100_000 && DECLARED["a"] == 2_100_000);
}
