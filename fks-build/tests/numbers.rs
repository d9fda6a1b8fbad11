//! Numbers as files spell them: hexadecimal cells, and ranges of keys.

mod reading;

use fks_build::{ErrorKind, Format, KeyFile, Map, OnDuplicate, Set, Type, Value};
use reading::{assert_error, assert_map, assert_set, assert_warns, file};

fn numbers(text: &str) -> KeyFile {
    file("n.csv", text).keys(Type::U32).values(Type::U32)
}

fn ranges(text: &str, of: Type) -> KeyFile {
    file("r", text).keys(of).key_ranges()
}

fn warnings(file: KeyFile) -> Vec<String> {
    Map::from_file(file).unwrap().warnings().to_vec()
}

#[test]
fn a_number_may_be_padded() {
    assert_map(numbers("1,\" 22 \""), [(1u32, 22u32)]);
    assert_set(file("c", "\u{A0}U+E9\u{A0}").keys(Type::Char), ['é']);
    let padded = file("p.csv", "a,\" 1.5\",\"true \"").tuple_values([Type::F32, Type::Bool]);
    assert_map(padded, [("a", (1.5f32, true))]);
    assert_error(Map::from_file(numbers("1,").values(Type::F32)), "n.csv:1", "is empty");
    assert_error(Map::from_file(numbers("name,port\nssh,22").header(true)), "n.csv:2", "by name");
}

#[test]
fn hexadecimal_values() {
    let both = numbers("0041; 0061\n4A; 0x6a\n0b; 0b").hex_keys().hex_values();
    assert_map(both.clone(), [(0x41u32, 97u32), (0x4A, 0x6A), (11, 11)]);
    assert_eq!(warnings(both), [""; 0]);
    let mixed = file("m.csv", "a,10,-10,E9,10").hex_values();
    let types = [Type::Str, Type::I8, Type::Char, Type::F64];
    assert_map(mixed.tuple_values(types), [("a", ("10", -16i8, 'é', 10f64))]);

    let json = |text| file("v.json", text).values(Type::U8).hex_values();
    assert_map(json(r#"{"a": "10"}"#), [("a", 16u8)]);
    assert_error(Map::from_file(json(r#"{"a": 10}"#)), "v.json:1", "remove `hex_values`");
    assert_error(Map::from_file(file("v.csv", "").hex_values()), "v.csv", "set `values`");
    assert_error(Set::from_file(file("v.csv", "").hex_values()), "v.csv", "only a map");
}

#[test]
fn a_decimal_number_that_looks_like_its_hexadecimal_neighbour_causes_a_warning() {
    assert_map(numbers("0041; 0061").hex_keys(), [(0x41u32, 61u32)]);
    for (file, line, option) in [
        (numbers("0041; 0061").hex_keys(), 1, "`hex_values`"),
        (numbers("1;1\n41; 0061").hex_keys(), 2, "`hex_values`"),
        (numbers("2264; 2265\n2265; 2264").hex_keys(), 1, "`hex_values`"),
        (numbers("0041; 0061").hex_values(), 1, "`hex_keys`"),
    ] {
        let [warning] = &warnings(file)[..] else { panic!("{line} {option}") };
        assert!(warning.starts_with(&format!("n.csv:{line}: ")) && warning.contains(option));
    }
    for decimal in ["0300; 230\n0041; 0", "0041; 1000\n0020; 250", "0041; 0x0061", "A; 07"] {
        assert_eq!(warnings(numbers(decimal).hex_keys()), [""; 0], "{decimal}");
    }
    assert_eq!(warnings(numbers("004; 0061")), [""; 0]);
}

#[test]
fn a_refusal_names_the_option_that_reads_the_cell() {
    for (text, hint) in [
        ("3C,1", "unless `hex_keys` is"),
        ("1,3E", "unless `hex_values` is"),
        ("6000-6063,1", "unless `key_ranges` is"),
        ("0061..007A,1", "unless `hex_keys` and `key_ranges` are"),
    ] {
        assert_error(Map::from_file(numbers(text)), "n.csv:1", hint);
        assert!(warnings(numbers(text).skip_invalid()).concat().contains(hint));
    }
    assert_error(Map::from_file(file("n.csv", "a,3E").values(Type::U8)), "n.csv:1", "`hex_values`");
}

#[test]
fn a_range_has_both_its_ends() {
    for text in ["10-12", "10..12", "10..=12", "10 - 12", "10–12", "0xA..0xC", "10\n11-11\n12"] {
        assert_set(ranges(text, Type::U8), 10..=12u8);
    }
    assert_set(ranges("-9--8\n-7\n-6..-5\n-4-1", Type::I8), -9..=1i8);
    assert_set(ranges("0-255", Type::U8), 0..=255u8);
    assert_set(ranges("a-c\n+--\nU+30..U+31", Type::Char), "abc+,-01".chars());
    assert_set(ranges("-\n.-/", Type::Char), "-./".chars());
    assert_set(ranges("D7FE..E001", Type::Char).hex_keys(), '\u{D7FE}'..='\u{E001}');
    for first in [i128::MAX as u128, u128::MAX - 1] {
        assert_set(ranges(&format!("{first}-{}", first + 1), Type::U128), [first, first + 1]);
    }
}

#[test]
fn a_range_is_read_in_any_format_and_any_field() {
    for (name, text) in
        [("r.csv", "1-2,x"), ("r.json", r#"{"1..2": "x"}"#), ("r.properties", "1-2=x")]
    {
        let map = Map::from_file(file(name, text).keys(Type::U8).key_ranges()).unwrap();
        let (map, x) = (map.build::<u8>().unwrap(), Value::Str("x".into()));
        assert_eq!((map.len(), map.get(&1), map.get(&2)), (2, Some(&x), Some(&x)), "{name}");
    }
    let tuples = file("r.csv", "a-b,1-2,x-y").tuple_keys([Type::Str, Type::U8, Type::Char]);
    let keys = [(1u8, 'x'), (1, 'y'), (2, 'x'), (2, 'y')].map(|(n, c)| ("a-b", n, c));
    assert_set(tuples.key_ranges(), keys);
    assert_set(ranges("x 1-2 5", Type::U8).format(Format::Columns).key_column(2..), [1u8, 2, 5]);
}

#[test]
fn overlaps_are_duplicates() {
    let map = Map::from_file(numbers("1-5,1\n4-9,2").key_ranges()).unwrap();
    assert_error(map.stats(), "n.csv:2", "first seen at n.csv:1 (2 duplicates in all)");
    let map = map.on_duplicate(OnDuplicate::Last).build::<u32>().unwrap();
    assert_eq!([3, 4].map(|key| map.get(&key).cloned()), [1, 2].map(|n| Some(Value::Unsigned(n))));
}

#[test]
fn a_bad_range_is_an_invalid_row() {
    for (text, of, cause) in [
        ("9-1", Type::U8, "ends before it starts"),
        ("250-256", Type::U8, "\"256\" is out of range"),
        ("1-", Type::U8, "not an integer"),
        ("1-2-3", Type::U8, "not an integer"),
        ("U+D800..U+DB7F", Type::Char, "surrogate"),
    ] {
        let file = ranges(&format!("7\n{text}"), of);
        assert_error(Set::from_file(file.clone()), "r:2", cause);
        assert_warns(file.skip_invalid(), "r:2", cause);
    }
    assert_error(Set::from_file(ranges("a-z", Type::Str)), "r", "set `keys`");
}

#[test]
fn too_many_keys_are_refused_before_any_is_taken() {
    let all = format!("1\n0-{}", u128::MAX);
    let product = file("r", "1,1\n0-9999,0-9999").format(Format::Csv);
    for file in [
        ranges(&all, Type::U128),
        ranges("0\n1-50000000", Type::U32).skip_invalid(),
        ranges("1-30000000\n40000001-70000000", Type::U32),
        product.tuple_keys([Type::U16; 2]).key_ranges(),
    ] {
        let mut set = Set::new();
        let error = set.add_file(file).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::Table, Some(2)), "{error}");
        assert_eq!(set.stats().unwrap().keys, 0);
    }
}
