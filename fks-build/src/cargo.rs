//! What a build script tells Cargo: the files to watch, and warnings.
//!
//! Cargo watches the whole package until a script names one file. So once any is named, every key
//! file that was read or will be must be named, whatever becomes of its table.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

struct Script {
    /// Whether files are named as they are read. Until then they and the warnings are held.
    naming: bool,
    files: Vec<PathBuf>,
    warnings: Vec<String>,
    written: Vec<String>,
}

fn script() -> MutexGuard<'static, Script> {
    static SCRIPT: Mutex<Script> = Mutex::new(Script {
        naming: false,
        files: Vec::new(),
        warnings: Vec::new(),
        written: Vec::new(),
    });
    SCRIPT.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Script {
    fn start_naming(&mut self) {
        self.naming = true;
        for path in std::mem::take(&mut self.files) {
            watch(&path);
        }
        for warning in std::mem::take(&mut self.warnings) {
            tell("warning", &warning);
        }
    }
}

/// Notes that the table `name` is about to be written.
pub fn writing(name: &str) {
    let mut script = script();
    script.start_naming();
    if script.written.iter().any(|earlier| earlier == name) {
        let cause = "is written twice, and only the last is kept: give each its own name";
        tell("warning", &format!("the table \"{name}\" {cause}"));
    }
    script.written.push(name.to_owned());
}

fn watch(path: &Path) {
    tell("rerun-if-changed", &path.display().to_string());
}

fn tell(instruction: &str, text: &str) {
    // Cargo would read what follows a line break as an instruction. It cannot find a path that is
    // printed with `?` instead, so it always runs the script.
    println!("cargo::{instruction}={}", text.replace(['\r', '\n'], "?"));
}

#[cfg(feature = "files")]
pub use key_files::{building, reading, warn};

#[cfg(feature = "files")]
mod key_files {
    use std::path::{Path, PathBuf};
    use std::{env, fs};

    use super::{script, tell, watch};

    /// Notes that the key file at `path` is about to be read.
    pub fn reading(path: &Path) {
        let mut script = script();
        if script.naming {
            watch(path);
        } else if out_dir().is_some() {
            script.files.push(path.to_owned());
        }
    }

    /// Shows `warning` to the user of a build script. Any other program's output is left alone.
    pub fn warn(warning: &str) {
        let mut script = script();
        if script.naming || is_build_script() {
            tell("warning", warning);
        } else if out_dir().is_some() {
            script.warnings.push(warning.to_owned());
        }
    }

    /// Notes that a table is about to be built. Unless that is for `write`, the script may count on
    /// Cargo to watch the package, so a key file outside it is named with all that the package holds.
    pub fn building() {
        let mut script = script();
        if script.files.is_empty() || !is_build_script() {
            return;
        }
        let real = |path: &Path| fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let (Some(package), Some(out)) = (env::var_os("CARGO_MANIFEST_DIR"), out_dir()) else {
            return;
        };
        let (package, out) = (real(package.as_ref()), real(&out));
        // What a script keeps in its output folder is newer than every run of it.
        let outside = |file: PathBuf| !file.starts_with(&package) && !file.starts_with(&out);
        if !script.files.iter().any(|file| outside(real(file))) {
            return;
        }
        script.files.retain(|file| !real(file).starts_with(&out));
        script.start_naming();
        for entry in fs::read_dir(&package).into_iter().flatten().flatten() {
            let (path, name) = (entry.path(), entry.file_name());
            let built = name == "target" || out.starts_with(real(&path));
            if !built && !name.as_encoded_bytes().starts_with(b".") {
                watch(&path);
            }
        }
    }

    /// Without this variable nothing can be written.
    fn out_dir() -> Option<PathBuf> {
        env::var_os("OUT_DIR").map(PathBuf::from)
    }

    /// The variables alone do not tell: a program that a script starts inherits them, and what it
    /// prints may be the generated code.
    fn is_build_script() -> bool {
        let program = env::current_exe().unwrap_or_default();
        let name = program.file_name().unwrap_or_default().to_string_lossy().replace('_', "-");
        name.starts_with("build-script-") && out_dir().is_some()
    }
}
