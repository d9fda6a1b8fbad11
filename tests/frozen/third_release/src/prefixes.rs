//! `longest_prefix`, on every container that has it.

use fks::{Map, MapView, Set, SetView, fks_map, fks_set};

use crate::Outcome;

#[test]
fn in_static_tables() {
    static ENTITIES: Map<&str, char> = fks_map! { "&not" => '¬', "&notin;" => '∉' };
    let found: Option<(usize, &'static char)> = ENTITIES.longest_prefix(&String::from("&notice"));
    assert_eq!((found, ENTITIES.longest_prefix(b"&no")), (Some((4, &'¬')), None));

    static BYTES: Set<&[u8]> = fks_set![b"", b"\xC3"];
    assert_eq!((BYTES.longest_prefix("é"), BYTES.longest_prefix(b"\xC3\xA9")), (Some(0), Some(1)));
    assert_eq!(fks_set![#![ignore_ascii_case] "ab"].longest_prefix("ABC"), Some(2));
    assert_eq!(fks_set![#![ignore_case] "maß", "k"].longest_prefix("\u{212A}m"), Some(3));
}

#[test]
fn at_run_time() -> Outcome {
    let set = fks_build::Set::from_iter([">", ">>"]).build::<&str>()?;
    assert_eq!(set.longest_prefix(">>1"), Some(2));
    assert_eq!(SetView::<&str>::from_bytes(&set.to_bytes())?.longest_prefix(b">1"), Some(1));

    let map = fks_build::Map::from_iter([(">", "more"), (">>", "shift")]).build::<&str>()?;
    assert_eq!(map.longest_prefix(">>1"), Some((2, &"shift")));
    let bytes = map.to_bytes()?;
    assert_eq!(MapView::<&str, str>::from_bytes(&bytes)?.longest_prefix(">1"), Some((1, "more")));
    Ok(())
}
