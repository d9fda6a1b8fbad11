//! The table's side: its function, for each route.

use super::flat::Flat;
use super::route::Pair;
use crate::format::header::Kind;
use crate::format::layout::LayoutType;
use crate::format::table::Table;
use crate::key::reflect::Reflect;
use crate::load;
use crate::lookup::found::Found;

/// What the compiler knows of a table: its layout, and perhaps the table itself.
pub trait KnownTable {
    /// The layout.
    type Layout: LayoutType;
    /// The table. Without it, all tables of the layout share a function.
    const TABLE: Option<&'static Table<'static, 'static>> = None;
}

impl<L: LayoutType> KnownTable for L {
    type Layout = L;
}

/// Declares a table's function. `$table` is a constant if `T` knows it.
macro_rules! function {
    ($name:ident<$($key:ident)?>($($argument:ident: $type:ty),*) |$table:ident| $found:expr) => {
        #[inline]
        pub fn $name<T: KnownTable, $($key: Reflect,)? const VALUE: bool>(
            $($argument: $type,)*
            table: &Table<'_, '_>,
        ) -> Found {
            let $table = &match const { T::TABLE } {
                Some(known) => known.with_layout::<T::Layout>(),
                None => table.with_layout(),
            };
            $table.index_or_place::<VALUE>($found)
        }
    };
}

function!(text<>(text: &[u8]) |table| table.find_text(text));

function!(word<K>(word: u64) |table| {
    if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
        table.find_tuple(Flat::<K, [_; 0], _>::new([], [word]))
    } else {
        let signed = const { matches!(K::TYPE.scalar(0), Some(scalar) if scalar.is_signed()) };
        table.find_word(load::cut(word, 8, signed))
    }
});

function!(pair<K>(pair: Pair) |table| {
    let words: [u64; 2] = pair.into();
    if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
        table.find_tuple(Flat::<K, [_; 0], _>::new([], words))
    } else {
        table.find_integer(words)
    }
});

function!(text_and_word<K>(text: &[u8], word: u64) |table| {
    table.find_tuple(Flat::<K, _, _>::new([text], [word]))
});

function!(fields<K>(texts: &[&[u8]], words: &[u64]) |table| {
    table.find_tuple(Flat::<K, _, _>::new(texts, words))
});

impl<L: LayoutType> Table<'_, '_, L> {
    /// What a function returns: the key's index, or the place of its `VALUE`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn index_or_place<const VALUE: bool>(&self, found: Found) -> Found {
        let found = self.hit_if_untagged(found);
        if VALUE { found.at(self.value_index(found.index)) } else { found }
    }
}
