use std::iter::FusedIterator;

use fks_runtime::__private::{Found, KEYED, Rows};
use fks_runtime::view::{Container, ViewKey, ViewKeys};
use fks_runtime::{Key, Query, SetView};

use super::table::Owned;

/// A set built at run time by [`Set::build`](crate::Set::build). Its keys come back borrowed from it.
///
/// ```
/// let text = String::from("to be or");
/// let words = fks_build::Set::from_iter(text.split(' ')).build::<&str>()?;
/// drop(text); // the set has its own copy
///
/// assert!(words.contains("be") && words.len() == 3);
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedSet<K>(pub(crate) Owned<K>);

impl<K: Key> OwnedSet<K> {
    /// Whether the set holds `key`.
    ///
    /// ```
    /// let leap = fks_build::Set::from_iter((2000..2100u16).step_by(4)).build::<u16>()?;
    /// assert!(leap.contains(&2024) && !leap.contains(&2025));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline(always)]
    pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.0.find(key).hit()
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

    /// The position of `key` in the order of iteration.
    #[inline(always)]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.find(key).get()
    }

    /// The length in bytes of the longest key that `text` starts with. See
    /// [`Set::longest_prefix`](fks_runtime::Set::longest_prefix).
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<usize>
    where
        [u8]: Query<K>,
    {
        Some(self.0.opened.longest_prefix(text)?.0)
    }

    /// [`contains`](Self::contains) for each of `keys`: faster than a loop on a table that outgrows
    /// the cache.
    #[inline(always)]
    pub fn contains_batch<Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator {
        self.0.opened.batch::<KEYED, false, _, _>(keys, Rows::none(), Found::hit)
    }

    /// The set as a file, which [`SetView::from_bytes`] opens.
    ///
    /// ```
    /// # use fks_runtime as fks;
    /// let hosts = fks_build::Set::from_iter(["localhost"]).build::<&str>()?;
    /// assert!(fks::SetView::<&str>::from_bytes(&hosts.to_bytes())?.contains("localhost"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.save(Container::Set).into_bytes()
    }
}

impl<'a, K: ViewKey<'a>> OwnedSet<K> {
    /// The keys.
    ///
    /// ```
    /// let letters = fks_build::Set::from_iter("fks".chars()).ordered().build::<char>()?;
    /// assert_eq!(String::from_iter(letters.iter().rev()), "skf");
    /// # Ok::<(), fks_build::Error>(())
    /// ```
    #[inline]
    pub fn iter(&'a self) -> ViewKeys<'a, K> {
        self.as_view().iter()
    }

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

    /// The set as a view, which also has unions, intersections and the like.
    ///
    /// ```
    /// let wanted = fks_build::Set::from_iter(["gzip", "br"]).build::<&str>()?;
    /// let offered = fks_build::Set::from_iter(["gzip", "zstd"]).build::<&str>()?;
    /// assert!(wanted.as_view().intersection(&offered.as_view()).eq(["gzip"]));
    /// # Ok::<(), fks_build::Error>(())
    /// ```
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
