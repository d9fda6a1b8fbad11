//! Lookups in constant expressions, where no trait method can be called.

use core::marker::PhantomData;

use crate::encoding::{Encoder, MAX_ENCODED_LEN, Part};
use crate::table::{Case, Found, Kind, Table};
use crate::{Filter, Map, Set};

/// A key type that constant lookups take as a [`ConstKey`]: tuples and enums.
pub trait Compound {}

impl<'a> Part<'a> {
    /// The text if there is one, else the integer.
    pub const fn either(text: Option<&'a [u8]>, integer: i128) -> Self {
        match text {
            Some(text) => Self::Text(text),
            None => Self::Integer(integer),
        }
    }

    /// The part as a constant lookup can use it: `unicase` cannot run at compile time.
    const fn foldable(self, table: &Table<'_>) -> Self {
        if let (Self::Text(text), Case::Unicode) = (self, table.header.case) {
            assert!(text.is_ascii(), "under `ignore_case` a constant lookup takes ASCII keys only");
        }
        self
    }
}

/// A tuple or an enum variant as the argument of `const_get` or `const_contains`, made by `key!`.
///
/// ```
/// static MOVES: fks::Map<(i8, i8), &str> = fks::fks_map! { (0, 1) => "north" };
/// const NORTH: &str = MOVES.const_get(fks::key!((0, 1))).unwrap();
/// ```
pub struct ConstKey<K> {
    parts: &'static [Part<'static>],
    key: PhantomData<fn() -> K>,
}

impl<K> Clone for ConstKey<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for ConstKey<K> {}

impl<K> ConstKey<K> {
    #[doc(hidden)]
    pub const fn __new(parts: &'static [Part<'static>]) -> Self {
        Self { parts, key: PhantomData }
    }

    #[doc(hidden)]
    pub const fn typed<const N: usize>(&self, keys: [K; N]) -> [K; N] {
        keys
    }
}

const fn find(table: &Table<'_>, parts: &[Part<'_>]) -> Found {
    if let ([part], Kind::Integer | Kind::Text) = (parts, table.header.kind) {
        return table.find(part.foldable(table));
    }
    let mut buffer = [0; MAX_ENCODED_LEN];
    let mut encoder = Encoder::new(&mut buffer);
    let mut rest = parts;
    while let [part, later @ ..] = rest {
        encoder.exact_field(part.foldable(table));
        rest = later;
    }
    match encoder.finish() {
        Some(key) => table.find(Part::Text(key)),
        None => Found::MISS,
    }
}

macro_rules! lookups {
    ($([$($generics:tt)*] $type:ty, |$key:ident: $query:ty| $parts:expr;)*) => {$(
        impl<$($generics)*> Set<$type> {
            /// [`contains`](Self::contains) for constant expressions.
            ///
            /// ```
            /// static KEYWORDS: fks::Set<&str> = fks::fks_set!["if", "else"];
            /// const _: () = assert!(KEYWORDS.const_contains("else"));
            /// ```
            ///
            /// # Panics
            ///
            /// Under `ignore_case`, if the key is not ASCII.
            pub const fn const_contains(&self, $key: $query) -> bool {
                find(self.__handle.table, $parts).hit()
            }
        }

        impl<$($generics)*> Filter<$type> {
            /// [`may_contain`](Self::may_contain) for constant expressions.
            ///
            /// ```
            /// static WEAK: fks::Filter<&str> = fks::fks_filter!["123456", "qwerty"];
            /// const _: () = assert!(WEAK.const_may_contain("qwerty"));
            /// ```
            ///
            /// # Panics
            ///
            /// Under `ignore_case`, if the key is not ASCII.
            pub const fn const_may_contain(&self, $key: $query) -> bool {
                find(self.__handle.table, $parts).hit()
            }
        }

        impl<V, $($generics)*> Map<$type, V> {
            /// [`get`](Self::get) for constant expressions, where `unwrap` makes a mistyped key
            /// fail the build.
            ///
            /// ```
            /// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK" };
            /// const OK: &str = STATUS.const_get(&200).unwrap();
            /// ```
            ///
            /// # Panics
            ///
            /// Under `ignore_case`, if the key is not ASCII.
            pub const fn const_get(&self, $key: $query) -> Option<&'static V> {
                let table = self.__handle.table;
                match find(table, $parts).get() {
                    Some(index) => Some(&self.__values[table.value_index(index)]),
                    None => None,
                }
            }
        }

        impl<V: crate::Value + ?Sized, $($generics)*> Map<$type, V> {
            /// [`contains_key`](Self::contains_key) for constant expressions.
            ///
            /// ```
            /// static STATUS: fks::Map<u16, &str> = fks::fks_map! { 200 => "OK" };
            /// const _: () = assert!(!STATUS.const_contains(&404));
            /// ```
            ///
            /// # Panics
            ///
            /// Under `ignore_case`, if the key is not ASCII.
            pub const fn const_contains(&self, $key: $query) -> bool {
                find(self.__handle.table, $parts).hit()
            }
        }
    )*};
    ($($type:ty)*) => {
        lookups! { $([] $type, |key: &$type| &[Part::Integer(*key as i128)];)* }
    };
}

lookups! {
    [] &str, |key: &str| &[Part::Text(key.as_bytes())];
    [] &[u8], |key: &[u8]| &[Part::Text(key)];
    [const N: usize] [u8; N], |key: &[u8; N]| &[Part::Text(key)];
    [const N: usize] &[u8; N], |key: &[u8; N]| &[Part::Text(key)];
    [K: Compound] K, |key: ConstKey<K>| key.parts;
}

lookups!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);
