//! What `--output` may name, and which flags go with it.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use fks_runtime::__private::file::MAGIC;

use crate::args::Command;
use crate::module;

/// How far into a file the mark of a generated module may be, as below a licence.
const MARK_WITHIN: u64 = 4096;

/// The flags that say something of generated code alone.
const FOR_CODE: [&str; 8] = [
    "data-files",
    "name",
    "crate-path",
    "use",
    "link-section",
    "key-type",
    "value-type",
    "value-struct",
];

/// Whether the output at `path` is a saved table, and not code.
pub fn is_saved(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("fks"))
}

/// Refuses, before any work is done, to write what the flags rule out or to lose a file.
pub fn check(command: &Command, output: Option<&Path>) -> Result<(), String> {
    let Some(output) = output else {
        return match command.check || command.data_files {
            true => Err("`check` and `data_files` need a file: set `output` to one".into()),
            false => Ok(()),
        };
    };
    let for_code = command.given.iter().find(|flag| FOR_CODE.contains(&flag.as_str()));
    if let Some(flag) = for_code.filter(|_| is_saved(output)) {
        let output = output.display();
        return Err(format!(
            "--{flag} is for code, and {output} is a saved table: remove the flag"
        ));
    }
    if command.check { Ok(()) } else { check_replaceable(output, &command.input) }
}

/// Refuses an `output` that holds anything but an earlier table of its kind.
fn check_replaceable(output: &Path, input: &Path) -> Result<(), String> {
    let real = |path| fs::canonicalize(path).ok();
    if real(output).is_some_and(|output| Some(output) == real(input)) {
        return Err(format!("{} is the input: choose another output file", output.display()));
    }
    if !output.is_file() {
        return Ok(());
    }
    let mut start = Vec::new();
    File::open(output)
        .and_then(|file| file.take(MARK_WITHIN).read_to_end(&mut start))
        .map_err(|error| format!("cannot read {}: {error}", output.display()))?;
    let (is_ours, fault) = match is_saved(output) {
        true => (start.starts_with(&MAGIC), "is not a saved table"),
        false if start.starts_with(&MAGIC) => (false, "is a saved table, and would become code"),
        false => (module::is_generated(&start), "was not written by fks"),
    };
    if is_ours || start.is_empty() {
        return Ok(());
    }
    Err(format!("{} {fault}: remove it, or choose another output file", output.display()))
}
