//! How the command replaces a file on Unix: its rights, links and signals.

#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

/// Runs shell commands, in which `fks` is the command, and tells whether the last succeeded.
fn shell(dir: &TempDir, commands: &str) -> bool {
    let mut shell = Command::new("sh");
    shell.args([
        "-c",
        &format!("fks() {{ \"$0\" \"$@\"; }}; {commands}"),
        env!("CARGO_BIN_EXE_fks"),
    ]);
    shell.current_dir(dir).output().unwrap().status.success()
}

fn names(dir: &Path) -> Vec<String> {
    let entries = fs::read_dir(dir).unwrap().map(|entry| entry.unwrap().file_name());
    let mut names = Vec::from_iter(entries.map(|name| name.into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn the_mode_and_the_owner_stay() {
    for output in ["t.fks", "t.rs --data-files"] {
        let dir = tempfile::tempdir().unwrap();
        let files = || names(dir.path()).into_iter().map(|name| dir.path().join(name));
        let rights = || {
            let all = files().map(|file| fs::metadata(file).unwrap());
            Vec::from_iter(all.map(|file| (file.mode(), file.uid(), file.gid())))
        };
        assert!(shell(&dir, &format!("echo a | fks -o {output}")));
        for file in files() {
            // Only the superuser may give a file away.
            let _ = chown(&file, Some(1234), Some(5678));
            fs::set_permissions(file, Permissions::from_mode(0o640)).unwrap();
        }
        let before = rights();
        assert!(shell(&dir, &format!("echo b | fks -o {output}")));
        assert_eq!(rights(), before);
    }
}

#[test]
fn a_link_is_written_through_even_if_it_leads_nowhere_yet() {
    let dir = tempfile::tempdir().unwrap();
    let at = |name| dir.path().join(name);
    fs::create_dir(at("store")).unwrap();
    for (to, link) in [("store/now", "live.fks"), ("v1", "store/now"), ("loop.fks", "loop.fks")] {
        symlink(to, at(link)).unwrap();
    }
    for key in ["a", "b"] {
        assert!(shell(&dir, &format!("echo {key} | fks -o live.fks && fks store/v1 --get {key}")));
    }
    assert!(!shell(&dir, "echo a | fks -o loop.fks"));
    assert!(["live.fks", "store/now", "loop.fks"].iter().all(|link| at(link).is_symlink()));
    assert_eq!(names(dir.path()), ["live.fks", "loop.fks", "store"]);
}

#[test]
fn an_interrupted_run_leaves_nothing_behind() {
    let dir = tempfile::tempdir().unwrap();
    assert!(shell(&dir, "echo old | fks -o t.fks"));
    // The limit on a file's size sends a signal in the middle of the write.
    assert!(!shell(&dir, "ulimit -c 0; ulimit -f 1; seq 2000 | fks -o t.fks"));
    assert!(shell(&dir, "fks t.fks --get old"));
    assert_eq!(names(dir.path()), ["t.fks"]);

    // No program can clean up after SIGKILL, so the next run does.
    assert!(shell(&dir, "touch t.fks.77.tmp t.fks.fks-lock t.fks.my.tmp; echo old | fks -o t.fks"));
    assert_eq!(names(dir.path()), ["t.fks", "t.fks.my.tmp"]);
}
