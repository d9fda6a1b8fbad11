use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

use crate::message::{Message, message};

/// An error from reading a key file or building a table. The message gives the location, the cause
/// and, where possible, the fix.
///
/// `Debug` prints the same as `Display`, so the error reads well when `main` returns it. Two errors
/// are equal if they print the same.
///
/// ```
/// let error = fks_build::Set::from_iter(["a", "b", "a"]).to_source().unwrap_err();
/// assert!(format!("{error:?}").starts_with(r#"key 3: duplicate key "a", first seen at key 1"#));
/// ```
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: Message,
    file: Option<PathBuf>,
    line: Option<usize>,
    source: Option<Arc<io::Error>>,
}

/// The category of an [`Error`].
///
/// ```
/// let error = fks_build::Set::from_iter([7, 7]).stats().unwrap_err();
/// assert_eq!(error.kind(), fks_build::ErrorKind::Duplicate);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file cannot be read or written. The error's `source` is an [`io::Error`].
    Io,
    /// An option is wrong, or conflicts with another.
    Options,
    /// A file violates its format or its encoding, or is ambiguous.
    Syntax,
    /// A key is empty, too long or of the wrong type.
    Key,
    /// A value is missing or of the wrong type.
    Value,
    /// A key occurs more than once.
    Duplicate,
    /// There are too many or too few entries, or the search for a hash function failed.
    Table,
}

/// Where a fault is. Lines and keys are counted from 1.
#[derive(Clone, Copy)]
pub(crate) enum Place<'a> {
    File(&'a Path),
    Line(&'a Path, usize),
    /// Among the keys that were inserted by code.
    Key(usize),
}

impl Error {
    /// Returns the category of the error.
    ///
    /// ```
    /// let error = fks_build::Set::from_iter([1, 2]).ignore_ascii_case().stats().unwrap_err();
    /// assert_eq!(error.kind(), fks_build::ErrorKind::Options);
    /// ```
    #[inline]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Returns the file that caused the error, if any.
    ///
    /// ```
    /// let error = fks_build::Set::from_file("missing.txt").unwrap_err();
    /// assert_eq!(error.file(), Some("missing.txt".as_ref()));
    /// ```
    #[inline]
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// Returns the number of the line that caused the error, if any. The first line is line 1.
    ///
    /// ```
    /// let file = fks_build::KeyFile::from_bytes("words.txt", "if\nelse\nif\n");
    /// assert_eq!(fks_build::Set::from_file(file)?.stats().unwrap_err().line(), Some(3));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    #[doc(hidden)]
    pub fn __message(&self) -> &Message {
        &self.message
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<Message>) -> Self {
        Self { kind, message: message.into(), file: None, line: None, source: None }
    }

    pub(crate) fn at(kind: ErrorKind, place: Place<'_>, cause: impl Into<Message>) -> Self {
        let (file, line) = match place {
            Place::File(path) => (Some(path.to_owned()), None),
            Place::Line(path, line) => (Some(path.to_owned()), Some(line)),
            Place::Key(_) => (None, None),
        };
        Self { file, line, ..Self::new(kind, message!("{}: ", place) + cause) }
    }

    pub(crate) fn io(action: &str, path: &Path, error: io::Error) -> Self {
        let message = format!("cannot {action} {}: {error}", path.display());
        let (file, source) = (Some(path.to_owned()), Some(Arc::new(error)));
        Self { file, source, ..Self::new(ErrorKind::Io, message) }
    }
}

impl PartialEq for Error {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.message.for_code() == other.message.for_code()
    }
}

impl Eq for Error {}

// An `io::Error` is neither, but this one is never changed.
impl UnwindSafe for Error {}
impl RefUnwindSafe for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message.for_code())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {
    #[inline]
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(self.source.as_deref()?)
    }
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => path.display().fmt(f),
            Self::Line(path, line) => write!(f, "{}:{line}", path.display()),
            Self::Key(key) => write!(f, "key {key}"),
        }
    }
}

/// A user's text as a message shows it: in quotes, escaped, and cut short.
pub(crate) fn quoted(text: impl AsRef<[u8]>) -> String {
    const SHOWN: usize = 60;
    let text = text.as_ref();
    let start = String::from_utf8_lossy(&text[..text.len().min(4 * SHOWN + 4)]);
    match start.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{:?}...", &start[..end]),
        None => format!("{start:?}"),
    }
}
