use fks_runtime::view::Container;
use fks_runtime::{FilterView, Key, Query};

use super::table::Owned;

/// A Bloom filter built at run time by [`Filter::build`](crate::Filter::build).
///
/// ```
/// let filter: fks_build::OwnedFilter<&str> = fks_build::Filter::from_iter(["a"]).build()?;
/// assert!(filter.may_contain("a") && filter.len() == 1);
///
/// let saved = filter.to_bytes();
/// assert!(fks_runtime::FilterView::<&str>::from_bytes(&saved)?.may_contain("a"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedFilter<K>(pub(crate) Owned<K>);

impl<K: Key> OwnedFilter<K> {
    /// `false` if `key` is certainly not one of the filter's keys.
    #[inline(always)]
    pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.0.find(key).hit()
    }

    /// The number of keys that the filter was built from.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.opened.len()
    }

    /// Whether the filter was built from no keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The filter as a view.
    #[inline]
    pub fn as_view(&self) -> FilterView<'_, K> {
        FilterView::__new(self.0.opened.borrow())
    }

    /// The filter as a file, which [`FilterView::from_bytes`] opens.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.save(Container::Filter).finish()
    }
}
