//! `hex_values`, `key_ranges` and `max_columns`, and how a `.properties` file is read.

use fks_build::{Format, KeyFile, KeylessMap, Map, Set, Type, Value};

use crate::Outcome;

fn csv(text: &'static str) -> KeyFile {
    KeyFile::from_bytes("file.csv", text).header(false)
}

#[test]
fn hex_values() -> Outcome {
    let file = csv("teal,008080,3C\nred,0xFF0000,41").tuple_values([Type::U32, Type::Char]);
    let map = Map::from_file(file.hex_values())?.build::<&str>()?;
    let value = |number, c| Value::Tuple(vec![Value::Unsigned(number), Value::Char(c)]);
    assert_eq!(map.get("teal"), Some(&value(0x8080, '<')));
    assert_eq!(map.get("red"), Some(&value(0xFF_0000, 'A')));
    Ok(())
}

#[test]
fn key_ranges() -> Outcome {
    let ports = KeyFile::from_bytes("ports.txt", "22\n6000-6063\n7000..7001").keys(Type::U16);
    let ports = Set::from_file(ports.key_ranges())?.build::<u16>()?;
    assert!(ports.len() == 67 && ports.contains(&6063) && ports.contains(&7001));

    let file = csv("a..c,-2..1,x").tuple_keys([Type::Char, Type::I8]).key_ranges();
    let pairs = Map::from_file(file)?.build::<(char, i8)>()?;
    assert_eq!((pairs.len(), pairs.get(&('c', -2))), (12, Some(&Value::Str("x".into()))));

    let overlap = csv("1-5,a\n5-6,b").keys(Type::U8).key_ranges();
    assert!(Map::from_file(overlap).and_then(|map| map.build::<u8>()).is_err());
    Ok(())
}

#[test]
fn max_columns() -> Outcome {
    let file = KeyFile::from_bytes("status", "404  Not  Found").format(Format::Columns);
    let map = Map::from_file(file.max_columns(2))?.build::<&str>()?;
    assert_eq!(map.get("404"), Some(&Value::Str("Not  Found".into())));
    Ok(())
}

#[test]
fn properties_are_read_as_java_reads_them() -> Outcome {
    let file = KeyFile::from_bytes("a.properties", "name : caf\\u00e9 \\\n  noir\n");
    let map = Map::from_file(file)?.build::<&str>()?;
    assert_eq!(map.get("name"), Some(&Value::Str("café noir".into())));
    Ok(())
}

#[test]
fn pairs_collect_into_a_map() -> Outcome {
    let map: Map<_> = [("a", 1u8)].into_iter().collect();
    let keyless: KeylessMap<u8> = [("a", 2)].into_iter().collect();
    let (map, keyless) = (map.build::<&str>()?, keyless.build::<&str>()?);
    assert_eq!((map.get("a"), keyless.get("a")), (Some(&1), Some(&2)));
    Ok(())
}
