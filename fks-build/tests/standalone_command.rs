//! What the command and the builders accept for a standalone module. `tests/standalone` runs the modules.

mod shell;

use fks_build::{ErrorKind, Expression, Map, Set};
use shell::Folder;

fn folder() -> Folder {
    Folder::with(&[
        ("words.txt", "while\nuntil\n"),
        ("twice.txt", "while\nwhile\n"),
        ("ports.csv", "ssh,22\nhttp,80\n"),
        ("tokens.csv", "word,token\nif,If\n"),
        ("ranges.csv", "range,class\n1000-9000,low\n10000-12000,high\n"),
        ("narrow.txt", "1-20\n30-40\n"),
    ])
}

#[test]
fn writes_what_the_builder_does_and_checks_it() {
    let (folder, command) = (folder(), "ports.csv --values u16 --standalone -o t.rs");
    folder.says(&format!("{command} --check"), 1, "stale or missing");
    folder.says(command, 0, "");
    let module = String::from_utf8(folder.read("t.rs")).unwrap();
    let built = Map::from_iter([("ssh", 22u16), ("http", 80)]).to_standalone().unwrap();
    let (header, code) = module.split_once("\n\n").unwrap();
    assert!(header.ends_with(&format!("fks {command}")), "{header}");
    assert_eq!(code, built.split_once("\n\n").unwrap().1);
    folder.says(&format!("{command} --check"), 0, "");
    folder.says(&format!("{command} --check --seed 1"), 1, "stale");
}

#[test]
fn takes_the_options_that_apply() {
    let folder = folder();
    folder.says("words.txt --standalone --ignore-ascii-case", 0, "2 keys, ignoring ASCII case");
    folder.says("twice.txt --standalone", 2, "twice.txt:2: duplicate key");
    folder.says("twice.txt --standalone --on-duplicate first", 0, "a table of 1 key.");
    folder.says("words.txt --standalone --min-keys 3", 2, "--min-keys is 3");
    let seeds = |flags: &str| {
        let module = folder.run(&format!("words.txt --standalone {flags}")).1;
        module.lines().find(|line| line.contains("const SEEDS")).unwrap().to_owned()
    };
    assert_eq!(seeds("--seed 1"), seeds("--seed 1"));
    assert_ne!(seeds("--seed 1"), seeds("--seed 2"));
    assert!(!folder.run("words.txt --standalone --compact").1.contains("u128"));
}

#[test]
fn imports_the_types_of_values() {
    let (folder, command) = (folder(), "tokens.csv --header --values expression --standalone");
    folder.says(command, 2, "set --value-type");
    let command = format!("{command} --value-type Token --use crate::Token::*");
    for part in ["\nuse crate::Token;", "    use crate::Token::*;", "-> Option<Token> {"] {
        folder.says(&command, 0, part);
    }
}

#[test]
fn refuses_what_needs_the_runtime() {
    let folder = folder();
    let flags = "--ordered,--ignore-case,--textbook,--family linear,--const,--name WORDS,--keyless,\
                 --crate-path ::fks,--link-section .tables,--false-positive-rate 0.1,--threads 2,\
                 --data-files -o t.rs";
    for flag in flags.split(',') {
        let (status, printed) = folder.run(&format!("words.txt --standalone {flag}"));
        let name = flag.split(' ').next().unwrap();
        assert!(status == 2 && printed.contains(name) && printed.contains("runtime"), "{printed}");
    }
    folder.says("ports.csv --keys str,u16 --standalone", 2, "`(&str, u16)`: generate a table for");
    folder.says("narrow.txt --keys u128 --key-ranges --standalone", 2, "`u128`: generate a table");
    folder.says("words.txt --standalone -o t.fks", 2, "t.fks is a saved table");
}

#[test]
fn a_builder_names_the_option_that_it_refuses() {
    let set = || Set::from_iter(["if"]);
    for (set, option) in [(set().ordered(), "ordered"), (set().textbook(), "textbook")] {
        let error = set.to_standalone().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Options);
        assert!(error.to_string().contains(option) && error.to_string().contains("runtime"));
    }
    let untyped = Map::from_iter([("if", Expression::new("Token::If"))]).to_standalone();
    assert!(untyped.unwrap_err().to_string().contains("value_type"));
}

#[test]
fn only_ranges_may_have_over_a_million_keys() {
    let scattered = Set::from_iter((0..=1_000_000u64).map(|n| n * n)).to_standalone();
    let error = scattered.unwrap_err().to_string();
    assert!(error.contains("1000001") && error.contains("runtime"), "{error}");
    assert!(Set::from_iter(0..=1_000_000u32).to_standalone().unwrap().len() < 2000);
}

#[test]
fn stats_name_the_layout() {
    let folder = folder();
    folder.says(
        "ranges.csv --header --keys u32 --key-ranges --map --standalone --stats",
        0,
        "ranges, in ",
    );
    folder.says("ranges.csv --header --map --standalone --stats", 0, "16-byte records");
}

#[test]
fn a_large_table_of_ranges_gets_a_note_with_both_sizes() {
    let folder = folder();
    for flags in ["--map", "--map --ordered", "--map --threads 1", "--key-column range"] {
        let (status, note) =
            folder.run(&format!("ranges.csv --header --keys u32 --key-ranges {flags} -o t.rs"));
        let sizes = Vec::from_iter(note.split(' ').filter_map(|word| word.parse::<usize>().ok()));
        assert!(status == 0 && note.contains("--standalone"), "{flags}: {note}");
        assert!(matches!(sizes[..], [table, module] if table > 4 * module), "{note}");
    }
    assert_eq!(folder.run("narrow.txt --keys u32 --key-ranges -o t.rs"), (0, String::new()));
}
