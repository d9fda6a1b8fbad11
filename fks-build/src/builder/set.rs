use fks_runtime::__private::KEYED;
use fks_runtime::Key;

use super::draft::Draft;
use super::{methods, options};
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::set::OwnedSet;
use crate::owned::table::Owned;

/// Builds an `fks::Set`.
///
/// Fill it from a file or an iterator, or key by key. Then [`write`](Self::write) it from a build
/// script, or [`build`](Self::build) it to query at once.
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
    /// Builds a set to query at once. `K` is the key type that a generated table would have.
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
