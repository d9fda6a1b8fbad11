//! The builders' options, what they infer, and their errors.

use std::error::Error as _;
use std::io;
use std::path::Path;

use fks::family::UnknownFamily;
use fks_build::{ErrorKind, Family, Filter, KeyFile, Map, Set, ToKey, ToValue, Type};

use crate::Outcome;

#[test]
fn options() -> Outcome {
    let sources = [
        Set::from_iter([1u8]).key_type("Id").link_section("tables").to_source()?,
        Map::from_iter([(1u8, 1)])
            .key_type(String::from("Id"))
            .link_section("tables")
            .to_source()?,
        Filter::from_iter([1u8]).key_type("Id").link_section(String::from("tables")).to_source()?,
    ];
    assert!(sources.iter().all(|source| source.contains("<Id") && source.contains("\"tables\"")));
    let warnings: [&[String]; 3] = [
        &Set::new().warnings().to_vec(),
        &Map::<u8>::new().warnings().to_vec(),
        &Filter::new().warnings().to_vec(),
    ];
    assert!(warnings.concat().is_empty());
    Ok(())
}

#[test]
fn elements_are_bytes_unless_something_gives_them_a_type() -> Outcome {
    fn key_size(key: impl ToKey) -> usize {
        size_of_val(&key)
    }
    fn value_size(value: impl ToValue) -> usize {
        size_of_val(&value)
    }
    let wide = 1u16;
    assert_eq!([key_size([1, 2]), key_size([1, wide]), key_size([1i32, 2])], [2, 4, 8]);
    assert_eq!([value_size([1, 2]), value_size(["a"; 0]), value_size([[1u32], [2]])], [2, 0, 8]);
    assert!(Map::from_iter([(1, [0.5, 1.5])]).to_source()?.contains("[f64; 2]"));
    assert!(Map::from_iter([(1, vec![(1, 2)])]).to_source()?.contains("&[(i32, i32)]"));
    Ok(())
}

#[test]
fn errors() {
    let read = |text: &str| {
        let file = KeyFile::from_bytes("a.csv", text).header(false).keys(Type::U8).values(Type::U8);
        Map::from_file(file).and_then(|map| map.stats()).unwrap_err()
    };
    let kinds =
        ["1,1\nx,1\n", "1,1\n2,x\n", "1,1\n1,2\n", "1,1\n2,\"2\n"].map(|text| read(text).kind());
    assert_eq!(kinds, [ErrorKind::Key, ErrorKind::Value, ErrorKind::Duplicate, ErrorKind::Syntax]);
    let error = read("1,1\nx,1\n");
    assert_eq!((error.file(), error.line()), (Some(Path::new("a.csv")), Some(2usize)));

    let missing = Set::from_file("missing.txt").unwrap_err();
    assert!(missing.kind() == ErrorKind::Io && missing.source().unwrap().is::<io::Error>());
    let rate = Filter::from_iter([1]).false_positive_rate(2.0).stats().unwrap_err();
    assert!(rate.kind() == ErrorKind::Options && rate.kind() != ErrorKind::Table);
}

#[test]
fn families_by_name() {
    assert!(Family::ALL.iter().all(|family| family.name().parse() == Ok(*family)));
    let error: UnknownFamily = "other".parse::<Family>().unwrap_err();
    assert!(error.to_string().contains("linear"));
}
