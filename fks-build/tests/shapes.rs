//! Files of other shapes than a word list or a clean spreadsheet.

mod reading;

use fks_build::{ErrorKind, Format, KeyFile, Map, Set, Type, Value};
use reading::{assert_error, assert_map, assert_set, assert_warns, file};

fn columns(text: &str) -> KeyFile {
    file("c", text).format(Format::Columns)
}

#[test]
fn cells_between_spaces() {
    let services = "# name port\nssh\t\t22/tcp  # remote\n  http 80/tcp www\n";
    assert_map(columns(services).inline_comments("#"), [("ssh", "22/tcp"), ("http", "80/tcp")]);
    let ports = columns(services).comments("#").inline_comments("/").values(Type::U16);
    assert_map(ports, [("ssh", 22u16), ("http", 80)]);
    assert_set(columns(services).inline_comments("#").key_column("port"), ["22/tcp", "80/tcp"]);
    assert_map(columns("a \"x # \"\"y\"\"\" # z").inline_comments("#"), [("a", "x # \"y\"")]);
    assert_map(columns("\" 5\" # z").inline_comments("#").literal_quotes(), [("\"", "5\"")]);
    assert_error(Set::from_file(columns("a\n\"b c")), "c:2", "`literal_quotes`");
    assert_error(Map::from_file(columns("a 1\nb")), "c:2", "no column 2");
}

#[test]
fn the_last_column_may_be_the_rest_of_the_line() {
    let colours = columns("255 0 0\tbright  red \n 0 0 9\t\tblue # dark").max_columns(4);
    let reds = colours.inline_comments("#").key_column(4).value_column(1).values(Type::U8);
    assert_map(reds.clone(), [("bright  red", 255u8), ("blue", 0)]);
    assert_error(Map::from_file(reds.max_columns(3)), "c", "beyond `max_columns`");

    let rest = |text| columns(text).max_columns(2);
    let quotes = "\"a b\" \"c \"\"d\"\n e \"f\" g\nh \"i";
    assert_map(rest(quotes), [("a b", "c \"d"), ("e", "\"f\" g"), ("h", "\"i")]);
    assert_map(rest("a \"b c\"").literal_quotes(), [("a", "\"b c\"")]);
    assert_map(rest("id full name\n1 a b").value_column("full name"), [("1", "a b")]);
    assert_error(Map::from_file(rest("a b\nc")), "c:2", "no column 2");
    assert_error(Set::from_file(columns("a").max_columns(0)), "c", "at least 1");
    assert_error(Set::from_file(file("c.csv", "a").max_columns(1)), "c.csv", "does not apply");
}

#[test]
fn each_cell_is_a_key() {
    let types = columns("image/jpeg jpg jpeg\ntext/none\ntext/css css\nfont/none").key_column(2..);
    let mut expected = Map::new();
    expected.insert_alternatives(["jpg", "jpeg"], "image/jpeg").insert("css", "text/css");
    let map = Map::from_file(types.clone()).unwrap();
    assert_eq!(map.to_source(), expected.to_source());
    assert_eq!(map.warnings(), ["c:2: this row has no key, and is left out (2 such lines)"]);
    assert_set(file("s.csv", "1,2\n3,,4,5").key_column(2..).keys(Type::U8), [2u8, 4, 5]);
    assert_error(
        Set::from_file(columns("x a\ny b a").key_column(2..)).unwrap().stats(),
        "c:2",
        "c:1",
    );
    assert_error(Map::from_file(types.value_column(1..)), "c", "a range of columns");
}

#[test]
fn properties() {
    let text = "url = http://x/?q=1\nport:80\nempty=\n";
    let entries = [("url", "http://x/?q=1"), ("port", "80"), ("empty", "")];
    assert_map(file("p.properties", text), entries);
    assert_map(file("p.properties", "a:b=c").delimiter('='), [("a:b", "c")]);
    assert_map(file("p.properties", "a=\"#\" # c").inline_comments("#"), [("a", "\"#\"")]);
    assert_map(file("p.properties", "; c\n#fff=white").comments(";"), [("#fff", "white")]);
    let plain = |text| file("p", text).format(Format::Properties);
    assert_map(plain(text), entries);
    assert_warns(plain("a=1 # one"), "p:1", "`inline_comments`");
    assert_warns(plain("a='1'"), "p:1", "`literal_quotes`");
    assert_warns(plain("#a=1\nb=2"), "p:1", "`comments`");
    assert_warns(plain("a=1\\\n b=2"), "p:1", "backslash");
    assert_error(Map::from_file(plain("a=1\n[b]")), "p:2", "no `=`");
}

#[test]
fn a_hunspell_dictionary() {
    let text = "3\nand\nbe/AB\nit's/C\n";
    assert_set(file("en.dic", text).skip_lines(1).inline_comments("/"), ["and", "be", "it's"]);
    let as_rows = file("en.csv", text).skip_lines(1).delimiter('/').header(false);
    assert_set(as_rows, ["and", "be", "it's"]);
    assert_error(Set::from_file(file("w", "x\n1\ny").skip_lines(1).keys(Type::U8)), "w:3", "\"y\"");
}

#[test]
fn rows_of_unequal_width() {
    let zones = || {
        file("z.tab", "# zones\n#code\tzone\t\tnote\nAD\tAndorra\nAQ\tCasey\tbase").comments("#")
    };
    let entries = [("AD", "Andorra"), ("AQ", "Casey")];
    assert_map(zones().header(false), entries);
    assert_map(zones().key_column("code").value_column("zone"), entries);
    let commas = |text| file("m.csv", text).header(false);
    assert_error(Map::from_file(commas("a,1\nb,2,x")), "m.csv:2", "end the first with a ','");
    assert_map(commas("a,1,\nb,2,x").value_column(2).skip_lines(1), [("b", "2")]);
}

#[test]
fn comments_at_the_end_of_a_row() {
    let text = "a; \"1 # 2\" # it's \"odd\n  # all\nb; 3#; x\n";
    assert_map(
        file("m.csv", text).inline_comments("#").header(false),
        [("a", "1 # 2"), ("b", "3")],
    );
}

#[test]
fn rows_to_leave_out() {
    let text = "Name,Port\n,1\nx,2-9\nssh,22\nfree,\nshort\n";
    let ports = file("r.csv", text).key_column("name").value_column("port").values(Type::U16);
    assert_error(Map::from_file(ports.clone()), "r.csv:2", "`skip_invalid`");
    assert_map(ports.clone().skip_invalid(), [("ssh", 22u16)]);
    let map = Map::from_file(ports.skip_invalid()).unwrap();
    assert!(map.warnings()[0].starts_with("r.csv:2: left out 4 invalid rows"), "{map:?}");

    let chars = file("u.csv", "0041;A;Lu\nD800;S;Cs\n00E9;;Ll").keys(Type::Char).hex_keys();
    assert_map(chars.skip_invalid(), [('A', "A")]);
}

#[test]
fn tuples() {
    let text = "name,proto,port,open\nssh,6,22,true\nssh,17,23,false";
    let by_name = file("t.csv", text).key_column("proto").key_column("name");
    assert_set(by_name.clone().tuple_keys([Type::U8, Type::Str]), [(6u8, "ssh"), (17, "ssh")]);
    let in_order = file("t.csv", text).header(true).tuple_keys([Type::Str, Type::U8]);
    assert_map(
        in_order.tuple_values([Type::U16, Type::Bool]),
        [(("ssh", 6u8), (22u16, true)), (("ssh", 17), (23, false))],
    );
    let three = by_name.clone().tuple_keys([Type::Str; 3]);
    assert_error(Set::from_file(three), "t.csv", "a type for each column");
    let last_wins = Set::from_file(by_name).unwrap();
    assert_error(last_wins.stats(), "t.csv:3", "duplicate key \"ssh\"");
    assert!(last_wins.warnings()[0].contains("`tuple_keys`"));
}

#[test]
fn structs() {
    let source = |file: KeyFile| Map::from_file(file.value_struct("a::S<'_>"))?.to_source();
    let named =
        source(file("s.csv", "id,Type,portNumber,x } y\nk,1,2,3").values(Type::U8)).unwrap();
    assert!(named.contains("a::S { r#type: 1, port_number: 2, x_y: 3 }"), "{named}");
    assert!(source(file("s.csv", "k,v").header(false)).unwrap().contains("a::S(\"v\")"));
    assert_error(source(file("s.csv", "id,2020\nk,1")), "s.csv:1", "cannot name a field");
    // Unicode calls these letters, but Rust takes the first in no name, and the second not at its start.
    assert!(source(file("s.csv", "id,GrößeⒶ\nk,1")).unwrap().contains("{ größe: "));
    assert_error(source(file("s.csv", "id,\u{93E}x\nk,1")), "s.csv:1", "cannot name a field");
    assert_error(source(file("s.csv", "id,a b,a-b\nk,1,2")), "s.csv:1", "the same field");
    let two_types = file("s.csv", "id,a\nk,1").tuple_values([Type::U8; 2]);
    assert_error(source(two_types), "s.csv:1", "2 types");
}

#[test]
fn an_added_value_must_have_the_files_fields() {
    let with = |value| {
        let pairs = file("t.csv", "a,1,2").tuple_values([Type::U8; 2]);
        Map::from_file(pairs).unwrap().insert("b", Value::Tuple(value)).to_source()
    };
    assert!(with(vec![Value::Unsigned(3), Value::Unsigned(4)]).unwrap().contains("(3, 4)"));
    assert_error(with(vec![Value::Unsigned(3), Value::Unsigned(256)]), "key 1", "(u8, u8)");
    assert_error(with(vec![Value::Unsigned(3); 3]), "key 1", "(u8, u8)");
}

#[test]
fn nested_json() {
    let array = r#"{"v": 1, "a/b": [{"code": "de", "n": {"en": "Germany"}, "id": 276},
                                    {"id": 250, "n": {"en": "France"}, "Code": "fr"}]}"#;
    let at = |pointer| file("n.json", array).pointer(pointer).key_column("code");
    assert_map(at("/a~1b").value_column("id").values(Type::U16), [("de", 276u16), ("fr", 250)]);
    assert_map(at("/a~1b").value_column("/n/en"), [("de", "Germany"), ("fr", "France")]);
    assert_error(Set::from_file(at("/b")), "n.json", "no member \"b\" among \"v\", \"a/b\"");
    assert_error(Set::from_file(at("/v")), "n.json:1", "not an object or an array");
    assert_error(Set::from_file(at("v")), "n.json", "start with a slash");
    assert_error(
        Map::from_file(at("/a~1b").value_column("Code").keys(Type::U8)),
        "n.json:1",
        "key",
    );
    assert_error(
        Set::from_file(file("n.json", array).pointer("/a~1b")),
        "n.json:1",
        "`key_column`",
    );

    let object = r#"{"text/html": {"ext": ["htm", "html"], "zip": true},
                     "text/none": {"zip": false}}"#;
    let types = || file("o.json", object);
    assert_map(
        types().value_column("zip").values(Type::Bool),
        [("text/html", true), ("text/none", false)],
    );
    assert_error(Map::from_file(types().key_column("ext")), "o.json:2", "no member \"ext\"");
    let by_extension = Map::from_file(types().key_column("ext").skip_invalid()).unwrap();
    let mut expected = Map::new();
    expected.insert_alternatives(["htm", "html"], "text/html");
    assert_eq!(by_extension.to_source(), expected.to_source());

    assert_map(file("p.json", r#"[["a", 1], ["b", 2]]"#).values(Type::U8), [("a", 1u8), ("b", 2)]);
    assert_map(file("p.json", r#"{"a": [1, 2]}"#).tuple_values([Type::U8; 2]), [("a", (1u8, 2u8))]);
    let twice = file("d.json", r#"[{"k": "a", "k": "b"}]"#).key_column("k");
    assert_error(Set::from_file(twice), "d.json:1", "several members");
}

#[test]
fn a_pointer_is_read_by_rfc_6901() {
    let text = r#"{"x": [["a"], ["b"]], "a~2": ["c"], "~1": ["d"], "01": ["e"]}"#;
    let at = |pointer| file("p.json", text).pointer(pointer);
    for (pointer, key) in
        [("/x/0", "a"), ("/x/1", "b"), ("/a~02", "c"), ("/~01", "d"), ("/01", "e")]
    {
        assert_set(at(pointer), [key]);
        assert_eq!(Set::from_file(at(pointer)).unwrap().warnings(), [""; 0]);
    }
    for (pointer, cause) in
        [("/x/01", "written 1"), ("/x/+1", "written 1"), ("/a~2", "`~0`"), ("/x~", "`~0`")]
    {
        assert_error(Set::from_file(at(pointer)), "p.json", cause);
    }
    assert_warns(at("/X/0"), "p.json", "case-insensitively");

    let line = || file("p.jsonl", r#"{"n": {"en": "a", "~": "b"}, "l": ["c", "d"]}"#);
    assert_warns(line().pointer("/N/en"), "p.jsonl:1", "case-insensitively");
    assert_warns(line().key_column("/n/EN"), "p.jsonl:1", "case-insensitively");
    assert_error(Set::from_file(line().key_column("/n/~")), "p.jsonl:1", "`~0`");
    assert_error(Set::from_file(line().key_column("/l/01")), "p.jsonl:1", "written 1");
}

#[test]
fn what_is_often_taken_for_json_is_named() {
    for (name, text, cause) in [
        ("j.json", "// words\n[]", "no comments"),
        ("j.json", "[\"a\" /* b */]", "no comments"),
        ("j.json", "```json\n[]\n```", "fences"),
        ("j.json", "[NaN]", "no NaN or Infinity"),
        ("j.jsonl", "[Infinity]", "no NaN or Infinity"),
        ("j.json", "[null]", "the key is null"),
        ("j.json", "<html>", "web page"),
        ("j.json", "", "is empty"),
        ("j.jsonl", "{\"a\": 1, }", "the comma"),
        ("j.jsonl", "[\n\"a\"]", "`format` to json"),
    ] {
        assert_error(Set::from_file(file(name, text)), &format!("{name}:1"), cause);
    }
}

#[test]
fn json_lines() {
    let text = "{\"k\": \"a\", \"v\": 1}\n\n{\"k\": \"b\", \"v\": 2}\n";
    let named = |name, text| file(name, text).key_column("k").value_column("v").values(Type::U8);
    assert_map(named("l.ndjson", text), [("a", 1u8), ("b", 2)]);
    assert_set(file("l.jsonl", text).pointer("/k"), ["a", "b"]);
    assert_error(Map::from_file(named("l.json", text)), "l.json:3", "jsonl");
    assert_error(Set::from_file(file("l.jsonl", "\"a\"\n\"b\" \"c\"")), "l.jsonl:2", "at column 5");
}

#[test]
fn gperf_as_it_is_written() {
    for text in [
        "%{\n#include <a.h>\n%}\n%% /* keywords */\nif\namp;\n%% // functions\nint n;",
        "/* words */\nstruct word { char *name; };\n%%\nif\namp;",
        "struct word\n{\n  char *name; /* the key */\n};\n%%\nif\namp;",
        "if\namp;\n%%\n/* no functions */",
        "%struct_type\n%define slot-name word\n%switch=1\n%%\nif\namp;",
    ] {
        assert_set(file("k.gperf", text), ["if", "amp;"]);
        assert_eq!(Set::from_file(file("k.gperf", text)).unwrap().warnings(), [""; 0], "{text}");
    }
    let values = "a, 1U\nb, 0x10ul /* sixteen */\nc, 'a'\nd, '\\n'\ne, ','\nf, 010L";
    let numbers = [("a", 1u8), ("b", 16), ("c", 97), ("d", 10), ("e", 44), ("f", 8)];
    assert_map(file("k.gperf", values).values(Type::U8), numbers);
    let pairs = file("k.gperf", "a, '\\'', 1.5f").tuple_values([Type::Char, Type::F32]);
    assert_map(pairs, [("a", ('\'', 1.5f32))]);
    let code = Map::from_file(file("k.gperf", "a, 7UL\nb, FULL").values(Type::Expression)).unwrap();
    assert!(["(7)", "(FULL)"].iter().all(|value| code.to_source().unwrap().contains(value)));
}

#[test]
fn an_error_has_a_kind_a_place_and_a_source() {
    for (contents, kind, line) in [
        ("1,2\nx,2", ErrorKind::Key, 2),
        ("1,2\n\n2,x", ErrorKind::Value, 3),
        ("1,\"2", ErrorKind::Syntax, 1),
        ("1,2\n1,3", ErrorKind::Duplicate, 2),
    ] {
        let map = Map::from_file(file("e.csv", contents).keys(Type::U8).values(Type::U8));
        let error = map.and_then(|map| map.stats()).unwrap_err();
        assert_eq!(
            (error.kind(), error.file(), error.line()),
            (kind, Some("e.csv".as_ref()), Some(line))
        );
    }
    let error = Set::from_file("no/such/file").unwrap_err();
    let source =
        std::error::Error::source(&error).and_then(|to| to.downcast_ref::<std::io::Error>());
    assert_eq!(
        (error.kind(), source.unwrap().kind()),
        (ErrorKind::Io, std::io::ErrorKind::NotFound)
    );
}
