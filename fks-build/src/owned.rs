//! Tables built at run time. They answer through the same lookup as generated ones.

use std::fmt;
use std::marker::PhantomData;

use fks_runtime::__private::{Finders, Found, Header, Parameters, Searcher};
use fks_runtime::{Key, Query};

pub(crate) struct Owned<K> {
    parameters: Parameters,
    finders: &'static Finders,
    bytes: Box<[u8]>,
    key: PhantomData<fn() -> K>,
}

impl<K: Key> Owned<K> {
    pub(crate) fn new(header: Header, bytes: Vec<u8>) -> Self {
        let parameters = Parameters::new(&header);
        let finders = Finders::for_key::<K>(&parameters.layout);
        Self { parameters, finders, bytes: bytes.into(), key: PhantomData }
    }

    #[inline]
    fn searcher(&self) -> Searcher<'_, '_> {
        Searcher::new(&self.parameters, &self.bytes, self.finders)
    }

    #[inline]
    fn find<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        self.searcher().find(query)
    }
}

impl<K> Clone for Owned<K> {
    fn clone(&self) -> Self {
        Self { bytes: self.bytes.clone(), ..*self }
    }
}

impl<K> fmt::Debug for Owned<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} keys", self.parameters.count())
    }
}

/// A set built at run time by [`Set::build`](crate::Set::build).
///
/// ```
/// let set: fks_build::OwnedSet<u8> = fks_build::Set::from_iter(*b"aeiou").build()?;
/// assert!(set.contains(&b'e'));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedSet<K>(pub(crate) Owned<K>);

/// A map built at run time by [`Map::build`](crate::Map::build).
///
/// ```
/// let map: fks_build::OwnedMap<char, u8> = fks_build::Map::from_iter([('x', 10)]).build()?;
/// assert_eq!(map.get(&'x'), Some(&10));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedMap<K, V> {
    pub(crate) keys: Owned<K>,
    pub(crate) values: Box<[V]>,
}

/// A Bloom filter built at run time by [`Filter::build`](crate::Filter::build).
///
/// ```
/// let filter: fks_build::OwnedFilter<&str> = fks_build::Filter::from_iter(["a"]).build()?;
/// assert!(filter.may_contain("a"));
/// # Ok::<(), fks_build::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OwnedFilter<K>(pub(crate) Owned<K>);

/// Methods that differ only in the table that they are on, which `$example` builds.
macro_rules! methods {
    ($example:literal; $($(#[$doc:meta])* $test:literal $method:item)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        #[doc = concat!("let table = fks_build::", $example, ".build::<&str>()?;")]
        #[doc = $test]
        /// # Ok::<(), fks_build::Error>(())
        /// ```
        #[inline]
        $method
    )*};
}

macro_rules! sizes {
    ($example:literal, $keys:tt) => {
        methods! { $example;
            /// The number of keys.
            "assert_eq!(table.len(), 1);"
            pub fn len(&self) -> usize {
                self.$keys.parameters.count()
            }

            /// Whether there are no keys.
            "assert!(!table.is_empty());"
            pub fn is_empty(&self) -> bool {
                self.len() == 0
            }
        }
    };
}

impl<K: Key> OwnedSet<K> {
    sizes!(r#"Set::from_iter(["a"])"#, 0);
    methods! { r#"Set::from_iter(["a"])"#;
        /// Whether the set holds `key`.
        r#"assert!(table.contains("a"));"#
        pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
            self.0.find(key).hit()
        }

        /// The number, below `len`, that the set gives `key`.
        r#"assert_eq!(table.get_index("a"), Some(0));"#
        pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
            self.0.find(key).get()
        }
    }
}

impl<K: Key, V> OwnedMap<K, V> {
    sizes!(r#"Map::from_iter([("a", 7)])"#, keys);
    methods! { r#"Map::from_iter([("a", 7)])"#;
        /// The value of `key`.
        r#"assert_eq!(table.get("a"), Some(&7));"#
        pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&V> {
            self.values.get(self.keys.searcher().table.value_index(self.get_index(key)?))
        }

        /// Whether the map holds `key`.
        r#"assert!(table.contains_key("a"));"#
        pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
            self.keys.find(key).hit()
        }

        /// The number, below `len`, that the map gives `key`.
        r#"assert_eq!(table.get_index("a"), Some(0));"#
        pub fn get_index<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
            self.keys.find(key).get()
        }
    }
}

impl<K: Key> OwnedFilter<K> {
    sizes!(r#"Filter::from_iter(["a"])"#, 0);
    methods! { r#"Filter::from_iter(["a"])"#;
        /// `false` if `key` is certainly not one of the filter's keys.
        r#"assert!(table.may_contain("a"));"#
        pub fn may_contain<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
            self.0.find(key).hit()
        }
    }
}
