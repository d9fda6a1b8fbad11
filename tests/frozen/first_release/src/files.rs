//! Key files.

use std::path::{Path, PathBuf};

use fks_build::{Column, Error, Filter, Format, KeyFile, Map, Set, Type, Value};

fn value(file: KeyFile, key: &str) -> Result<Value, Error> {
    Ok(Map::from_file(file)?.build::<&str>()?.get(key).unwrap().clone())
}

#[test]
fn paths() -> Result<(), Error> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/data/ports.csv");
    let files: [KeyFile; 5] = [
        path.into(),
        Path::new(path).into(),
        PathBuf::from(path).into(),
        path.to_owned().into(),
        KeyFile::new(path),
    ];
    for file in files {
        assert_eq!(Set::from_file(file.clone().header(true))?.stats()?.keys, 2);
        assert_eq!(Filter::from_file(file.key_column("port"))?.stats()?.keys, 2);
    }
    assert!(Set::from_file("missing.txt").unwrap_err().to_string().contains("missing.txt"));
    Ok(())
}

#[test]
fn formats() -> Result<(), Error> {
    let formats = [
        ("csv", Format::Csv, "a,1\n"),
        ("tsv", Format::Tsv, "a\t1\n"),
        ("tab", Format::Tsv, "a\t1\n"),
        ("json", Format::Json, r#"{"a": 1}"#),
        ("gperf", Format::Gperf, "%%\na, 1\n%%\n"),
    ];
    for (name, format, text) in formats {
        assert_eq!(name.parse(), Ok(format));
        let files = [
            KeyFile::from_bytes(format!("keys.{name}"), text),
            KeyFile::from_bytes("keys", text).format(format),
        ];
        for file in files {
            assert_eq!(value(file.values(Type::U8), "a")?, Value::Unsigned(1));
        }
    }
    assert_eq!("lines".parse(), Ok(Format::Lines));
    // An extension that names no format means a word list.
    for name in ["keys", "keys.txt"] {
        assert!(
            Set::from_file(KeyFile::from_bytes(name, "a b,c\n"))?
                .build::<&str>()?
                .contains("a b,c")
        );
    }
    Ok(())
}

#[test]
fn options() -> Result<(), Error> {
    let csv = |text: &[u8]| KeyFile::from_bytes("keys.csv", text);
    let text = |text: &str| Value::Str(text.to_owned());
    let named =
        csv(b"v,k\nx,a\n").key_column(Column::Name("k".into())).value_column(String::from("v"));
    assert_eq!(value(named, "a")?, text("x"));
    let counted = csv(b"x,a\n").header(false).key_column(2).value_column(Column::Position(1));
    assert_eq!(value(counted, "a")?, text("x"));
    let odd =
        csv(b"# note\n\"\xE9: x\n").header(false).delimiter(':').literal_quotes().keep_spaces();
    assert_eq!(value(odd.comments("#").encoding("windows-1252"), "\"é")?, text(" x"));
    assert!(Set::from_file(csv(b"ff\n").keys(Type::U8).hex_keys())?.build::<u8>()?.contains(&255));

    // A setter that is called again replaces what it set.
    let twice =
        csv(b"x,a,y\n").header(false).key_column(1).key_column(2).value_column(1).value_column(3);
    assert_eq!(
        value(twice.keys(Type::U8).keys(Type::Str).values(Type::U8).values(Type::Str), "a")?,
        text("y")
    );
    Ok(())
}

#[test]
fn types() {
    use Type::*;
    let types = [
        Str, Bytes, Char, Bool, U8, U16, U32, U64, U128, Usize, I8, I16, I32, I64, I128, Isize,
        F32, F64, Expression,
    ];
    let names = "str bytes char bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 expression";
    for (of, name) in types.into_iter().zip(names.split(' ')) {
        assert_eq!((name.parse(), of.to_string()), (Ok(of), name.to_owned()));
        let text = if of == Bool { "a,true\n" } else { "a,1\n" };
        assert!(value(KeyFile::from_bytes("keys.csv", text).header(false).values(of), "a").is_ok());
    }
}
