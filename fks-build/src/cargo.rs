//! What a build script tells Cargo: the files to watch, and warnings.
//!
//! Cargo watches the whole package until a script names one file. So once any is named, every key
//! file that was read or will be must be named, whatever becomes of its table.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, fs, mem};

/// Folders that change all the time, and that no script reads.
const VERSION_CONTROL: [&str; 4] = [".git", ".hg", ".jj", ".svn"];

/// Files that Cargo leaves in a target folder, or in a profile's folder within it.
const BUILD_MARKS: [&str; 3] = ["CACHEDIR.TAG", ".rustc_info.json", ".cargo-lock"];

struct Script {
    /// Whether files are named as they are read. Until then they and the warnings are held.
    naming: bool,
    /// Absolute paths.
    files: Vec<PathBuf>,
    warnings: Vec<String>,
    written: Vec<String>,
    /// Whether the script may read files of the package that only it knows of.
    needs_package: bool,
    named_a_file: bool,
    named_package: bool,
}

fn script() -> MutexGuard<'static, Script> {
    static SCRIPT: Mutex<Script> = Mutex::new(Script {
        naming: false,
        files: Vec::new(),
        warnings: Vec::new(),
        written: Vec::new(),
        needs_package: false,
        named_a_file: false,
        named_package: false,
    });
    SCRIPT.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Script {
    /// Tells Cargo all that is held.
    fn name_files(&mut self) {
        self.naming = true;
        for path in mem::take(&mut self.files) {
            self.named_a_file = true;
            watch(&path);
        }
        if self.needs_package && self.named_a_file && !mem::replace(&mut self.named_package, true) {
            watch_package();
        }
        for warning in mem::take(&mut self.warnings) {
            tell("warning", &warning);
        }
    }
}

/// Notes that the key file at `path` is about to be read.
pub fn reading(path: &Path) {
    let Some(out) = out_dir() else { return };
    let mut script = script();
    // Cargo starts from the package's folder, which the script may have left, or leave later.
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    if real(&path).starts_with(real(&out)) {
        // The script made this file, so it is newer than every run. What it was made from counts.
        script.needs_package = true;
    } else {
        script.files.push(if path.starts_with(&out) { real(&path) } else { path });
    }
    if script.naming {
        script.name_files();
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
/// Cargo to watch the package, so a key file outside it is named together with the package.
pub fn building() {
    let mut script = script();
    if script.files.is_empty() || !is_build_script() {
        return;
    }
    let Some(package) = package().map(|package| real(&package)) else { return };
    if script.files.iter().any(|file| !real(file).starts_with(&package)) {
        script.needs_package = true;
        script.name_files();
    }
}

/// Notes that the table `name` is about to be written.
pub fn writing(name: &str) {
    let mut script = script();
    script.name_files();
    let cure = "give each its own name";
    if script.written.iter().any(|earlier| earlier == name) {
        let cause = "is written twice, and only the last is kept";
        tell("warning", &format!("the table \"{name}\" {cause}: {cure}"));
    } else if let Some(other) = script.written.iter().find(|other| other.eq_ignore_ascii_case(name))
    {
        let cause = "are one file on macOS and Windows, where only the last is kept";
        tell("warning", &format!("the tables \"{other}\" and \"{name}\" {cause}: {cure}"));
    }
    script.written.push(name.to_owned());
}

/// Cargo watches a folder with all that is below it. One that holds a build is changed by every
/// build, so there the other entries are named, and a new one goes unseen.
fn watch_package() {
    let (Some(package), Some(out)) = (package(), out_dir().map(|out| real(&out))) else { return };
    let paths = around_builds(&package, &out).unwrap_or_else(|| vec![package]);
    paths.iter().for_each(|path| watch(path));
}

/// If a build writes somewhere below `folder`, the paths that cover the rest of it.
///
/// With `build.build-dir`, the target folder is not the one that holds `out`, and Cargo does not tell
/// a script where it is. So it is recognised by its contents.
fn around_builds(folder: &Path, out: &Path) -> Option<Vec<PathBuf>> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    // To Cargo, a link that leads nowhere has always changed.
    let mut entries =
        Vec::from_iter(entries.map(|entry| entry.path()).filter(|path| path.exists()));
    entries.sort();
    let (mut steady, mut holds_build) = (Vec::new(), false);
    for path in entries {
        if path.is_dir() && is_build_folder(&path, out) {
            holds_build = true;
        } else if VERSION_CONTROL.iter().any(|name| path.ends_with(name)) {
            continue;
        } else if let Some(rest) = (!path.is_symlink()).then(|| around_builds(&path, out)).flatten()
        {
            holds_build = true;
            steady.extend(rest);
        } else {
            steady.push(path);
        }
    }
    holds_build.then_some(steady)
}

fn is_build_folder(folder: &Path, out: &Path) -> bool {
    out.starts_with(real(folder)) || BUILD_MARKS.iter().any(|mark| folder.join(mark).exists())
}

/// Names `path` from the package's folder if it can, so that the line holds wherever that moves.
fn watch(path: &Path) {
    let within = package().and_then(|package| path.strip_prefix(package).ok());
    let path = within
        .map(|within| if within == Path::new("") { ".".as_ref() } else { within })
        .unwrap_or(path);
    tell("rerun-if-changed", &path.display().to_string());
}

fn tell(instruction: &str, text: &str) {
    // Cargo refuses `cargo::` in a package whose `rust-version` is below 1.77.
    // It would read what follows a line break as an instruction. It cannot find a path that is
    // printed with `?` instead, so it always runs the script.
    println!("cargo:{instruction}={}", text.replace(['\r', '\n'], "?"));
}

/// `path` without links, even if its file is missing.
fn real(path: &Path) -> PathBuf {
    let by_folder = || Some(fs::canonicalize(path.parent()?).ok()?.join(path.file_name()?));
    fs::canonicalize(path).ok().or_else(by_folder).unwrap_or_else(|| path.to_owned())
}

fn package() -> Option<PathBuf> {
    env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from)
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
