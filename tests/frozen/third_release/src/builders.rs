//! The builder of keyless maps, and what the other builders and key files gained.

use std::rc::Rc;
use std::sync::Arc;

use fks_build::{
    ErrorKind, Filter, Format, KeyFile, KeylessMap, Map, OnDuplicate, Set, Type, Value,
};

use crate::Outcome;

fn file(name: &str, text: &str) -> KeyFile {
    KeyFile::from_bytes(name, text)
}

fn text(text: &str) -> Value {
    Value::Str(text.into())
}

#[test]
fn filling_a_keyless_map() -> Outcome {
    let mut builder = KeylessMap::new();
    builder.insert("a", 1u8).insert_alternatives(["b", "c"], 2).extend([("d", 3)]);
    assert_eq!((builder.stats()?.keys, builder.warnings().len()), (4, 0));
    assert_eq!(builder.build::<&str>()?.get("c"), Some(&2));
    assert_eq!(KeylessMap::<u8>::default().stats()?.keys, 0);

    let mut read: KeylessMap = KeylessMap::from_file(file("a.properties", "yes = ja"))?;
    read.add_file(file("b.json", r#"{"no": "nein"}"#))?;
    assert_eq!(read.build::<&str>()?.get("no"), Some(&text("nein")));
    let listed = KeylessMap::from_file("data/loops.txt")?.build::<&str>()?;
    assert_eq!(listed.get("for"), Some(&Value::Tuple(Vec::new())));

    let numbers: KeylessMap<()> = Set::from_iter(["a", "b"]).ordered().into();
    assert_eq!(numbers.build::<&str>()?.get_index("b"), Some(1));
    let map: KeylessMap<char> = Map::from_iter([(1u8, 'a')]).into();
    assert_eq!(map.build::<u8>()?.get(&1), Some(&'a'));
    Ok(())
}

#[test]
fn options_of_a_keyless_map() -> Outcome {
    let builder = || KeylessMap::from_iter([("maß", "x"), ("b", "y")]);
    let finds =
        |builder: KeylessMap<&str>, query| builder.build::<&str>().unwrap().may_contain(query);
    assert!(finds(builder().ignore_ascii_case(), "B") && finds(builder().ignore_case(), "MASS"));
    assert!(finds(builder().compact().seed(7).threads(1).min_keys(2), "b"));
    assert!(finds(builder().false_positive_rate(1.0), "c") && !finds(builder(), "c"));
    let twice = KeylessMap::from_iter([("a", 1), ("a", 2)]).on_duplicate(OnDuplicate::Last);
    assert_eq!(twice.build::<&str>()?.get("a"), Some(&2));

    let section = if cfg!(target_vendor = "apple") { "__DATA,tables" } else { "tables" };
    let named = builder().crate_path("::other").key_type("Word").value_type("str");
    let source = named.link_section(section).to_source()?;
    assert!(source.starts_with("::other::") && source.contains("KeylessMap<Word, str>"));
    assert!(source.contains(section) && !builder().to_tokens()?.is_empty());
    Ok(())
}

#[test]
fn several_files_and_a_least_count() -> Outcome {
    macro_rules! check {
        ($($builder:ident)*) => {$(
            let mut builder = $builder::from_file(file("a.json", r#"{"a": "x"}"#))?;
            let same: &mut $builder = builder.add_file(file("b.json", r#"{"b": "y"}"#))?;
            assert_eq!(same.clone().min_keys(2).threads(2).stats()?.keys, 2);
            assert_eq!(builder.min_keys(3).stats().unwrap_err().kind(), ErrorKind::Table);
        )*};
    }
    check!(Set Map KeylessMap Filter);
    Ok(())
}

#[test]
fn java_properties() -> Outcome {
    assert_eq!("java".parse::<Format>()?, Format::Java);
    let lines = "! German\ncaf\\u00e9 = Kaffee, \\\n    bitte\n";
    for file in [file("de.properties", lines), file("de.txt", lines).format(Format::Java)] {
        assert_eq!(
            Map::from_file(file)?.build::<&str>()?.get("café"),
            Some(&text("Kaffee, bitte"))
        );
    }
    let windows = Map::from_file(file("paths.properties", r"home = C:\Users"))?;
    assert_eq!(windows.build::<&str>()?.get("home"), Some(&text(r"C:\Users")));
    Ok(())
}

#[test]
fn members_of_a_gperf_struct() -> Outcome {
    let lines =
        "struct unit { const char *name; unsigned size; };\n%%\nkilo, /* SI */ 1000U\nnone\n";
    let units = file("units.gperf", lines).value_column("size").values(Type::U32);
    let map = Map::from_file(units)?.build::<&str>()?;
    assert_eq!(
        [map.get("kilo"), map.get("none")],
        [Some(&Value::Unsigned(1000)), Some(&Value::Unsigned(0))]
    );
    Ok(())
}

#[test]
fn shared_pointers() -> Outcome {
    let bytes = Map::from_iter([(Arc::<str>::from("a"), Rc::<str>::from("x"))]).to_bytes()?;
    assert_eq!(fks::MapView::<&str, str>::from_bytes(&bytes)?.get("a"), Some("x"));
    assert!(Set::from_iter([Rc::new(7u16)]).build::<u16>()?.contains(&7));
    Ok(())
}
