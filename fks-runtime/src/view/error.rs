//! [`ViewError`].

use core::fmt;

use crate::format::file::{Container, VERSION};
use crate::format::type_name::TypeName;

/// Why bytes did not open as a table, or did not verify.
///
/// ```
/// let bytes = fks_build::Set::from_iter([1u16, 2]).to_bytes().unwrap();
/// let error = fks::SetView::<&str>::from_bytes(&bytes).unwrap_err();
/// assert_eq!(error.to_string(), "this table's keys are of type `u16`: open it with that type");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ViewError {
    /// The bytes are another kind of file.
    NotATable,
    /// The file has this version, which is newer than this release of fks reads.
    NewerVersion(u32),
    /// The bytes end early.
    Truncated {
        /// How many there are.
        len: u64,
        /// How many there must be at least.
        needed: u64,
    },
    /// The table is this, and not what it was opened as.
    WrongContainer(Container),
    /// The keys have this type, and not the one that was asked for.
    WrongKeyType(TypeName),
    /// The values have this type, and not the one that was asked for.
    WrongValueType(TypeName),
    /// The table was built with `ignore_case`, and the `unicase` feature is off.
    NeedsUnicase,
    /// The table was built with `ignore_case`, by a release of `unicase` that folds one of its keys in
    /// another way than this one does.
    FoldsDifferently,
    /// The prologue matches its checksum, but describes no table that this release can read.
    UnknownLayout,
    /// A checksum does not match.
    Damaged,
    /// The table is a map without its keys, and was opened as something else.
    Keyless,
}

impl fmt::Display for ViewError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotATable => f.write_str("these bytes are not a table that fks saved"),
            Self::NewerVersion(version) => write!(
                f,
                "this table has file version {version}, but this fks reads version {VERSION}: update fks"
            ),
            Self::Truncated { len, needed } => {
                write!(f, "this table is cut short: it has {len} bytes, and needs at least {needed}")
            }
            Self::WrongContainer(container) => {
                write!(f, "this table is a {container:?}: open it as a `{container:?}View`")
            }
            Self::Keyless => {
                f.write_str("this table is a map without its keys: open it as a `KeylessMapView`")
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
                "this table has a layout that this fks does not know: update fks, or save it again",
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
