//! `stringify!` and `concat!` as keys.

#![deny(warnings)]
#![allow(clippy::useless_concat)]

use fks::{Filter, Map, Set, fks_filter, fks_map, fks_match, fks_set};

/// `ignore_case` takes only literals, so this compiles only if the macro reads each key itself.
#[test]
fn they_are_literals() {
    macro_rules! same {
        ($($key:expr),* $(,)?) => {
            static SET: Set<&str> = fks_set![#![ignore_case] #![ordered] $($key),*];
            assert_eq!(SET.iter().collect::<Vec<_>>(), [$($key),*]);
        };
    }
    macro_rules! forward {
        ($word:ident, $type:ty, $number:literal) => {
            same![
                stringify!($word),
                stringify!($type),
                stringify!(r#type),
                stringify![Größe],
                stringify!(_),
                core::stringify!(fn),
                ::std::concat!("a\n", r"\b", 'c', '\u{e9}',),
                concat!(),
                concat!(0x10, 0b11u8, 1_000, 007, -5, -0, $number, true, false),
                concat!(340282366920938463463374607431768211455),
                concat!(stringify!($word), concat!("-", 2)),
            ];
        };
    }
    forward!(word, u8, -0xFF);
}

#[test]
fn in_every_macro_and_in_tuples() {
    static MAP: Map<(&str, u8), u8> =
        fks_map! { #![ignore_case] (stringify!(é), 1) | (concat!("b"), 1) => 2 };
    static FILTER: Filter<&str> = fks_filter![#![ignore_case] stringify!(é)];
    static BYTES: Set<&[u8]> = fks_set![stringify!(a), b"\xFF"];
    assert_eq!((MAP[&("É", 1)], MAP[&("B", 1)]), (2, 2));
    assert!(FILTER.may_contain("É") && BYTES.contains("a"));
    assert!(fks_match!(#![ignore_case] match "É" { stringify!(é) => true, _ => false }));
}

#[test]
fn anything_doubtful_is_left_to_rustc() {
    mod own {
        macro_rules! shout {
            ($word:ident) => {
                concat!(stringify!($word), "!")
            };
        }
        pub(crate) use shout as stringify;
    }
    macro_rules! same {
        ($($key:expr),* $(,)?) => {$(
            assert_eq!(fks_set![$key].iter().collect::<Vec<&str>>(), [$key]);
        )*};
    }
    same![
        stringify!(a + b),
        stringify!(0x10),
        stringify!($crate),
        concat!(1.50, 1e3, 2f32),
        concat!(env!("CARGO_PKG_NAME"), "x"),
        concat!(" a").trim_ascii(),
        own::stringify!(a),
    ];
}

#[test]
fn macros_of_ones_own_with_those_names() {
    macro_rules! concat {
        ($only:literal) => {
            const { $only }
        };
        ($first:literal, $second:literal) => {
            $second
        };
    }
    assert!(fks_set![concat!("a")].contains("a"));
    assert!(fks_set![{ concat!("a", "b") }].contains("b"));
}

/// This is what fails the build if such a macro gives another text.
#[test]
fn the_check_sees_every_difference() {
    let agrees = |texts: &[&str]| fks::__private::are_texts(texts, b"ab\xFF\xFFc\xFF");
    assert!(agrees(&["ab", "", "c"]));
    for other in [["aB", "", "c"], ["a", "", "c"], ["a", "b", "c"], ["ab", "", "cd"]] {
        assert!(!agrees(&other), "{other:?}");
    }
    assert!(!agrees(&["ab", ""]) && !agrees(&["ab", "", "c", ""]));
}
