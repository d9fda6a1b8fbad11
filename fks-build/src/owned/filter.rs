use fks_runtime::view::Container;
use fks_runtime::{FilterView, Key, Query};

use super::table::Owned;

/// A Bloom filter built at run time by [`Filter::build`](crate::Filter::build).
///
/// ```
/// let visited = fks_build::Filter::from_iter(["/", "/about"]).build::<&str>()?;
/// assert!(visited.may_contain("/about") && !visited.may_contain("/shop"));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedFilter<K>(pub(crate) Owned<K>);

impl<K: Key> OwnedFilter<K> {
    /// Returns `true` if `key` is probably in the filter, and `false` if it is certainly absent.
    ///
    /// ```
    /// let evens = fks_build::Filter::from_iter((0..2000u32).step_by(2)).build::<u32>()?;
    /// let positives = (0..2000).filter(|n| evens.may_contain(n)).count();
    /// assert!((1000..1030).contains(&positives));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline(always)]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.0.find(key).hit()
    }

    /// Returns the number of keys that the filter was built from.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.opened.len()
    }

    /// Returns `true` if the filter has no keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Borrows the filter as a view.
    #[inline]
    pub fn as_view(&self) -> FilterView<'_, K> {
        FilterView::__new(self.0.opened.borrow())
    }

    /// Returns the filter as a saved table, which [`FilterView::from_bytes`] can open.
    ///
    /// ```
    /// # use fks_runtime as fks;
    /// let bytes = fks_build::Filter::from_iter(["qwerty"]).build::<&str>()?.to_bytes();
    /// assert!(fks::FilterView::<&str>::from_bytes(&bytes)?.may_contain("qwerty"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.save(Container::Filter).into_bytes()
    }
}
