//! What a generated set, map or filter holds: a static table, and the type of its keys.

use crate::format::component::Component;
use crate::format::header::{Case, Header, Kind};
use crate::format::table::{Parameters, Table};
use crate::key::decoder::{Decoder, Stored};
use crate::key::reflect::Reflected;
use crate::key::shape::Content;
use crate::key::traits::{Key, Query};
use crate::key_reader::KeyReader;
use crate::lookup::dispatch::finder::Finder;
use crate::lookup::dispatch::function::KnownTable;
use crate::lookup::found::Found;

/// A table with keys of type `K`.
pub struct Handle<K> {
    pub(super) table: &'static Table<'static, 'static>,
    /// Finds a key's index.
    pub(super) indices: &'static Finder,
    /// Finds the place of its value, which is the same in most tables.
    pub(super) places: &'static Finder,
    /// The key at an index, where the table's bytes cannot lend it.
    written: Option<fn(usize) -> Option<K>>,
}

impl<K> Clone for Handle<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Handle<K> {}

impl<K> Handle<K> {
    /// The handle of an empty table.
    pub const EMPTY: Self = Self {
        table: &Table::new(&Parameters::new(&Header::EMPTY), &[]),
        indices: &Finder::EMPTY,
        places: &Finder::EMPTY,
        written: None,
    };

    /// Gives `keys` the declared type, which a macro cannot see.
    pub const fn typed<const N: usize>(&self, keys: [K; N]) -> [K; N] {
        keys
    }

    #[inline(always)]
    pub(super) const fn len(&self) -> usize {
        self.table.parameters.count()
    }
}

impl<K: Key> Handle<K> {
    /// The handle of `table`, of which the compiler knows `T`.
    pub const fn new<T: KnownTable>(table: &'static Table<'static, 'static>) -> Self {
        if table.parameters.count() == 0 {
            // An empty table's header names no kind of key, so the function for `K` could misread it.
            return Self::EMPTY;
        }
        let indices = Finder::of::<T, K, false>();
        let shared = table.parameters.value_width > 0;
        let places = if shared { Finder::of::<T, K, true>() } else { indices };
        Self { table, indices, places, written: None }
    }

    /// For a table whose keys may hold arrays or slices. `written` gives the key at an index, and is
    /// kept only if the key type borrows numbers.
    pub const fn with_keys(self, written: fn(usize) -> Option<K>) -> Self {
        assert!(
            !K::TYPE.has(Content::Numbers)
                || matches!(self.table.parameters.layout.case, Case::Exact),
            "keys with arrays or slices of numbers have no case: remove the option that ignores it"
        );
        if K::TYPE.has(Content::BorrowedNumbers) {
            Self { written: Some(written), ..self }
        } else {
            self
        }
    }

    /// Whether `K` is made of what Rust spells as `name`.
    pub const fn has_key_type(&self, name: &str) -> bool {
        K::TYPE.is_named(name.as_bytes())
    }

    #[inline(always)]
    pub(super) fn find<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        self.indices.find(query, self.table).opaque()
    }

    /// The length of the longest key that `text` starts with, and its index.
    #[inline(always)]
    pub(super) fn longest_prefix<Q: AsRef<[u8]> + ?Sized>(&self, text: &Q) -> Option<(usize, usize)>
    where
        [u8]: Query<K>,
    {
        self.table.longest_prefix(text, |prefix| self.indices.find::<K, _>(prefix, self.table))
    }

    pub(super) const fn find_constant(&self, key: K::Constant<'_>) -> Found {
        self.table.find_constant(Reflected::new(&key))
    }

    /// The keys, to read by their indices.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn keys(&self) -> StoredKeys<K> {
        StoredKeys { reader: self.table.key_reader(), written: self.written }
    }

    /// The key that equals `query`, and its index.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find_key<Q: Query<K> + ?Sized>(&self, query: &Q) -> Option<(K, usize)> {
        let index = self.find(query).get()?;
        if const { matches!(K::TYPE.kind(), Kind::Integer) } {
            // The query is the key itself.
            let Some(Component::Integer(key)) = query.component() else { return None };
            return Some((K::decode(&mut Decoder::new(Stored::Integer(key)))?, index));
        }
        Some((self.keys().get(index)?, index))
    }
}

/// The keys of a table.
pub struct StoredKeys<K> {
    reader: KeyReader<'static>,
    /// See [`Handle::with_keys`].
    written: Option<fn(usize) -> Option<K>>,
}

impl<K> Clone for StoredKeys<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for StoredKeys<K> {}

impl<K: Key> StoredKeys<K> {
    /// The bound that [`get`](Self::get) checks, so an iterator that ends here needs no second check.
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.reader.count()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn get(&self, index: usize) -> Option<K> {
        if const { K::TYPE.has(Content::BorrowedNumbers) } {
            return self.written?(index);
        }
        self.reader.key(
            index,
            #[inline(always)]
            |decoder| K::decode(decoder),
        )
    }
}
