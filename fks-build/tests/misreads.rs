//! Files that could be read in a way that their author did not mean. Each gets a warning, and
//! following the advice gives the right table.

mod reading;

use fks_build::{Format, KeyFile, Map, OnDuplicate, Set, Type};
use reading::{assert_error, assert_map, assert_set, assert_warns, file};

/// The warnings for reading `file` as a map, one on each line.
fn warnings(file: KeyFile) -> String {
    Map::from_file(file).unwrap().warnings().join("\n")
}

#[track_caller]
fn assert_map_warns(file: KeyFile, place: &str, words: &str) {
    let warnings = warnings(file);
    assert!(warnings.starts_with(&format!("{place}: ")) && warnings.contains(words), "{warnings}");
}

#[track_caller]
fn assert_quiet(file: KeyFile) {
    assert_eq!(Set::from_file(file).unwrap().warnings(), [""; 0]);
}

#[test]
fn white_space_outside_ascii_is_not_lost_silently() {
    let spaces = (0x80..=0xFFFF).filter_map(char::from_u32).filter(|c| c.is_whitespace());
    for space in spaces {
        for line in [format!("{space}"), format!("b{space}"), format!("{space}b")] {
            let vocabulary = file("v.txt", format!("a\n{line}\nc")).format(Format::Lines);
            assert_warns(vocabulary.clone(), "v.txt:2", "`keep_spaces`");
            assert_quiet(vocabulary.clone().keep_spaces());
            let set = Set::from_file(vocabulary.keep_spaces()).unwrap().ordered();
            let set = set.build::<&str>().unwrap();
            assert_eq!([set.get_index(&line), set.get_index("c")], [Some(1), Some(2)]);
        }
        assert_quiet(file("v.txt", format!("a{space}b # c{space}")).inline_comments("#"));
    }
    let ranks = |name| file(name, "a\t0\nb\u{2028}\t1").values(Type::U8);
    assert_map_warns(ranks("v.tsv"), "v.tsv:2", "`keep_spaces`");
    assert_map_warns(ranks("v").format(Format::Columns), "v:2", "`keep_spaces`");
    assert_eq!(warnings(file("v.csv", "a\u{A0},0").values(Type::U8)), "");
}

#[test]
fn a_decimal_range_among_hexadecimal_numbers_causes_a_warning() {
    let ranges = |text| file("r.csv", text).keys(Type::U32).key_ranges();
    let with_values = |text| ranges(text).values(Type::U32).hex_values();
    assert_map_warns(with_values("0030..0039,00AA"), "r.csv:1", "`hex_keys`");
    assert_map_warns(with_values("2030-2039,10AA"), "r.csv:1", "`hex_keys`");
    assert_eq!(warnings(with_values("30..39,00AA")), "");
    for text in ["0x1000-5000", "10..0xFF"] {
        assert_warns(ranges(text), "r.csv:1", "`hex_keys`");
        assert_quiet(ranges(text).hex_keys());
    }
    assert_quiet(ranges("0-0xFF\n0x100-0x1FF\n1000-2000"));

    let lists = file("l.csv", "00C0,0041 0300").keys(Type::U32).hex_keys().list_values(Type::U32);
    assert_map_warns(lists, "l.csv:1", "`hex_values`");
}

#[test]
fn a_range_that_is_split_at_its_spaces_causes_a_warning() {
    let ports = |text| file("p", text).format(Format::Columns).keys(Type::U16).key_ranges();
    for text in ["6000 - 6063 x11", "6000 .. 6063 x11", "6000 -6063 x11", "6000 – 6063 x11"] {
        assert_warns(ports(text), "p:1", "without spaces");
        assert_map_warns(ports(text).max_columns(2), "p:1", "without spaces");
        assert_map_warns(ports(text).format(Format::Java), "p:1", "without spaces");
    }
    assert_warns(ports("x11 6000 - 6063").key_column(2), "p:1", "without spaces");
    assert_eq!(warnings(ports("6000-6063 x11\n22 - unnamed\n80 - 5")), "");
    assert_eq!(warnings(ports("5 -7").values(Type::I8)), "");
}

#[test]
fn a_header_that_is_a_valid_number_causes_a_warning() {
    let hex = |text| file("h.csv", text).values(Type::U32).hex_values();
    assert_map_warns(hex("name,dec\na,10"), "h.csv:1", "`header`");
    assert_map(hex("name,dec\na,10").header(true), [("a", 16u32)]);
    assert_map_warns(file("h.csv", "name,Inf\na,1").values(Type::F32), "h.csv:1", "`header`");
    assert_warns(file("h.csv", "face,name\n41,A").keys(Type::Char).hex_keys(), "h.csv:1", "header");
    for quiet in [hex("name,dec").header(false), hex("white,FFFFFF"), hex("a,C0FFEE\nb,dec")] {
        assert_eq!(warnings(quiet), "");
    }
}

#[test]
fn the_hunspell_recipe_reads_only_words() {
    let text = "4\n\tA note, or two\nBaum/ES\nUlm po:npr\nZug/T\tpo:nom\nja";
    let dictionary = || file("de.dic", text).skip_lines(1).inline_comments("/");
    let recipe = dictionary().format(Format::Columns).comments("\t");
    assert_set(recipe.clone(), ["Baum", "Ulm", "Zug", "ja"]);
    assert_quiet(recipe);

    assert_warns(dictionary().comments("\t"), "de.dic:4", "to columns");
    let notes = file("de.dic", "3\n\tA note\nBaum/ES\nja").skip_lines(1).inline_comments("/");
    assert_warns(notes, "de.dic:2", "indented");
    assert_warns(file("de.dic", "2\nBaum/ES\nZug/T"), "de.dic:1", "Hunspell");
}

#[test]
fn spaces_that_gperf_keeps_are_not_lost_silently() {
    for (line, keyword) in [("foo ", "foo "), (" foo", " foo"), ("foo , 1", "foo "), (" ", " ")] {
        let keywords = file("k.gperf", format!("%%\nbar\n{line}\n%%"));
        assert_warns(keywords.clone(), "k.gperf:3", "`keep_spaces`");
        assert_quiet(keywords.clone().keep_spaces());
        assert_set(keywords.keep_spaces(), ["bar", keyword]);
    }
    assert_quiet(file("k.gperf", "%%\n\"foo \", 1 \nbar, 2 \n%%"));
}

#[test]
fn no_format_is_suggested_for_base64_tokens() {
    let ranks = |text| file("r", text);
    let text = "YQ== 0\nYg== 1\nYWI= 2";
    assert_warns(ranks(text), "r:1", "build script");
    assert!(!Set::from_file(ranks(text)).unwrap().warnings()[0].contains("java"));
    for format in [Format::Java, Format::Properties] {
        assert_map_warns(ranks(text).format(format), "r:1", "build script");
        let numbers = ranks("YQ== 0\nYWJj 1").format(format).values(Type::U32);
        assert_error(Map::from_file(numbers), "r:1", "build script");
    }
    assert_eq!(warnings(ranks("red= 0\ntan= 1").format(Format::Java)), "");
    assert_quiet(ranks("a == b\nc => d"));
}

#[test]
fn no_way_to_drop_duplicates_is_suggested_for_nested_lines() {
    for indent in ["\t", "  "] {
        let text = format!("0001  Acme\n{indent}0002  Modem\n0003  Zeta\n{indent}0002  Disk");
        assert_warns(file("ids", &text), "ids:2", "build script");
        let columns = file("ids", &text).format(Format::Columns);
        assert_map_warns(columns.clone(), "ids:2", "build script");
        let map = Map::from_file(columns.clone()).unwrap();
        let error = map.to_source().unwrap_err().to_string();
        assert!(error.contains("build script") && !error.contains("on_duplicate"), "{error}");
        assert!(map.on_duplicate(OnDuplicate::First).to_source().is_ok());
        assert_map(columns.comments(indent), [("0001", "Acme"), ("0003", "Zeta")]);
    }
    assert_quiet(file("n", "100 a\n  1 b\n  2 c").format(Format::Columns));
    assert_quiet(file("n", "\tif\n\telse"));
}

#[test]
fn the_advice_for_iso_8859_1_keeps_the_text() {
    let latin = file("p.properties", b"a=caf\xE9");
    assert_map_warns(latin.clone(), "p.properties:1", "\"iso-8859-1\"");
    assert_map(latin.clone().encoding("iso-8859-1"), [("a", "café")]);
    assert_eq!(warnings(latin.encoding("iso-8859-1")), "");

    let control = file("p.properties", b"a=\xE9\nb=\x80");
    assert_map(control.clone(), [("a", "é"), ("b", "\u{80}")]);
    assert_map_warns(control.clone(), "p.properties:2", "control character");
    assert_map_warns(control.clone().encoding("Latin1"), "p.properties:2", "as windows-1252");
    assert_eq!(warnings(control.encoding("windows-1252")), "");
}
