//! The shape that every iterator over a table has.

/// Declares an iterator over the indices of a table, given what it holds and how that gives the item at an
/// index.
macro_rules! indexed_iterator {
    (
        $(#[$doc:meta])*
        $name:ident[$($parameter:tt),*] declared[$($declared:tt)*] bounded[$($bounded:tt)*]
        { $table:ident: $table_type:ty }
        yields $item:ty, |$index:ident| $get:expr
    ) => {
        $(#[$doc])*
        pub struct $name<$($declared)*> {
            $table: $table_type,
            indices: core::ops::Range<usize>,
        }

        impl<$($declared)*> $name<$($parameter),*> {
            #[inline]
            pub(crate) fn new($table: $table_type, len: usize) -> Self {
                Self { indices: 0..len, $table }
            }
        }

        impl<$($bounded)*> $name<$($parameter),*> {
            /// Only a damaged table lacks an item, and its iterator ends there.
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn item(&mut self, $index: usize) -> Option<$item> {
                let Self { $table, indices } = self;
                let item = $get;
                if item.is_none() {
                    *indices = 0..0;
                }
                item
            }
        }

        impl<$($bounded)*> Iterator for $name<$($parameter),*> {
            type Item = $item;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn next(&mut self) -> Option<$item> {
                let index = self.indices.next()?;
                self.item(index)
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                let index = self.indices.nth(n)?;
                self.item(index)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.indices.size_hint()
            }
        }

        impl<$($bounded)*> DoubleEndedIterator for $name<$($parameter),*> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                let index = self.indices.next_back()?;
                self.item(index)
            }
        }

        impl<$($bounded)*> ExactSizeIterator for $name<$($parameter),*> {}

        impl<$($bounded)*> core::iter::FusedIterator for $name<$($parameter),*> {}

        impl<$($declared)*> Clone for $name<$($parameter),*> {
            fn clone(&self) -> Self {
                Self { indices: self.indices.clone(), ..*self }
            }
        }

        impl<$($bounded)*> core::fmt::Debug for $name<$($parameter),*>
        where
            $item: core::fmt::Debug,
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

pub(crate) use indexed_iterator;
