//! Saved tables.

use fks::view::{Container, TypeName, ViewEntries, ViewError, ViewKeys, ViewValues};
use fks::{FilterView, MapView, SetView};
use fks_build::{Filter, Map, Set};

use crate::{Method, Name, Outcome, Port};

#[test]
fn map() -> Outcome {
    let bytes: Vec<u8> = Map::from_iter([("b", 1u8), ("a", 2)]).ordered().to_bytes()?;
    let map = MapView::<&str, u8>::from_bytes(&bytes)?;
    map.verify()?;
    assert_eq!((map.get("a"), map.get::<[u8]>(b"c"), map.get_key("a")), (Some(2), None, Some("a")));
    assert_eq!([map.get_entry("a"), map.get_key_value("a"), map.index(1)], [Some(("a", 2)); 3]);
    assert!(map.contains_key(&String::from("b")) && map.get_index("a") == Some(1));
    assert!(map.len() == 2 && !map.is_empty() && map == map.clone());
    let (keys, values): (ViewKeys<&str>, ViewValues<&str, u8>) = (map.keys(), map.values());
    assert!(keys.eq(map.as_set()) && values.rev().eq([2, 1]));
    let all: [ViewEntries<&str, u8>; 4] =
        [map.iter(), map.entries(), map.into_iter(), (&map).into_iter()];
    assert!(all.into_iter().all(|entries| entries.eq([("b", 1), ("a", 2)])));
    assert!(map.get_batch::<&str>(&["a", "c"]).eq([Some(2), None]));
    assert_eq!(format!("{map:?} {:?}", map.keys()), r#"{"b": 1, "a": 2} ["b", "a"]"#);
    assert_eq!(serde_json::to_string(&map)?, r#"{"b":1,"a":2}"#);
    Ok(())
}

#[test]
fn set() -> Outcome {
    let saved = |keys: &[u16]| Set::from_iter(keys).ordered().to_bytes();
    let (first, second) = (saved(&[3, 1, 2])?, saved(&[2, 4])?);
    let (set, other) = (SetView::<u16>::from_bytes(&first)?, SetView::from_bytes(&second)?);
    set.verify()?;
    assert_eq!((set.get_key(&1), set.get_index(&1), set.index(0)), (Some(1), Some(1), Some(3)));
    assert!(set.contains::<u16>(&1) && set.len() == 3 && !set.is_empty() && set != other);
    assert!(set.iter().eq([3, 1, 2]) && set.into_iter().eq(&set));
    assert!(set.is_subset(&set) && !set.is_superset(&other) && !set.is_disjoint(&other));
    assert!(set.union(&other).clone().rev().eq([4, 2, 1, 3]));
    assert!(set.intersection(&other).clone().rev().eq([2]));
    assert!(set.difference(&other).clone().rev().eq([1, 3]));
    assert!(set.contains_batch(&[1, 4]).eq([true, false]) && set.contains_batch(&[&1]).len() == 1);
    assert_eq!(
        (format!("{set:?}"), serde_json::to_string(&set)?),
        ("{3, 1, 2}".into(), "[3,1,2]".into())
    );
    Ok(())
}

#[test]
fn filter() -> Outcome {
    let bytes = Filter::from_iter([(1u8, "a")]).false_positive_rate(1e-6).to_bytes()?;
    let filter = FilterView::<(u8, &str)>::from_bytes(&bytes)?;
    filter.verify()?;
    assert!(filter.may_contain(&(1, "a")) && !filter.may_contain::<(u8, &str)>(&(2, "a")));
    assert!(filter.len() == 1 && !filter.is_empty() && filter.bits() > 0u64);
    assert!(format!("{filter:?}").starts_with("Filter"));
    Ok(())
}

#[test]
fn every_type_of_value() -> Outcome {
    macro_rules! opens {
        ($($type:ty: $value:expr),*) => {$(
            let bytes = Map::from_iter([(1u8, $value)]).to_bytes()?;
            assert_eq!(MapView::<u8, $type>::from_bytes(&bytes)?.get(&1), Some($value));
        )*};
    }
    opens!(u16: 7u16, u128: u128::MAX, usize: 7usize, i32: 7, isize: -7isize, f32: 0.5f32, f64: 0.5);
    opens!(char: 'é', bool: true, str: "é", &str: "é", [u8]: &b"\xFF"[..], &[u8]: &b"\xFF"[..]);
    Ok(())
}

#[test]
fn every_type_of_key() -> Outcome {
    macro_rules! opens {
        ($($type:ty: $saved:expr => $key:expr;)*) => {$(
            let bytes = Set::from_iter([$saved]).to_bytes()?;
            assert_eq!(SetView::<$type>::from_bytes(&bytes)?.get_key(&$key), Some($key));
        )*};
    }
    opens! {
        char: 'a' => 'a';
        [u16; 2]: [1u16, 300] => [1, 300];
        &[u8; 2]: b"ab" => b"ab";
        (i64, &str): (-1i64, "a") => (-1, "a");
        Port: 80u16 => Port(80);
        Method: -1i8 => Method::Post;
        Name: ("svg", 1u8) => Name { space: "svg", id: 1 };
    }
    let slices = Set::from_iter([vec![70_000u32]]).to_bytes()?;
    assert!(SetView::<&[u32]>::from_bytes(&slices)?.contains(&[70_000]));
    assert!(SetView::<char>::from_bytes(&Set::new().to_bytes()?)?.is_empty());
    Ok(())
}

#[test]
fn lists_without_a_type_are_saved_as_bytes() -> Outcome {
    let bytes = Map::from_iter([([1, 2], [3, 4])]).to_bytes()?;
    assert_eq!(MapView::<[u8; 2], [u8]>::from_bytes(&bytes)?.get(&[1, 2]), Some(&[3, 4][..]));
    let bytes = Set::from_iter([vec![1, 2]]).to_bytes()?;
    assert!(SetView::<&[u8]>::from_bytes(&bytes)?.contains(&[1, 2]));
    Ok(())
}

#[test]
fn what_comes_back_borrows_the_bytes_and_not_the_view() -> Outcome {
    fn all(bytes: &[u8]) -> (Option<(&str, &str)>, ViewValues<'_, &str, str>, SetView<'_, &str>) {
        let map = MapView::<&str, str>::from_bytes(bytes).unwrap();
        (map.get_entry(&String::from("A")), map.values(), map.as_set())
    }
    // At an odd address, and with bytes after its end.
    let file = Map::from_iter([("a", "b")]).ignore_case().to_bytes()?;
    let bytes = [&[0][..], &file, &[0xFF; 9]].concat();
    let (entry, values, set) = all(&bytes[1..]);
    assert!(entry == Some(("a", "b")) && values.eq(["b"]) && set.contains("A"));
    Ok(())
}

#[test]
fn errors() -> Outcome {
    use ViewError::*;
    let mut bytes = Map::from_iter([("a", 1u8)]).to_bytes()?;
    let open = |bytes: &[u8]| MapView::<&str, u8>::from_bytes(bytes).err();
    assert_eq!(open(&[0xFF; 400]), Some(NotATable));
    assert_eq!(open(&bytes[..320]), Some(Truncated { len: 320, needed: bytes.len() as u64 }));
    assert_eq!(SetView::<&str>::from_bytes(&bytes).err(), Some(WrongContainer(Container::Map)));
    let errors = (MapView::<u8, u8>::from_bytes(&bytes), MapView::<&str, i8>::from_bytes(&bytes));
    let (Err(WrongKeyType(key)), Err(WrongValueType(value))) = errors else { panic!("{errors:?}") };
    assert_eq!((TypeName::as_str(&key), value.to_string()), ("&str", "u8".to_owned()));

    *bytes.last_mut().unwrap() ^= 1;
    assert_eq!(MapView::<&str, u8>::from_bytes(&bytes)?.verify(), Err(Damaged));
    bytes[8] = 200;
    assert_eq!(open(&bytes), Some(NewerVersion(200u32)));
    for error in [NeedsUnicase, FoldsDifferently, UnknownLayout] {
        assert!(error != Damaged && !error.to_string().is_empty());
    }
    Ok(())
}

/// Users can match a `Container` without a last arm.
#[allow(dead_code)]
fn has_keys(container: Container) -> bool {
    match container {
        Container::Set | Container::Map => true,
        Container::Filter => false,
    }
}

#[allow(dead_code)]
const fn constant_methods<K>(
    map: MapView<'_, u8, str>,
    set: SetView<'_, u8>,
    filter: FilterView<'_, K>,
) -> ([usize; 4], [bool; 3], u64) {
    let lengths = [map.len(), map.as_set().len(), set.len(), filter.len()];
    (lengths, [map.is_empty(), set.is_empty(), filter.is_empty()], filter.bits())
}
