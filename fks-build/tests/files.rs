//! Key files as people save them, and the errors for those that are ambiguous.

mod reading;

use fks_build::{Format, Map, OnDuplicate, Set, Type, Value};
use reading::{assert_error, assert_map, assert_set, file};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn word_lists() {
    let clean = "café\n#tag\n\"two words\"\n";
    for contents in [
        clean.into(),
        format!("\u{FEFF}{clean}").into(),
        utf16(&format!("\u{FEFF}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{clean}"), u16::to_be_bytes),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.trim_end().into(),
        format!("{clean}\x1A").into(),
        clean.replace('\n', " \u{A0}\n\n \t\n\u{FEFF} ").into_bytes(),
    ] {
        assert_set(file("w.txt", contents), ["café", "#tag", "\"two words\""]);
    }
    assert_set(file("w.txt", "a\n  # note\nb # not one").comments("#"), ["a", "b # not one"]);
    assert_set(file("w.txt", " a\n\n \n").keep_spaces(), [" a", " "]);
    assert_set(file("w.txt", b"caf\xE9").encoding("latin1"), ["café"]);
    assert_set(file("w.txt", utf16("a\nb", u16::to_le_bytes)).encoding("utf-16le"), ["a", "b"]);
    assert_set(file("w.txt", b" \xA0\xFF\n").keys(Type::Bytes), [&b"\xA0\xFF"[..]]);
}

#[test]
fn unreadable_text() {
    assert_error(Set::from_file(file("w", b"a\r\nb\rcaf\xE9")), "w:3", "set `encoding`");
    assert_error(Set::from_file(file("w", b"a\n\x7FELF\0")), "w:2", "not text");
    assert_error(Set::from_file(file("w", b"\xFF\xFEa\0\n\0b")), "w:2", "UTF-16");
    assert_error(Set::from_file(file("w", b"\xFF\xFE\0\0")), "w:1", "UTF-32");
    assert_error(
        Set::from_file(file("w", b"\n\x81").encoding("shift_jis")),
        "w:2",
        "not Shift_JIS",
    );
    assert_error(Set::from_file(file("w", "").encoding("klingon")), "w", "unknown `encoding`");
    assert_error(Set::from_file("no/such/file"), "cannot read no/such/file", "");
}

#[test]
fn a_duplicate_names_both_lines() {
    let map = Map::from_file(file("m.csv", "a,1\n\n\nb,2\na,3\n").values(Type::U8)).unwrap();
    assert_error(map.stats(), "m.csv:5", "duplicate key \"a\", first seen at m.csv:1");
    let map = map.on_duplicate(OnDuplicate::Last).build::<&str>().unwrap();
    assert_eq!(map.get("a"), Some(&Value::Unsigned(3)));
}

#[test]
fn typed_cells() {
    assert_set(file("w", "-128\n+0x7F\n0b11\n0o17\n010").keys(Type::I8), [-128i8, 127, 3, 15, 10]);
    assert_set(file("w", "0b11\n0xFFFF").keys(Type::U16).hex_keys(), [0xB11u16, 0xFFFF]);
    assert_set(file("w", u128::MAX.to_string()).keys(Type::U128), [u128::MAX]);
    assert_set(file("w", i128::MIN.to_string()).keys(Type::I128), [i128::MIN]);
    assert_set(file("w", "é\nU+0020\nU").keys(Type::Char), ['é', ' ', 'U']);
    assert_map(
        file("m.csv", "TRUE,1.5\n0,-inf").keys(Type::Bool).values(Type::F32),
        [(true, 1.5), (false, f32::NEG_INFINITY)],
    );

    for (cell, of, cause) in [
        ("256", Type::U8, "out of range for u8 (0 to 255)"),
        ("-1", Type::Usize, "out of range"),
        ("-129", Type::I8, "(-128 to 127)"),
        ("340282366920938463463374607431768211456", Type::U128, "out of range"),
        ("1.0", Type::U8, "not an integer"),
        ("-+1", Type::I8, "not an integer"),
        ("0x", Type::U8, "not an integer"),
        ("ab", Type::Char, "not one character"),
        ("U+D800", Type::Char, "a surrogate"),
        ("yes", Type::Bool, "not true or false"),
        ("1e39", Type::F32, "out of range"),
        ("1e-999", Type::F64, "out of range"),
        ("1,5", Type::F64, "decimal mark"),
        ("", Type::Expression, "not an expression"),
    ] {
        let cells = file("m.tsv", format!("\nkey\t{cell}")).values(of).header(false);
        assert_error(Map::from_file(cells), "m.tsv:2", cause);
    }
}

#[test]
fn spreadsheets() {
    let entries = [("a", "x, y"), ("b", "say \"hi\"\nagain")];
    let clean = "id,name,text\n1,a,\"x, y\"\n2,b,\"say \"\"hi\"\"\nagain\"\n";
    for contents in [
        clean,
        &clean.replace('\n', "\r\n"),
        &format!("Names, as of today\n\n{clean},,\n"),
        &format!("Names,,\n,,\n{clean}"),
        "ID;NAME;Text\n1;a;x, y\n2;b;\"say \"\"hi\"\"\nagain\"",
        "sep=:\nid:name:text\n1:a:x, y\n2:b:\"say \"\"hi\"\"\nagain\"",
        &format!("SEP=,\n{clean}"),
        &format!("\"sep=,\"\n{clean}"),
        &format!("sep=,,,\n{clean}"),
        &format!("sep=;,,\n{clean}"),
        "id\tname\ttext\t\n1\ta\tx, y\t\n2\tb\t\"say \"\"hi\"\"\nagain\"\t",
        "\"id\" , \"name\" , \"text\"\n1 , a , \"x, y\" \n2, \"b\", \"say \"\"hi\"\"\nagain\"",
    ] {
        assert_map(file("m.csv", contents).key_column("name").value_column("text"), entries);
    }
    for contents in [clean, &format!("Names\n{clean}"), &format!("Names,,\n{clean}")] {
        assert_map(file("m.csv", contents).key_column(2).value_column(3).header(true), entries);
    }
    assert_map(
        file("m.csv", "# it's \"odd\na,\"b\n#c\"").comments("#").header(false),
        [("a", "b\n#c")],
    );
    assert_map(
        file("m.tsv", "\"a\" b\tc, d").literal_quotes().header(false),
        [("\"a\" b", "c, d")],
    );
    assert_map(
        file("m", " a ;1,5").format(Format::Csv).delimiter(';').keep_spaces().header(false),
        [(" a ", "1,5")],
    );
    assert_set(file("s.csv", "Word\na\nb").key_column("word"), ["a", "b"]);
}

#[test]
fn excel_states_the_delimiter() {
    for line in ["sep=;", "SEP=;", "\"sep=;\"", "\"Sep=;\";", "sep=;;", " \nsep=; "] {
        let stated = file("m.csv", format!("{line}\r\na,b;1,5\r\n")).header(false);
        assert_map(stated.clone(), [("a,b", "1,5")]);
        assert_eq!(Map::from_file(stated).unwrap().warnings(), [""; 0], "{line}");
    }
    assert_map(file("m.csv", "sep=\t\na,b\t1").header(false), [("a,b", "1")]);
    assert_map(file("m.csv", "sep=,x\na,b").header(false), [("sep=", "x"), ("a", "b")]);
}

#[test]
fn ambiguous_spreadsheets() {
    let named =
        |contents| Map::from_file(file("m.csv", contents).key_column("k").value_column("v"));
    assert_error(named("Title\nk;value\na;1"), "m.csv:2", "no column \"v\" among \"k\", \"value\"");
    assert_error(named("k,v,v\na,1,2"), "m.csv:1", "several columns");
    assert_error(named("k,v\na,1\nb"), "m.csv:3", "no column 2");
    assert_error(named("k,v\na,1\n,2"), "m.csv:3", "is empty");
    assert_error(named("k,v\na,1\nb,2,5"), "m.csv:3", "3 fields");
    assert_error(named("k,v\na,\"1\nb,2"), "m.csv:2", "never closes");
    assert_error(named("k,v\na,\u{FEFF}\"1\nb,2"), "m.csv:2", "never closes");
    assert_error(named("k,v\na,\"1\"2"), "m.csv:2", "`literal_quotes`");
    assert_error(named("k,v\na,1\nk,v"), "m.csv:3", "repeats the header");
    assert_error(named(""), "m.csv", "no header");
    assert_error(Map::from_file(file("m.csv", "a,b\nc,d")), "m.csv:1", "set `header`");
    assert_error(
        Map::from_file(file("m.csv", "k,v\na,1").values(Type::U8)),
        "m.csv:1",
        "set `header`",
    );
    assert_error(
        Map::from_file(file("m.csv", "a;1,5\nb;2,5").header(false)),
        "m.csv:1",
        "set `delimiter`",
    );
    assert_error(Map::from_file(file("m.csv", "k,v").key_column("v")), "m.csv", "one column");
}

#[test]
fn no_entry_is_taken_for_a_header_or_a_title() {
    let numbers = |contents| file("m.csv", contents).header(true).values(Type::U8);
    assert_map(numbers(",n\na,1\nb,2"), [("a", 1u8), ("b", 2)]);
    assert_map(
        numbers("Report\n,k,n\n0,a,1\n1,b,2").key_column(2).value_column(3),
        [("a", 1u8), ("b", 2)],
    );
    assert_error(Map::from_file(numbers("k,n\na,1,\nb,2,note\nc,3,")), "m.csv:3", "3 fields");
    assert_error(Map::from_file(numbers("k,\na,1\nb,2")), "m.csv:1", "a title or the header");

    let words = |contents| file("s.csv", contents).key_column("word");
    assert_set(words(",word,n\n0,the,9\n1,Word,5"), ["the", "Word"]);
    assert_error(Set::from_file(words("Word\nn,word\n1,a\n2,b")), "s.csv:1", "may be the header");
    assert_error(Set::from_file(words("a,1\nb,2\nword,3\nc,4")), "s.csv:3", "look like entries");
}

#[test]
fn no_cell_is_cut_short() {
    assert_set(file("s.csv", "a;1\nb;2").header(false), ["a", "b"]);
    assert_error(
        Set::from_file(file("s.tsv", "Paris, France\nRome, Italy").header(false)),
        "s.tsv:1",
        "set `delimiter`",
    );
    assert_error(
        Set::from_file(file("s.csv", "city\nParis; TX\nRome; GA").header(true)),
        "s.csv:1",
        "set `delimiter`",
    );
    assert_map(file("m.csv", "\" a \", \", \" \n b , c ").header(false), [("a", ", "), ("b", "c")]);
    assert_error(
        Set::from_file(file("s.csv", "a\n\" \"").header(false)),
        "s.csv:2",
        "`keep_spaces`",
    );
    assert_set(file("w", "\u{A0}\n a\x1A").keys(Type::Char), ['\u{A0}', 'a']);
    assert_error(
        Set::from_file(file("s.json", "[10]").keys(Type::U8).hex_keys()),
        "s.json:1",
        "is decimal",
    );
    assert_error(Set::from_file(file("k.gperf", "// words\n%%\nif")), "k.gperf:2", "another `%%`");
}

#[test]
fn options_that_would_do_nothing() {
    assert_error(Set::from_file(file("w.txt", "").key_column(1)), "w.txt", "does not apply");
    assert_error(Set::from_file(file("s.csv", "").key_column(0)), "s.csv", "from 1");
    assert_error(Set::from_file(file("w.txt", "").hex_keys()), "w.txt", "set `keys`");
    assert_error(Set::from_file(file("w.txt", "").values(Type::U8)), "w.txt", "only a map");
    assert_error(Map::from_file(file("w.txt", "")), "w.txt", "needs values");
}

#[test]
fn json() {
    assert_set(file("s.json", r#"["a\u00e9", " b "]"#), ["aé", " b "]);
    assert_set(file("s.JSON", r#"{"a": null}"#), ["a"]);
    assert_set(
        file("s.json", "[18446744073709551616, \"0x10\"]").keys(Type::U128),
        [1u128 << 64, 16],
    );
    assert_map(
        file("m.json", r#"{"404": true}"#).keys(Type::U16).values(Type::Bool),
        [(404u16, true)],
    );

    let map = |contents: &str| Map::from_file(file("m.json", contents)).and_then(|map| map.stats());
    assert_error(map("{\n\"a\": \"x\",\n\"a\": \"y\"}"), "m.json:3", "first seen at m.json:2");
    assert_error(map("{\n\"a\": 1}"), "m.json:2", "set `values`");
    assert_error(map("{\n\n\"a\": \"x\",}"), "m.json:3", "trailing comma");
    assert_error(map(r#"{"a": "\ud800"}"#), "m.json:1", "surrogate");
    assert_error(map(r#"["a"]"#), "m.json:1", "use an object");
    assert_error(map("{} {}"), "m.json:1", "trailing");
    assert_error(
        map(&format!("{{\"a\":{}{}}}", "[".repeat(100_000), "]".repeat(100_000))),
        "m.json:1",
        "is not a string",
    );
}

#[test]
fn gperf() {
    let keywords = "# months\nmay, 5, \"May, \\\"the\\\" month\"\n\"j\\x75n\\145,\", 6, \"June\"\n";
    let declarations = "%{\n#include <a.h>\n%}\nstruct month { char *name; };\n";
    for contents in [
        keywords.to_owned(),
        format!("%%\n{keywords}"),
        format!("{keywords}%%\nint main() {{}}"),
        format!("{declarations}%%\n{keywords}%%\nint main() {{}}"),
    ] {
        assert_map(file("k.gperf", &contents).values(Type::U8), [("may", 5u8), ("june,", 6)]);
        assert_map(
            file("k.gperf", &contents).value_column(3),
            [("may", "May, \"the\" month"), ("june,", "June")],
        );
    }
    let set = Set::from_file(file("k.gperf", "%ignore-case\n%delimiters=;\n%%\na,b;1")).unwrap();
    assert!(set.build::<&str>().unwrap().contains("A,B"));
    assert_error(Set::from_file(file("k.gperf", "%%\n\"a")), "k.gperf:2", "closing quote");
    assert_error(Set::from_file(file("k.gperf", "\"\\x100\"")), "k.gperf:1", "one byte");
    assert_error(Map::from_file(file("k.gperf", "a")), "k.gperf:1", "no column 2");
    assert_error(Set::from_file(file("k.gperf", "a\n%%\nb")), "k.gperf:2", "another `%%`");
}

#[test]
fn no_key_is_taken_for_something_else() {
    assert_set(file("e.gperf", "# entities\n%%\namp;\nlt;\n"), ["amp;", "lt;"]);
    let colours = file("c.tsv", "group\tcolour\n\t#fff\n  # note\nx\t#000");
    assert_set(colours.key_column("colour").comments("#"), ["#fff", "#000"]);

    let by_name = |name, text| Set::from_file(file(name, text).key_column("word"));
    assert_error(by_name("w.tsv", "Word, by use\nword\tn\nthe\t9"), "w.tsv:1", "may be the header");
    assert_error(by_name("w.csv", "a,1,\nb,2,\nword,3,\nc,4,"), "w.csv:3", "look like entries");
    let numbers = |text| file("w.csv", text).header(true).values(Type::U8);
    assert_error(Map::from_file(numbers("word,,\na,1,x\nb,2,y")), "w.csv:2", "a valid entry");
    assert_map(numbers("title,,\nword,n,note\nb,2,y"), [("b", 2u8)]);
}

#[test]
fn a_gperf_value_with_a_leading_zero_is_octal() {
    let modes = |text| file("m.gperf", text).values(Type::I16);
    assert_map(
        modes("a, 0755\nb, -010\nc, 0\nd, 0x10"),
        [("a", 493i16), ("b", -8), ("c", 0), ("d", 16)],
    );
    assert_error(Map::from_file(modes("a, 09")), "m.gperf:1", "not an integer");
}

#[test]
fn an_added_value_must_have_the_files_type() {
    // From 256 values up, they are written as bytes.
    for rows in [1, 300] {
        let text: String = (0..rows).map(|n| format!("k{n},1\n")).collect();
        let with = |of, value| {
            let mut map = Map::from_file(file("v.csv", &text).values(of)).unwrap();
            map.insert("added", value).to_source()
        };
        for (of, good, bad) in [
            (Type::U8, Value::Unsigned(255), Value::Unsigned(256)),
            (Type::U8, Value::Unsigned(0), Value::Signed(1)),
            (Type::I8, Value::Signed(-128), Value::Signed(128)),
            (Type::I8, Value::Signed(127), Value::Float(1.0)),
            (Type::F32, Value::Float(f64::INFINITY), Value::Float(1e300)),
            (Type::Bool, Value::Bool(true), Value::Char('x')),
        ] {
            assert!(with(of, good).is_ok());
            assert_error(with(of, bad), "key 1", "is not of type");
        }
    }
}

#[test]
fn a_type_is_named_in_either_case() {
    assert!(["u16", "U16"].iter().all(|name| name.parse::<Type>().unwrap() == Type::U16));
}
