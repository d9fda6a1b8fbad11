//! What a set, map or filter holds: its table, and a lookup compiled for that table alone.
//!
//! No option changes a table's type, so the type cannot select the code. A pointer to a function in
//! which the header is a constant does. Where the table is in sight the compiler inlines the call;
//! behind a reference the lookup is still specialised; and no program links a layout it lacks.

use core::marker::PhantomData;

use crate::encoding::{Encoder, MAX_ENCODED_LEN, Part};
use crate::stages::{FindBlock, staged};
use crate::table::{Found, Header, Kind, Store, Table};
use crate::{Key, Query};

/// A type that generated code defines to stand for one table.
pub trait Source {
    /// The table.
    const TABLE: &'static Table<'static>;
}

#[derive(Clone, Copy)]
enum Lookup {
    Integer(fn(i128) -> Found),
    Text(fn(&[u8]) -> Found),
}

// On small targets flash counts for more than a call does.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn find_integer<S: Source>(key: i128) -> Found {
    let found = S::TABLE.find_integer(key);
    // A range's test is best left in sight, where it merges with that of the values' bounds.
    if let Store::Range = S::TABLE.header.store { found } else { found.opaque() }
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline)]
fn find_text<S: Source>(key: &[u8]) -> Found {
    S::TABLE.find_text_quickly(key).opaque()
}

/// A table with keys of type `K`.
pub struct Handle<K> {
    pub(crate) table: &'static Table<'static>,
    lookup: Lookup,
    pub(crate) staged: Option<FindBlock>,
    key: PhantomData<fn() -> K>,
}

impl<K> Clone for Handle<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Handle<K> {}

struct Empty;

impl Source for Empty {
    const TABLE: &'static Table<'static> = &Table::new(Header::EMPTY, &[]);
}

impl<K> Handle<K> {
    pub(crate) const EMPTY: Self = Self::new::<Empty>();

    /// The handle of the table that `S` stands for.
    pub const fn new<S: Source>() -> Self {
        let lookup = const {
            match S::TABLE.header.kind {
                Kind::Integer => Lookup::Integer(find_integer::<S>),
                Kind::Text | Kind::Tuple => Lookup::Text(find_text::<S>),
            }
        };
        Self { table: S::TABLE, lookup, staged: const { staged::<S>() }, key: PhantomData }
    }

    /// Gives `keys` the declared type, which a macro cannot see.
    pub const fn typed<const N: usize>(&self, keys: [K; N]) -> [K; N] {
        keys
    }

    #[inline(always)]
    pub(crate) fn find<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        let lookup = self.lookup;
        find(
            &self.table.header,
            query,
            #[inline(always)]
            |part| match (lookup, part) {
                (Lookup::Integer(find), Part::Integer(key)) => find(key),
                (Lookup::Text(find), Part::Text(key)) => find(key),
                // An empty table has no kind of key.
                _ => Found::MISS,
            },
        )
    }

    #[inline]
    pub(crate) fn key(&self, index: usize) -> Option<K>
    where
        K: Key,
    {
        K::decode(&mut self.table.key(index)?)
    }
}

/// Brings `query` into the form in which a table keeps its keys, and hands that to `lookup`.
#[inline(always)]
pub fn find<K, Q: Query<K> + ?Sized>(
    header: &Header,
    query: &Q,
    lookup: impl Fn(Part<'_>) -> Found,
) -> Found {
    const SMALL: usize = 48;
    let unicode = header.folds_unicode();
    match query.part() {
        Some(Part::Text(text)) if unicode && !text.is_ascii() => {}
        Some(part) => return lookup(part),
        None => {}
    }
    if header.longest <= SMALL as u32 {
        find_encoded::<K, Q, SMALL>(query, unicode, lookup)
    } else {
        find_encoded::<K, Q, MAX_ENCODED_LEN>(query, unicode, lookup)
    }
}

/// Out of line, so that only a lookup that needs the buffer has it on its stack.
#[inline(never)]
fn find_encoded<K, Q: Query<K> + ?Sized, const N: usize>(
    query: &Q,
    unicode: bool,
    lookup: impl Fn(Part<'_>) -> Found,
) -> Found {
    let mut buffer = [0; N];
    let mut encoder = Encoder::new(&mut buffer);
    encoder.unicode = unicode;
    match query.part() {
        Some(Part::Text(text)) => encoder.text(text),
        _ => query.encode(&mut encoder),
    }
    encoder.finish().map_or(Found::MISS, |key| lookup(Part::Text(key)))
}
