//! The fields of a gperf file. The values are those of the C that gperf 3.1 writes for it.

mod reading;

use fks_build::{KeyFile, Map, Type};
use reading::{assert_error, assert_map, file};

const UNITS: &str = r#"%{
struct other { int unrelated; };
%}
%struct-type
struct unit {
    const char *name; /* the key; it's first */
    int size;         // in units, rounded
    const char *symbol, *note;
    char letter;
};
%%
kilo, /* SI, exact */ 1000, "k" /* joined */ "ilo", "// no /* comment */", 'k'
mega, 2 /* it's "wrong" */, "M", "", 65,
none
"#;

fn units() -> KeyFile {
    file("u.gperf", UNITS)
}

fn rows(declaration: &str, rows: &str) -> KeyFile {
    file("r.gperf", format!("{declaration}\n%%\n{rows}\n%%"))
}

#[test]
fn comments_are_no_fields_and_what_is_left_out_is_zero() {
    assert_map(units().values(Type::U16), [("kilo", 1000u16), ("mega", 2), ("none", 0)]);
    assert_map(
        units().value_column(5).values(Type::Char),
        [("kilo", 'k'), ("mega", 'A'), ("none", '\0')],
    );
    assert_map(units().value_column(3).skip_invalid(), [("kilo", "kilo"), ("mega", "M")]);
    assert_map(units().value_column(4).skip_invalid(), [("kilo", "// no /* comment */")]);
    assert_map(units().values(Type::U16).skip_invalid(), [("kilo", 1000u16), ("mega", 2)]);
    assert_error(
        Map::from_file(units().value_column(6).values(Type::U8)),
        "u.gperf:12",
        "no column 6",
    );

    let flags = |declaration| rows(declaration, "a, 1\nb,\nc").values(Type::Bool);
    assert_map(flags("struct flag;"), [("a", true), ("b", false), ("c", false)]);
    assert_error(Map::from_file(flags("")), "r.gperf:4", "no column 2");
}

#[test]
fn the_members_name_the_columns() {
    let sizes = units().value_column("Size").values(Type::U16);
    assert_map(sizes, [("kilo", 1000u16), ("mega", 2), ("none", 0)]);
    assert_error(
        Map::from_file(units().value_column("unrelated")),
        "u.gperf",
        r#""name", "size", "symbol", "note", "letter""#,
    );
    assert_error(
        Map::from_file(rows("struct a;", "a, 1").value_column("n")),
        "r.gperf",
        "position",
    );

    let odd = "struct a { char *name; int (*run)(int, int); int pair[2][N]; unsigned on : 1; \
               union { int i; char c; } either; std::pair<int, char *> both; long last; };";
    let row = "a, f, {{1}, {2}}, 1, {3}, {4, 0}, 5";
    for (name, code) in [
        ("run", "(f)"),
        ("pair", "{2}"),
        ("on", "(1)"),
        ("either", "{3}"),
        ("both", "{4, 0}"),
        ("last", "(5)"),
    ] {
        let map = Map::from_file(rows(odd, row).value_column(name).values(Type::Expression));
        assert!(map.unwrap().to_source().unwrap().contains(code), "{name}");
    }
    let braceless = rows("struct a { char *name; int pair[2]; int last; };", "a, 1, 2, 3");
    assert_error(Map::from_file(braceless.value_column("last")), "r.gperf:3", "braces");

    let source = |file: KeyFile| {
        let file = file.tuple_values([Type::U16, Type::Char]).value_struct("Unit");
        Map::from_file(file).unwrap().to_source().unwrap()
    };
    let named = source(units().value_column("size").value_column("letter"));
    assert!(named.contains("Unit { size: 1000, letter: 'k' }"), "{named}");
    assert!(source(units().value_column(2).value_column(5)).contains("Unit(1000, 'k')"));
}

#[test]
fn only_a_literal_is_a_string() {
    let texts = |row| Map::from_file(rows("struct a { char *name; char *text; };", row));
    for row in ["a, NULL", "a, nullptr", "a, 0", "a"] {
        assert_error(texts(row), "r.gperf:3", "NULL");
    }
    for row in ["a, VERSION", "a, _(\"text\")", "a, (char *) 0"] {
        let warning = texts(row).unwrap().warnings()[0].clone();
        assert!(warning.starts_with("r.gperf:3: a value is a C macro"), "{warning}");
    }
    assert_error(texts("a, \"v\" VERSION"), "r.gperf:3", "follows the closing quote");
    assert_eq!(texts("a, \"NULL\"").unwrap().warnings(), [""; 0]);
}
