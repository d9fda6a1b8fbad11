//! Opens the command's input, and tells a saved table from a key file by its first bytes.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use fks_build::__private::load;
use fks_build::KeyFile;
use fks_runtime::__private::SavedFile;
use fks_runtime::__private::file::{MAGIC, PROLOGUE_LEN};
use fks_runtime::view::ViewError;

pub enum Source {
    Keys(Box<KeyFile>),
    Saved { name: String, bytes: Vec<u8> },
}

impl Source {
    /// If it will be `read_again`, a key file is kept in memory.
    pub fn open(path: &Path, read_again: bool) -> Result<Self, String> {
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
            return Ok(Self::Keys(Box::new(match keep {
                true => KeyFile::from_bytes(path, load(bytes.as_slice().chain(reader), 0)?),
                false => KeyFile::new(path),
            })));
        }
        // The prologue says where the table ends, which in a partition is before the file does.
        if let Err(ViewError::Truncated { len, needed }) = SavedFile::open(&bytes) {
            reader.take(needed - len).read_to_end(&mut bytes)?;
        }
        Ok(Self::Saved { name: path.display().to_string(), bytes })
    }
}
