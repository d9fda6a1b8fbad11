//! What the command writes and where, which flags go with that, and what it replaces.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use fks_runtime::__private::file::MAGIC;

use crate::args::{Command, Emit};
use crate::console::warn;
use crate::{inspect, module, turn};

/// How far into a file the mark of a generated module may be, as below a licence.
const MARK_WITHIN: u64 = 4096;

/// The flags that say something of generated code alone.
const FOR_CODE: [&str; 10] = [
    "standalone",
    "data-files",
    "name",
    "const",
    "crate-path",
    "use",
    "link-section",
    "key-type",
    "value-type",
    "value-struct",
];

pub struct Target<'a> {
    /// `None` is standard output.
    pub path: Option<&'a Path>,
    pub kind: Emit,
}

impl<'a> Target<'a> {
    /// Refuses, before any work is done, to write what the flags rule out or to lose a file.
    pub fn new(command: &'a Command) -> Result<Self, String> {
        let path = command.output.as_deref().filter(|&path| path != Path::new("-"));
        let named = path.and_then(kind_by_name);
        let kind = command.emit.or(named).unwrap_or(Emit::Rust);
        let for_code = command.given.iter().find(|flag| FOR_CODE.contains(&flag.as_str()));
        if let Some(flag) = for_code.filter(|_| kind == Emit::Table) {
            let output = path.map_or("the output".into(), Path::to_string_lossy);
            return Err(format!(
                "--{flag} is for code, and {output} is a saved table: remove the flag"
            ));
        }
        match path {
            None if command.check || command.data_files => {
                return Err("--check and --data-files need a file: set --output to one".into());
            }
            None if kind == Emit::Table && command.writes() && io::stdout().is_terminal() => {
                return Err("a saved table is not text: set --output to a file".into());
            }
            Some(path) if !command.check => check_replaceable(path, kind, &command.inputs)?,
            _ => {}
        }
        if let (Some(path), None, None) = (path, command.emit, named) {
            let cure = "set --emit to table for a saved table, or to rust";
            let cause = "is named neither .rs nor .fks, and gets Rust source";
            warn(format!("{} {cause}: {cure}", path.display()));
        }
        Ok(Self { path, kind })
    }
}

/// What the extension of `path` says that it holds.
pub fn kind_by_name(path: &Path) -> Option<Emit> {
    match &*path.extension()?.to_str()?.to_ascii_lowercase() {
        "rs" => Some(Emit::Rust),
        "fks" => Some(Emit::Table),
        _ => None,
    }
}

/// Has `write` replace the file at `path` with a table of so many `keys`, and warns of what that loses.
pub fn replace(
    path: &Path,
    keys: usize,
    write: impl FnOnce() -> Result<(), fks_build::Error>,
) -> Result<(), fks_build::Error> {
    let (name, owner_before) = (path.display(), owner(path));
    let lost = if keys == 0 { keys_in(path) } else { None };
    turn::take(path, write)?;
    if let Some(lost @ 1..) = lost {
        let cure = "with --min-keys 1, that is an error and the table stays";
        let plural = if lost == 1 { "" } else { "s" };
        warn(format!("{name} had {lost} key{plural}, and is now empty: {cure}"));
    }
    if owner_before.is_some() && owner(path) != owner_before {
        let cause = "has a new owner or group, since this user may not give it the old ones";
        warn(format!("{name} {cause}"));
    }
    Ok(())
}

/// How many keys the table at `path` has.
fn keys_in(path: &Path) -> Option<usize> {
    let start = start_of(path).ok()?;
    match start.starts_with(&MAGIC) {
        true => inspect::key_count(&fs::read(path).ok()?),
        false => module::key_count(&start),
    }
}

/// The user and the group.
#[cfg(unix)]
fn owner(path: &Path) -> Option<(u32, u32)> {
    use std::os::unix::fs::MetadataExt;

    fs::metadata(path).ok().map(|file| (file.uid(), file.gid()))
}

#[cfg(not(unix))]
fn owner(_path: &Path) -> Option<(u32, u32)> {
    None
}

/// The first bytes of a file. Anything else, such as a pipe, has none.
fn start_of(path: &Path) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    if path.is_file() {
        File::open(path)?.take(MARK_WITHIN).read_to_end(&mut start)?;
    }
    Ok(start)
}

/// Refuses an `output` that holds anything but an earlier table of its kind.
fn check_replaceable(output: &Path, kind: Emit, inputs: &[PathBuf]) -> Result<(), String> {
    let name = output.display();
    let real = |path: &Path| fs::canonicalize(path).ok();
    if real(output)
        .is_some_and(|output| inputs.iter().any(|input| real(input).as_ref() == Some(&output)))
    {
        return Err(format!("{name} is the input: choose another output file"));
    }
    let start = start_of(output).map_err(|error| format!("cannot read {name}: {error}"))?;
    let (is_saved, is_module) = (start.starts_with(&MAGIC), module::is_generated(&start));
    let fault = match kind {
        _ if start.is_empty() => return Ok(()),
        // A file such as `x.db` has code only because an earlier run lacked `--emit`.
        Emit::Table if is_saved || is_module && kind_by_name(output).is_none() => return Ok(()),
        Emit::Table => "is not a saved table:",
        Emit::Rust if is_saved => "is a saved table, and would become code: set --emit to table,",
        Emit::Rust if is_module => return Ok(()),
        Emit::Rust => "was not written by fks:",
    };
    Err(format!("{name} {fault} remove it, or choose another output file"))
}
