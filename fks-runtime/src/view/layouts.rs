//! Chooses the lookup of a table that is opened at run time.
//!
//! Such a table may have any of hundreds of layouts. So each of the usual ones is a type that knows most of
//! it, and a general lookup asks the table for the rest. A program links only the part of the list that is for
//! its kinds of key.

#![allow(unsafe_code)]

use core::marker::PhantomData;

use crate::format::component::{Component, halves};
use crate::format::header::{
    Case::Exact,
    Kind::*,
    Scheme::{Direct, Fold, Shift},
    Store::*,
};
use crate::format::layout::{
    AnyLayout, Fixed, Known, LayoutType,
    LongKeys::{Common, Rare},
    Placement::*,
    Tuples::*,
};
use crate::format::table::Table;
use crate::key::shape::Content;
use crate::key::traits::{Key, Query};
use crate::lookup::dispatch::finder::Finder;
use crate::lookup::found::Found;

/// The value of a parameter `KEYLESS` for a set, a map or a filter.
pub const KEYED: bool = false;
/// Its value for a map without its keys.
pub const KEYLESS: bool = true;

/// The layout with this code, in a table that has all its rows.
struct Proven<const CODE: u64>;

// SAFETY: This type is private, and only `Lookup` uses it. `Lookup::of` chooses it only after checking that
// the table has all its rows and that `KNOWN` admits its layout. The methods that use the choice are unsafe,
// and require that same table.
unsafe impl<const CODE: u64> LayoutType for Proven<CODE> {
    const KNOWN: Known = Fixed::<CODE>::KNOWN;
    const PROVEN: bool = true;
}

/// The proven layout that makes these choices, and for the rest those of `$usual`.
macro_rules! layout {
    ($usual:ident $(, $choice:ident: $value:expr)*) => {
        Proven<{ Known { $($choice: Some($value),)* ..$usual }.code() }>
    };
}

/// Keys that are hashed whole, by multiply-and-shift, with their case and without sieves or tags.
const PLAIN: Known = Known {
    tuples: Some(Encoded),
    case: Some(Exact),
    scheme: Some(Shift),
    sieve: Some(false),
    tag_width: Some(0),
    ..Known::NOTHING
};
const TEXTS: Known = Known { kind: Some(Text), ..PLAIN };
const INTEGERS: Known = Known { kind: Some(Integer), store: Some(Distances), ..PLAIN };
const TUPLES: Known = Known { kind: Some(Tuple), ..PLAIN };

/// Tables of a few hundred keys or more.
const MANY_TEXTS: Known =
    Known { placement: Some(Interleaved), offset_width: Some(4), index_width: Some(0), ..TEXTS };
const MANY_INTEGERS: Known =
    Known { placement: Some(Interleaved), index_width: Some(0), ..INTEGERS };
/// On a 32-bit target this repeats another entry of the list, so that it adds no code.
const TEXTS_IF_64_BIT: Known = if usize::BITS >= 64 { TEXTS } else { MANY_TEXTS };
/// Tables that outgrow the cache.
const LARGE_TEXTS: Known =
    Known { scheme: Some(Fold), placement: Some(Parts), tag_width: Some(1), ..TEXTS };

const ANY_KEYLESS: Known = Known { store: Some(Tags), sieve: Some(false), ..Known::NOTHING };
const KEYLESS_PARTS: Known = Known { scheme: Some(Fold), placement: Some(Parts), ..ANY_KEYLESS };
const KEYLESS_PLAIN: Known =
    Known { tuples: Some(Encoded), case: Some(Exact), index_width: Some(0), ..KEYLESS_PARTS };
const KEYLESS_INTEGERS: Known = Known { kind: Some(Integer), ..KEYLESS_PLAIN };
const KEYLESS_TEXTS: Known =
    Known { kind: Some(Text), shortest: Some(4), long_keys: Some(Common), ..KEYLESS_PLAIN };

/// The list, by whether the table is keyless, its kind of key and that key's size.
///
/// It expands to `$then!` of the layouts for keys of type `K`: those whose lookup is inlined into the
/// caller, each with a number of its own, and those whose lookup is called.
#[rustfmt::skip]
macro_rules! with_layouts {
    ($then:ident) => {
        with_layouts! { $then
            (false, Integer, 0..=2) => [
                1 layout!(MANY_INTEGERS, key_width: 2, offset_width: 2)
            ] [
                layout!(MANY_INTEGERS, key_width: 2, offset_width: 4),
                layout!(INTEGERS, placement: OneLevel, index_width: 1),
                layout!(INTEGERS, store: Range, scheme: Direct),
                layout!(INTEGERS, scheme: Direct),
                layout!(MANY_INTEGERS, scheme: Fold, offset_width: 4),
                layout!(INTEGERS, store: Lanes, scheme: Fold)
            ];
            (false, Integer, 3..=4) => [
                2 layout!(MANY_INTEGERS, key_width: 4, offset_width: 4),
                3 layout!(MANY_INTEGERS, key_width: 4, offset_width: 2)
            ] [
                layout!(MANY_INTEGERS, key_width: 2, offset_width: 2),
                layout!(MANY_INTEGERS, key_width: 2, offset_width: 4),
                layout!(INTEGERS, placement: OneLevel, index_width: 1),
                layout!(INTEGERS, store: Range, scheme: Direct),
                layout!(INTEGERS, scheme: Direct),
                layout!(MANY_INTEGERS, scheme: Fold, offset_width: 4),
                layout!(INTEGERS, scheme: Fold, placement: Parts, index_width: 0),
                layout!(INTEGERS, store: Lanes, scheme: Fold)
            ];
            (false, Integer, _) => [
                4 layout!(MANY_INTEGERS, key_width: 8, offset_width: 4),
                5 layout!(MANY_INTEGERS, key_width: 8, offset_width: 2)
            ] [
                layout!(MANY_INTEGERS, key_width: 2, offset_width: 2),
                layout!(MANY_INTEGERS, key_width: 2, offset_width: 4),
                layout!(MANY_INTEGERS, key_width: 4, offset_width: 2),
                layout!(MANY_INTEGERS, key_width: 4, offset_width: 4),
                layout!(INTEGERS, placement: OneLevel, index_width: 1),
                layout!(INTEGERS, store: Range, scheme: Direct),
                layout!(INTEGERS, scheme: Direct),
                layout!(MANY_INTEGERS, scheme: Fold, offset_width: 4),
                layout!(INTEGERS, scheme: Fold, placement: Parts, index_width: 0),
                layout!(INTEGERS, store: Uniform),
                layout!(INTEGERS, store: Lanes, scheme: Fold)
            ];
            (false, Text, _) => [
                6 layout!(MANY_TEXTS, store: Inline15, shortest: 4, long_keys: Rare),
                7 layout!(LARGE_TEXTS, store: Inline15, index_width: 0, shortest: 4, long_keys: Common)
            ] [
                layout!(LARGE_TEXTS, store: Inline31, index_width: 0),
                layout!(LARGE_TEXTS, store: Inline15),
                layout!(LARGE_TEXTS, store: Inline8),
                layout!(LARGE_TEXTS, store: Inline31),
                layout!(LARGE_TEXTS, store: Uniform),
                layout!(MANY_TEXTS, store: Inline15, scheme: Fold, sieve: true, shortest: 4),
                layout!(MANY_TEXTS, store: Inline15),
                layout!(MANY_TEXTS, store: Inline31),
                layout!(TEXTS, store: Inline15),
                layout!(TEXTS_IF_64_BIT, store: Inline31),
                layout!(TEXTS, store: Inline8),
                layout!(TEXTS, store: Ends, placement: OneLevel, index_width: 1),
                layout!(TEXTS, store: Uniform),
                layout!(TEXTS, store: Lanes, scheme: Fold)
            ];
            (false, Tuple, _) => [] [
                layout!(TUPLES, tuples: Fused, store: Distances, placement: Interleaved, index_width: 0),
                layout!(TUPLES, tuples: Fused, store: Distances),
                layout!(TUPLES, tuples: ByField, store: Cells, scheme: Fold)
            ];
            (true, Integer, _) => [
                8 layout!(KEYLESS_INTEGERS, tag_width: 2)
            ] [
                layout!(KEYLESS_INTEGERS, tag_width: 0),
                layout!(KEYLESS_INTEGERS, tag_width: 1),
                layout!(KEYLESS_INTEGERS, tag_width: 4)
            ];
            (true, Text, _) => [
                9 layout!(KEYLESS_TEXTS, tag_width: 2),
                10 layout!(KEYLESS_TEXTS, tag_width: 0)
            ] [
                layout!(KEYLESS_TEXTS, tag_width: 1),
                layout!(KEYLESS_TEXTS, tag_width: 4),
                layout!(KEYLESS_PARTS)
            ];
            (true, Tuple, _) => [] [layout!(KEYLESS_PARTS)];
        }
    };
    ($then:ident $($keys:pat => $inlined:tt $called:tt;)*) => {
        $(if const { matches!((KEYLESS, K::TYPE.kind(), size_of::<K>()), $keys) } {
            $then!($inlined $called);
        } else)* {}
    };
}

/// The lookup of one table of `K`.
pub struct Lookup<K> {
    finder: &'static Finder,
    /// The number of the table's layout, if its lookup is inlined, and else 0.
    inlined: u8,
    key: PhantomData<fn() -> K>,
}

impl<K> Clone for Lookup<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Lookup<K> {}

impl<K: Key> Lookup<K> {
    /// Whether a query is one text or one word, and the target has room for a lookup in each caller.
    const CAN_INLINE: bool =
        usize::BITS >= 64 && !K::TYPE.has(Content::Numbers) && !K::TYPE.has(Content::Wide);

    /// The quickest lookup that can read `table`.
    #[inline]
    pub fn of<const KEYLESS: bool>(table: &Table<'_, '_>) -> Self {
        let called = |finder| Self { finder, inlined: 0, key: PhantomData };
        if table.parameters.count() == 0 {
            return called(&Finder::EMPTY);
        }
        macro_rules! first_that_admits {
            ([$($number:literal $inlined:ty),*] [$($called:ty),*]) => {
                $(if <$inlined>::KNOWN.admits(table.layout()) {
                    // An inlined lookup gives a key's index. Where keys share values, that is not the value's place.
                    let inlined = if table.parameters.value_width == 0 { $number } else { 0 };
                    return Self { inlined, ..called(Finder::of::<$inlined, K, false>()) };
                })*
                $(if <$called>::KNOWN.admits(table.layout()) {
                    return called(Finder::of::<$called, K, false>());
                })*
            };
        }
        if table.has_all_rows() {
            with_layouts!(first_that_admits);
        }
        called(match KEYLESS {
            true => Finder::of::<Fixed<{ ANY_KEYLESS.code() }>, K, false>(),
            false => Finder::of::<AnyLayout, K, false>(),
        })
    }

    /// Finds the index of `query`, or the place of its `VALUE`.
    ///
    /// # Safety
    ///
    /// `table` must have the same parameters and the same number of bytes as the table that was given to
    /// [`of`](Self::of).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub unsafe fn find<const KEYLESS: bool, const VALUE: bool>(
        &self,
        query: &(impl Query<K> + ?Sized),
        table: &Table<'_, '_>,
    ) -> Found {
        macro_rules! if_inlined {
            ([$($number:literal $inlined:ty),*] $called:tt) => {
                $(if self.inlined == $number {
                    return find_inlined(query, &table.with_layout::<$inlined>());
                })*
            };
        }
        if const { Self::CAN_INLINE } {
            with_layouts!(if_inlined);
        }
        let found = self.finder.find(query, table);
        if VALUE { found.at(table.value_index(found.index)) } else { found }
    }

    /// The function that the lookup calls.
    ///
    /// # Safety
    ///
    /// The result must be called only with a table that meets the contract of [`find`](Self::find).
    #[inline(always)]
    pub unsafe fn finder(&self) -> &'static Finder {
        self.finder
    }
}

/// Looks up a text or a word. Inlined into a loop, this keeps the table's numbers in registers.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find_inlined<K: Key, L: LayoutType>(
    query: &(impl Query<K> + ?Sized),
    table: &Table<'_, '_, L>,
) -> Found {
    table.hit_if_untagged(match query.component() {
        Some(Component::Text(text)) if const { matches!(K::TYPE.kind(), Text) } => {
            table.find_text(text)
        }
        Some(Component::Integer(key)) if const { matches!(K::TYPE.kind(), Integer) } => {
            table.find_word(halves(key))
        }
        _ => Found::MISS,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::header::{Header, Scheme};
    use crate::format::layout::Layout;
    use crate::format::table::Parameters;

    /// The fewest bytes with which a table has all its rows.
    fn bytes_needed(header: Header) -> Option<usize> {
        let (parameters, bytes) = (Parameters::new(&header), [0; 256]);
        (0..256).find(|&len| Table::<AnyLayout>::new(&parameters, &bytes[..len]).has_all_rows())
    }

    #[test]
    fn a_table_has_all_rows_only_if_the_last_one_fits() {
        let three = Header { len: 3, slots: 3, ..Header::EMPTY };
        let parts = Header { scheme: Scheme::Parts, store: Range, ..three };
        assert_eq!(bytes_needed(Header { store: Inline15, ..three }), Some(3 * 16));
        assert_eq!(bytes_needed(Header { store: Tags, sieve_width: 2, ..three }), Some(3 * 2));
        // These headers declare no buckets, so their sections are smaller than what a lookup reads.
        assert_eq!(bytes_needed(parts), Some(8));
        assert_eq!(bytes_needed(Header { slots: 100, ..parts }), Some(100 * 2));
        assert_eq!(bytes_needed(Header { slots: 0, ..parts }), None);
    }

    /// The layout is a public field, so the check must not assume that it matches the sections.
    #[test]
    fn rows_are_checked_against_the_layout() {
        let needed = |change: fn(&mut Layout)| {
            let header = Header { len: 3, slots: 3, store: Range, ..Header::EMPTY };
            let (mut parameters, bytes) = (Parameters::new(&header), [0; 256]);
            change(&mut parameters.layout);
            (0..256).find(|&len| Table::<AnyLayout>::new(&parameters, &bytes[..len]).has_all_rows())
        };
        assert_eq!(needed(|it| it.store = Inline15), Some(3 * 16));
        assert_eq!(needed(|it| (it.store, it.key_width) = (Distances, 8)), Some(3 * 8));
        assert_eq!(needed(|it| (it.placement, it.offset_width) = (Interleaved, 4)), Some(3 * 4));
    }

    #[test]
    fn a_table_is_never_read_as_another_layout() {
        // No proven layout is `compact`. Any of them would miss most of these keys.
        let keys = ["if", "else", "while", "a rather long keyword"];
        let file = fks_build::Set::from_iter(keys).compact().to_bytes().unwrap();
        let view = crate::SetView::<&str>::from_bytes(&file).unwrap();
        assert_eq!(keys.map(|key| view.contains(key)), [true; 4]);
    }

    #[test]
    #[cfg(target_pointer_width = "64")]
    fn unchecked_reads_need_all_rows_and_their_own_layout() {
        let is_proven = |header: Header, len: usize| {
            let (parameters, bytes) = (Parameters::new(&header), [0; 256]);
            Lookup::<&str>::of::<KEYED>(&Table::new(&parameters, &bytes[..len])).inlined != 0
        };
        let usual = Header {
            len: 3,
            slots: 3,
            kind: Text,
            store: Inline15,
            scheme: Shift,
            buckets: 2,
            window: 2,
            offset_width: 4,
            shortest: 4,
            longest: 16,
            ..Header::EMPTY
        };
        assert!(is_proven(usual, 256) && !is_proven(usual, 47));
        assert!(!is_proven(Header { store: Range, ..usual }, 256));
    }
}
