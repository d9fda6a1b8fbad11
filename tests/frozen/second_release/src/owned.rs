//! The tables that a builder builds at run time.

use std::iter::Zip;
use std::slice::IterMut;

use fks::view::ViewKeys;
use fks::{FilterView, MapView, SetView};
use fks_build::{Filter, Map, OwnedMap, OwnedSet, OwnedValues, Set};

use crate::Outcome;

#[test]
fn set() -> Outcome {
    let set: OwnedSet<&str> = Set::from_iter(["b", "a"]).ordered().build()?;
    let (keys, view): (ViewKeys<&str>, SetView<&str>) = (set.iter(), set.as_view());
    assert!(keys.eq(["b", "a"]) && view.iter().eq(&set));
    assert_eq!([set.get_key::<str>("a"), set.index(1)], [Some("a"); 2]);
    assert!(set.contains_batch(&["a", "c"]).eq([true, false]));
    let bytes: Vec<u8> = set.to_bytes();
    assert_eq!(SetView::from_bytes(&bytes)?, view);
    Ok(())
}

#[test]
fn map() -> Outcome {
    let mut map = Map::new();
    map.insert("b", 1u8).insert_alternatives(["a", "c"], 2);
    let mut map: OwnedMap<&str, u8> = map.ordered().build()?;
    *map.get_mut("a").unwrap() += 10;
    let values: IterMut<u8> = map.values_mut();
    values.for_each(|value| *value += 1);

    let (keys, values): (ViewKeys<&str>, OwnedValues<&str, u8>) = (map.keys(), map.values());
    assert!(keys.eq(map.as_set()) && values.rev().eq(&[13, 13, 2]));
    let all: [Zip<ViewKeys<&str>, OwnedValues<&str, u8>>; 3] =
        [map.iter(), map.entries(), (&map).into_iter()];
    assert!(all.into_iter().all(|entries| entries.eq([("b", &2), ("a", &13), ("c", &13)])));
    assert_eq!([map.get_entry("a"), map.get_key_value("a"), map.index(1)], [Some(("a", &13)); 3]);
    assert!(map.get_key("b") == Some("b") && map.get_batch(&["c", "d"]).eq([Some(&13), None]));
    assert_eq!(MapView::<&str, u8>::from_bytes(&map.to_bytes()?)?.get("c"), Some(13));
    Ok(())
}

#[test]
fn filter() -> Outcome {
    let filter = Filter::from_iter([1u8]).build::<u8>()?;
    let (view, bytes): (FilterView<u8>, Vec<u8>) = (filter.as_view(), filter.to_bytes());
    assert!(view.may_contain(&1) && FilterView::<u8>::from_bytes(&bytes)?.may_contain(&1));
    Ok(())
}

#[test]
fn a_table_of_static_keys_lends_shorter_ones() -> Outcome {
    struct Index(OwnedMap<&'static str, String>);
    impl Index {
        fn words(&self) -> impl Iterator<Item = &str> {
            self.0.keys()
        }
    }
    let index = Index(Map::from_iter([(String::from("a"), String::new())]).build()?);
    assert!(index.words().eq(["a"]));
    Ok(())
}

#[test]
fn arrays_and_slices() -> Outcome {
    let slices = Set::from_iter([vec![1u32], vec![70_000, 2]]).build::<&[u32]>()?;
    let arrays = Set::from_iter([(['a'], [true])]).build::<([char; 1], [bool; 1])>()?;
    assert!(slices.contains(&[70_000, 2]) && !slices.contains(&[2]));
    assert!(arrays.iter().eq([(['a'], [true])]));
    Ok(())
}
