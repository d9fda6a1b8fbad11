use fks_runtime::Key;

use super::draft::Draft;
use super::methods;
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::filter::OwnedFilter;
use crate::owned::table::Owned;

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

methods::keys_only!(Filter, "may_contain");

impl Filter {
    crate::setters::setters! { |builder| builder.draft.options;
        /// Sets the share of other queries that the filter admits: from 1e-9 to 0.5, by default 0.01.
        ///
        /// ```
        /// let filter = fks_build::Filter::from_iter(0..1000u32).false_positive_rate(0.1).build::<u32>()?;
        /// let admitted = (1000..11_000).filter(|n| filter.may_contain(n)).count();
        /// assert!((800..1200).contains(&admitted));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        false_positive_rate(rate: f64) => Some(rate);
    }

    /// Builds a filter to query at once. `K` is the key type that a generated filter would have.
    ///
    /// ```
    /// let filter = fks_build::Filter::from_iter(0..100u32).build::<u32>()?;
    /// assert!(filter.may_contain(&42));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(&self) -> Result<OwnedFilter<K>, Error> {
        let table = self.draft.table_of::<K>()?;
        Ok(OwnedFilter(Owned::new(table.header, table.bytes)))
    }
}
