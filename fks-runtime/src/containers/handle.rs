//! What a generated set, map or filter holds: a static table, and the type of its keys.

use super::value::Value;
use crate::format::header::{Case, Header};
use crate::key::reflect::Reflected;
use crate::key::spelling::TypeName;
use crate::key::traits::{Key, Query};
use crate::key::types::Content;
use crate::lookup::finders::{Finders, Served};
use crate::lookup::found::Found;
use crate::lookup::layout::{Fixed, Layout};
use crate::lookup::parameters::Parameters;
use crate::lookup::query::Searcher;
use crate::lookup::store::equal;
use crate::lookup::table::Table;

/// A table with keys of type `K`.
pub struct Handle<K> {
    pub(super) searcher: Searcher<'static, 'static>,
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
    pub(super) const EMPTY: Self = Self::new::<Fixed<{ Layout::of(&Header::EMPTY).code() }>>(
        const { &Parameters::new(&Header::EMPTY) },
        &[],
    );

    /// The handle of one of the tables that `S` stands for.
    pub const fn new<S: Served>(parameters: &'static Parameters, bytes: &'static [u8]) -> Self {
        Self { searcher: Searcher::new(parameters, bytes, Finders::of::<S>()), written: None }
    }

    /// The handle of the only one.
    pub const fn of_only<S: Served>() -> Self {
        let table = S::ONLY.expect("the type stands for one table");
        Self::new::<S>(table.parameters, table.bytes)
    }

    /// Gives `keys` the declared type, which a macro cannot see.
    pub const fn typed<const N: usize>(&self, keys: [K; N]) -> [K; N] {
        keys
    }

    #[inline(always)]
    pub(super) const fn table(&self) -> &Table<'static, 'static> {
        &self.searcher.table
    }

    #[inline(always)]
    pub(super) const fn len(&self) -> usize {
        self.table().parameters.count()
    }

    #[inline(always)]
    pub(super) fn value<V: Value + ?Sized>(
        &self,
        values: &'static V::Storage,
        index: usize,
    ) -> Option<&'static V> {
        V::get(values, self.table().value_index(index))
    }
}

impl<K: Key> Handle<K> {
    /// For a table whose keys may hold arrays or slices. `written` gives the key at an index, and is
    /// kept only if the key type borrows numbers.
    pub const fn with_keys(self, written: fn(usize) -> Option<K>) -> Self {
        assert!(
            !K::TYPE.has(Content::Numbers)
                || matches!(self.table().parameters.layout.case, Case::Exact),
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
        equal(TypeName::of(&K::TYPE).bytes(), TypeName::new(name.as_bytes()).bytes(), false)
    }

    #[inline(always)]
    pub(super) fn find<Q: Query<K> + ?Sized>(&self, query: &Q) -> Found {
        self.searcher.find(query)
    }

    pub(super) const fn find_constant(&self, key: K::Constant<'_>) -> Found {
        self.table().find_constant(Reflected::new(&key))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn key(&self, index: usize) -> Option<K> {
        if const { K::TYPE.has(Content::BorrowedNumbers) } {
            return self.written?(index);
        }
        K::decode(&mut self.table().key::<K>(index)?)
    }

    #[inline(always)]
    pub(super) fn entry<V: Value + ?Sized>(
        &self,
        values: &'static V::Storage,
        index: usize,
    ) -> Option<(K, &'static V)> {
        Some((self.key(index)?, self.value(values, index)?))
    }
}

/// Makes the handle of a generated table. Tables that have one layout share its lookup, which is quick
/// to compile.
#[cfg(any(target_pointer_width = "64", debug_assertions))]
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_handle {
    ($layout:tt, $parameters:expr, $bytes:expr) => {
        $crate::__private::Handle::new::<$crate::__private::Fixed<$layout>>($parameters, $bytes)
    };
}

/// Small targets do not inline a lookup, so its sizes would not become constants. There each table has
/// a lookup of its own, which takes about half the flash of a shared one.
#[cfg(not(any(target_pointer_width = "64", debug_assertions)))]
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_handle {
    ($layout:tt, $parameters:expr, $bytes:expr) => {{
        const __FKS_TABLE: $crate::__private::Table<$crate::__private::Fixed<$layout>> =
            $crate::__private::Table::new($parameters, $bytes);
        struct __FksTable;
        impl $crate::__private::Served for __FksTable {
            type Layout = $crate::__private::Fixed<$layout>;
            const ONLY: ::core::option::Option<
                $crate::__private::Table<'static, 'static, Self::Layout>,
            > = ::core::option::Option::Some(__FKS_TABLE);
        }
        $crate::__private::Handle::of_only::<__FksTable>()
    }};
}

/// For [`Handle::with_keys`].
#[inline]
pub fn nth_key<K: Key>(keys: &[K], index: usize) -> Option<K> {
    keys.get(index).map(K::duplicate)
}
