use std::iter::FusedIterator;

use fks_runtime::__private::{Batch, Found, Rows};
use fks_runtime::view::{Container, ViewKey, ViewKeys};
use fks_runtime::{Key, Query, SetView};

use super::table::Owned;

/// A set built at run time by [`Set::build`](crate::Set::build). Its keys come back borrowed from it.
///
/// ```
/// let words = String::from("to be or");
/// let set = fks_build::Set::from_iter(words.split(' ')).ordered().build::<&str>()?;
/// drop(words);
///
/// assert!(set.contains("be") && set.len() == 3);
/// assert!(set.iter().eq(["to", "be", "or"]));
/// assert_eq!(fks_runtime::SetView::from_bytes(&set.to_bytes()), Ok(set.as_view()));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedSet<K>(pub(crate) Owned<K>);

impl<K: Key> OwnedSet<K> {
    /// Whether the set holds `key`.
    #[inline(always)]
    pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.0.find(key).hit()
    }

    /// The position of `key` in the order of iteration.
    #[inline(always)]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.find(key).get()
    }

    /// [`contains`](Self::contains) for each of `keys`: faster than a loop on a table that outgrows
    /// the cache.
    #[inline(always)]
    pub fn contains_batch<Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator {
        Batch::new(self.0.opened.searcher(), Rows::none(), keys, Found::hit)
    }

    /// The number of keys.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.opened.len()
    }

    /// Whether there are no keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The set as a file, which [`SetView::from_bytes`] opens.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.save(Container::Set).finish()
    }
}

impl<'a, K: ViewKey<'a>> OwnedSet<K> {
    /// The set's own copy of `key`.
    #[inline]
    pub fn get_key<Q: Query<K> + ?Sized>(&'a self, key: &Q) -> Option<K> {
        self.index(self.get_index(key)?)
    }

    /// The key at a position in the order of iteration.
    #[inline]
    pub fn index(&'a self, index: usize) -> Option<K> {
        self.0.opened.lend(index)
    }

    /// The keys.
    #[inline]
    pub fn iter(&'a self) -> ViewKeys<'a, K> {
        self.as_view().iter()
    }

    /// The set as a view, which also has unions, intersections and the like.
    #[inline]
    pub fn as_view(&'a self) -> SetView<'a, K> {
        SetView::__new(self.0.opened.borrow())
    }
}

impl<'a, K: ViewKey<'a>> IntoIterator for &'a OwnedSet<K> {
    type Item = K;
    type IntoIter = ViewKeys<'a, K>;

    fn into_iter(self) -> ViewKeys<'a, K> {
        self.iter()
    }
}
