//! Maps without their keys: from the macro, in a file, and built at run time.

use std::sync::atomic::{AtomicU8, Ordering};

use fks::view::{Container, ViewError, ViewValues};
use fks::{KeylessMap, KeylessMapView, MapView, SetView, fks_keyless_map};
use fks_build::{OwnedKeylessMap, OwnedValues};

use crate::{Outcome, Port};

#[test]
fn methods() {
    static MAP: KeylessMap<&str, u8> = fks_keyless_map! { #![ordered] "a" | "b" => 1, "c" => 5, };
    let value: Option<&'static u8> = MAP.get(&String::from("c"));
    assert_eq!((value, MAP.get(b"a"), MAP.get("d"), MAP["b"]), (Some(&5), Some(&1), None, 1));
    assert_eq!(
        (MAP.get_index("c"), MAP.may_contain("a"), MAP.may_contain("d")),
        (Some(2), true, false)
    );
    let values: fks::iter::Values<&str, u8> = MAP.values();
    assert!(values.eq(&[1, 1, 5]));
    assert_eq!(const { (MAP.len(), MAP.is_empty()) }, (3, false));
    assert_eq!(const { (MAP.const_get("c"), MAP.const_get_index("b")) }, (Some(&5), Some(1)));
    assert_eq!(format!("{MAP:?}"), "KeylessMap { values: [1, 1, 5] }");

    // A batch does not borrow its map.
    let batch = {
        let map = MAP;
        map.get_batch(&["c", "d"])
    };
    assert!(batch.len() == 2 && batch.eq([Some(&5), None]));
}

#[test]
fn empty_maps() {
    const NEW: fks_runtime::KeylessMap<u8, char> = KeylessMap::new();
    let written: KeylessMap<u8, char> = fks_keyless_map! {};
    assert!([NEW, written, KeylessMap::default()].iter().all(|map| map.get(&0).is_none()));
    assert!(KeylessMap::<u8, str>::default().is_empty());
}

#[test]
fn options() {
    macro_rules! with {
        ($($option:meta),* => $query:literal) => {
            fks_keyless_map! { $(#![$option])* "maß" => 1, "b" => 2 }.get($query).copied()
        };
    }
    assert_eq!(with!(seed = 7, threads = 2 => "maß"), Some(1));
    assert_eq!(with!(compact => "b"), Some(2));
    assert_eq!(with!(ignore_ascii_case => "MAß"), Some(1));
    assert_eq!(with!(ignore_case => "MASS"), Some(1));
    assert_eq!(with!(false_positive_rate = 1e-9 => "c"), None);
    assert_eq!(with!(false_positive_rate = 0.01 => "b"), Some(2));
    assert!(with!(false_positive_rate = 1.0 => "c").is_some());

    static HITS: KeylessMap<u8, AtomicU8> =
        fks_keyless_map! { #![value_type = AtomicU8] 1 | 2 => AtomicU8::new(0) };
    HITS[&1].store(3, Ordering::Relaxed);
    assert_eq!(HITS[&2].load(Ordering::Relaxed), 3);
}

#[test]
fn kinds_of_keys() {
    const LIST: [(u16, char); 1] = [(9, 'l')];
    static CONSTANTS: KeylessMap<u16, char> = fks_keyless_map! {
        u16::MAX => 'm',
        1..=3 => 'r',
        #[cfg(any())]
        4 => 'c',
        ..LIST,
    };
    let found = [u16::MAX, 2, 4, 9].map(|key| CONSTANTS.get(&key).copied());
    assert_eq!(found, [Some('m'), Some('r'), None, Some('l')]);
    assert_eq!(fks_keyless_map! { Port(80) => 1 }[&Port(80)], 1);
    assert_eq!(fks_keyless_map! { ("get", 80u16) => 1 }[&("get", 80)], 1);
    assert_eq!(fks_keyless_map! { [1u16, 300] => 1 }[&[1, 300]], 1);
}

#[test]
fn views() -> Outcome {
    let bytes = fks_build::KeylessMap::from_iter([("x", 1u32), ("y", 2)]).ordered().to_bytes()?;
    let view: fks::view::KeylessMapView<'_, &str, u32> = KeylessMapView::from_bytes(&bytes)?;
    assert_eq!((view.get("y"), view.get("z"), view.get_index("y")), (Some(2), None, Some(1)));
    assert!(view.may_contain("x") && !view.may_contain("z") && view.len() == 2 && !view.is_empty());
    let (values, batch): (ViewValues<'_, &str, u32>, _) =
        (view.values(), view.get_batch(&["z", "x"]));
    assert!(values.eq([1, 2]) && batch.len() == 2 && batch.eq([None, Some(1)]));
    assert_eq!(format!("{view:?}"), "KeylessMapView { values: [1, 2] }");
    view.verify()?;

    assert_eq!(MapView::<&str, u32>::from_bytes(&bytes).unwrap_err(), ViewError::Keyless);
    assert_eq!(SetView::<&str>::from_bytes(&bytes).unwrap_err(), ViewError::Keyless);
    let map = fks_build::Map::from_iter([("x", ())]).to_bytes()?;
    assert_eq!(MapView::<&str, ()>::from_bytes(&map)?.get("x"), Some(()));
    let error = fks_runtime::KeylessMapView::<&str, ()>::from_bytes(&map).unwrap_err();
    assert_eq!(error, ViewError::WrongContainer(Container::Map));
    Ok(())
}

#[test]
fn owned() -> Outcome {
    let builder = fks_build::KeylessMap::from_iter([("x", 1u8), ("y", 2)]);
    let mut map: OwnedKeylessMap<&str, u8> = builder.ordered().build()?;
    *map.get_mut("y").unwrap() += 1;
    let values: std::slice::IterMut<'_, u8> = map.values_mut();
    values.for_each(|value| *value *= 2);
    assert_eq!((map.get("y"), map.get("z"), map.get_index("y")), (Some(&6), None, Some(1)));
    assert!(map.may_contain("x") && !map.may_contain("z") && map.len() == 2 && !map.is_empty());
    let (values, batch): (OwnedValues<'_, &str, u8>, _) =
        (map.values(), map.get_batch(&["z", "x"]));
    assert!(values.eq(&[2, 6]) && batch.len() == 2 && batch.eq([None, Some(&2)]));
    assert_eq!(KeylessMapView::<&str, u8>::from_bytes(&map.to_bytes()?)?.get("x"), Some(2));
    Ok(())
}
