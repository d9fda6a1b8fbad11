//! Iterators over sets and maps. Each is `Clone`, double-ended, exact and fused.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::{Key, Map, Set, Value};

macro_rules! iterator {
    (
        $(#[$doc:meta])*
        $name:ident<K $(, $value:ident)?> over $table:ty, yields $item:ty, by $get:ident
    ) => {
        $(#[$doc])*
        pub struct $name<K $(, $value: Value + ?Sized + 'static)?> {
            table: $table,
            indices: Range<usize>,
        }

        impl<K $(, $value: Value + ?Sized)?> $name<K $(, $value)?> {
            #[inline]
            pub(crate) fn new(table: $table) -> Self {
                Self { table, indices: 0..table.len() }
            }
        }

        impl<K: Key $(, $value: Value + ?Sized)?> Iterator for $name<K $(, $value)?> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.nth(0)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.table.$get(self.indices.nth(n)?)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.indices.size_hint()
            }
        }

        impl<K: Key $(, $value: Value + ?Sized)?> DoubleEndedIterator for $name<K $(, $value)?> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.table.$get(self.indices.next_back()?)
            }
        }

        impl<K: Key $(, $value: Value + ?Sized)?> ExactSizeIterator for $name<K $(, $value)?> {}

        impl<K: Key $(, $value: Value + ?Sized)?> FusedIterator for $name<K $(, $value)?> {}

        impl<K $(, $value: Value + ?Sized)?> Clone for $name<K $(, $value)?> {
            fn clone(&self) -> Self {
                Self { table: self.table, indices: self.indices.clone() }
            }
        }

        impl<K: Key $(, $value: Value + ?Sized)?> fmt::Debug for $name<K $(, $value)?>
        where
            $item: fmt::Debug,
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterator! {
    /// The keys of a set or a map.
    ///
    /// ```
    /// assert!(fks::fks_set![#![ordered] 7, 2].iter().rev().eq([2, 7]));
    /// ```
    Keys<K> over Set<K>, yields K, by index
}

iterator! {
    /// The values of a map.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 1 => 'a', 2 => 'b' }.values().len(), 2);
    /// ```
    Values<K, V> over Map<K, V>, yields &'static V, by value
}

iterator! {
    /// The keys of a map with their values.
    ///
    /// ```
    /// assert_eq!(fks::fks_map! { 1 => 'a' }.entries().next(), Some((1, &'a')));
    /// ```
    Entries<K, V> over Map<K, V>, yields (K, &'static V), by index
}
