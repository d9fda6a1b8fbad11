use fks_runtime::Key;

use crate::draft::Draft;
use crate::owned::Owned;
use crate::{Error, OwnedFilter, ToKey};

/// Builds an `fks::Filter`.
///
/// ```no_run
/// fks_build::Filter::from_file("data/passwords.txt")?.false_positive_rate(0.001).write("weak")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Filter {
    draft: Draft,
}

super::keys_only!(Filter, r#"Filter::from_iter(["a", "b"])"#);

impl Filter {
    crate::setters::setters! { r#"Filter::from_iter(["a", "b"])"#, |builder| builder.draft.options;
        /// Sets the share of other queries that the filter admits: from 1e-9 to 0.5, by default 0.01.
        false_positive_rate(rate: f64 = "0.001") => Some(rate);
    }

    /// Builds a filter to query at once. `K` is the key type that a generated filter would have.
    ///
    /// ```
    /// let filter = fks_build::Filter::from_iter(0..100u32).build::<u32>()?;
    /// assert!(filter.may_contain(&42));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(&self) -> Result<OwnedFilter<K>, Error> {
        Ok(OwnedFilter(Owned::new(&self.draft)?.0))
    }
}
