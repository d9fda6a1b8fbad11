//! Every method of the views and of the owned tables.

use fks::{FilterView, MapView, SetView};
use fks_build::{Filter, Map, Set, Value};

use crate::support::{misaligned, prologue};

const ENTRIES: [(&str, u16); 3] = [("Http", 80), ("Ssh", 22), ("Dns", 53)];

fn ports() -> Map<u16> {
    Map::from_iter(ENTRIES).ordered().ignore_ascii_case()
}

fn set_of(keys: &[&str]) -> SetView<'static, &'static str> {
    SetView::from_bytes(misaligned(&Set::from_iter(keys).ordered().to_bytes().unwrap())).unwrap()
}

#[test]
fn set_view() {
    let set = set_of(&["a", "b", "c"]);
    assert!(set.contains("b") && set.contains(&String::from("c")) && !set.contains("d"));
    assert_eq!((set.len(), set.is_empty()), (3, false));
    assert_eq!([set.get_key("b"), set.get_key("d")], [Some("b"), None]);
    assert_eq!([set.get_index("c"), set.get_index("d")], [Some(2), None]);
    assert_eq!([2, 3, usize::MAX].map(|index| set.index(index)), [Some("c"), None, None]);
    assert!(set.contains_batch(&["a", "d"]).eq([true, false]));
    assert!((&set).into_iter().rev().eq(["c", "b", "a"]));
    assert_eq!(format!("{set:?}"), r#"{"a", "b", "c"}"#);
    assert_eq!(serde_json::to_string(&set).unwrap(), r#"["a","b","c"]"#);

    let mut keys = set.iter();
    assert_eq!((keys.len(), keys.nth(1), keys.len()), (3, Some("b"), 1));
    assert_eq!(format!("{keys:?}"), r#"["c"]"#);
}

#[test]
fn set_algebra() {
    let [abc, cd, ba, d] = [&["a", "b", "c"][..], &["c", "d"], &["b", "a"], &["d"]].map(set_of);
    assert!(abc.union(&cd).eq(["a", "b", "c", "d"]));
    assert!(abc.intersection(&cd).eq(["c"]) && abc.difference(&cd).eq(["a", "b"]));
    assert!(ba.is_subset(&abc) && !abc.is_subset(&ba));
    assert!(abc.is_superset(&ba) && !abc.is_superset(&cd));
    assert!(abc.is_disjoint(&d) && !abc.is_disjoint(&cd));
    assert!(ba == set_of(&["a", "b"]) && ba != cd && ba != abc);
}

#[test]
fn map_view() {
    let open =
        |map: Map<u16>| MapView::<&str, u16>::from_bytes(misaligned(&map.to_bytes().unwrap()));
    let map = open(ports()).unwrap();
    assert_eq!((map.len(), map.is_empty()), (3, false));
    assert_eq!([map.get("SSH"), map.get("ftp")], [Some(22), None]);
    assert!(map.contains_key("dns") && !map.contains_key("ftp"));
    assert_eq!([map.get_key("ssh"), map.get_key("ftp")], [Some("Ssh"), None]);
    assert_eq!(
        [map.get_entry("ssh"), map.get_key_value("ssh"), map.index(1)],
        [Some(ENTRIES[1]); 3]
    );
    assert_eq!([map.get_entry("ftp"), map.get_key_value("ftp"), map.index(3)], [None; 3]);
    assert_eq!([map.get_index("dns"), map.get_index("ftp")], [Some(2), None]);
    assert!(map.get_batch(&["ftp", "http"]).eq([None, Some(80)]));
    assert!(map.keys().zip(map.values()).eq(ENTRIES));
    assert!(map.iter().eq(ENTRIES) && map.entries().eq(&map));
    assert!(map.values().rev().eq([53, 22, 80]));
    assert_eq!(map.as_set(), set_of(&["Dns", "Http", "Ssh"]));
    assert_eq!(format!("{map:?}"), r#"{"Http": 80, "Ssh": 22, "Dns": 53}"#);
    assert_eq!(serde_json::to_string(&map).unwrap(), r#"{"Http":80,"Ssh":22,"Dns":53}"#);
    assert_eq!(open(Map::from_iter(ENTRIES).compact()), Ok(map));
    assert_ne!(open(Map::from_iter(ENTRIES.map(|(key, _)| (key, 80)))), Ok(map));
}

#[test]
fn filters() {
    let builder = Filter::from_iter(0..100u32);
    let (owned, bits) = (builder.build::<u32>().unwrap(), builder.stats().unwrap().slots as u64);
    assert_eq!((owned.len(), owned.is_empty()), (100, false));
    for filter in [owned.as_view(), FilterView::from_bytes(&owned.clone().to_bytes()).unwrap()] {
        assert_eq!((filter.len(), filter.is_empty(), filter.bits()), (100, false, bits));
        assert!(filter.may_contain(&99) && filter.verify().is_ok());
        assert_eq!(format!("{filter:?}"), format!("FilterView {{ len: 100, bits: {bits} }}"));
    }
}

#[test]
fn owned_set() {
    let set = Set::from_iter(["a", "B"]).ordered().ignore_ascii_case().build::<&str>().unwrap();
    assert!(set.contains("A") && !set.contains("c") && set.clone().contains("b"));
    assert_eq!((set.len(), set.is_empty()), (2, false));
    assert_eq!([set.get_index("b"), set.get_index("c")], [Some(1), None]);
    assert_eq!([set.get_key("b"), set.index(1)], [Some("B"); 2]);
    assert_eq!([set.get_key("c"), set.index(2)], [None; 2]);
    assert!(set.contains_batch(&["c", "a"]).eq([false, true]));
    assert!(set.iter().eq(["a", "B"]) && set.iter().eq(&set));
    assert_eq!((set.as_view(), set.as_view().verify()), (set_of(&["B", "a"]), Ok(())));
}

#[test]
fn owned_map() {
    let mut map = ports().build::<&str>().unwrap();
    assert_eq!((map.len(), map.is_empty()), (3, false));
    assert_eq!([map.get("SSH"), map.get("ftp")], [Some(&22), None]);
    assert!(map.contains_key("dns") && !map.contains_key("ftp"));
    assert_eq!([map.get_key("ssh"), map.get_key("ftp")], [Some("Ssh"), None]);
    assert_eq!(
        [map.get_entry("ssh"), map.get_key_value("ssh"), map.index(1)],
        [Some(("Ssh", &22)); 3]
    );
    assert_eq!([map.get_entry("ftp"), map.get_key_value("ftp"), map.index(3)], [None; 3]);
    assert_eq!([map.get_index("dns"), map.get_index("ftp")], [Some(2), None]);
    assert!(map.get_batch(&["ftp", "http"]).eq([None, Some(&80)]));
    assert!(map.keys().zip(map.values().copied()).eq(ENTRIES));
    assert!(map.iter().eq(map.keys().zip(map.values())) && map.entries().eq(&map));
    assert!(map.values().len() == 3 && map.values().rev().eq(&[53, 22, 80]));
    assert!(map.as_set().iter().eq(["Http", "Ssh", "Dns"]));

    *map.get_mut("ssh").unwrap() = 2222;
    assert_eq!(map.get_mut("ftp"), None);
    map.values_mut().for_each(|port| *port += 1);
    let file = map.to_bytes().unwrap();
    assert!(MapView::<&str, u16>::from_bytes(&file).unwrap().values().eq([81, 2223, 54]));
}

#[test]
fn alternatives_share_one_value() {
    let mut builder = Map::new().ordered();
    builder.insert_alternatives(["jpg", "jpeg"], "JPEG").insert("png", "PNG");
    builder.insert_alternatives(["tif", "tiff"], "TIFF");
    let file = builder.to_bytes().unwrap();
    assert_eq!(prologue(&file).values, 3);
    let map = MapView::<&str, str>::from_bytes(&file).unwrap();
    assert!(map.values().eq(["JPEG", "JPEG", "PNG", "TIFF", "TIFF"]));
    assert!(map.get_batch(&["tiff", "gif", "jpeg"]).eq([Some("TIFF"), None, Some("JPEG")]));

    let mut owned = builder.build::<&str>().unwrap();
    assert_eq!(owned.to_bytes().unwrap(), file);
    *owned.get_mut("tif").unwrap() = "TIF";
    assert!(owned.values().eq(&["JPEG", "JPEG", "PNG", "TIF", "TIF"]));
    assert_eq!((owned.get("tiff"), owned.clone().values_mut().len()), (Some(&"TIF"), 3));
}

#[test]
fn an_empty_table_opens_as_any_type_that_it_was_not_told() {
    let file = Set::new().to_bytes().unwrap();
    let (texts, numbers) = (SetView::<&str>::from_bytes(&file), SetView::<u8>::from_bytes(&file));
    let (texts, numbers) = (texts.unwrap(), numbers.unwrap());
    assert!(texts.is_empty() && !texts.contains("") && texts.iter().next().is_none());
    assert!(!numbers.contains(&0) && numbers.verify().is_ok());
    assert!(!SetView::<(i64, &str)>::from_bytes(&file).unwrap().contains(&(0, "")));

    let file = Filter::new().to_bytes().unwrap();
    let filter = FilterView::<&str>::from_bytes(&file).unwrap();
    assert!(filter.is_empty() && !filter.may_contain(""));

    let file = Map::<Value>::new().to_bytes().unwrap();
    assert_eq!(MapView::<u8, str>::from_bytes(&file).unwrap().get(&0), None);
    assert_eq!(MapView::<&str, u32>::from_bytes(&file).unwrap().get(""), None);

    let owned = Map::<String>::new().build::<u8>().unwrap();
    assert!(owned.is_empty() && owned.iter().next().is_none());
    let file = owned.to_bytes().unwrap();
    assert!(MapView::<u8, str>::from_bytes(&file).unwrap().is_empty());
    assert!(MapView::<u8, u32>::from_bytes(&file).is_err());
    assert!(MapView::<&str, str>::from_bytes(&file).is_err());
}

#[test]
fn bytes_after_the_end_are_ignored() {
    let mut partition = ports().to_bytes().unwrap();
    partition.resize(4096, 0xFF);
    let map = MapView::<&str, u16>::from_bytes(&partition).unwrap();
    assert!(map.verify().is_ok() && map.iter().eq(ENTRIES));
}
