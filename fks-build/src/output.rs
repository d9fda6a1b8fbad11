//! Puts generated files on disk, whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, process, thread};

use crate::error::{Error, ErrorKind, quoted};

/// As many links in a row as Linux follows.
const MAX_LINKS: usize = 40;

/// The pauses, in milliseconds, between tries at a file that another program holds: two seconds in all.
const PAUSES: [u64; 8] = [10, 20, 40, 80, 150, 300, 600, 800];

/// A file to replace. Only one writer may be at it at a time, since each clears away what it takes
/// for an earlier one's leftovers: Cargo sees to that for a build script, and the command by a lock.
pub struct Output<'a> {
    path: &'a Path,
    /// Whether the file must outlive a crash of the machine.
    sync: bool,
}

impl<'a> Output<'a> {
    /// A file of the user's.
    pub fn durable(path: &'a Path) -> Self {
        Self { path, sync: true }
    }

    /// A file among Cargo's, none of which is worth a wait for the disk.
    pub(crate) fn rebuilt(path: &'a Path) -> Self {
        Self { path, sync: false }
    }

    /// Gives the file these contents in one step, unless it has them: then its time stamp stays,
    /// and nothing that depends on it is rebuilt.
    pub fn write(&self, contents: &[u8]) -> Result<(), Error> {
        self.replace(self.path, contents)
    }

    /// Writes the code of the table `name`, and its data beside it. The code goes last, so a build
    /// that is killed leaves the old table or the new one.
    pub fn write_code(
        &self,
        name: &str,
        code: &str,
        data: &[(String, Vec<u8>)],
    ) -> Result<(), Error> {
        for (file, contents) in data {
            self.replace(&self.path.with_file_name(file), contents)?;
        }
        self.write(code.as_bytes())?;
        let is_old_data = |file: &str, endings: &[&str]| {
            matches!(endings, [_, "fks", "bin"] | [_, "fks", "bin", _, "tmp"])
                && data.iter().all(|(current, _)| current != file)
        };
        sweep(self.path, name, is_old_data)
    }

    /// Replaces the file itself, or one of its data files.
    fn replace(&self, path: &Path, contents: &[u8]) -> Result<(), Error> {
        let failure = |error| Error::io("write", path, error);
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return Err(failure(io::Error::other("it is not a file")));
        }
        let target = resolve(path).map_err(failure)?;
        let name = target.file_name().unwrap_or_default().to_string_lossy();
        // What a killed run left may be another user's, and then does no harm by staying.
        let _ = sweep(
            &target,
            &name,
            |_, endings| matches!(endings, [process, "tmp"] if process.parse::<u32>().is_ok()),
        );
        if existing.as_ref().is_some_and(|existing| existing.len() == contents.len() as u64)
            && fs::read(path).is_ok_and(|existing| existing == contents)
        {
            return Ok(());
        }
        // New data is as private as the code that it belongs to.
        let model = existing.or_else(|| fs::metadata(self.path).ok());
        let mut temporary = target.clone().into_os_string();
        temporary.push(format!(".{}.tmp", process::id()));
        let file = create(temporary.as_ref(), model.as_ref()).map_err(failure)?;
        let rename = |()| patiently(&|| fs::rename(&temporary, &target));
        if let Err(error) = self.fill(file, contents).and_then(rename) {
            let _ = fs::remove_file(&temporary);
            return Err(failure(error));
        }
        if self.sync {
            // Some systems cannot open or sync a folder, and the file is in place either way.
            let _ = File::open(folder(&target)).and_then(|folder| folder.sync_all());
        }
        Ok(())
    }

    fn fill(&self, mut file: File, contents: &[u8]) -> io::Result<()> {
        file.write_all(contents)?;
        if self.sync { sync(&file) } else { Ok(()) }
    }
}

/// Waits for the disk, as far as the file system can. On macOS `sync_all` asks for more than `fsync`
/// does, which a network volume may refuse.
fn sync(file: &File) -> io::Result<()> {
    let synced = file.sync_all();
    #[cfg(all(unix, feature = "cli"))]
    let synced = match synced {
        Err(error) if is_unsupported(&error) => nix::unistd::fsync(file).map_err(io::Error::from),
        synced => synced,
    };
    synced.or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) })
}

/// Whether a file system has no such call, as opposed to having lost data.
fn is_unsupported(error: &io::Error) -> bool {
    let codes_without_a_kind: &[i32] = if cfg!(windows) {
        &[1, 50] // ERROR_INVALID_FUNCTION, ERROR_NOT_SUPPORTED
    } else if cfg!(target_vendor = "apple") {
        &[25, 45, 102] // ENOTTY, ENOTSUP, EOPNOTSUPP
    } else {
        &[]
    };
    matches!(error.kind(), io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput)
        || error.raw_os_error().is_some_and(|code| codes_without_a_kind.contains(&code))
}

/// Tries a `change` again while Windows refuses it because another program holds the file. A virus scanner
/// does that for a moment, and without delete sharing.
pub fn patiently<T>(change: &dyn Fn() -> io::Result<T>) -> io::Result<T> {
    // ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION, ERROR_DELETE_PENDING, ERROR_USER_MAPPED_FILE
    let is_held = |error: &io::Error| {
        cfg!(windows) && matches!(error.raw_os_error(), Some(5 | 32 | 303 | 1224))
    };
    let mut pauses = PAUSES.into_iter();
    loop {
        let error = match change() {
            Err(error) if is_held(&error) => error,
            outcome => return outcome,
        };
        let Some(pause) = pauses.next() else {
            let cause = "another program has the file open or mapped, or it is read-only, so it is unchanged";
            return Err(io::Error::new(error.kind(), format!("{cause}: {error}")));
        };
        thread::sleep(Duration::from_millis(pause));
    }
}

/// The file that `path` leads to, which need not exist yet. A rename would replace a link instead.
pub fn resolve(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..=MAX_LINKS {
        match fs::read_link(&path) {
            Ok(next) => path = folder(&path).join(next),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

/// A new file with the owner and the mode of `model`, as far as this user and file system allow.
#[cfg(unix)]
fn create(path: &Path, model: Option<&Metadata>) -> io::Result<File> {
    use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};

    let Some(model) = model else { return File::create_new(path) };
    // Nobody else may open it in the meantime, and so read it later.
    let file = File::options().write(true).create_new(true).mode(0o600).open(path)?;
    let group = Some(model.gid());
    let _ = fchown(&file, Some(model.uid()), group).or_else(|_| fchown(&file, None, group));
    let _ = file.set_permissions(model.permissions());
    Ok(file)
}

/// A new file, which gets its rights from its folder.
#[cfg(not(unix))]
fn create(path: &Path, _model: Option<&Metadata>) -> io::Result<File> {
    File::create_new(path)
}

fn folder(file: &Path) -> PathBuf {
    file.with_file_name(".")
}

/// Removes the leftovers beside `file`. `is_leftover` gets each name that is `stem` and some endings
/// after dots, with those endings.
fn sweep(
    file: &Path,
    stem: &str,
    is_leftover: impl Fn(&str, &[&str]) -> bool,
) -> Result<(), Error> {
    let unreadable = |error| Error::io("clean", &folder(file), error);
    for entry in fs::read_dir(folder(file)).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let endings = name.strip_prefix(stem).and_then(|rest| rest.strip_prefix('.'));
        if endings.is_some_and(|endings| is_leftover(&name, &Vec::from_iter(endings.split('.')))) {
            let leftover = file.with_file_name(entry.file_name());
            patiently(&|| fs::remove_file(&leftover))
                .map_err(|error| Error::io("remove", &leftover, error))?;
        }
    }
    Ok(())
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

#[cfg(test)]
#[cfg(target_os = "linux")]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_cannot_be_synced_is_no_failure_but_lost_data_is() {
        let device = File::options().write(true).open("/dev/null").unwrap();
        assert!(device.sync_all().is_err() && sync(&device).is_ok());
        // EIO, ENOSPC, EDQUOT
        assert!(![5, 28, 122].map(io::Error::from_raw_os_error).iter().any(is_unsupported));
    }
}
