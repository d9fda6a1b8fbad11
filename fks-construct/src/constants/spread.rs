//! `..LIST`: takes a constant list apart into arrays, and joins arrays.

#![allow(unsafe_code)]

use core::mem::{ManuallyDrop, MaybeUninit, forget};
use core::{ptr, slice};

use fks_runtime::Key;

use crate::limits::MAX_CONSTANT_KEYS;
use crate::support::each;

/// A type that can be spread. No other crate can name the trait.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot follow `..` in a table",
    label = "not an array or a slice",
    note = "`..` takes a constant array or slice of keys, or of `(key, value)` pairs for a map"
)]
pub trait List {
    type Item;
    const FORM: Form;
}

/// Where a [`List`] has its items. A `const fn` can read this, where it could not call a method.
pub enum Form {
    Array(usize),
    Reference(usize),
    Slice,
}

impl<T, const N: usize> List for [T; N] {
    type Item = T;
    const FORM: Form = Form::Array(N);
}

impl<T, const N: usize> List for &[T; N] {
    type Item = T;
    const FORM: Form = Form::Reference(N);
}

impl<T> List for &[T] {
    type Item = T;
    const FORM: Form = Form::Slice;
}

/// A list, held by value: a constant cannot borrow one that has atomics, or drop one that has `Drop`.
pub struct Spread<L>(ManuallyDrop<L>);

impl<L: List> Spread<L> {
    /// Takes `list`.
    pub const fn new(list: L) -> Self {
        Self(ManuallyDrop::new(list))
    }

    /// The items.
    pub const fn as_slice(&self) -> &[L::Item] {
        let list = &raw const self.0;
        // SAFETY: `ManuallyDrop` is transparent, so `list` is an aligned pointer to an `L`. Only this file can
        // implement `List`, and each `FORM` names its own type: an array, a reference to one, or a slice.
        unsafe {
            match L::FORM {
                Form::Array(len) => slice::from_raw_parts(list.cast(), len),
                Form::Reference(len) => slice::from_raw_parts(*list.cast(), len),
                Form::Slice => *list.cast(),
            }
        }
    }

    /// The number of items, which is the `N` of the methods below. A list that is too long is cut just past
    /// the limit, so that the compiler reports it without copying the rest.
    pub const fn count(&self) -> usize {
        let len = self.as_slice().len();
        if len > MAX_CONSTANT_KEYS { MAX_CONSTANT_KEYS + 1 } else { len }
    }

    /// The items, which are keys.
    pub const fn items<K: Key, const N: usize>(&self) -> [K; N]
    where
        L: List<Item = K>,
    {
        // SAFETY: The source is a reference to `N` keys, so it is valid and aligned. `Key` requires `Reflect`,
        // which guarantees that a bitwise copy is an independent value.
        unsafe { ptr::read(self.as_slice().first_chunk().expect("there are `N` items")) }
    }

    /// The key of each pair.
    pub const fn keys<K: Key, V, const N: usize>(&self) -> [K; N]
    where
        L: List<Item = (K, V)>,
    {
        let (pairs, mut keys) = (self.as_slice(), Joined::EMPTY);
        // SAFETY: The source is a reference to a key, which `Reflect` allows to be copied.
        each!(i in 0, N => { keys.push(unsafe { ptr::read(&pairs[i].0) }) });
        keys.into_array()
    }

    /// The value of each pair.
    ///
    /// # Safety
    ///
    /// Either the list must be a constant, or the copies must be immutable and only ever shared.
    pub const unsafe fn values<K, V, const N: usize>(&self) -> [V; N]
    where
        L: List<Item = (K, V)>,
    {
        let (pairs, mut values) = (self.as_slice(), Joined::EMPTY);
        // SAFETY: The source is a reference, so it is valid and aligned. The caller guarantees that the values
        // may be copied: every use of a constant is already a bitwise copy.
        each!(i in 0, N => { values.push(unsafe { ptr::read(&pairs[i].1) }) });
        values.into_array()
    }
}

/// An array that is being filled.
pub struct Joined<T, const N: usize> {
    items: [MaybeUninit<T>; N],
    len: usize,
}

impl<T, const N: usize> Joined<T, N> {
    const EMPTY: Self = Self { items: [const { MaybeUninit::uninit() }; N], len: 0 };

    /// An empty one, for items of the type that `model` has.
    pub const fn like<const M: usize>(model: [T; M]) -> Self {
        forget(model);
        Self::EMPTY
    }

    const fn push(&mut self, item: T) {
        self.items[self.len] = MaybeUninit::new(item);
        self.len += 1;
    }

    /// Appends `more`.
    #[must_use]
    pub const fn then<const M: usize>(mut self, more: [T; M]) -> Self {
        assert!(M <= N - self.len);
        // SAFETY: The assertion shows that `M` more items fit. `MaybeUninit<T>` has the size and the alignment
        // of `T`.
        unsafe { self.items.as_mut_ptr().add(self.len).cast::<[T; M]>().write(more) };
        self.len += M;
        self
    }

    /// The array, which must be full.
    pub const fn into_array(self) -> [T; N] {
        assert!(self.len == N);
        // SAFETY: The first `len` items are initialised, and the assertion shows that these are all of them.
        // `MaybeUninit` drops nothing, so the result is their only owner.
        unsafe { self.items.as_ptr().cast::<[T; N]>().read() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_of_list_gives_its_items() {
        let (array, reference) = (Spread::new([1u16, 2]), Spread::new(&[1u16, 2]));
        let slice = Spread::new(&[1u16, 2, 3][..2]);
        assert_eq!([array.as_slice(), reference.as_slice(), slice.as_slice()], [[1, 2]; 3]);
    }

    #[test]
    #[should_panic = "there are `N` items"]
    fn no_more_items_are_taken_than_there_are() {
        Spread::new(&[1u8, 2, 3][..2]).items::<u8, 3>();
    }

    #[test]
    #[should_panic = "assertion failed"]
    fn an_array_is_not_overfilled() {
        let _ = Joined::<u8, 2>::EMPTY.then([1]).then([2, 3]);
    }

    #[test]
    #[should_panic = "assertion failed"]
    fn an_array_is_not_read_before_it_is_full() {
        Joined::<u8, 2>::EMPTY.then([1]).into_array();
    }
}
