//! `add_file` and `min_keys`.

mod reading;

use fks_build::{ErrorKind, Filter, KeyFile, Map, OnDuplicate, Set, Type, Value};
use reading::{assert_error, file};

#[test]
fn files_and_code_fill_one_table() -> Result<(), fks_build::Error> {
    let mut map = Map::new();
    map.insert("a", Value::Unsigned(1));
    map.add_file(file("one.csv", "b,2\nc,3").values(Type::U8))?.insert("d", Value::Unsigned(4));
    map.add_file(file("two.json", r#"{"e": 5}"#).values(Type::U8))?;
    let expected = Map::from_iter([("a", 1u8), ("b", 2), ("c", 3), ("d", 4), ("e", 5)]);
    assert_eq!((map.to_source()?, map.to_bytes()?), (expected.to_source()?, expected.to_bytes()?));

    map.insert("f", Value::Unsigned(256)).add_file(file("three.csv", "g,7").values(Type::U8))?;
    assert_error(map.to_source(), "key 3", "is not of type `u8`");

    let mut filter = Filter::from_file(file("one.txt", ""))?;
    filter.add_file(file("two.txt", "a\n# b"))?;
    let places = filter.warnings().iter().map(|warning| warning.split(": ").next().unwrap());
    assert!(places.eq(["one.txt", "two.txt:2"]) && filter.stats()?.keys == 2);
    Ok(())
}

#[test]
fn an_error_names_the_file_and_the_line() -> Result<(), fks_build::Error> {
    let mut set = Set::from_file(file("one.txt", "a\nb"))?;
    set.insert("c").add_file(file("two.txt", "d\n\nb"))?;
    assert_error(set.stats(), "two.txt:3", "first seen at one.txt:2");
    assert_error(set.add_file(file("n.txt", "1").keys(Type::U8)), "n.txt", "among keys of type");

    let mut map = Map::from_file(file("one.csv", "a,1").values(Type::U8))?;
    assert_error(map.add_file(file("two.csv", "b,1").values(Type::I8)), "two.csv", "`u8`");
    let rows = |name, text| file(name, text).value_struct("Row");
    let mut map = Map::from_file(rows("one.csv", "key,x,y\na,1,2"))?;
    assert_error(map.add_file(rows("two.csv", "key,y,x\nb,1,2")), "two.csv", "fields");
    Ok(())
}

#[test]
fn headers_in_another_order_cause_a_warning() {
    let warnings = |files: &[KeyFile]| {
        let mut map = Map::new();
        for file in files {
            map.add_file(file.clone()).unwrap();
        }
        map.warnings().to_vec()
    };
    let one = || file("one.csv", "name,port,note\nftp,21,x").header(true);
    let two = |header| file("two.csv", format!("{header}\n25,smtp,y")).header(true);
    for header in ["port,name,note", "Port,Name,Note", "name,note,port", "id,note,x", "port,a,b"] {
        let [warning] = &warnings(&[one(), two(header)])[..] else { panic!("{header}") };
        assert!(warning.starts_with("two.csv:1: ") && warning.contains("one.csv:1"), "{warning}");
        assert!(warning.contains("by name"), "{warning}");
    }
    assert_eq!(warnings(&[two("a,b,c"), one(), two("port,name,c")]).len(), 1);
    let units = |members| file("u.gperf", format!("struct u {{ char *k; {members} }};\n%%\na,1,2"));
    assert_eq!(warnings(&[units("int x; int y;"), units("int y; int x;")]).len(), 1);

    let by_name = |file: KeyFile, key, value| file.key_column(key).value_column(value);
    for files in [
        [one(), two("NAME,PORT,other")],
        [one(), two("service,number,note")],
        [one(), two("port,name,note").key_column(2).value_column(1)],
        [by_name(one(), "name", "port"), by_name(two("port,name,note"), "name", "port")],
        [by_name(one(), "name", "port"), by_name(two("port,name,note"), "port", "name")],
    ] {
        assert_eq!(warnings(&files), [""; 0]);
    }
}

#[test]
fn half_a_file_makes_no_table() {
    let mut set = Set::from_iter([1u8]);
    assert!(set.add_file(KeyFile::new("no/such/file").keys(Type::U8)).is_err());
    assert_eq!(set.stats().unwrap().keys, 1);
    assert!(set.add_file(file("n.txt", "2\nx\n3").keys(Type::U8)).is_err());
    assert_error(set.stats(), "n.txt:2", "not an integer");
}

#[test]
fn min_keys_counts_distinct_keys() {
    let twice = || file("w.txt", "a\nb\na");
    let set = Set::from_file(twice()).unwrap().on_duplicate(OnDuplicate::First);
    assert!(set.clone().min_keys(2).to_bytes().is_ok());
    assert_error(set.min_keys(3).to_bytes(), "w.txt", "2 keys, and `min_keys` is 3");
    let filter = Filter::from_file(twice()).unwrap().on_duplicate(OnDuplicate::First);
    assert_error(filter.min_keys(3).to_source(), "w.txt", "2 keys");
    let error = Map::<u8>::new().min_keys(1).build::<&str>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Table);
}
