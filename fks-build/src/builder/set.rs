use fks_runtime::__private::KEYED;
use fks_runtime::Key;

use super::draft::Draft;
use super::{methods, options};
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::set::OwnedSet;
use crate::owned::table::Owned;

/// A builder for an `fks::Set`.
///
/// Fill the builder from a file, from an iterator, or one key at a time. In a build script, then
/// call [`write`](Self::write). To query the set immediately, call [`build`](Self::build).
///
/// ```no_run
/// fks_build::Set::from_iter(["if", "else", "while"]).compact().write("keywords")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Set {
    pub(super) draft: Draft,
}

methods::keys_only!(Set);

impl Set {
    /// Builds a set that can be queried immediately. `K` is the key type that a generated set would
    /// have, such as `&str`.
    ///
    /// ```
    /// let set = fks_build::Set::from_iter("to be or".split(' ')).build::<&str>()?;
    /// assert!(set.contains("be") && !set.contains("not"));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(&self) -> Result<OwnedSet<K>, Error> {
        let table = self.draft.table_of::<K>()?;
        Ok(OwnedSet(Owned::new::<KEYED>(table.header, table.bytes)))
    }

    options::table_options!(Set);
    options::common_options!(Set, "contains");
    methods::reports!(Set);
}
