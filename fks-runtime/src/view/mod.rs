//! Zero-copy views of tables that were saved as files.
//!
//! To save a table, call `to_bytes()` on a builder from `fks-build`, or run the `fks` command with
//! `-o NAME.fks`. Then open the bytes as a [`MapView`], a [`SetView`], a [`KeylessMapView`] or a
//! [`FilterView`]. A view borrows the bytes, which may be in a `Vec`, a memory-mapped file or a
//! flash partition.
//!
//! ```
//! let bytes = fks_build::Map::from_iter([("http", 80u16), ("ssh", 22)]).to_bytes()?;
//!
//! let ports = fks::MapView::<&str, u16>::from_bytes(&bytes)?;
//! assert_eq!(ports.get("ssh"), Some(22));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Opening a table takes constant time, because it checks only the first 320 bytes and the length.
//! If the rest is corrupted, lookups may return wrong results, but they never panic or read out of
//! bounds. Call `verify()` to check the whole file.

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
