//! What a build script tells Cargo. The test program runs itself as that script.

mod folder;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use fks_build::Set;

/// Takes the steps in `STEPS`, and otherwise checks that no other program tells Cargo anything:
/// what that prints may be the generated code.
#[test]
fn script() -> Result<(), Box<dyn std::error::Error>> {
    let Ok(steps) = env::var("STEPS") else {
        let package = Package::new("target/out");
        let told = package.run(&env::current_exe()?, "read ../outside.txt, source");
        assert_eq!(told, [""; 0]);
        return Ok(());
    };
    let mut set = Set::new();
    for step in steps.split(", ") {
        match step.split_once(' ').unwrap_or((step, "")) {
            ("enter", folder) => env::set_current_dir(folder)?,
            ("read", path) => set = Set::from_file(path)?,
            ("make", name) => {
                let path = Path::new(&env::var("OUT_DIR")?).join(name);
                fs::write(&path, "made")?;
                set = Set::from_file(path)?;
            }
            ("write", name) => set.write(name)?,
            _ => drop(set.to_source()?),
        }
    }
    Ok(())
}

struct Package {
    _root: tempfile::TempDir,
    script: PathBuf,
    folder: PathBuf,
    out: PathBuf,
}

impl Package {
    fn new(out: &str) -> Self {
        let root = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let folder = folder::as_cargo_names_it(root.path()).join("package");
        for inner in ["data", ".git", out] {
            fs::create_dir_all(folder.join(inner)).unwrap();
        }
        for file in [".settings", "data/keys.txt", "../outside.txt"] {
            fs::write(folder.join(file), "key").unwrap();
        }
        fs::write(folder.join("data/empty.txt"), "").unwrap();
        let script =
            root.path().join("build-script-build").with_extension(env::consts::EXE_EXTENSION);
        fs::hard_link(env::current_exe().unwrap(), &script).unwrap();
        Self { out: folder::as_cargo_names_it(&folder.join(out)), _root: root, folder, script }
    }

    /// The lines for Cargo, with the paths to watch alone. A second colon would stay in them.
    fn told(&self, steps: &str) -> Vec<String> {
        self.run(&self.script, steps)
    }

    fn run(&self, program: &Path, steps: &str) -> Vec<String> {
        let mut run = Command::new(program);
        run.args(["--exact", "script", "--nocapture"])
            .current_dir(&self.folder)
            .env("STEPS", steps);
        let output =
            run.env("CARGO_MANIFEST_DIR", &self.folder).env("OUT_DIR", &self.out).output().unwrap();
        assert!(output.status.success(), "{output:?}");
        let printed = String::from_utf8(output.stdout).unwrap().replace('\\', "/");
        let lines = printed.lines().filter_map(|line| Some(line.split_once("cargo:")?.1));
        lines.map(|line| line.trim_start_matches("rerun-if-changed=").to_owned()).collect()
    }
}

#[test]
fn cargo_watches_the_package_until_a_file_outside_it_is_read() {
    let package = Package::new("target/out");
    assert_eq!(package.told("read data/keys.txt, source"), [""; 0]);
    assert_eq!(
        package.told("read data/empty.txt, source"),
        ["warning=data/empty.txt: the file has no entries"]
    );
    for (out, rest) in [("target/out", &[".settings", "data"][..]), ("../target/out", &["."])] {
        let package = Package::new(out);
        let told = package.told("read ../outside.txt, source");
        // Windows takes `..` out of a path before it follows any link, and so does `path::absolute`.
        let absolute = package.folder.with_file_name("outside.txt");
        assert_eq!(
            Path::new(&told[0]),
            if cfg!(windows) { &absolute } else { Path::new("../outside.txt") }
        );
        assert_eq!(told[1..], *rest);
    }
}

#[test]
fn a_key_file_is_named_whatever_the_current_folder() {
    let package = Package::new("../target/out");
    assert_eq!(package.told("enter data, read keys.txt, write a"), ["data/keys.txt"]);
    assert_eq!(package.told("read data/keys.txt, enter .., write a"), ["data/keys.txt"]);
    let told = package.told("enter .., read outside.txt, enter package, source");
    assert!(Path::new(&told[0]).is_absolute() && told[0].ends_with("/outside.txt"), "{told:?}");
}

#[test]
fn a_key_file_that_the_script_made_stands_for_the_package() {
    let package = Package::new("../target/out");
    assert_eq!(package.told("make keys.txt, write a"), [""; 0]);
    assert_eq!(
        package.told("make keys.txt, write a, read data/keys.txt, write b"),
        ["data/keys.txt", "."]
    );
    assert_eq!(
        package.told("read data/keys.txt, write a, make keys.txt, write b"),
        ["data/keys.txt", "."]
    );
}

#[test]
fn two_tables_of_one_name_cause_a_warning() {
    let package = Package::new("target/out");
    for (steps, start) in [
        ("write words, write words", r#"warning=the table "words" is written twice"#),
        ("write Words, write words", r#"warning=the tables "Words" and "words" are one file"#),
    ] {
        let told = package.told(steps);
        assert!(matches!(&told[..], [only] if only.starts_with(start)), "{told:?}");
    }
}
