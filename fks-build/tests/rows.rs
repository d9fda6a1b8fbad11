//! Which rows are read: `keep_rows`, and ranges that are written as two rows.

mod reading;

use fks_build::{Format, KeyFile, Map, Set, Type};
use reading::{assert_error, assert_map, assert_set, assert_warns, file};

#[test]
fn rows_that_are_left_out_are_not_checked() {
    let text = "zz; Other\n41..42; Start\n43; Other; wide; row\n44\n45; Start\n46; Also";
    let properties = file("p.csv", text).keys(Type::Char).hex_keys().key_ranges();
    assert_set(properties.clone().keep_rows(2, "Start"), ['A', 'B', 'E']);
    assert_set(properties.clone().keep_rows(2, "Start").keep_rows(2, "Also"), ['A', 'B', 'E', 'F']);
    assert_set(properties.keep_rows(3, "wide"), ['C']);

    let cut = file("p.csv", "a,x\nb,y\nc,y,z").keep_rows(2, "y");
    assert_error(Set::from_file(cut), "p.csv:3", "has 3");
}

#[test]
fn each_format_with_columns_can_be_filtered() {
    let json = r#"[{"word": "if", "kind": 1}, {"word": 7}, {"word": "do", "kind": "2"}]"#;
    for filtered in [
        file("w.csv", "word,Kind\nif,1\ndo,2").keep_rows("kind", "1"),
        file("w.tsv", "word\tkind\nif\t1\ndo\t2").keep_rows(2, "1"),
        file("w", "if 1\ndo 2\nas").format(Format::Columns).keep_rows(2, "1"),
        file("w", "if = 1\ndo = 2").format(Format::Properties).keep_rows(2, "1"),
        file("w.properties", "if 1\ndo 2").keep_rows(2, "1"),
        file("w.json", json).key_column("word").keep_rows("kind", "1"),
        file("w.json", r#"{"if": {"a": {"b": "x"}}, "do": {}}"#).keep_rows("/a/b", "x"),
        file("w.jsonl", "[\"if\", true]\n[\"do\", false]").key_column(1).keep_rows(2, "true"),
    ] {
        assert_set(filtered, ["if"]);
    }
    assert_error(Set::from_file(file("w", "if").keep_rows(1, "if")), "w", "does not apply");
}

#[test]
fn a_filter_that_matches_nothing_is_reported() {
    let words = || file("w.csv", "if,strict\nunion,Weak");
    let listed = r#"no row has "weak" in column 2, which has "Weak", "strict""#;
    assert_error(Set::from_file(words().keep_rows(2, "weak")), "w.csv", listed);
    assert_error(Set::from_file(words().keep_rows(3, "x")), "w.csv", "no row has a column 3");
    let header_only = file("w.csv", "word,kind").keep_rows("kind", "x");
    assert_error(Set::from_file(header_only), "w.csv", "has no rows");
    assert_error(Set::from_file(words().keep_rows(0, "x")), "w.csv", "from 1");
    assert_error(Set::from_file(words().keep_rows(2.., "x")), "w.csv", "range of columns");
    assert_warns(words().keep_rows(2, "strict").keep_rows(2, "x"), "w.csv", r#"no row has "x""#);
}

#[test]
fn a_row_that_nearly_matches_causes_a_warning() {
    for kind in ["Strict", "strict.", "ｓｔｒｉｃｔ", " strict"] {
        let words = file("w.jsonl", format!("[\"if\", \"strict\"]\n[\"do\", \"{kind}\"]"));
        let strict = words.key_column(1).keep_rows(2, "strict");
        assert_set(strict.clone(), ["if"]);
        assert_warns(strict.clone(), "w.jsonl:2", "only in case");
        assert!(Set::from_file(strict.keep_rows(2, kind)).unwrap().warnings().is_empty());
    }
}

fn unicode_data(text: &str) -> KeyFile {
    file("u.csv", text).delimiter(';').keys(Type::U16).hex_keys()
}

#[test]
fn two_rows_make_a_range_with_the_first_value() {
    let text = "41;A;Lu\n5000;<Sample, First>;Lo\n500F;<Sample, Last>;Xx\n6000;B;Ll";
    let mut wanted = Map::new();
    wanted.insert(0x41u16, "Lu").insert_alternatives(0x5000..=0x500Fu16, "Lo");
    wanted.insert(0x6000u16, "Ll");
    let map = Map::from_file(unicode_data(text).key_ranges().value_column(3)).unwrap();
    assert_eq!((map.to_source(), map.warnings()), (wanted.to_source(), &[][..]));

    assert_warns(unicode_data(text), "u.csv:2", "`key_ranges`");
}

#[test]
fn the_comma_in_a_range_label_is_not_a_delimiter() {
    let pair = file("u.csv", "41;<Sample, First>;Lo\n43;<Sample, Last>;Lo");
    assert_set(pair.keys(Type::Char).hex_keys().key_ranges(), ['A', 'B', 'C']);
}

#[test]
fn one_end_of_a_range_is_a_key_with_a_warning() {
    for text in ["1;<A, First>\n3;B", "1;<A, First>\n3;<B, Last>", "1;<A, Last>\n3;<A, First>"] {
        assert_set(unicode_data(text).key_ranges(), [1u16, 3]);
        assert_warns(unicode_data(text).key_ranges(), "u.csv:1", "the other end");
    }
    assert_map(unicode_data("1;<A, First>").key_ranges(), [(1u16, "<A, First>")]);
}
