//! Structs as keys.

#![forbid(unsafe_code)]
#![deny(warnings)]

use fks::{Filter, Key, Map, Set, SetView, fks_filter, fks_map, fks_match, fks_set, key};

#[derive(Key, Debug, PartialEq)]
struct Port(u16);

#[derive(Key, Debug, PartialEq)]
struct Name<'a> {
    /// The compiler puts this field last.
    pub(crate) id: u8,
    space: &'a str,
}

const fn svg(id: u8) -> Name<'static> {
    Name { id, space: "svg" }
}

const ROOT: Name<'_> = Name { id: 0, space: "" };

#[test]
fn a_newtype_is_its_field() {
    #[derive(Key, Debug, PartialEq)]
    struct Word<'a>(pub &'a str);
    #[derive(Key, Debug, PartialEq)]
    struct Point(pub (i8, i8));

    static PORTS: Map<Port, &str> = fks_map! { Port(80) | Port(8080) => "http", Port(22) => "ssh" };
    assert!(PORTS.keys().map(|port| port.0).eq(fks_set![80u16, 8080, 22]));
    assert_eq!((PORTS.get(&Port(8080)), PORTS.get(&Port(81))), (Some(&"http"), None));
    assert_eq!(const { PORTS.const_get(key!(Port(22))) }, Some(&"ssh"));

    let words = fks_set![#![ignore_ascii_case] Word("If"), Word("else")];
    assert_eq!(words.get_key(&Word(&String::from("iF"))), Some(Word("If")));
    let points = fks_set![Point((0, -1))];
    assert!(points.iter().eq([Point((0, -1))]) && !points.contains(&Point((-1, 0))));
    assert!(points.contains(&Point((0, -1))));
}

#[test]
fn a_struct_is_asked_with_short_lived_borrows() {
    static NAMES: Set<Name<'static>> =
        fks_set![#![ordered] Name { space: "html", id: 1 }, svg(1), ROOT];
    static FILTER: Filter<Name<'static>> = fks_filter![#![false_positive_rate = 1e-6] svg(1)];
    let space = String::from("svg");
    let (hit, miss) = (Name { id: 1, space: &space }, Name { id: 2, space: &space });
    assert_eq!((NAMES.get_index(&hit), NAMES.get_index(&&miss)), (Some(1), None));
    assert!(NAMES.contains(&&hit) && FILTER.may_contain(&hit) && !FILTER.may_contain(&miss));
    assert!(NAMES.iter().eq([Name { id: 1, space: "html" }, svg(1), ROOT]));
    assert_eq!(const { NAMES.const_get_index(key!(ROOT)) }, Some(2));
}

#[test]
fn structs_are_arms() {
    let arm = |name: Name<'_>| {
        fks_match!(match name {
            Name { id: 1, space: "html" } | ROOT => 100,
            svg(2) => 200,
            other => other.id,
        })
    };
    assert_eq!([ROOT, Name { id: 1, space: "html" }, svg(2), svg(3)].map(arm), [100, 100, 200, 3]);
}

#[test]
fn fields_are_any_keys() {
    #[derive(Key, Debug, PartialEq)]
    enum Side {
        Left,
        Right,
    }
    #[derive(Key, Debug, PartialEq)]
    struct Fixed(&'static str, Side);
    #[derive(Key, Debug, PartialEq)]
    struct Outer<'a, 'b: 'a> {
        name: Name<'a>,
        fixed: Fixed,
        r#type: (&'b str, Port),
        path: &'static [u32],
    }
    const fn outer(side: Side, path: &'static [u32]) -> Outer<'static, 'static> {
        Outer { name: svg(1), fixed: Fixed("x", side), r#type: ("y", Port(2)), path }
    }
    static SET: Set<Outer<'_, '_>> =
        fks_set![outer(Side::Left, &[70_000]), outer(Side::Right, &[])];
    assert!(SET.iter().eq([outer(Side::Left, &[70_000]), outer(Side::Right, &[])]));
    assert!(SET.iter().all(|key| SET.contains(&key)) && !SET.contains(&outer(Side::Left, &[])));
}

#[test]
fn parameters_and_forwarded_fields() {
    #[derive(Key, Debug, PartialEq)]
    struct Tagged<T: Copy = u8, const N: usize = 2>(T, [u8; N])
    where
        T: Into<i64>;
    macro_rules! declare {
        ($name:ident<$life:lifetime>($($visibility:vis $of:ty),*)) => {
            #[derive(Key)]
            struct $name<$life>($($visibility $of),*);
        };
    }
    declare!(Pair<'a>(pub &'a str, (u8, u8), pub(crate) bool));

    static TAGS: Set<Tagged<u16>> = fks_set![Tagged(300, *b"ab")];
    assert_eq!(TAGS.get_key(&Tagged(300, *b"ab")), Some(Tagged(300, *b"ab")));
    let pairs = fks_set![Pair("a", (1, 2), true)];
    assert!(pairs.contains(&Pair("a", (1, 2), true)) && !pairs.contains(&Pair("a", (2, 1), true)));
}

#[test]
fn a_saved_table_of_tuples_opens_as_structs() {
    let bytes = fks_build::Set::from_iter([(1u8, "svg")]).to_bytes().unwrap();
    let view = SetView::<Name<'_>>::from_bytes(&bytes).unwrap();
    assert!(view.contains(&svg(1)) && view.iter().eq([svg(1)]));
}

/// This file denies warnings, so none of these has one.
#[test]
fn a_bitwise_or_that_is_plainly_meant() {
    const PORTS: [Port; 4] = [Port(0), Port(0), Port(0), Port(9)];
    const fn port(_: fn(u8) -> u8, is_on: bool) -> Port {
        Port(is_on as u16)
    }
    static SET: Set<Port> = fks_set![
        #![ordered]
        Port((80 | 443)),
        Port(const { 2 | 4 }),
        Port(PORTS[1 | 2].0),
        Port(matches!(5, 1 | 2) as u16),
        port(|n| n | 1, false || true),
    ];
    assert!(SET.iter().map(|port| port.0).eq([507, 6, 9, 0, 1]));
    #[forbid(unused_parens)]
    static NAMES: Set<Name<'_>> = fks_set![Name { id: (1 | 2), space: "svg" }];
    assert!(NAMES.contains(&svg(3)));
}

#[test]
#[expect(deprecated)]
fn a_bitwise_or_that_looks_like_alternatives_is_still_one_key() {
    assert!(fks_set![Port(80 | 443)].iter().eq([Port(507)]));
}
