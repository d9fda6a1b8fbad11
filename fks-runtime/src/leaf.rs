//! Tells a constant that is a text from one that is a number, where no trait method can be called.

/// A key type that `as i128` turns into its value.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of this key",
    label = "not a string, bytes, an integer, a `char`, a `bool` or an enum with `#[derive(fks::Key)]`",
    note = "a constant that is a tuple needs another key that is written as a tuple"
)]
pub trait Scalar {}

/// Tells a text from a scalar by which inherent method applies to its type.
///
/// Generated code calls `split`, and then `Part::either(text, scalar as i128)`.
pub struct Leaf<'a, T>(pub &'a T);

impl<'a, T: Scalar> Leaf<'a, T> {
    /// No text, and `key` itself, which need not be `Copy`.
    pub const fn split(self, key: T) -> (Option<&'a [u8]>, T) {
        (None, key)
    }
}

/// Applies where no inherent method does, only to fail with the message of [`Scalar`].
pub trait Unsupported<T> {
    /// Cannot be called.
    fn split(&mut self, key: T) -> (Option<&'static [u8]>, u8)
    where
        T: Scalar;
}

impl<T> Unsupported<T> for Leaf<'_, T> {
    fn split(&mut self, _key: T) -> (Option<&'static [u8]>, u8) {
        (None, 0)
    }
}

macro_rules! text_leaves {
    ($([$($generics:tt)*] $type:ty: |$key:ident| $bytes:expr;)*) => {$(
        impl<'a, $($generics)*> Leaf<'a, $type> {
            /// The key's bytes, and a stand-in for a scalar. Taking `&self` ranks this below the
            /// method for scalars, so a key with an error in it is not also ambiguous.
            pub const fn split<T: Copy>(&self, _key: T) -> (Option<&'a [u8]>, u8) {
                let $key = self.0;
                (Some($bytes), 0)
            }
        }
    )*};
}

text_leaves! {
    [] &str: |key| key.as_bytes();
    [] &[u8]: |key| key;
    [const N: usize] [u8; N]: |key| key;
    [const N: usize] &[u8; N]: |key| *key;
}
