//! `.properties` files. The entries expected of the format `java` are those that `Properties.load`
//! gave in OpenJDK 17.

mod reading;

use fks_build::{Format, KeyFile, Map, Set, Type};
use reading::{assert_error, assert_map, assert_warns, file};

const CASES: &[(&str, &[(&str, &str)])] = &[
    ("url = http\\://h", &[("url", "http://h")]),
    ("caf\\u00e9 = \\ud83d\\ude00", &[("café", "😀")]),
    ("greeting hello: world", &[("greeting", "hello: world")]),
    ("! note\n  # note \\\na=1", &[("a", "1")]),
    ("list = a, \\\r\n    b,\\\n\t#c\nd", &[("list", "a, b,#c"), ("d", "")]),
    ("a=1\\\n\nb=2\\\\\nc=3\\", &[("a", "1"), ("b", "2\\"), ("c", "3")]),
    ("a\\ b\\=c\\:d = \\ x\\ty\\n ", &[("a b=c:d", " x\ty\n ")]),
    ("a==b\nc : = d\ne\x0C:f", &[("a", "=b"), ("c", "= d"), ("e", "f")]),
    ("=empty\n[section]", &[("", "empty"), ("[section]", "")]),
    ("a=\\u00\\\n  41\\\\u0041", &[("a", "A\\u0041")]),
    ("\\#a=\\\"b\\' # c", &[("#a", "\"b' # c")]),
    ("\\\n#a\nk\\\n  e\u{A0}y=v", &[("ke\u{A0}y", "v")]),
];

fn properties(contents: impl AsRef<[u8]>) -> KeyFile {
    file("p.properties", contents)
}

fn warnings(file: KeyFile) -> Vec<String> {
    Map::from_file(file).unwrap().warnings().to_vec()
}

#[test]
fn the_extension_means_javas_rules() {
    for &(text, entries) in CASES {
        for file in [properties(text), file("p", text).format(Format::Java)] {
            assert_map(file.clone(), entries.iter().copied());
            assert_eq!(warnings(file), [""; 0], "{text:?}");
        }
    }
    assert_map(properties("# note\ncaf\\u00e9 = x").comments("#"), [("café", "x")]);
    assert_eq!("java".parse(), Ok(Format::Java));
    assert!(
        Set::from_file(file("w.java", "a=b")).unwrap().build::<&str>().unwrap().contains("a=b")
    );
}

#[test]
fn a_needless_backslash_leaves_a_file_javas() {
    for (sign, entry) in [
        (r"caf\u00e9=x", ("café", "x")),
        (r"url=http\://h", ("url", "http://h")),
        (r"text=a\nb", ("text", "a\nb")),
        (r"dir=C:\\temp", ("dir", r"C:\temp")),
        ("long=a \\\n  b", ("long", "a b")),
        ("bare value", ("bare", "value")),
    ] {
        let file = properties(format!("list=a\\,b \\{{0\\}}\n{sign}"));
        assert_map(file.clone(), [("list", "a,b {0}"), entry]);
        assert_eq!(warnings(file), [""; 0], "{sign}");
    }
    assert_map(properties(r"a=\u00e9\, b"), [("a", "é, b")]);
    let path = properties("a=\\u00e9\ndir=C:\\Users");
    assert_map(path.clone(), [("a", "é"), ("dir", "C:Users")]);
    assert_warns(path, "p.properties:2", "double it");
}

#[test]
fn without_a_sign_of_java_a_foreign_backslash_keeps_them_all() {
    let paths = [("a", r"C:\temp"), ("b", r"D:\"), ("c", r"\\host\share"), ("d", r"bin\tools\x64")];
    let text = paths.map(|(key, path)| format!("{key}={path}")).join("\n");
    assert_map(properties(text), paths);
    for path in [r"C:\Users\t", r"C:\users\t", r"\u+123\t", r"a\.b"] {
        let text = format!("# \\ \na=1\ndir={path}");
        assert_map(properties(&text).comments("#"), [("a", "1"), ("dir", path)]);
        let warning = &warnings(properties(&text).comments("#"))[0];
        let names_both = warning.contains("to properties") && warning.contains("to java");
        assert!(warning.starts_with("p.properties:3: ") && names_both, "{warning}");
    }
    assert_map(properties(r"dir=C:\Users").format(Format::Java), [("dir", "C:Users")]);
    assert_map(properties("# C:\\Users\na=\\u00e9"), [("a", "é")]);
}

#[test]
fn signs_of_another_syntax_cause_a_warning() {
    assert_map(properties(r"dir=C:\temp"), [("dir", "C:\temp")]);
    for (text, cure) in [
        (r"dir=C:\temp", "Windows"),
        ("// a note", "`#`"),
        ("a='1'", "quotes"),
        ("a=\u{A0}1", "no-break"),
    ] {
        assert_warns(properties(text), "p.properties:1", cure);
        assert_eq!(warnings(properties(text).format(Format::Java)), [""; 0]);
    }
}

#[test]
fn the_plain_reading_warns_where_java_differs() {
    for (line, key, value) in [
        (r"url = http\://h", "url", r"http\://h"),
        (r"caf\u00e9 = x", r"caf\u00e9", "x"),
        ("greeting hello: world", "greeting hello", "world"),
        ("a = b ", "a", "b"),
        (r"a = b\", "a", r"b\"),
    ] {
        let plain = properties(format!("\nsame = a b\n{line}")).format(Format::Properties);
        assert_map(plain.clone(), [("same", "a b"), (key, value)]);
        assert_warns(plain, "p.properties:3", "`format` to java");
    }
    assert_map(properties(r"a=\t").delimiter('='), [("a", r"\t")]);
    assert_warns(properties("a:b=c").delimiter('='), "p.properties:1", "`format` to java");
    assert_eq!(warnings(properties("a|b").delimiter('|')), [""; 0]);
    assert_map(properties("a = b").keep_spaces(), [("a ", " b")]);
    assert_error(
        Map::from_file(properties("").format(Format::Java).delimiter('=')),
        "p.properties",
        "apply",
    );
}

#[test]
fn only_a_text_keeps_the_spaces_at_its_end() {
    assert_map(properties("80 = 1 \t").keys(Type::U8).values(Type::U8), [(80u8, 1u8)]);
    assert_map(properties("a = x \nb = \\ ").values(Type::Char), [("a", 'x'), ("b", ' ')]);
    assert_map(properties("a = x ").key_column(2).value_column(1), [("x ", "a")]);
}

#[test]
fn other_bytes_than_utf_8_are_latin_1() {
    assert_map(properties(b"a=1\ncaf\xE9=\\u20ac"), [("a", "1"), ("café", "€")]);
    assert_warns(properties(b"a=1\ncaf\xE9=x"), "p.properties:2", "`encoding`");
    assert_map(properties(b"\xE9\\u00e9=x").keys(Type::Bytes), [(&b"\xE9\xC3\xA9"[..], "x")]);
}

#[test]
fn an_error_names_the_first_line_of_its_entry() {
    let java = |text| Map::from_file(properties(text).format(Format::Java));
    assert_error(java("a=\\\n 1\nb=\\\n \\u12"), "p.properties:3", "four hexadecimal digits");
    assert_error(java("a=\\ud83d."), "p.properties:1", "surrogate");
    assert_error(java("a=1\n\\u0061=2").unwrap().stats(), "p.properties:2", "`on_duplicate`");
}
