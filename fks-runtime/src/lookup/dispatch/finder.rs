//! The caller's side: a pointer to a table's function, and the call.

use super::flat::Flat;
use super::function::{self, KnownTable};
use super::route::{Pair, Route, RouteOf};
use crate::format::component::{Component, halves};
use crate::format::fields::Fields;
use crate::format::header::Kind;
use crate::format::layout::LayoutType;
use crate::format::table::Table;
use crate::key::reflect::Reflect;
use crate::key::traits::Query;
use crate::lookup::buffer::{encode, with_buffer};
use crate::lookup::found::Found;
use crate::lookup::many::block::{FindBlock, find_block, is_pipelined};

/// A table's function, under the signature that its keys' [`Route`] takes. The others always miss.
pub struct Finder {
    text: fn(&[u8], &Table<'_, '_>) -> Found,
    word: fn(u64, &Table<'_, '_>) -> Found,
    pair: fn(Pair, &Table<'_, '_>) -> Found,
    text_and_word: fn(&[u8], u64, &Table<'_, '_>) -> Found,
    fields: fn(&[&[u8]], &[u64], &Table<'_, '_>) -> Found,
    pub(crate) block: Option<FindBlock>,
}

impl Finder {
    /// The function of an empty table.
    pub(crate) const EMPTY: Self = Self {
        text: |_, _| Found::MISS,
        word: |_, _| Found::MISS,
        pair: |_, _| Found::MISS,
        text_and_word: |_, _, _| Found::MISS,
        fields: |_, _, _| Found::MISS,
        block: None,
    };

    /// The function of `T` for keys of type `K`. It finds a key's index, or the place of its `VALUE`.
    #[inline(always)]
    pub const fn of<T: KnownTable, K: Reflect, const VALUE: bool>() -> &'static Self {
        const {
            &match RouteOf::<K>::ROUTE {
                Route::Text if is_pipelined(&T::Layout::KNOWN) => {
                    let block: FindBlock = find_block::<T::Layout, VALUE>;
                    Self { text: function::text::<T, VALUE>, block: Some(block), ..Self::EMPTY }
                }
                Route::Text | Route::Encoded => {
                    Self { text: function::text::<T, VALUE>, ..Self::EMPTY }
                }
                Route::Word => Self { word: function::word::<T, K, VALUE>, ..Self::EMPTY },
                Route::Pair => Self { pair: function::pair::<T, K, VALUE>, ..Self::EMPTY },
                Route::TextAndWord => {
                    Self { text_and_word: function::text_and_word::<T, K, VALUE>, ..Self::EMPTY }
                }
                Route::Fields(_) => Self { fields: function::fields::<T, K, VALUE>, ..Self::EMPTY },
            }
        }
    }

    /// Looks `query` up in `table`, whose function this is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find<K: Reflect, Q: Query<K> + ?Sized>(
        &self,
        query: &Q,
        table: &Table<'_, '_>,
    ) -> Found {
        macro_rules! takes {
            ($route:pat) => {
                const { matches!(RouteOf::<K>::ROUTE, $route) }
            };
        }
        if takes!(Route::Text) {
            let Some(Component::Text(text)) = query.component() else { return Found::MISS };
            (self.text)(text, table)
        } else if takes!(Route::Word) {
            (self.word)(words::<K, Q, 1>(query)[0], table)
        } else if takes!(Route::Pair) {
            (self.pair)(words::<K, Q, 2>(query).into(), table)
        } else if takes!(Route::TextAndWord) {
            let Flat { texts: [text], words: [word], .. } = Flat::of(query);
            (self.text_and_word)(text, word, table)
        } else if takes!(Route::Fields(2)) {
            self.find_fields(&Flat::<K, [_; 2], [_; 4]>::of(query), table)
        } else if takes!(Route::Fields(_)) {
            self.find_fields(&Flat::<K, [_; Fields::MAX], [_; 2 * Fields::MAX]>::of(query), table)
        } else {
            let parameters = table.parameters;
            table.hit_if_untagged(with_buffer(
                parameters,
                |encoder| {
                    query.each_component(&mut |component| {
                        encode::<true>(parameters, encoder, component)
                    })
                },
                |encoded| (self.text)(encoded, table),
            ))
        }
    }

    #[inline(always)]
    fn find_fields<K, const T: usize, const W: usize>(
        &self,
        query: &Flat<K, [&[u8]; T], [u64; W]>,
        table: &Table<'_, '_>,
    ) -> Found {
        (self.fields)(&query.texts, &query.words, table)
    }
}

/// The words that an integer, or a tuple of them, travels as.
#[inline(always)]
fn words<K: Reflect, Q: Query<K> + ?Sized, const N: usize>(query: &Q) -> [u64; N] {
    if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
        return Flat::<K, [_; 0], [_; N]>::of(query).words;
    }
    let Some(Component::Integer(integer)) = query.component() else { return [0; N] };
    let mut words = [integer as u64; N];
    words[N - 1] = halves(integer)[N - 1];
    words
}
