//! The keys of a view, which borrow from its bytes.

use core::marker::PhantomData;

use crate::format::table::Table;
use crate::key::shape::Content;
use crate::key::traits::ViewKey;
use crate::key_reader::KeyReader;

/// Reads keys of type `K` by their indices.
pub struct LentKeys<'a, K>(KeyReader<'a>, PhantomData<fn() -> K>);

impl<K> Clone for LentKeys<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for LentKeys<'_, K> {}

impl<'a, K: ViewKey<'a>> LentKeys<'a, K> {
    #[inline(always)]
    pub fn of(table: &Table<'_, 'a>) -> Self {
        Self(table.key_reader(), PhantomData)
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<K> {
        const {
            let cause = "only a generated table can return keys that are slices of numbers: use `get` or `contains`";
            assert!(!K::TYPE.has(Content::BorrowedNumbers), "{}", cause);
        }
        self.0.key(
            index,
            #[inline(always)]
            |decoder| K::decode_borrowed(decoder),
        )
    }
}
