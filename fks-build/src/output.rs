//! Puts generated files on disk, whole or not at all.

use std::path::{Path, PathBuf};
use std::{env, fs, io, process};

use crate::error::{Error, ErrorKind, quoted};

/// Gives `path` these contents in one step, unless it has them: then its time stamp stays, and
/// nothing that depends on it is rebuilt.
pub fn replace(path: &Path, contents: &[u8]) -> Result<(), Error> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return Err(Error::io("write", path, io::Error::other("it is not a file")));
    }
    if existing.is_some_and(|existing| existing.len() == contents.len() as u64)
        && fs::read(path).is_ok_and(|existing| existing == contents)
    {
        return Ok(());
    }
    // A rename would replace a link, and not the file that it leads to.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut temporary = target.clone().into_os_string();
    temporary.push(format!(".{}.tmp", process::id()));
    fs::write(&temporary, contents).and_then(|()| fs::rename(&temporary, &target)).map_err(
        |error| {
            let _ = fs::remove_file(&temporary);
            Error::io("write", path, error)
        },
    )
}

/// The folder in which a build script keeps the table `name`.
pub fn out_dir(name: &str) -> Result<PathBuf, Error> {
    if name.is_empty() || !name.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c)) {
        let name = quoted(name);
        return Err(Error::new(
            ErrorKind::Options,
            format!("{name} cannot name a table: use letters, digits, `_` and `-`"),
        ));
    }
    env::var_os("OUT_DIR").map(PathBuf::from).ok_or_else(|| {
        Error::new(
            ErrorKind::Options,
            "`OUT_DIR` is not set: `write` is for build scripts; elsewhere use `to_source`",
        )
    })
}

/// Writes the code of the table `name` to `path`, and its data beside it. The code goes last, so a
/// build that is killed leaves the old table or the new one.
pub fn write(path: &Path, name: &str, code: &str, data: &[(String, Vec<u8>)]) -> Result<(), Error> {
    for (file, contents) in data {
        replace(&path.with_file_name(file), contents)?;
    }
    replace(path, code.as_bytes())?;
    let dir = path.with_file_name(".");
    remove_leftovers(&dir, name, data).map_err(|error| Error::io("clean", &dir, error))
}

/// Removes the data of earlier tables called `name`, and what a killed build left.
fn remove_leftovers(dir: &Path, name: &str, data: &[(String, Vec<u8>)]) -> io::Result<()> {
    for entry in fs::read_dir(dir)? {
        let file = entry?.file_name().to_string_lossy().into_owned();
        let parts: Vec<_> = file.strip_prefix(name).unwrap_or_default().split('.').collect();
        let ours = matches!(
            parts[..],
            ["", _, "fks", "bin"] | ["", _, "fks", "bin", _, "tmp"] | ["", "fks", "rs", _, "tmp"]
        );
        if ours && data.iter().all(|(current, _)| *current != file) {
            fs::remove_file(dir.join(file))?;
        }
    }
    Ok(())
}
