//! `write`, as a build script calls it. The test program runs itself as that script.

mod folder;

use std::path::Path;
use std::process::Command;
use std::time::UNIX_EPOCH;
use std::{env, fs};

/// Whether the script succeeded, and what it printed.
fn build(package: &Path, out: &Path) -> (bool, String) {
    let mut script = Command::new(env::current_exe().unwrap());
    script.args(["--exact", "as_a_build_script", "--nocapture"]).current_dir(package);
    script.env("CARGO_MANIFEST_DIR", folder::as_cargo_names_it(package));
    let output = script.env("OUT_DIR", out).env("SCRIPT", "").output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn files(dir: &Path) -> Vec<String> {
    let entries = fs::read_dir(dir).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn as_a_build_script() -> Result<(), Box<dyn std::error::Error>> {
    if env::var_os("SCRIPT").is_some() {
        fks_build::Set::from_file("before.txt")?;
        fks_build::Set::from_file("keys.txt")?.write("words")?;
        return Ok(fks_build::Set::from_file("after.txt").map(drop)?);
    }
    let (package, out) = (tempfile::tempdir()?, tempfile::tempdir()?);
    let (package, out) = (package.path(), out.path());
    let read = ["before.txt", "keys.txt", "after.txt"];
    read.iter().try_for_each(|file| fs::write(package.join(file), "if\nelse\n"))?;
    let (built, printed) = build(package, out);
    let watched = read.map(|file| format!("cargo:rerun-if-changed={file}\n")).concat();
    assert!(built && printed.contains(&watched), "{printed}");
    let (first, code) = (files(out), fs::read_to_string(out.join("words.fks.rs"))?);
    assert!(
        code.contains(&format!("include_bytes!(\"{}\")", first[0])) && !code.contains('/'),
        "{code}"
    );

    // The same keys leave every file untouched, and what a killed build left is cleared away.
    for file in &first {
        fs::File::options().write(true).open(out.join(file))?.set_modified(UNIX_EPOCH)?;
    }
    fs::write(out.join("words.fks.rs.77.tmp"), "half a table")?;
    fs::write(package.join("keys.txt"), "else\r\nif")?;
    assert!(build(package, out).0);
    assert_eq!(files(out), first);
    assert!(
        first
            .iter()
            .all(|file| fs::metadata(out.join(file)).unwrap().modified().unwrap() == UNIX_EPOCH)
    );

    // A fault reads well, and leaves the old table whole.
    fs::write(package.join("keys.txt"), "if\nif\n")?;
    let (built, printed) = build(package, out);
    assert!(!built && printed.contains("Error: keys.txt:2: duplicate key \"if\""), "{printed}");
    assert_eq!((files(out), fs::read_to_string(out.join("words.fks.rs"))?), (first.clone(), code));

    // Other keys get data under another name, so old code can never meet it. Other tables stay.
    fs::write(package.join("keys.txt"), "fi\nelse\n")?;
    fs::write(out.join("words2.0.fks.bin"), "")?;
    assert!(build(package, out).0);
    assert!(
        matches!(&files(out)[..], [data, _, other] if *data != first[0] && other == "words2.0.fks.bin")
    );

    let (built, printed) = build(package, &out.join("words.fks.rs/no-folder"));
    assert!(!built && printed.contains("cannot write"), "{printed}");
    Ok(())
}
