//! Has Cargo run a build script again when a key file changes.
//!
//! Cargo watches the whole package until a script names one file. So once `write` has named any, every
//! file that was read or will be must be named, whatever becomes of its table.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// The files that were read before the first `write`, and after it `None`.
static UNNAMED: Mutex<Option<Vec<PathBuf>>> = Mutex::new(Some(Vec::new()));

#[cfg(feature = "files")]
pub fn note(path: &Path) {
    match &mut *UNNAMED.lock().unwrap_or_else(PoisonError::into_inner) {
        // Without this variable nothing can be written.
        Some(_) if std::env::var_os("OUT_DIR").is_none() => {}
        Some(unnamed) => unnamed.push(path.to_owned()),
        None => name(path),
    }
}

pub fn start() {
    let unnamed = UNNAMED.lock().unwrap_or_else(PoisonError::into_inner).take();
    unnamed.iter().flatten().for_each(|path| name(path));
}

fn name(path: &Path) {
    // Cargo would read what follows a line break as an instruction. It cannot find the path that is
    // printed instead, so it always runs the script.
    println!("cargo::rerun-if-changed={}", path.display().to_string().replace(['\r', '\n'], "?"));
}
