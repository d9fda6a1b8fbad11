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
    assert!(fks_set![concat!("a", "b")].contains("b"));
}

/// `stringify!` adds `!`, and `concat!` puts `/` between its pieces.
mod shadowed {
    use fks::{Filter, Map, Set, fks_filter, fks_map, fks_match, fks_set};

    macro_rules! stringify {
        ($word:ident) => {
            core::concat!(core::stringify!($word), "!")
        };
    }
    macro_rules! concat {
        ($first:literal, $second:literal) => {
            core::concat!($first, "/", $second)
        };
    }

    #[test]
    fn in_a_set_and_a_filter() {
        static SET: Set<&str> = fks_set![stringify!(a), "b", concat!("c", 1), std::stringify!(d)];
        static FILTER: Filter<&str> = fks_filter![stringify!(a), "b"];
        let mut keys: Vec<_> = SET.iter().collect();
        keys.sort();
        assert_eq!(keys, ["a!", "b", "c/1", "d"]);
        assert!(keys.iter().all(|key| SET.contains(key)));
        assert!(!SET.contains("a") && !SET.contains("c1"));
        assert!(FILTER.may_contain("a!") && FILTER.may_contain("b"));
    }

    /// Each word leads to the first of its row.
    #[test]
    fn in_maps_and_matches() {
        macro_rules! check {
            ([$($option:tt)*] $($first:ident $($other:ident)*),*) => {{
                static MAP: Map<&str, &str> = fks_map! {
                    $($option)*
                    $(stringify!($first) $(| stringify!($other))* => stringify!($first),)*
                    "plain" => "plain",
                };
                let matched = |word: &str| fks_match!($($option)* match word {
                    $(stringify!($first) $(| stringify!($other))* => Some(stringify!($first)),)*
                    "plain" => Some("plain"),
                    _ => None,
                });
                let rows: &[&[&str]] = &[$(&[stringify!($first) $(, stringify!($other))*],)* &["plain"]];
                for row in rows {
                    for &word in *row {
                        assert_eq!((MAP.get(word).copied(), matched(word)), (Some(row[0]), Some(row[0])));
                    }
                }
                assert_eq!((MAP.get("a"), matched("a"), MAP.len()), (None, None, rows.concat().len()));
                MAP
            }};
        }
        check!([] a, b, c, d, e, f, g, h);
        check!([] a b c, d, e f, g, h i j k, l, m n);
        check!([#![compact]] a b c, d, e f, g);
        assert_eq!(check!([#![ignore_ascii_case]] a b, c, d e)["E!"], "d!");
    }

    #[test]
    fn in_order() {
        static MAP: Map<&str, u8> =
            fks_map! { #![ordered] stringify!(z) | "y" => 1, stringify!(a) => 2, "b" => 3 };
        let entries: Vec<_> = MAP.iter().map(|(key, &value)| (key, value)).collect();
        assert_eq!(entries, [("z!", 1), ("y", 1), ("a!", 2), ("b", 3)]);
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn in_a_section() {
        #[allow(unsafe_code)]
        unsafe extern "C" {
            safe static __start_rebuilt: u8;
            safe static __stop_rebuilt: u8;
        }
        static SET: Set<&str> = fks_set![#![link_section = "rebuilt"] stringify!(a)];
        let key = SET.iter().next().unwrap();
        assert_eq!(key, "a!");
        assert!((&raw const __start_rebuilt..&raw const __stop_rebuilt).contains(&key.as_ptr()));
    }

    #[test]
    fn where_the_standard_macro_would_give_duplicates() {
        static MAP: Map<&str, u8> = fks_map! { concat!("a", "bc") => 1, concat!("ab", "c") => 2 };
        assert_eq!((MAP["a/bc"], MAP["ab/c"]), (1, 2));
        let number = |word: &str| {
            fks_match!(match word {
                "a" | "b" => 1,
                stringify!(a) => 2,
                _ => 0,
            })
        };
        assert_eq!(["a", "b", "a!", "b!"].map(number), [1, 1, 2, 0]);
    }

    #[test]
    fn in_tuples_and_beside_constants() {
        const OTHER: &str = "b";
        static TUPLES: Set<(&str, u8)> = fks_set![(stringify!(a), 1), ("a", 2)];
        static MIXED: Set<&str> = fks_set![stringify!(a), OTHER, ..["c"]];
        assert!(TUPLES.contains(&("a!", 1)) && !TUPLES.contains(&("a", 1)));
        assert!(MIXED.contains("a!") && MIXED.contains("c") && !MIXED.contains("a"));
    }
}

/// This is what notices that such a macro gives another text.
#[test]
fn the_check_sees_every_difference() {
    let agrees = |texts: &[&str]| fks::__private::are_texts(texts, b"ab\xFF\xFFc\xFF");
    assert!(agrees(&["ab", "", "c"]));
    for other in [["aB", "", "c"], ["a", "", "c"], ["a", "b", "c"], ["ab", "", "cd"]] {
        assert!(!agrees(&other), "{other:?}");
    }
    assert!(!agrees(&["ab", ""]) && !agrees(&["ab", "", "c", ""]));
}
