//! The `fks` command with `--keyless`, and with `--threads`.

mod shell;

use fks_build::{KeylessMap, Set};
use shell::Folder;

fn folder() -> Folder {
    Folder::with(&[("words.txt", "while\nuntil\n"), ("ports.csv", "ssh,22\nhttp,80\n")])
}

#[test]
fn saves_a_map_with_values() {
    let (folder, flags) = (folder(), "ports.csv --keyless --values u16");
    folder.says(&format!("{flags} --false-positive-rate 1e-9 -o t.fks"), 0, "");
    let builder = KeylessMap::from_iter([("ssh", 22u16), ("http", 80)]).false_positive_rate(1e-9);
    assert_eq!(folder.read("t.fks"), builder.to_bytes().unwrap());
    for input in ["t.fks", flags] {
        assert_eq!(folder.run(&format!("{input} --get http")), (0, "80\n".into()));
        folder.says(&format!("{input} --get ftp"), 1, "is not a key");
        folder.says(&format!("{input} --stats"), 0, "tags, without keys");
    }
    folder.says("t.fks --stats", 0, "KeylessMapView<&str, u16>");
    folder.says(&format!("{flags} --false-positive-rate 1e-9 -o t.fks --check"), 0, "");
    folder.says(&format!("{flags} -o t.fks --check"), 1, "is stale");
}

#[test]
fn without_values_a_key_has_its_number() {
    let (folder, flags) = (folder(), "words.txt --keyless --ordered");
    folder.says(&format!("{flags} -o t.fks"), 0, "");
    let builder = KeylessMap::from(Set::from_iter(["while", "until"])).ordered();
    assert_eq!(folder.read("t.fks"), builder.to_bytes().unwrap());
    for input in ["t.fks", flags] {
        assert_eq!(folder.run(&format!("{input} --get until")), (0, "1\n".into()));
        folder.says(&format!("{input} --get for"), 1, "is not a key");
    }
    folder.says(flags, 0, "pub static TABLE: ::fks::KeylessMap<&str, ()> =");
    assert!(!folder.run(flags).1.contains("while"));
}

#[test]
fn refuses_what_needs_the_keys() {
    let folder = folder();
    for flag in ["--list", "--textbook", "--family linear"] {
        folder.says(&format!("words.txt --keyless {flag}"), 2, "cannot be used with");
    }
    folder.says("words.txt --keyless --false-positive-rate 2", 2, "--false-positive-rate must be");
    folder.says("words.txt --ordered --false-positive-rate 0.1", 2, "cannot be used with");
    folder.says("words.txt --keyless -o t.fks", 0, "");
    folder.says("t.fks --list", 2, "t.fks is a keyless map, which does not keep its keys");
}

#[test]
fn threads_leave_no_trace() {
    let folder = folder();
    folder.says("words.txt -o t.rs", 0, "");
    let plain = folder.read("t.rs");
    for threads in ["--threads 1", "--threads=3"] {
        folder.says(&format!("{threads} words.txt -o t.rs --check"), 0, "");
        folder.says(&format!("{threads} words.txt -o t.rs"), 0, "");
        assert_eq!(folder.read("t.rs"), plain);
    }
    folder.says("words.txt --threads 0", 2, "--threads must be at least 1");
}
