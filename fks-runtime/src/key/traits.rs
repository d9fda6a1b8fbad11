//! The types that can be keys, and the types that can stand for them in a lookup.

use super::decoder::Decoder;
use super::reflect::Reflect;
use crate::format::component::Component;

/// A type that a table's keys can have.
///
/// These are `&str`, the integers, `char` and `bool`; arrays and slices of any of the last three;
/// tuples of up to twelve keys; and enums and structs with `#[derive(fks::Key)]`. Use the trait as a
/// bound, and implement it by the derive alone.
///
/// ```
/// fn count<K: fks::Key>(set: &fks::Set<K>, keys: &[K]) -> usize {
///     keys.iter().filter(|&key| set.contains(key)).count()
/// }
/// assert_eq!(count(&fks::fks_set!['a', 'b'], &['a', 'c']), 1);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a table",
    note = "keys are strings, bytes, integers, `char`, `bool`, arrays, slices and tuples of these, and types with `#[derive(fks::Key)]`"
)]
pub trait Key: Query<Self> + Reflect + Sized {
    /// The key as `const_get` takes it: `&str` for `&str`, `&u32` for `u32`, and what `fks::key!`
    /// makes for a tuple or a type of your own.
    type Constant<'a>: Reflect + Copy;

    #[doc(hidden)]
    fn decode(decoder: &mut Decoder<'static>) -> Option<Self>;

    /// A copy, which does not ask the user to derive `Clone`.
    #[doc(hidden)]
    fn duplicate(&self) -> Self;
}

/// A [`Key`] that can come back from a table whose bytes live for `'a`. Every key is one, unless it
/// borrows for longer than that, as a `&'static str` does.
///
/// ```
/// fn first<'a, K: fks::view::ViewKey<'a>>(bytes: &'a [u8]) -> Option<K> {
///     fks::SetView::from_bytes(bytes).ok()?.index(0)
/// }
/// let bytes = fks_build::Set::from_iter(["only"]).to_bytes().unwrap();
/// assert_eq!(first(&bytes), Some("only"));
/// ```
pub trait ViewKey<'a>: Key {
    /// [`Key::decode`] for any lifetime. One trait for both would be ambiguous in generic code.
    #[doc(hidden)]
    fn decode_borrowed(decoder: &mut Decoder<'a>) -> Option<Self>;
}

/// A type that can be looked up in a table with keys of type `K`.
///
/// Every key type is its own query, as is a reference to it. Strings and bytes can be asked with
/// anything that is `AsRef<[u8]>`, other arrays and slices likewise, and a tuple with a tuple of
/// queries.
///
/// ```
/// static ROUTES: fks::Set<(&str, u16)> = fks::fks_set![("http", 80), ("https", 443)];
/// assert!(ROUTES.contains(&(String::from("http"), 80)));
/// assert!(ROUTES.contains(&(b"https", 443)));
/// ```
#[diagnostic::on_unimplemented(
    message = "a table of `{K}` cannot be asked with `{Self}`",
    note = "for a `Cow`, a `Box`, an `Rc` or an `Arc`, pass what it points at: `&*key`"
)]
pub trait Query<K> {
    /// The whole query, unless it is a tuple.
    #[doc(hidden)]
    fn component(&self) -> Option<Component<'_>>;

    /// Calls `each` with every component. It is not generic, so that `dyn Query` is possible.
    #[doc(hidden)]
    #[inline(always)]
    fn each_component<'q>(&'q self, each: &mut dyn FnMut(Component<'q>)) {
        if let Some(component) = self.component() {
            each(component);
        }
    }
}
