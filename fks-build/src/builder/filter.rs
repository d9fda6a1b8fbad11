use fks_runtime::__private::KEYED;
use fks_runtime::Key;

use super::draft::Draft;
use super::{methods, options};
use crate::error::Error;
use crate::keys::to_key::ToKey;
use crate::owned::filter::OwnedFilter;
use crate::owned::table::Owned;

/// A builder for an `fks::Filter`, which is a Bloom filter.
///
/// Use it like the [`Set`](crate::Set) builder. It also has a
/// [`false_positive_rate`](Self::false_positive_rate) option.
///
/// ```no_run
/// fks_build::Filter::from_file("data/passwords.txt")?.false_positive_rate(0.001).write("weak")?;
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Filter {
    draft: Draft,
}

methods::keys_only!(Filter);

impl Filter {
    /// Builds a filter that can be queried immediately. `K` is the key type that a generated filter
    /// would have, such as `&str`.
    ///
    /// ```
    /// let filter = fks_build::Filter::from_iter(0..100u32).build::<u32>()?;
    /// assert!((0..100).all(|n| filter.may_contain(&n)));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    pub fn build<K: Key + ToKey>(&self) -> Result<OwnedFilter<K>, Error> {
        let table = self.draft.table_of::<K>()?;
        Ok(OwnedFilter(Owned::new::<KEYED>(table.header, table.bytes)))
    }

    crate::setters::setters! { |builder| builder.draft.options;
        /// Sets the false positive rate: the fraction of absent keys for which `may_contain`
        /// returns `true`. The rate must be from 1e-9 to 0.5, and the default is 0.01.
        ///
        /// ```
        /// let filter = fks_build::Filter::from_iter(0..1000u32).false_positive_rate(0.1).build::<u32>()?;
        /// let false_positives = (1000..11_000).filter(|n| filter.may_contain(n)).count();
        /// assert!((800..1200).contains(&false_positives));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        false_positive_rate(rate: f64) => Some(rate);

        /// Hashes with 32-bit arithmetic, for firmware.
        ///
        /// ```
        /// let stats = fks_build::Filter::from_iter(["123456", "qwerty"]).compact().stats()?;
        /// assert!(stats.to_string().lines().any(|line| line.split_whitespace().eq(["hash", "compact"])));
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        compact() => true;
    }

    options::common_options!(Filter, "may_contain");
    methods::reports!(Filter);
}
