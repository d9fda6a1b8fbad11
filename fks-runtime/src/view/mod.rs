//! Tables that were saved as files, opened without a copy.
//!
//! `fks-build` saves a table with `to_bytes()`, and the command with `-o NAME.fks`. A view borrows
//! those bytes from wherever they are: a `Vec`, a mapped file or a flash partition. Open
//! them as a [`MapView`], a [`SetView`], a [`KeylessMapView`] or a [`FilterView`].
//!
//! ```
//! let bytes = fks_build::Map::from_iter([("http", 80u16), ("ssh", 22)]).to_bytes()?;
//!
//! let ports = fks::MapView::<&str, u16>::from_bytes(&bytes)?;
//! assert_eq!(ports.get("ssh"), Some(22));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Opening takes constant time, so it checks only the first 320 bytes and the length. A table that is
//! damaged further on may give wrong answers, but never panics or reads outside its bytes, and
//! `verify()` reports it.

mod entries;
mod error;
pub(crate) mod file;
mod filter;
mod iter;
mod keyless;
mod keys;
pub(crate) mod layouts;
mod map;
pub(crate) mod opened;
mod set;
mod value;

pub use error::ViewError;
pub use filter::FilterView;
pub use iter::{ViewEntries, ViewKeys, ViewValues};
pub use keyless::KeylessMapView;
pub use map::MapView;
pub use set::SetView;
pub use value::SavedValue;

pub use crate::format::file::Container;
pub use crate::format::type_name::TypeName;
pub use crate::key::traits::ViewKey;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::file::Prologue;
    use crate::format::header::{Case, Header};

    /// The other tests of views always have the feature.
    #[test]
    fn unicode_case_needs_its_feature() {
        let header = Header { case: Case::Unicode, ..Header::EMPTY };
        let file = Prologue { header, ..Prologue::EMPTY }.write();
        let expected = if cfg!(feature = "unicase") { None } else { Some(ViewError::NeedsUnicase) };
        assert_eq!(file::SavedFile::open(&file).err(), expected);
    }
}
