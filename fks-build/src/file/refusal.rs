use std::path::Path;

use crate::error::{Error, ErrorKind, Place};
use crate::message::Message;

/// Why a file is not read: an [`Error`] that does not yet know its file.
pub struct Refusal {
    pub kind: ErrorKind,
    /// Counted from 1. Line 0 stands for the whole file.
    pub line: usize,
    pub cause: Message,
}

impl Refusal {
    pub fn new(kind: ErrorKind, line: usize, cause: impl Into<Message>) -> Self {
        Self { kind, line, cause: cause.into() }
    }

    pub fn syntax(line: usize, cause: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Syntax, line, cause)
    }

    pub fn options(line: usize, cause: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Options, line, cause)
    }

    pub fn into_error(self, path: &Path) -> Error {
        Error::at(self.kind, place(path, self.line), self.cause)
    }
}

pub fn place(path: &Path, line: usize) -> Place<'_> {
    if line == 0 { Place::File(path) } else { Place::Line(path, line) }
}
