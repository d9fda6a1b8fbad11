use fks_runtime::Key;

use super::draft::Draft;
use super::{methods, options};
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::set::OwnedSet;
use crate::owned::table::Owned;

/// Builds an `fks::Set`.
///
/// ```no_run
/// fks_build::Set::from_iter(["if", "else", "while"]).compact().write("keywords")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Set {
    draft: Draft,
}

methods::keys_only!(Set, "contains");

impl Set {
    options::table_options!(Set);

    /// Builds a set to query at once. `K` is the key type that a generated table would have.
    ///
    /// ```
    /// let set = fks_build::Set::from_iter("to be or".split(' ')).build::<&str>()?;
    /// assert!(set.contains("be"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(&self) -> Result<OwnedSet<K>, Error> {
        let table = self.draft.table_of::<K>()?;
        Ok(OwnedSet(Owned::new(table.header, table.bytes)))
    }
}
