//! [`ViewError`].

use core::fmt;

use crate::format::file::{Container, VERSION};
use crate::format::type_name::TypeName;

/// An error from opening or verifying a saved table.
///
/// ```
/// let bytes = fks_build::Set::from_iter([1u16, 2]).to_bytes().unwrap();
/// let error = fks::SetView::<&str>::from_bytes(&bytes).unwrap_err();
/// assert_eq!(error.to_string(), "this table's keys are of type `u16`: open it with that type");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ViewError {
    /// The bytes do not start with the magic number of a saved table.
    NotATable,
    /// The file's format version, given here, is too new for this release of fks.
    NewerVersion(u32),
    /// The file is truncated.
    Truncated {
        /// The number of bytes that were given.
        len: u64,
        /// The minimum number of bytes that the table needs.
        needed: u64,
    },
    /// The file was opened as the wrong kind of table. The field says which kind it contains.
    WrongContainer(Container),
    /// The file was opened with the wrong key type. The field names the type that was saved.
    WrongKeyType(TypeName),
    /// The file was opened with the wrong value type. The field names the type that was saved.
    WrongValueType(TypeName),
    /// The table was built with `ignore_case`, but the `unicase` feature is not enabled.
    NeedsUnicase,
    /// The table was built with `ignore_case` and another release of `unicase`, which case-folds
    /// one of the keys differently. Lookups would miss that key.
    FoldsDifferently,
    /// The file's first 320 bytes match their checksum, but they do not describe a table that this
    /// release of fks can read.
    UnknownLayout,
    /// The file is corrupted: a checksum does not match.
    Damaged,
    /// The file contains a keyless map, but it was opened as another kind of table.
    Keyless,
}

impl fmt::Display for ViewError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotATable => f.write_str("these bytes are not a table that fks saved"),
            Self::NewerVersion(version) => write!(
                f,
                "this table has file version {version}, but this release of fks reads version {VERSION}: update fks"
            ),
            Self::Truncated { len, needed } => {
                write!(f, "this table is truncated: it has {len} bytes, and needs at least {needed}")
            }
            Self::WrongContainer(container) => {
                write!(f, "this table is a {container:?}: open it as a `{container:?}View`")
            }
            Self::Keyless => {
                f.write_str("this table is a keyless map: open it as a `KeylessMapView`")
            }
            Self::WrongKeyType(name) => {
                write!(f, "this table's keys are of type `{name}`: open it with that type")
            }
            Self::WrongValueType(name) => {
                write!(f, "this table's values are of type `{name}`: open it with that type")
            }
            Self::NeedsUnicase => {
                f.write_str("this table was built with `ignore_case`: turn on the `unicase` feature")
            }
            Self::FoldsDifferently => f.write_str(
                "this table was built with a release of `unicase` that folds case differently: save it again",
            ),
            Self::UnknownLayout => f.write_str(
                "this table has a layout that this release of fks does not know: update fks, or save it again",
            ),
            Self::Damaged => f.write_str("this table is damaged: its checksum does not match"),
        }
    }
}

/// The same as `Display`, so the error reads well when `main` returns it.
impl fmt::Debug for ViewError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for ViewError {}
