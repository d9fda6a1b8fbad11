use std::fmt;

use fks_runtime::__private::{Found, Header, KEYED, Opened, Parameters};
use fks_runtime::view::Container;
use fks_runtime::{Key, Query};

use crate::saved::{self, FileWriter};

/// The keys of any owned table.
pub struct Owned<K> {
    pub(super) opened: Opened<K, Box<[u8]>>,
    header: Header,
}

impl<K: Key> Owned<K> {
    /// A table that the construction has just made. See [`Opened`] for `KEYLESS`.
    #[allow(unsafe_code)]
    pub fn new<const KEYLESS: bool>(header: Header, bytes: Vec<u8>) -> Self {
        // SAFETY: The body is a boxed slice, so its length cannot change.
        let opened = unsafe { Opened::new::<KEYLESS>(Parameters::new(&header), bytes.into()) };
        Self { opened, header }
    }

    #[inline(always)]
    pub(super) fn find<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        self.opened.find::<KEYED>(query)
    }

    pub(super) fn save(&self, container: Container) -> FileWriter {
        const { assert!(saved::can_name(&K::TYPE), "{}", saved::LONG_NAME) }
        FileWriter::new(container, Some(&K::TYPE), self.header, self.opened.table().bytes.to_vec())
    }
}

impl<K> Clone for Owned<K> {
    fn clone(&self) -> Self {
        Self { opened: self.opened.clone(), header: self.header }
    }
}

impl<K> fmt::Debug for Owned<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} keys", self.header.len)
    }
}
