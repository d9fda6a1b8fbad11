//! Gives a macro's literals a default type, which a declared type overrides.
//!
//! Each method is here twice. The compiler tries the one that takes `self` first, so that one settles a
//! type that is still unknown. The one that takes `&self` accepts the other types.

use core::marker::PhantomData;

use super::handle::Handle;

/// A key type beside `&str` that string literals can have.
#[diagnostic::on_unimplemented(
    message = "these keys are strings, but the declared key type is `{Self}`",
    label = "a string",
    note = "declare the keys as `&str` or `&[u8]`"
)]
pub trait WrittenAsString {}

impl WrittenAsString for &[u8] {}

impl Handle<&str> {
    /// Strings are `&str` by default.
    pub const fn strings(self) {}
}

impl<K: WrittenAsString> Handle<K> {
    /// They may be declared as bytes.
    pub const fn strings(&self) {}
}

/// The type of an array's elements.
pub struct Elements<T>(PhantomData<T>);

impl<T> Elements<T> {
    /// That of this array.
    pub const fn of(_: &[T]) -> Self {
        Self(PhantomData)
    }
}

/// An element that is not `u8`.
pub trait NotByte {}

macro_rules! not_bytes {
    ($($element:ty)*) => { $(impl NotByte for $element {})* };
}

not_bytes!(u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char bool);

impl Elements<u8> {
    /// Small integers are bytes by default.
    pub const fn default_to_bytes(self) {}
}

impl<T: NotByte> Elements<T> {
    /// They may be declared as any other element.
    pub const fn default_to_bytes(&self) {}
}
