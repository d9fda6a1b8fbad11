//! The command beside other programs: other runs, readers that hold its output, and Git's line ends.

use std::fs;
use std::path::Path;
use std::process::{Child, Command, Stdio};

fn start(dir: &Path, arguments: &str) -> Child {
    let mut fks = Command::new(env!("CARGO_BIN_EXE_fks"));
    fks.args(arguments.split(' ')).current_dir(dir);
    fks.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

/// Waits for a run, and gives what it complained of.
#[track_caller]
fn ends(run: Child, status: i32) -> String {
    let output = run.wait_with_output().unwrap();
    let complaint = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(status), "{complaint}");
    complaint
}

/// A folder with the lists `a` to `d`, each of which has its name as its key.
fn lists() -> tempfile::TempDir {
    let dir = tempfile::tempdir().unwrap();
    for name in ["a", "b", "c", "d"] {
        fs::write(dir.path().join(name), name).unwrap();
    }
    dir
}

/// The files that the command left.
fn outputs(dir: &Path) -> Vec<String> {
    let names =
        fs::read_dir(dir).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names = Vec::from_iter(names.filter(|name| name.starts_with("t.")));
    names.sort();
    names
}

#[test]
fn runs_at_once_leave_a_module_with_its_data() {
    let dir = lists();
    let dir = dir.path();
    for seed in 0..10 {
        let run = |list| start(dir, &format!("{list} --seed {seed} -o t.rs --data-files"));
        for run in ["a", "b", "c", "d"].map(run) {
            ends(run, 0);
        }
        let (names, code) = (outputs(dir), fs::read_to_string(dir.join("t.rs")).unwrap());
        assert!(matches!(&names[..], [_, data] if code.contains(data)), "{names:?}");
    }
}

#[test]
fn line_ends_change_no_table() {
    let files = [
        ("k.txt", "if\n\nelse\n", ""),
        ("k.csv", "name,port\nssh,22\n\"a,b\",80\n", " --header --values u16"),
        ("k.tsv", "ssh\tshell\nhttp\tweb\n", " --header false --map"),
        ("k.json", "{\n\"ssh\": 22,\n\"http\": 80\n}\n", " --values u16"),
        ("k.jsonl", "\"if\"\n\"else\"\n", ""),
        ("k.properties", "# ports\nssh = secure \\\n  shell\nhttp: web\n", " --map"),
        ("k.gperf", "%language=C\n%%\nif\nelse\n%%\n", ""),
        ("k.list", "ssh 22\nhttp 80\n", " --format columns --values u16"),
    ];
    let dir = tempfile::tempdir().unwrap();
    let dir = dir.path();
    for (name, text, flags) in files {
        fs::write(dir.join(name), text).unwrap();
        ends(start(dir, &format!("{name}{flags} -o t.rs")), 0);
        for file in [dir.join(name), dir.join("t.rs")] {
            fs::write(&file, fs::read_to_string(&file).unwrap().replace('\n', "\r\n")).unwrap();
        }
        // The next round replaces this module, so it must still be known as one.
        ends(start(dir, &format!("{name}{flags} -o t.rs --check")), 0);
    }
}

#[cfg(windows)]
mod a_reader_without_delete_sharing {
    use std::os::windows::fs::OpenOptionsExt;
    use std::thread;
    use std::time::Duration;

    use super::*;

    fn hold(path: &Path) -> fs::File {
        const FILE_SHARE_READ: u32 = 1;
        fs::File::options().read(true).share_mode(FILE_SHARE_READ).open(path).unwrap()
    }

    #[test]
    fn is_waited_for() {
        let dir = lists();
        let dir = dir.path();
        ends(start(dir, "a -o t.fks"), 0);
        let reader = hold(&dir.join("t.fks"));
        let mut run = start(dir, "b -o t.fks");
        let has_written = || outputs(dir).iter().any(|name| name.ends_with(".tmp"));
        while !has_written() && run.try_wait().unwrap().is_none() {
            thread::sleep(Duration::from_millis(5));
        }
        thread::sleep(Duration::from_millis(200));
        drop(reader);
        ends(run, 0);
        ends(start(dir, "t.fks --get b"), 0);
    }

    #[test]
    fn keeps_the_old_file_if_it_stays() {
        let dir = lists();
        let dir = dir.path();
        ends(start(dir, "a -o t.fks"), 0);
        let _reader = hold(&dir.join("t.fks"));
        let complaint = ends(start(dir, "b -o t.fks"), 2);
        assert!(complaint.contains("t.fks: another program has the file open"), "{complaint}");
        ends(start(dir, "t.fks --get a"), 0);
        assert_eq!(outputs(dir), ["t.fks"]);
    }

    #[test]
    fn of_old_data_is_named_and_the_next_run_clears_it() {
        let dir = lists();
        let dir = dir.path();
        ends(start(dir, "a -o t.rs --data-files"), 0);
        let data = outputs(dir).remove(1);
        let reader = hold(&dir.join(&data));
        let complaint = ends(start(dir, "b -o t.rs --data-files"), 2);
        assert!(
            complaint.contains(&format!("cannot remove {data}: another program")),
            "{complaint}"
        );
        drop(reader);
        ends(start(dir, "b -o t.rs --data-files"), 0);
        assert!(matches!(&outputs(dir)[..], [_, new] if *new != data));
    }
}
