//! The types that can be keys, and the types that can stand for them in a lookup.

use super::decoder::Decoder;
use super::reflect::Reflect;
use crate::format::component::Component;

/// A type that can be the key type of a table.
///
/// The trait is implemented for `&str`, the integers, `char` and `bool`; for arrays and slices of
/// integers, `char` or `bool`; and for tuples of up to twelve keys. To implement it for your own
/// struct or enum, use `#[derive(fks::Key)]`. Manual implementations are not supported.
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
    /// The argument type of `const_get` and the other `const_` lookups. It is `&str` for `&str`
    /// keys and `&u32` for `u32` keys. For tuples and derived keys, it is the result of
    /// `fks::key!`.
    type Constant<'a>: Reflect + Copy;

    #[doc(hidden)]
    fn decode(decoder: &mut Decoder<'static>) -> Option<Self>;

    /// A copy, which does not ask the user to derive `Clone`.
    #[doc(hidden)]
    fn duplicate(&self) -> Self;
}

/// A [`Key`] that a view can return when its bytes have the lifetime `'a`.
///
/// Every key type implements this trait unless it borrows for longer than `'a`. For example, a view
/// of a local `Vec` can return `&'a str`, but not `&'static str`.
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
/// A table can always be queried with its key type, or with a reference to that type. In addition,
/// string and byte string keys accept any `AsRef<[u8]>`, other arrays and slices accept any
/// `AsRef<[T]>`, and tuple keys accept a tuple of queries.
///
/// ```
/// static ROUTES: fks::Set<(&str, u16)> = fks::fks_set![("http", 80), ("https", 443)];
/// assert!(ROUTES.contains(&(String::from("http"), 80)));
/// assert!(ROUTES.contains(&(b"https", 443)));
/// ```
#[diagnostic::on_unimplemented(
    message = "a table of `{K}` cannot be queried with `{Self}`",
    note = "for a `Cow`, a `Box`, an `Rc` or an `Arc`, dereference it first: `&*key`"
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
