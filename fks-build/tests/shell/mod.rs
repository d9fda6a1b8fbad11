//! A temporary folder in which a test runs the `fks` command.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

pub struct Folder(TempDir);

impl Folder {
    /// Creates a folder with these names and contents.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, contents) in files {
            fs::write(folder.0.path().join(name), contents).unwrap();
        }
        folder
    }

    /// Returns the exit status, and all that was printed.
    pub fn run(&self, arguments: &str) -> (i32, String) {
        let mut fks = Command::new(env!("CARGO_BIN_EXE_fks"));
        let output = fks.args(arguments.split(' ')).current_dir(&self.0).output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        (output.status.code().unwrap(), printed)
    }

    #[track_caller]
    pub fn says(&self, arguments: &str, status: i32, part: &str) {
        let (actual, printed) = self.run(arguments);
        assert!(actual == status && printed.contains(part), "{actual}: {printed}");
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }
}
