//! Key files.

use fks_build::{Column, Error, Filter, Format, KeyFile, Map, Set, Type, Value};

use crate::Outcome;

fn value(file: KeyFile, key: &str) -> Result<Option<Value>, Error> {
    Ok(Map::from_file(file)?.build::<&str>()?.get(key).cloned())
}

fn text(text: &str) -> Option<Value> {
    Some(Value::Str(text.to_owned()))
}

#[test]
fn formats() -> Outcome {
    let formats = [
        ("properties", Format::Properties, "a = b c\n"),
        ("jsonl", Format::Jsonl, "[\"a\", \"b c\"]\n"),
        ("ndjson", Format::Jsonl, "[\"a\", \"b c\"]\n"),
    ];
    for (name, format, contents) in formats {
        assert_eq!(name.parse(), Ok(format));
        assert_eq!(value(KeyFile::from_bytes(format!("keys.{name}"), contents), "a")?, text("b c"));
        assert_eq!(value(KeyFile::from_bytes("keys", contents).format(format), "a")?, text("b c"));
    }
    assert_eq!("columns".parse(), Ok(Format::Columns));
    assert_eq!(
        value(KeyFile::from_bytes("keys", "a   b\tc\n").format(Format::Columns), "a")?,
        text("b")
    );
    Ok(())
}

#[test]
fn properties_keep_their_backslashes() -> Outcome {
    let file = |contents| KeyFile::from_bytes("keys.properties", contents);
    assert_eq!(value(file(r"a = b\tc").format(Format::Properties), "a")?, text(r"b\tc"));
    assert_eq!(value(file(r"a = C:\Users"), "a")?, text(r"C:\Users"));
    assert_eq!(value(file("a=b|c").delimiter('|'), "a=b")?, text("c"));
    Ok(())
}

#[test]
fn rows_to_leave_out() -> Outcome {
    let words = KeyFile::from_bytes("en.dic", "2\nbake/DGS\nbread\n");
    let words = Set::from_file(words.skip_lines(1).inline_comments("/"))?.ordered();
    assert!(words.build::<&str>()?.iter().eq(["bake", "bread"]) && words.warnings().is_empty());

    let rows =
        KeyFile::from_bytes("a.csv", "1,a\n2-9,b\n").header(false).keys(Type::U8).skip_invalid();
    let (map, filter) = (Map::from_file(rows.clone())?, Filter::from_file(rows)?);
    assert!(map.stats()?.keys == 1 && map.warnings()[0].contains("a.csv:2"));
    assert_eq!(filter.warnings().len(), 1);
    Ok(())
}

#[test]
fn several_keys_in_a_row() -> Outcome {
    let file = KeyFile::from_bytes("mime.types", "image/jpeg jpg jpeg\n").format(Format::Columns);
    assert_eq!(value(file.key_column(2..), "jpeg")?, text("image/jpeg"));
    assert_eq!(Column::from(2..), Column::Onward(2));
    Ok(())
}

#[test]
fn tuples_and_structs() -> Outcome {
    let file = KeyFile::new(concat!(env!("CARGO_MANIFEST_DIR"), "/data/services.csv"))
        .tuple_keys([Type::U16, Type::Str])
        .key_column("port")
        .key_column(1)
        .tuple_values(vec![Type::Bool, Type::Str])
        .value_column("secure")
        .value_column("service name");
    let map = Map::from_file(file.clone())?.build::<(u16, &str)>()?;
    let fields = vec![Value::Bool(true), Value::Str("ssh".into())];
    assert_eq!(map.get(&(22, "tcp")), Some(&Value::Tuple(fields)));
    assert!(
        Map::from_file(file.value_struct("Row"))?.to_source()?.contains("service_name: \"ssh\"")
    );
    Ok(())
}

#[test]
fn json() -> Outcome {
    let file = |contents| KeyFile::from_bytes("keys.json", contents);
    let array = file(r#"{"all": [{"code": "IS", "name": {"en": "Iceland"}}]}"#).pointer("/all");
    assert_eq!(value(array.key_column("code").value_column("/name/en"), "IS")?, text("Iceland"));
    assert_eq!(value(file(r#"{"a": {"n": 1, "s": "b"}}"#).value_column("s"), "a")?, text("b"));
    assert_eq!(value(file(r#"{"a": {"keys": ["x", "y"]}}"#).key_column("keys"), "y")?, text("a"));
    Ok(())
}

#[test]
fn gperf() -> Outcome {
    let contents = "%ignore-case\nstruct unit { const char *name; int size; };\n%%\nkilo, 1000U\n";
    let file = KeyFile::from_bytes("units.gperf", contents).values(Type::U32);
    assert_eq!(value(file, "KILO")?, Some(Value::Unsigned(1000)));
    Ok(())
}
