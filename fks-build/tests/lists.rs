//! Lists as values: `list_values` and `OnDuplicate::All`.

mod common;
mod reading;

use std::collections::BTreeMap;

use common::Random;
use fks_build::OnDuplicate::All;
use fks_build::{ErrorKind, Expression, Filter, Format, KeylessMap, Map, Set, Type};
use reading::{assert_error, assert_map, file};

#[test]
fn a_list_is_split_at_spaces() {
    let text = "00DF; 0073  0073\n0041;0061\n00AD;";
    let folding = file("f.csv", text).keys(Type::Char).list_values(Type::Char);
    let wanted = [('ß', vec!['s', 's']), ('A', vec!['a']), ('\u{AD}', vec![])];
    assert_map(folding.hex_keys().hex_values(), wanted);

    let words = file("w.properties", "pair = [ ]\nrust = rs\trlib").list_values(Type::Str);
    assert_map(words, [("pair", vec!["[", "]"]), ("rust", vec!["rs", "rlib"])]);

    let cases = file("c.csv", "a,1 2,3").list_values(Type::U16).value_column(2).value_column(3);
    assert_map(cases, [("a", (vec![1u16, 2], vec![3u16]))]);
}

#[test]
fn a_list_may_be_a_json_array() {
    let json = r#"{"a": ["x y", "\u00e9"], "b": [ ], "c": "p q"}"#;
    let wanted = [("a", vec!["x y", "é"]), ("b", vec![]), ("c", vec!["p", "q"])];
    assert_map(file("l.json", json).list_values(Type::Str), wanted);

    let lines = file("l.jsonl", r#"{"k": "a", "v": [1, -2]}"#).key_column("k").value_column("v");
    assert_map(lines.list_values(Type::I16), [("a", vec![1i16, -2])]);

    let within_tsv = file("l.tsv", "a\t[\"x\", \"y z\"]").header(false).list_values(Type::Str);
    assert_map(within_tsv, [("a", vec!["x", "y z"])]);
}

#[test]
fn a_bad_element_is_an_error_on_its_line() {
    let numbers = |name, text| Map::from_file(file(name, text).list_values(Type::U16));
    assert_error(numbers("l.csv", "a,1\nb,2 x"), "l.csv:2", r#""x" is not an integer"#);
    assert_error(numbers("l.csv", "a,1 2F"), "l.csv:1", "`hex_values`");
    assert_error(numbers("l.tsv", "a\t[1 2]"), "l.tsv:1", "is not a list");
    assert_error(numbers("l.json", "{\n\"a\": [1, [2]]}"), "l.json:2", "[2]");
    let strings = file("l.json", r#"{"a": [1]}"#);
    assert_error(
        Map::from_file(strings.clone().list_values(Type::Str)),
        "l.json:1",
        "not a string",
    );
    assert_error(Map::from_file(strings), "l.json:1", "`list_values`");
}

#[test]
fn all_collects_what_a_btree_map_does() {
    let mut random = Random::new(1);
    for len in [0, 1, 7, 300] {
        let entries = Vec::from_iter((0..len).map(|n: u32| (random.bytes(1..=2, b"abcde"), n)));
        let mut lists = BTreeMap::<Vec<u8>, Vec<u32>>::new();
        entries.iter().for_each(|(key, value)| lists.entry(key.clone()).or_default().push(*value));
        let mut lists = Vec::from_iter(lists);
        lists.sort_by_key(|(_, values)| values[0]);

        let (all, wanted) = (Map::<u32>::from_iter(entries), Map::<Vec<_>>::from_iter(lists));
        let (all, wanted) = (all.on_duplicate(All).ordered(), wanted.ordered());
        assert_eq!(all.to_source(), wanted.to_source());
        assert_eq!(all.stats().unwrap().keys, wanted.stats().unwrap().keys);
        assert_eq!(KeylessMap::from(all).to_source(), KeylessMap::from(wanted).to_source());
    }
}

#[test]
fn all_follows_case_alternatives_and_ranges() {
    let mut all = Map::new();
    all.insert_alternatives(["c", "h", "H"], "C").insert("rs", "Rust").insert("H", "C++");
    let wanted = [("c", vec!["C"]), ("h", vec!["C", "C++"]), ("rs", vec!["Rust"])];
    let wanted = Map::<Vec<_>>::from_iter(wanted);
    let all = all.on_duplicate(All);
    assert_eq!(all.clone().ignore_case().to_source(), wanted.clone().ignore_case().to_source());
    assert_eq!(all.ignore_ascii_case().to_source(), wanted.ignore_ascii_case().to_source());

    let ranges = file("r.csv", "1-4,a\n3-5,b").keys(Type::U8).key_ranges();
    let mut wanted = Map::new();
    wanted.insert_alternatives([1u8, 2], vec!["a"]).insert_alternatives([3u8, 4], vec!["a", "b"]);
    wanted.insert(5u8, vec!["b"]);
    assert_eq!(Map::from_file(ranges).unwrap().on_duplicate(All).to_source(), wanted.to_source());
}

#[test]
fn value_type_names_the_list_or_its_elements() {
    let languages = Map::from_iter([("h", Expression::new("C"))]).on_duplicate(All);
    for name in ["Language", "&[Language]"] {
        let source = languages.clone().value_type(name).to_source().unwrap();
        assert!(source.contains("Map<&str, &[Language]>"), "{source}");
    }
}

#[test]
fn all_needs_values_and_source_code() {
    let (set, map) = (Set::from_iter(["a"]), Map::from_iter([("a", 1u8)]).on_duplicate(All));
    let refusals = [
        (set.clone().on_duplicate(All).to_source().err(), "has no values"),
        (Filter::from_iter(["a"]).on_duplicate(All).build::<&str>().err(), "has no values"),
        (KeylessMap::from(set).on_duplicate(All).to_source().err(), "has no values"),
        (map.build::<&str>().err(), "`build`"),
    ];
    for (error, words) in refusals {
        let error = error.unwrap();
        assert!(error.kind() == ErrorKind::Options && error.to_string().contains(words), "{error}");
    }
}

#[test]
fn a_saved_table_refuses_lists() {
    let read = file("l", "a 1").format(Format::Columns).list_values(Type::U8);
    for saved in [
        Map::from_iter([("a", 1u8)]).on_duplicate(All).to_bytes(),
        Map::from_iter([("a", vec!['x'])]).to_bytes(),
        Map::from_file(read).unwrap().to_bytes(),
    ] {
        assert!(saved.unwrap_err().to_string().contains("cannot have lists"));
    }
}
