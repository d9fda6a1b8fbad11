use std::iter::FusedIterator;

use fks_runtime::__private::{Found, KEYED, Rows};
use fks_runtime::view::{Container, ViewKey, ViewKeys};
use fks_runtime::{Key, Query, SetView};

use super::table::Owned;

/// A set that was built at run time by [`Set::build`](crate::Set::build). String keys are returned
/// as references into the set.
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
    /// Returns `true` if the set contains `key`.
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

    /// Returns the number of keys.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.opened.len()
    }

    /// Returns `true` if there are no keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Returns the position of `key` in the iteration order, or `None` if the key is absent.
    #[inline(always)]
    pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.0.find(key).get()
    }

    /// Finds the longest key that is a prefix of `text`, and returns the length of the match in
    /// bytes. See [`Set::longest_prefix`](fks_runtime::Set::longest_prefix) for details.
    #[inline]
    pub fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<usize>
    where
        [u8]: Query<K>,
    {
        Some(self.0.opened.longest_prefix(text)?.0)
    }

    /// Looks up each of `keys`, and returns the results of [`contains`](Self::contains) in order.
    /// [`Map::get_batch`](fks_runtime::Map::get_batch) explains when this is faster than a loop.
    #[inline(always)]
    pub fn contains_batch<Q: Query<K>>(
        &self,
        keys: &[Q],
    ) -> impl ExactSizeIterator<Item = bool> + FusedIterator {
        self.0.opened.batch::<KEYED, false, _, _>(keys, Rows::none(), Found::hit)
    }

    /// Returns the set as a saved table, which [`SetView::from_bytes`] can open.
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
    /// Returns an iterator over the keys.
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

    /// Returns the stored key that matches `key`, or `None` if the key is absent.
    #[inline]
    pub fn get_key<Q: Query<K> + ?Sized>(&'a self, key: &Q) -> Option<K> {
        self.index(self.get_index(key)?)
    }

    /// Returns the key at position `index` in the iteration order, or `None` if the index is out of
    /// bounds.
    #[inline]
    pub fn index(&'a self, index: usize) -> Option<K> {
        self.0.opened.lend(index)
    }

    /// Borrows the set as a view, which also has set operations such as `union` and `intersection`.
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
