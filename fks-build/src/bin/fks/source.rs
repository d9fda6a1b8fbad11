//! Opens the command's inputs, and tells a saved table from a key file by its first bytes.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use fks_build::__private::load;
use fks_build::KeyFile;
use fks_runtime::__private::SavedFile;
use fks_runtime::__private::file::{MAGIC, PROLOGUE_LEN};
use fks_runtime::view::ViewError;

use crate::args::{Command, Emit};
use crate::target::kind_by_name;

pub enum Source {
    Keys(Vec<KeyFile>),
    Saved { name: String, bytes: Vec<u8> },
}

impl Source {
    pub fn of(command: &Command) -> Result<Self, String> {
        let inputs = &command.inputs;
        if inputs.iter().filter(|&path| path == Path::new("-")).count() > 1 {
            return Err("standard input can be read only once: give `-` only once".into());
        }
        let read_again = command.get.is_some() || command.lists_and_builds();
        let mut files = Vec::new();
        for path in inputs {
            // Read as keys, a failed download would answer "no" to every question.
            let is_asked_as_table = !command.writes()
                && command.file.format.is_none()
                && kind_by_name(path) == Some(Emit::Table);
            match Self::open(path, read_again)? {
                Self::Keys(_) if is_asked_as_table => {
                    let cure = "if it is a key file, set --format";
                    return Err(format!("{} is not a saved table: {cure}", path.display()));
                }
                Self::Keys(file) => files.extend(file),
                Self::Saved { name, .. } if inputs.len() > 1 => {
                    return Err(format!("{name} is a saved table, which must be the only input"));
                }
                saved => return Ok(saved),
            }
        }
        Ok(Self::Keys(files))
    }

    /// If it will be `read_again`, a key file is kept in memory.
    fn open(path: &Path, read_again: bool) -> Result<Self, String> {
        let is_stdin = path == Path::new("-");
        if is_stdin && io::stdin().is_terminal() {
            return Err("name a key file, or pipe one in; see --help".into());
        }
        let name = if is_stdin { Path::new("<stdin>") } else { path };
        let source = if is_stdin {
            Self::read(io::stdin(), name, true)
        } else {
            // A pipe does not give its first bytes twice.
            File::open(path).and_then(|file| Self::read(file, name, read_again || !path.is_file()))
        };
        source.map_err(|error| format!("cannot read {}: {error}", name.display()))
    }

    fn read(mut reader: impl Read, path: &Path, keep: bool) -> io::Result<Self> {
        let mut bytes = Vec::new();
        reader.by_ref().take(PROLOGUE_LEN as u64).read_to_end(&mut bytes)?;
        if !bytes.starts_with(&MAGIC) {
            return Ok(Self::Keys(vec![match keep {
                true => KeyFile::from_bytes(path, load(bytes.as_slice().chain(reader), 0)?),
                false => KeyFile::new(path),
            }]));
        }
        // The prologue says where the table ends, which in a partition is before the file does.
        if let Err(ViewError::Truncated { len, needed }) = SavedFile::open(&bytes) {
            reader.take(needed - len).read_to_end(&mut bytes)?;
        }
        Ok(Self::Saved { name: path.display().to_string(), bytes })
    }
}
