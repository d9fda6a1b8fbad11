//! Every kind of value, in a hashed table and in ranges.

use std::fmt::Debug;

use fks_build::{Expression, Format, KeyFile, Map, OnDuplicate, ToValue, Type};

use crate::{Setup, Suite};

pub fn add(suite: &mut Suite) {
    let texts = ["", "\"*/\\", "a\n  b", "\u{202E}é", &" ".repeat(200), "\"*/\\"];
    kind(suite, "strs", "STRINGS", &texts);
    kind(suite, "byte_strings", "BYTES", &[&b""[..], b"\xFF\"\n", b"\0\x37"]);
    kind(suite, "chars", "", &['"', '\'', '\\', '\0', '\u{202E}', char::MAX]);
    kind(suite, "bools", "", &[true, false]);
    kind(suite, "units", "", &[()]);
    kind(suite, "extremes", "", &[(i128::MIN, u128::MAX, -1isize), (0, 0, 0)]);
    kind(suite, "one_byte", "i16::from", &[0, 255i16]);
    kind(suite, "two_bytes", "usize::from", &[256, 65_535usize]);
    kind(suite, "four_bytes", "u128::from", &[65_536, u128::from(u32::MAX)]);
    kind(suite, "too_wide_for_usize", "", &[0, 65_536usize]);
    kind(suite, "too_wide_for_isize", "", &[0, 256isize]);
    kind(suite, "negative", "", &[1, -1i32]);
    let floats = [-0.0, 1e300, 5e-324, std::f64::consts::PI, f64::NAN, f64::NEG_INFINITY];
    kind(suite, "doubles", "", &floats);
    kind(suite, "singles", "", &[0.1f32, f32::MAX, f32::MIN_POSITIVE, f32::INFINITY, 16_777_216.0]);
    kind(suite, "lists", "LISTS", &[vec!['a', '\u{300}'], Vec::new(), vec!['b']]);
    kind(suite, "lists_of_strs", "LISTS", &[vec!["a", "b"], Vec::new()]);
    kind(suite, "arrays", "", &[[1u16, 300], [0, 0]]);
    kind(suite, "options", "", &[Some(Some(1u8)), Some(None), None]);
    kind(suite, "optional_strs", "STRINGS", &[Some("a"), None, Some("")]);
    kind(suite, "singletons", "STRINGS", &[("a",), ("b",)]);
    let nested =
        |n: u8| ((n, "a"), vec![n.into(), 7u32], vec![vec![-1i8]], Some((vec![n], ["x"; 2])));
    kind(suite, "nested", "LISTS_2", &[nested(1), nested(2)]);

    let others = [b"other".to_vec()];
    let answers = |answers: [(&str, &str); 2]| {
        answers.map(|(key, answer)| (Vec::from(key), answer.to_owned()))
    };
    let tokens = [
        ("if", "crate::Token::If // a comment"),
        ("1", "crate::Token::Number(1)"),
        ("if", "crate::Token::If"),
    ];
    let tokens = Map::from_iter(tokens.map(|(key, code)| (key, Expression::new(code))))
        .value_type("crate::Token");
    let source = tokens.clone().on_duplicate(OnDuplicate::First).to_standalone();
    let expected = answers([("if", "Some(If)"), ("1", "Some(Number(1))")]);
    suite.add("expressions", Setup::default(), source, &expected, &others);

    let source = tokens.on_duplicate(OnDuplicate::All).to_standalone();
    let expected = answers([("if", "Some([If, If])"), ("1", "Some([Number(1)])")]);
    suite.add(
        "all_expressions",
        Setup { expected: "LISTS", ..Setup::default() },
        source,
        &expected,
        &others,
    );

    let file = KeyFile::from_bytes("services", "name about port\nssh shell 22\nhttp web 80\n");
    let file = file.format(Format::Columns).header(true).tuple_values([Type::Str, Type::U16]);
    let file = file.value_column("about").value_column("port").value_struct("crate::Service");
    let expected = answers([
        ("ssh", "Some(Service { about: \"shell\", port: 22 })"),
        ("http", "Some(Service { about: \"web\", port: 80 })"),
    ]);
    let source = Map::from_file(file).and_then(|map| map.to_standalone());
    suite.add(
        "structs",
        Setup { expected: "STRINGS", ..Setup::default() },
        source,
        &expected,
        &others,
    );
}

/// `pool` is the name of a pool that the module must have.
fn kind<V: ToValue + Debug + Clone>(suite: &mut Suite, name: &str, pool: &str, values: &[V]) {
    let hashed = Vec::from_iter((0u32..).step_by(99_999).zip(values.iter().cloned()));
    suite.map(name, Setup { expected: pool, ..Setup::default() }, &hashed, &[1]);

    let run = |(key, value): (u32, &V)| {
        (0..60).map(|n| (100 * key + n, value.clone())).collect::<Vec<_>>()
    };
    let ranges = Vec::from_iter((0..).zip(values.iter().chain(values)).flat_map(run));
    let setup = Setup { expected: "find_in_ranges", ..Setup::default() };
    suite.map(&format!("{name}_in_ranges"), setup, &ranges, &[60, 99, 9_999]);
}
