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
