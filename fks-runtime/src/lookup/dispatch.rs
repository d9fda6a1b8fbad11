//! From a container to its table's function.
//!
//! No option changes a table's type, so a container's type cannot select its code: it holds a pointer.
//! In an optimised build each generated table has a function of its own, in which all its numbers are
//! constants. Where the table is in sight the compiler follows the pointer, and may inline the function.
//! From anywhere else a lookup is one call, with the query in registers.

use core::marker::PhantomData;

use super::block::{FindBlock, find_block, is_pipelined};
use super::buffer::{encode, with_buffer};
use super::layout::{LayoutType, Tuples, is};
use super::plain::{Plain, Seats};
use super::table::{Found, Table};
use crate::format::fields::Fields;
use crate::format::header::Kind;
use crate::format::load;
use crate::key::part::{Part, halves};
use crate::key::reflect::Reflect;
use crate::key::traits::Query;
use crate::key::types::{Content, KeyType};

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

/// Two words as an argument. A pair goes in registers. On AVR it would go on the stack, and LLVM can
/// overwrite a live register as it makes room there, so an array goes by reference.
#[cfg(not(target_arch = "avr"))]
type Pair = (u64, u64);
#[cfg(target_arch = "avr")]
type Pair = [u64; 2];

/// A table's function, under the signature that its keys' [`Route`] takes. The others always miss.
pub struct Finder {
    text: fn(&[u8], &Table<'_, '_>) -> Found,
    word: fn(u64, &Table<'_, '_>) -> Found,
    pair: fn(Pair, &Table<'_, '_>) -> Found,
    text_and_word: fn(&[u8], u64, &Table<'_, '_>) -> Found,
    fields: fn(&[&[u8]], &[u64], &Table<'_, '_>) -> Found,
    pub(crate) block: Option<FindBlock>,
}

/// How a type of key reaches the function.
#[derive(Clone, Copy)]
enum Route {
    Text,
    /// An integer, or a tuple of them, that fits one word.
    Word,
    /// The same in two.
    Pair,
    /// A tuple of one text, and integers that fit one word.
    TextAndWord,
    /// Any other tuple, in arrays with room for this many texts and twice as many words.
    Fields(usize),
    /// As a text that the caller encodes: a key with arrays of numbers, or with too many fields for cells.
    Encoded,
}

impl Route {
    #[inline]
    const fn of(key: &KeyType) -> Self {
        match Seats::of(key) {
            _ if key.has(Content::Numbers) || key.parts() > Fields::MAX => Self::Encoded,
            _ if matches!(key.kind(), Kind::Text) => Self::Text,
            Seats { texts: 0, bytes: ..=8, .. } => Self::Word,
            Seats { texts: 0, bytes: ..=16, .. } => Self::Pair,
            Seats { texts: 1, bytes: ..=8, .. } => Self::TextAndWord,
            Seats { texts: ..=2, bytes: ..=32, .. } => Self::Fields(2),
            _ => Self::Fields(Fields::MAX),
        }
    }
}

/// The route of `K`, which the compiler then works out once for all tables.
struct RouteOf<K>(PhantomData<K>);

impl<K: Reflect> RouteOf<K> {
    const ROUTE: Route = Route::of(&K::TYPE);
}

impl Finder {
    /// That of a table without keys.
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
                    Self { text: text::<T, VALUE>, block: Some(block), ..Self::EMPTY }
                }
                Route::Text | Route::Encoded => Self { text: text::<T, VALUE>, ..Self::EMPTY },
                Route::Word => Self { word: word::<T, K, VALUE>, ..Self::EMPTY },
                Route::Pair => Self { pair: pair::<T, K, VALUE>, ..Self::EMPTY },
                Route::TextAndWord => {
                    Self { text_and_word: text_and_word::<T, K, VALUE>, ..Self::EMPTY }
                }
                Route::Fields(_) => Self { fields: fields::<T, K, VALUE>, ..Self::EMPTY },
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
            let Some(Part::Text(text)) = query.part() else { return Found::MISS };
            (self.text)(text, table)
        } else if takes!(Route::Word) {
            (self.word)(words::<K, Q, 1>(query)[0], table)
        } else if takes!(Route::Pair) {
            (self.pair)(words::<K, Q, 2>(query).into(), table)
        } else if takes!(Route::TextAndWord) {
            let Plain { texts: [text], words: [word], .. } = Plain::of(query);
            (self.text_and_word)(text, word, table)
        } else if takes!(Route::Fields(2)) {
            self.find_fields(&Plain::<K, [_; 2], [_; 4]>::of(query), table)
        } else if takes!(Route::Fields(_)) {
            self.find_fields(&Plain::<K, [_; Fields::MAX], [_; 2 * Fields::MAX]>::of(query), table)
        } else {
            let parameters = table.parameters;
            table.settle(with_buffer(
                parameters,
                |encoder| query.each_part(&mut |part| encode::<true>(parameters, encoder, part)),
                |encoded| (self.text)(encoded, table),
            ))
        }
    }

    #[inline(always)]
    fn find_fields<K, const T: usize, const W: usize>(
        &self,
        query: &Plain<K, [&[u8]; T], [u64; W]>,
        table: &Table<'_, '_>,
    ) -> Found {
        (self.fields)(&query.texts, &query.words, table)
    }
}

/// The words that an integer, or a tuple of them, travels as.
#[inline(always)]
fn words<K: Reflect, Q: Query<K> + ?Sized, const N: usize>(query: &Q) -> [u64; N] {
    if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
        return Plain::<K, [_; 0], [_; N]>::of(query).words;
    }
    let Some(Part::Integer(integer)) = query.part() else { return [0; N] };
    let mut words = [integer as u64; N];
    words[N - 1] = halves(integer)[N - 1];
    words
}

/// Declares a table's function. `$table` is a constant if `T` knows it.
macro_rules! function {
    ($name:ident<$($key:ident)?>($($argument:ident: $type:ty),*) |$table:ident| $found:expr) => {
        #[inline]
        fn $name<T: KnownTable, $($key: Reflect,)? const VALUE: bool>(
            $($argument: $type,)*
            table: &Table<'_, '_>,
        ) -> Found {
            let $table = &match const { T::TABLE } {
                Some(known) => known.with_layout::<T::Layout>(),
                None => table.with_layout(),
            };
            $table.conclude::<VALUE>($found)
        }
    };
}

function!(text<>(text: &[u8]) |table| table.find_text(text));

function!(word<K>(word: u64) |table| {
    if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
        table.find_tuple(Plain::<K, [_; 0], _>::new([], [word]))
    } else {
        let signed = const { matches!(K::TYPE.scalar(0), Some(scalar) if scalar.facts().2) };
        table.find_word(load::cut(word, 8, signed))
    }
});

function!(pair<K>(pair: Pair) |table| {
    let words: [u64; 2] = pair.into();
    if const { matches!(K::TYPE.kind(), Kind::Tuple) } {
        table.find_tuple(Plain::<K, [_; 0], _>::new([], words))
    } else {
        table.find_integer(words)
    }
});

function!(text_and_word<K>(text: &[u8], word: u64) |table| {
    table.find_tuple(Plain::<K, _, _>::new([text], [word]))
});

function!(fields<K>(texts: &[&[u8]], words: &[u64]) |table| {
    table.find_tuple(Plain::<K, _, _>::new(texts, words))
});

impl<L: LayoutType> Table<'_, '_, L> {
    /// The last step of each function.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn conclude<const VALUE: bool>(&self, found: Found) -> Found {
        let found = self.settle(found);
        if VALUE { found.at(self.value_index(found.index)) } else { found }
    }

    /// Looks up a key whose type is known only at run time.
    #[inline]
    pub fn find_parts(&self, parts: &[Part<'_>]) -> Found {
        let parameters = self.parameters;
        self.settle(match (parameters.layout.kind, parts) {
            _ if parameters.count() == 0 => Found::MISS,
            (Kind::Integer, &[Part::Integer(integer)]) => self.find_integer(halves(integer)),
            (Kind::Text, &[Part::Text(text)]) => self.find_text(text),
            (Kind::Tuple, _) if !is!(self.tuples, Tuples::Encoded) => self.find_tuple(parts),
            (Kind::Tuple, _) | (Kind::Text, [Part::Numbers(_)]) => with_buffer(
                parameters,
                |encoder| parts.iter().for_each(|&part| encode::<true>(parameters, encoder, part)),
                |encoded| self.find_text(encoded),
            ),
            _ => Found::MISS,
        })
    }
}
