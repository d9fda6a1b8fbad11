//! `write`, as a build script calls it. The test program runs itself as that script.

use std::path::Path;
use std::process::Command;
use std::time::UNIX_EPOCH;
use std::{env, fs};

/// Whether the script succeeded, and what it printed.
fn build(package: &Path, out: &Path) -> (bool, String) {
    let mut script = Command::new(env::current_exe().unwrap());
    script.args(["--exact", "as_a_build_script", "--nocapture"]).current_dir(package);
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
    let watched = read.map(|file| format!("cargo::rerun-if-changed={file}\n")).concat();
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

#[test]
fn as_a_script_that_takes_the_source() -> Result<(), Box<dyn std::error::Error>> {
    if let Some(keys) = env::var_os("KEYS") {
        let set = fks_build::Set::from_file(keys)?;
        set.to_source()?;
        if env::var_os("TWICE").is_some() {
            set.write("words")?;
            set.write("words")?;
        }
        return Ok(());
    }
    let root = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
    let (package, script) = (root.path().join("package"), root.path().join("build-script-build"));
    fs::create_dir_all(package.join("target/out"))?;
    for file in ["inside.txt", "../outside.txt"] {
        fs::write(package.join(file), "")?;
    }
    let program = env::current_exe()?;
    fs::hard_link(&program, &script)?;
    let told = |program: &Path, variables: &[(&str, &str)]| {
        let mut run = Command::new(program);
        run.args(["--exact", "as_a_script_that_takes_the_source", "--nocapture"]);
        run.env("CARGO_MANIFEST_DIR", &package).env("OUT_DIR", package.join("target/out"));
        let output = run.envs(variables.iter().copied()).current_dir(&package).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        printed
            .lines()
            .filter_map(|line| Some(line.split_once("cargo::")?.1.to_owned()))
            .collect::<Vec<_>>()
    };

    // Cargo watches the package by itself, until a file outside it is named.
    let [warning] = &told(&script, &[("KEYS", "inside.txt")])[..] else { panic!("one line") };
    assert!(warning.starts_with("warning=inside.txt: the file has no entries"), "{warning}");
    let inside =
        format!("rerun-if-changed={}", package.canonicalize()?.join("inside.txt").display());
    assert_eq!(
        told(&script, &[("KEYS", "../outside.txt")])[1..],
        ["rerun-if-changed=../outside.txt", &inside]
    );

    // What another program prints may be the generated code.
    assert_eq!(told(&program, &[("KEYS", "../outside.txt")]), [""; 0]);

    let twice = told(&script, &[("KEYS", "inside.txt"), ("TWICE", "")]);
    assert!(twice[2].starts_with("warning=the table \"words\" is written twice"), "{twice:?}");
    Ok(())
}
