//! The `value_type` option against the values, and the values against their `link_section`.
//! `tests/build_script` in `fks` compiles the tables that are accepted.

use std::process::Command;

use fks_build::{Expression, Map, ToValue, Value};

/// The error for a map of `value` whose `value_type` is `name`.
fn refusal(value: impl ToValue, name: &str) -> Option<String> {
    let source = Map::from_iter([(1u8, value)]).value_type(name).to_source();
    source.err().map(|error| error.to_string())
}

macro_rules! cases {
    ($($value:expr => [$($accepted:literal),*] but [$($refused:literal),*];)*) => {$(
        $(assert_eq!(refusal($value, $accepted), None);)*
        $(let error = refusal($value, $refused).unwrap_or_else(|| panic!("{} passed", $refused));
        assert!(error.starts_with(concat!("`value_type` is `", $refused, "`, but ")), "{error}");)*
    )*};
}

#[test]
fn a_type_that_visibly_cannot_match_is_refused() {
    cases! {
        "a" => ["str", "&str", "&'static str"] but ["[char]", "[u8]", "u8", "(&str,)"];
        () => ["()", "Unit"] but ["u8", "str", "[()]", "(u8,)"];
        ("a", "b") => ["(&str, &'static str)", "Pair", "(Name, Name<fn() -> u8, u8>,)"]
            but ["str", "&str", "(str, str)", "(&str,)", "(&str, u8)", "[&str; 2]", "&(&str, &str)"];
        (300u16, -1i8) => ["(u64, i32)", "((u16, i8))"] but ["(u8, i8)", "(u16, u8)", "(f32, i8)"];
        (0.5f32, 'a', true) => ["(f32, char, bool)"] but ["(f64, char, bool)", "(f32, bool, char)"];
        Some(1u8) => ["Option<u32>", "std::option::Option<u8>"] but ["u8", "Option<char>"];
        None::<u8> => ["Option<char>"] but ["char"];
        [1u16, 2] => ["[u16; 2]", "[u32; N]", "[u16; 1 << 1]"] but ["[u16; 3]", "&[u16]"];
        vec!['a'] => ["&[char]", "&[char; 1]", "&dyn Any"] but ["[char; 1]", "&[u8]", "&str", "char"];
        vec!["a"] => ["&[&str]"] but ["&[str]"];
        (b"ab",) => ["(&[u8],)", "(&[u8; 2],)"] but ["(&[u8; 3],)", "(&str,)", "(&[i8],)"];
        Expression::new("x") => ["u8", "&[char]", "(u8, u8)"] but ["str", "[char]"];
    }
}

#[test]
fn a_packed_list_names_its_elements_exactly() {
    cases! {
        vec!['a'] => ["[char]"] but ["[u32]", "[Letter]", "str"];
        vec![1u16] => ["[u16]"] but ["[u32]", "[[u16]]"];
        vec![1u8] => ["[u8]"] but ["[i8]", "str"];
        vec!["a"] => ["[&str]"] but ["[str]"];
        vec![(1u8, 'a')] => ["[(u8, char)]", "[Pair]"] but ["[u8]"];
        Value::List(vec![Value::Unsigned(256)]) => ["[u16]"] but ["[u8]", "[char]", "str"];
    }
    assert_eq!(
        refusal(vec![1u16], "[char]").unwrap(),
        "`value_type` is `[char]`, but the values are of type `&[u16]`: remove it, or write `[u16]`"
    );
}

/// Whether the command succeeds with these flags on a file with the row `a,1,2`, and its messages.
fn command(flags: &str) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("keys.csv"), "a,1,2\n").unwrap();
    let mut fks = Command::new(env!("CARGO_BIN_EXE_fks"));
    fks.args(["keys.csv", "--header=false"]).args(flags.split(' ')).current_dir(folder.path());
    let output = fks.output().unwrap();
    (output.status.success(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn the_command_checks_the_type_too() {
    let (succeeded, error) = command("--values str,str --value-type str");
    assert!(!succeeded && error.contains("the values are of type `(&str, &str)`"), "{error}");
    assert!(command("--values [u16] --value-column 2 --value-type [u16]").0);
}

#[test]
fn pointers_in_a_read_only_section_cause_a_warning() {
    let warning = |values: &str, section: &str| {
        let (succeeded, messages) = command(&format!("--values {values} --link-section {section}"));
        assert!(succeeded, "{messages}");
        messages.lines().find(|line| line.contains("hold pointers")).map(str::to_owned)
    };
    for values in [
        "str",
        "bytes",
        "[u16]",
        "u8,str",
        "u8,str --value-struct Row",
        "[str] --value-type [&str]",
        "expression --value-type fn()",
        "expression --value-type Row<'static>",
    ] {
        for section in [".rodata.names", ".text.tables"] {
            assert!(warning(values, section).unwrap().ends_with("use `.data.rel.ro.tables`"));
        }
    }
    assert!(warning("str", "__TEXT,tables").unwrap().ends_with("use `__DATA,tables`"));
    for section in [".data.rel.ro.tables", ".tables", "__DATA,__const"] {
        assert_eq!(warning("str", section), None);
    }
    let plain = [
        "u8,u8",
        "str --value-type str",
        "[u16] --value-type [u16]",
        "expression --value-type Row",
    ];
    for values in plain {
        assert_eq!(warning(values, ".rodata.names"), None, "{values}");
    }
}
