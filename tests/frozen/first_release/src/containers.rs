//! The methods of the containers, and the families.

use std::borrow::Cow;

use fks::family::{PRIME, carter_wegman};
use fks::iter::{Entries, Keys, Values};
use fks::{Family, Filter, Map, Set, fks_filter, fks_map, fks_set};

use crate::Method;

static MAP: Map<&str, u8> = fks_map! { #![ordered] "b" => 1, "a" => 2 };
static SET: Set<u16> = fks_set![#![ordered] 3, 1, 2];

#[test]
fn map() {
    let entry: Option<(&'static str, &'static u8)> = MAP.get_entry(&String::from("a"));
    assert_eq!([entry, MAP.index(1)], [Some(("a", &2)); 2]);
    assert_eq!(
        (MAP.get("a"), MAP.get_key("a"), MAP.get_index("a")),
        (Some(&2), Some("a"), Some(1))
    );
    assert!(MAP.contains_key("b") && MAP["b"] == 1 && MAP.len() == 2 && !MAP.is_empty());
    let (keys, values): (Keys<&str>, Values<&str, u8>) = (MAP.keys(), MAP.values());
    assert!(keys.eq(MAP.as_set().iter()) && values.rev().eq(&[2, 1]));
    let all: [Entries<&str, u8>; 3] = [MAP.entries(), MAP.iter(), (&MAP).into_iter()];
    assert!(all.into_iter().all(|entries| entries.eq([("b", &1), ("a", &2)])));
    assert!(MAP.into_iter().eq(&MAP) && MAP.get_batch(&["a", "c"]).eq([Some(&2), None]));
    assert_eq!(format!("{MAP:?} {:?}", MAP.keys()), r#"{"b": 1, "a": 2} ["b", "a"]"#);
    assert_eq!(serde_json::to_string(&MAP).unwrap(), r#"{"b":1,"a":2}"#);
    assert!(MAP == fks_map! { "a" => 2, "b" => 1 } && MAP != Map::default());
}

#[test]
fn set() {
    let other = fks_set![#![ordered] 2, 4];
    assert_eq!((SET.get_key(&1), SET.get_index(&1), SET.index(0)), (Some(1), Some(1), Some(3)));
    assert!(SET.contains(&1) && SET.len() == 3 && !SET.is_empty() && SET.into_iter().eq(&SET));
    assert!(SET.is_subset(&SET) && SET.is_superset(&Set::default()) && !SET.is_disjoint(&other));
    assert!(SET.union(&other).clone().rev().eq([4, 2, 1, 3]));
    assert!(SET.intersection(&other).clone().rev().eq([2]));
    assert!(SET.difference(&other).clone().rev().eq([1, 3]));
    assert!(SET.contains_batch(&[1, 4]).eq([true, false]) && SET.contains_batch(&[&1]).len() == 1);
    assert_eq!(format!("{SET:?}"), "{3, 1, 2}");
    assert_eq!(serde_json::to_string(&SET).unwrap(), "[3,1,2]");
}

#[test]
fn filter() {
    static FILTER: Filter<(u8, &str)> = fks_filter![(1, "a")];
    let bits: u64 = FILTER.bits();
    assert!(FILTER.may_contain(&(1, "a")) && FILTER.len() == 1 && !FILTER.is_empty() && bits > 0);
    assert!(
        !Filter::<u8>::default().may_contain(&0) && format!("{FILTER:?}").starts_with("Filter")
    );
}

#[test]
fn queries() {
    struct Name;
    impl AsRef<[u8]> for Name {
        fn as_ref(&self) -> &[u8] {
            b"a"
        }
    }
    let (text, bytes) = (String::from("a"), b"a".to_vec());
    let found = [
        MAP.get(&"a"),
        MAP.get(&&text),
        MAP.get(b"a"),
        MAP.get(&[97]),
        MAP.get(&[97][..]),
        MAP.get(&vec![97]),
        MAP.get(&Cow::Borrowed(&bytes[..])),
        MAP.get(&bytes.clone().into_boxed_slice()),
        MAP.get(&Name),
        MAP.get(&Name as &dyn AsRef<[u8]>),
    ];
    assert_eq!(found, [Some(&2); 10]);
    assert!(SET.contains(&&1) && SET.contains(&(1 << 1)) && !SET.contains(&!0));

    static PAIRS: Set<(Method, &str, u64)> = fks_set![(Method::Get, "a", 1 << 40)];
    assert!(
        PAIRS.contains(&(&Method::Get, &text, &(1 << 40)))
            && PAIRS.contains(&&(Method::Get, Name, 1 << 40))
    );

    type Twelve = (u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    static TWELVE: Set<Twelve> = fks_set![(1, 2, 3, 4, 5, 6, -7, -8, -9, -10, -11, -12)];
    assert!(TWELVE.contains(&(1, 2, 3, 4, 5, 6, -7, -8, -9, -10, -11, -12)));
}

#[test]
fn turbofish() {
    assert_eq!([MAP.get::<str>("a"), Map::<&str, u8>::get::<[u8]>(&MAP, b"a")], [Some(&2); 2]);
    assert!(MAP.contains_key::<str>("a") && MAP.get_key::<str>("a").is_some());
    assert!(MAP.get_entry::<str>("a").is_some() && MAP.get_index::<&str>(&"a").is_some());
    assert!(SET.contains::<u16>(&1u8.into()) && SET.get_key::<&u16>(&&1) == SET.index(1));
    assert!(SET.get_index::<u16>(&1).is_some() && fks_filter![1u8].may_contain::<u8>(&1));
    assert_eq!(MAP.get_batch::<&str>(&[]).len() + SET.contains_batch::<u16>(&[]).len(), 0);
}

#[test]
fn families() {
    const ALL: &[Family] = Family::ALL;
    const NAME: &str = Family::CarterWegman.name();
    const CELLS: u32 = Family::Linear.cells(5);
    const RANDOM: [u8; Family::Linear.random_len(2, CELLS)] =
        [0; Family::Linear.random_len(2, CELLS)];
    const HASH: Option<u32> = Family::Linear.hash(&RANDOM, b"ab", CELLS);
    const TEXTBOOK: u32 = carter_wegman::<PRIME>(2, 0, 13, b"ab", 10);
    assert_eq!(
        ALL[..3],
        [Family::CarterWegman, fks::family::Family::Linear, fks_build::Family::DotProduct]
    );
    assert_eq!(
        (NAME, CELLS, HASH, TEXTBOOK, PRIME),
        ("carter-wegman", 8, Some(0), 3, (1 << 61) - 1)
    );
}
