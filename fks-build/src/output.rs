//! Puts generated files on disk, whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, process};

use crate::error::{Error, ErrorKind, quoted};

/// As many links in a row as Linux follows.
const MAX_LINKS: usize = 40;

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
            .map_err(|error| Error::io("clean", &folder(self.path), error))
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
        if let Err(error) = self.fill(file, contents).and_then(|()| fs::rename(&temporary, &target))
        {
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
        if self.sync { file.sync_all() } else { Ok(()) }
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
    Err(io::Error::other("its links lead in a circle"))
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
fn sweep(file: &Path, stem: &str, is_leftover: impl Fn(&str, &[&str]) -> bool) -> io::Result<()> {
    for entry in fs::read_dir(folder(file))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let endings = name.strip_prefix(stem).and_then(|rest| rest.strip_prefix('.'));
        if endings.is_some_and(|endings| is_leftover(&name, &Vec::from_iter(endings.split('.')))) {
            fs::remove_file(entry.path())?;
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
