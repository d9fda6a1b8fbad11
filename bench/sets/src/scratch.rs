//! Crates that a benchmark writes and builds.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn checkout() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("bench/sets is two folders deep")
}

/// What `command` prints. It must succeed.
pub fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// A package named `scratch`, outside the checkout. Its dependencies stay built between runs.
pub struct Scratch(pub PathBuf);

impl Scratch {
    /// `manifest` follows the package's table. In it, `CHECKOUT` stands for the path of this checkout.
    pub fn new(name: &str, manifest: &str) -> Self {
        let scratch = Self(std::env::temp_dir().join("fks-bench").join(name));
        fs::create_dir_all(scratch.0.join("src")).expect("a writable folder");
        let manifest = manifest.replace("CHECKOUT", &checkout().to_string_lossy());
        scratch.write(
            "Cargo.toml",
            &format!("[package]\nname = 'scratch'\nedition = '2024'\n[workspace]\n{manifest}"),
        );
        scratch
    }

    pub fn write(&self, file: &str, contents: &str) {
        fs::write(self.0.join(file), contents).expect("a writable folder");
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env_remove("CARGO_TARGET_DIR");
        command
    }
}
