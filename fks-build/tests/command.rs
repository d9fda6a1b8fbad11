//! The `fks` command.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

/// The exit status, standard output and standard error. Standard input is the file `keys.txt`.
fn fks(dir: &Path, arguments: &[&str]) -> (Option<i32>, String, String) {
    let input = fs::File::open(dir.join("keys.txt")).map_or(Stdio::null(), Stdio::from);
    let output = Command::new(env!("CARGO_BIN_EXE_fks"))
        .args(arguments)
        .current_dir(dir)
        .stdin(input)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code(), text(output.stdout), text(output.stderr))
}

fn folder(keys: &str) -> tempfile::TempDir {
    let dir = tempfile::tempdir().unwrap();
    fs::write(dir.path().join("keys.txt"), keys).unwrap();
    dir
}

#[test]
fn writes_the_builders_table_and_the_command_that_remakes_it() {
    let dir = folder("if\nelse\n");
    let (status, code, _) =
        fks(dir.path(), &["--compact", "--name", "WORDS", "--comments", "# \n!"]);
    let table = fks_build::Set::from_iter(["if", "else"]).compact().to_source().unwrap();
    assert_eq!(status, Some(0));
    assert_eq!(
        code.lines().nth(1),
        Some(r"//     fks --compact --name WORDS --comments '# \n!' < KEY_FILE")
    );
    assert!(code.ends_with(&format!("pub static WORDS: ::fks::Set<&str> = {table};\n")), "{code}");
}

/// `tests/linked_once` shows that values in the form `named` are linked once.
#[test]
fn a_const_keeps_its_values_in_a_static() {
    let dir = folder("key,size,token\na,1,Token::A\n");
    let run = |flags: &str| {
        let flags = format!("--format csv --header --const {flags}");
        fks(dir.path(), &Vec::from_iter(flags.split_whitespace()))
    };
    assert!(run("").1.contains("\npub const TABLE: ::fks::Set<&str> = "));
    for values in [
        "--map",
        "--values u8,str",
        "--values u8 --keyless",
        "--values u8,str --value-struct Row",
        "--values u8,expression --value-struct Row",
        "--values expression --value-column token --value-type Token",
    ] {
        let (_, code, error) = run(values);
        let form = if values.contains("expression") { " named 1 [" } else { " plain 1 [" };
        assert!(code.contains("\npub const TABLE: ") && code.contains(form), "{code}{error}");
    }

    assert_eq!((run("-o rows.rs").0, run("-o rows.rs --check").0), (Some(0), Some(0)));
    let as_static = ["--format", "csv", "--header", "-o", "rows.rs", "--check"];
    assert_eq!(fks(dir.path(), &as_static).0, Some(1));
    let (status, _, error) = run("-o rows.fks");
    assert!(status == Some(2) && error.contains("--const is for code"), "{error}");
}

#[test]
fn flags_choose_the_container() {
    let dir = folder("1,2\n");
    let declared =
        |flags: &[&str]| fks(dir.path(), &[&["--format", "csv", "--keys", "u8"], flags].concat()).1;
    assert!(declared(&["--map"]).contains("::fks::Map<u8, &str>"));
    assert!(declared(&["--value-type", "str"]).contains("::fks::Map<u8, str>"));
    assert!(
        declared(&["--values", "expression", "--value-type", "i64"])
            .contains("::fks::Map<u8, i64>")
    );
    assert!(declared(&["--false-positive-rate", "0.1"]).contains("::fks::Filter<u8>"));
    assert!(declared(&["--family", "linear", "--textbook"]).contains("Universal(Linear)"));
}

#[test]
fn check_finds_a_stale_file_and_leaves_it() {
    let dir = folder("if\n");
    let (dir, output) = (dir.path(), dir.path().join("table.rs"));
    let check = || fks(dir, &["-o", "table.rs", "--check", "keys.txt"]).0;
    assert_eq!(check(), Some(1));
    assert_eq!(fks(dir, &["keys.txt", "-o", "table.rs"]).0, Some(0));
    assert_eq!(check(), Some(0));

    let before = fs::read(&output).unwrap();
    fs::write(dir.join("keys.txt"), "if\nelse\n").unwrap();
    assert_eq!(check(), Some(1));
    assert_eq!(fs::read(&output).unwrap(), before);
}

#[test]
fn an_unchanged_output_is_untouched() {
    let dir = folder("if\n");
    let (output, long_ago) = (dir.path().join("table.rs"), std::time::UNIX_EPOCH);
    fks(dir.path(), &["-o", "table.rs"]);
    fs::File::options().write(true).open(&output).unwrap().set_modified(long_ago).unwrap();
    assert_eq!(fks(dir.path(), &["-o", "table.rs"]).0, Some(0));
    assert_eq!(fs::metadata(&output).unwrap().modified().unwrap(), long_ago);
    assert_eq!(fs::read_dir(&dir).unwrap().count(), 2);
}

#[test]
fn stats() {
    let dir = folder(&(0..500).map(|n| format!("{n}\n")).collect::<String>());
    let (_, code, stats) = fks(dir.path(), &["--stats"]);
    assert_eq!(code, "");
    for line in [
        "buckets          256",
        "slots            500",
        "secondary draws",
        "per key",
        "bucket size",
    ] {
        assert!(stats.contains(line), "{stats}");
    }
}

#[test]
fn errors_name_flags_and_write_nothing() {
    let dir = folder("`seed`\n`seed`\n");
    let (status, _, error) = fks(dir.path(), &["keys.txt", "-o", "table.rs"]);
    assert_eq!(status, Some(2));
    assert_eq!(
        error,
        "error: keys.txt:2: duplicate key \"`seed`\", first seen at keys.txt:1: \
         remove one, or set --on-duplicate to first or last\n"
    );
    for (output, cause) in
        [("no/folder.rs", "cannot write"), (".", "not a file"), ("keys.txt", "is the input")]
    {
        let (status, _, error) =
            fks(dir.path(), &["keys.txt", "--on-duplicate", "first", "-o", output]);
        assert!(status == Some(2) && error.contains(cause), "{error}");
    }
    assert_eq!(fs::read_dir(&dir).unwrap().count(), 1);
}

#[test]
fn a_key_with_quotes_is_not_respelled() {
    for (key, of, shown) in [("a\"`seed`\\", "str", r#""a\"`seed`\\""#), ("\"", "char", "'\"'")] {
        let dir = folder(&format!("{key}\n{key}\n"));
        let (_, _, error) = fks(dir.path(), &["keys.txt", "--keys", of]);
        assert!(error.contains(shown) && error.contains("--on-duplicate"), "{error}");
    }
}

#[test]
fn lists_the_entries_and_the_header_that_was_assumed() {
    let dir = folder("country\t2020\nd\\e\t83\nd\\e\t67\n");
    let flags =
        ["--format", "csv", "--delimiter", "\\t", "--values", "u32", "--on-duplicate", "last"];
    let (status, list, notes) = fks(dir.path(), &[&flags[..], &["--list"]].concat());
    assert_eq!((status, &*list), (Some(0), "country\t2020\nd\\\\e\t83\nd\\\\e\t67\n"));
    assert_eq!(notes, "note: <stdin>:1: no header; the first row is \"country\", \"2020\"\n");
    let (_, _, stats) =
        fks(dir.path(), &[&flags[..], &["--stats", "--header", "keys.txt"]].concat());
    assert!(
        stats.starts_with("note: keys.txt:1: the header is \"country\", \"2020\"\nkeys"),
        "{stats}"
    );
}

#[test]
fn a_list_needs_min_keys_distinct_ones() {
    let dir = folder("a\nb\nA\nb\n");
    let run = |flags: &str| fks(dir.path(), &Vec::from_iter(flags.split(' ')));
    assert_eq!(run("--list --min-keys 3"), (Some(0), "a\nb\nA\nb\n".into(), String::new()));
    for too_few in ["--min-keys 4", "--min-keys 3 --ignore-ascii-case"] {
        let refusal = run(&format!("{too_few} --get a --on-duplicate first"));
        assert!(refusal.0 == Some(2) && refusal.2.contains("--min-keys is"), "{refusal:?}");
        assert_eq!(run(&format!("{too_few} --list")), refusal);
    }
}

#[test]
fn flags_for_hexadecimal_ranges_and_the_rest_of_a_line() {
    let dir = folder("41..42 0061 capital letters\n");
    let run = |flags: &str| {
        let flags = format!("--format columns --keys char --hex-keys --key-ranges {flags}");
        fks(dir.path(), &Vec::from_iter(flags.split(' ')))
    };
    assert_eq!(run("--values u8,str --hex-values --list").1, "A\t97\tcapital\nB\t97\tcapital\n");
    assert_eq!(run("--value-column 3 --max-columns 3 --get 42").1, "capital letters\n");
    assert!(run("--values u8 --list").2.contains("set --hex-values"));
    assert!(run("--hex-values").2.contains("set --values"));
}

#[test]
fn gets_a_key_as_the_table_would() {
    let dir = folder("Straße,-1,x,0.1\nSTRASSE,-1,y,0.2\n");
    let get = |flags: &str| {
        let flags: Vec<_> = ["--format", "csv"].into_iter().chain(flags.split(' ')).collect();
        let (status, value, _) = fks(dir.path(), &flags);
        (status.unwrap(), value)
    };
    assert_eq!(get("--keys str,i8 --values char,f32 --get Straße,-1"), (0, "x\t0.1\n".into()));
    assert_eq!(get("--keys str,i8 --map --get straße,-1"), (1, String::new()));
    assert_eq!(
        get("--keys str,i8 --map --get straße,-1 --ignore-case --on-duplicate last").1,
        "y\n"
    );
    assert_eq!(get("--header false --get strasse --ignore-ascii-case").1, "STRASSE\n");
    assert_eq!(get("--header false --key-column 3 --key-column 2 --get y,-1").1, "y\t-1\n");
    assert_eq!(get("--keys str,i8 --get Straße").0, 2);
    assert_eq!(get("--keys i8 --key-column 2 --get -1").0, 2, "a duplicate");
}

#[test]
fn replaces_only_its_own_files() {
    let dir = folder("if\n");
    let (dir, output) = (dir.path(), dir.path().join("main.rs"));
    fs::write(&output, "fn main() {}\n").unwrap();
    let (status, _, error) = fks(dir, &["-o", "main.rs"]);
    assert!(status == Some(2) && error.contains("not written by fks"), "{error}");
    assert_eq!(fs::read_to_string(&output).unwrap(), "fn main() {}\n");
    fs::write(&output, "").unwrap();
    assert_eq!(fks(dir, &["-o", "main.rs"]).0, Some(0));
    assert_eq!(fks(dir, &["-o", "main.rs", "--compact"]).0, Some(0));

    assert!(fks(dir, &["-o", "-"]).1.contains("pub static TABLE"));
    assert!(!dir.join("-").exists());
}

#[test]
fn check_covers_the_data_files() {
    let dir = folder("if\n");
    let dir = dir.path();
    let run = |more: &[&str]| fks(dir, &[&["-o", "t.rs", "--data-files"], more].concat()).0;
    let data = || {
        let paths = fs::read_dir(dir).unwrap().map(|entry| entry.unwrap().path());
        paths.filter(|path| path.extension().is_some_and(|end| end == "bin")).collect::<Vec<_>>()
    };
    assert_eq!((run(&[]), run(&["--check"])), (Some(0), Some(0)));
    let [first] = &data()[..] else { panic!("{:?}", data()) };
    let included = format!("include_bytes!({:?})", first.file_name().unwrap());
    assert!(fs::read_to_string(dir.join("t.rs")).unwrap().contains(&included));
    fs::write(first, "damaged").unwrap();
    assert_eq!((run(&["--check"]), run(&[]), run(&["--check"])), (Some(1), Some(0), Some(0)));

    fs::write(dir.join("keys.txt"), "if\nelse\n").unwrap();
    assert_eq!(run(&[]), Some(0));
    assert!(matches!(&data()[..], [only] if only != first));
}

#[test]
fn warns_of_an_empty_input_and_names_cures_as_flags() {
    let (status, code, warning) = fks(folder("").path(), &[]);
    assert!(
        status == Some(0) && code.contains("0 keys") && warning.starts_with("warning: <stdin>")
    );

    let dir = folder("a,1\n,2\n");
    let (_, _, error) = fks(dir.path(), &["--format", "csv", "--values", "u8"]);
    assert!(error.contains("--skip-invalid") && !error.contains("--keep-spaces"), "{error}");
    assert_eq!(
        fks(dir.path(), &["--format", "csv", "--values", "u8", "--skip-invalid"]).0,
        Some(0)
    );
}

#[cfg(unix)]
#[test]
fn a_closed_standard_error_is_no_panic() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fks"));
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stderr.take());
    std::io::Write::write_all(&mut child.stdin.take().unwrap(), b"if\nif\n").unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(2));
}

/// The tables stand for arrays here, so that the compiler needs no other crate.
#[test]
fn values_name_the_users_types_wherever_the_module_is() {
    let dir = folder("word,token\nif,Token::If\n");
    let generate = |name: &str, more: &[&str]| {
        let flags = "--format csv --values expression --value-struct Word --crate-path crate";
        let flags: Vec<_> =
            flags.split(' ').chain(["-o", name]).chain(more.iter().copied()).collect();
        assert_eq!(fks(dir.path(), &flags).0, Some(0));
    };
    generate("plain.rs", &[]);
    generate("imports.rs", &["--use", "crate::inner::{Token, Word}"]);
    generate("spare.rs", &["--use", "crate::inner::{Token, Word}", "--use", "std::fmt::Debug"]);
    let program = "
        pub type Map<K, V> = (std::marker::PhantomData<K>, [V; 1]);
        mod __private {
            macro_rules! table {
                (format 1, $t:ty, keys $k:tt, check $c:tt, values { $form:ident $values:tt },) => {
                    (std::marker::PhantomData, $values)
                };
            }
            macro_rules! crate_root {
                ($scope:ident) => {
                    #[allow(unused_imports)] mod $scope { pub(crate) use crate::*; }
                    #[allow(unused_imports)] use self::$scope::*;
                };
            }
            pub(crate) use {crate_root, table};
        }
        pub enum Token { If }
        pub struct Word { pub token: Token }
        pub mod inner {
            pub enum Token { If }
            pub struct Word { pub token: Token }
        }
        include!(\"plain.rs\");
        #[forbid(non_snake_case)]
        pub mod plain;
        #[forbid(unused_imports)]
        pub mod imports;
        pub mod spare;
        pub static WORDS: (&Word, &Word, &inner::Word) = (&TABLE.1[0], &plain::TABLE.1[0], &imports::TABLE.1[0]);
    ";
    fs::write(dir.path().join("lib.rs"), program).unwrap();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args("lib.rs --edition 2021 --crate-type lib --emit metadata -D warnings".split(' '));
    let output = rustc.current_dir(&dir).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn reads_lists_from_the_rows_that_are_kept() {
    let dir = folder("41;C;61\n49;T;131\nDF;F;73 73\n41;F;62");
    let run = |flags: &str| {
        let flags = format!("--format csv --keys char --hex-keys --hex-values {flags}");
        fks(dir.path(), &Vec::from_iter(flags.split_whitespace()))
    };
    let folding = "--values [char] --value-column 3 --keep-rows 2=C --keep-rows 2=F";
    assert_eq!(run(&format!("{folding} --list")).1, "A\ta\nß\ts s\nA\tb\n");
    assert_eq!(run(&format!("{folding} --on-duplicate all --get 41")).1, "a\nb\n");
    assert!(run(&format!("{folding} --on-duplicate all")).1.contains("Map<char, &[&[char]]>"));
    assert!(run(folding).2.contains("--on-duplicate to first, last or all"));
    assert!(run("--values str,[char]").2.contains("one element type"));
    assert!(run("--values char --keep-rows C").2.contains("COLUMN=TEXT"));
}

#[test]
fn a_space_inside_a_list_element_is_escaped() {
    let dir = folder(r#"{"a": ["x y", "z"]}"#);
    let listed = fks(dir.path(), &["--format", "json", "--values", "[str]", "--list"]).1;
    assert_eq!(listed, "a\tx\\u{20}y z\n");
}
