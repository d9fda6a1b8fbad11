//! A package's folder, for tests that stand in for Cargo.

use std::path::{Path, PathBuf};

/// `folder` as a program that runs in it would learn it: without links on Unix, and on Windows without the
/// `\\?\` that `canonicalize` adds.
pub fn as_cargo_names_it(folder: &Path) -> PathBuf {
    if cfg!(windows) { std::path::absolute(folder) } else { folder.canonicalize() }.unwrap()
}
