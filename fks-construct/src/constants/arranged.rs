//! Puts what a declarative macro wrote in the order of the table, which the macro cannot know.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::ptr;

use fks_runtime::Key;

use super::declared::Declared;
use super::evaluated::Evaluated;
use crate::support::each;
use crate::work::Work;

/// The promise that some values may be copied, though they are not `Copy`.
pub struct Abandoned(());

impl Abandoned {
    /// # Safety
    ///
    /// Nothing may read or drop the values once they have been copied, and the copies must only ever be shared.
    #[inline]
    pub const unsafe fn promised() -> Self {
        Self(())
    }
}

impl<const BYTES: usize, const BOUNDS: usize, const WORK: usize> Evaluated<BYTES, BOUNDS, WORK> {
    /// The key at each of the table's `N` indices.
    pub const fn keys<K: Key, const N: usize>(&self, declared: &[Declared<'_, K>]) -> [K; N] {
        let (mut keys, mut memory) = (Addresses::NONE, self.work);
        each!(entry in 0, declared.len() => { keys.extend(declared[entry].keys()) });
        // SAFETY: `Key` requires `Reflect`, which guarantees that a bitwise copy is an independent value.
        unsafe { keys.read(Work::new(&mut memory, BOUNDS - 1).key_at) }
    }

    /// The value at each of the table's `N` places. `lists` has the values of each entry that is a list,
    /// or is empty if none is. Each other entry has the next of `written`.
    pub const fn values<V, const N: usize>(
        &self,
        mut written: &[V],
        lists: &[Option<&[V]>],
        _: Abandoned,
    ) -> [V; N] {
        let mut values = Addresses::NONE;
        each!(entry in 0, lists.len() => {
            let (own, rest) = written.split_at(lists[entry].is_none() as usize);
            values.extend(if let Some(list) = lists[entry] { list } else { own });
            written = rest;
        });
        values.extend(written);
        // SAFETY: Whoever made the `Abandoned` has guaranteed that the values may be copied.
        unsafe { values.read(&self.value_at) }
    }
}

/// The first `N` items of some slices. A faulty table has room for none.
struct Addresses<'a, T, const N: usize> {
    items: [Option<&'a T>; N],
    len: usize,
}

impl<'a, T, const N: usize> Addresses<'a, T, N> {
    const NONE: Self = Self { items: [None; N], len: 0 };

    const fn extend(&mut self, mut items: &'a [T]) {
        while let ([item, rest @ ..], true) = (items, self.len < N) {
            self.items[self.len] = Some(item);
            (items, self.len) = (rest, self.len + 1);
        }
    }

    /// Copies of the items with these `numbers`.
    ///
    /// # Safety
    ///
    /// It must be sound to make bitwise copies of the items.
    const unsafe fn read(&self, numbers: &[u32]) -> [T; N] {
        let mut copies = [const { MaybeUninit::<T>::uninit() }; N];
        each!(i in 0, N => {
            let Some(item) = self.items[numbers[i] as usize] else { panic!("an entry is missing") };
            // SAFETY: `item` is a reference, so it is valid and aligned, and `MaybeUninit<T>` has the layout of
            // `T`. The caller guarantees that the item may be copied.
            copies[i] = unsafe { ptr::read((item as *const T).cast()) };
        });
        // SAFETY: The loop has initialised all `N` copies. `MaybeUninit` drops nothing, so the result is their
        // only owner.
        unsafe { ptr::read((&raw const copies).cast()) }
    }
}
