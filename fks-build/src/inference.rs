//! Makes Rust infer `u8` for the elements of `[1, 2]` and `Vec::new()`, as if no other list were a key or
//! a value. Build scripts rely on that.

/// Holds for every `[T]`. If nothing has settled `T` yet, proving it settles `T` as `u8`.
pub trait BytesUnlessTyped {}

// rustc takes an associated type from a trait object if it can, and only then looks at the impl below.
impl<T> BytesUnlessTyped for [T] where dyn Guess<u8, Proof = ()>: Guess<T, Proof = ()> {}

pub trait Guess<T> {
    type Proof;
}

impl<T, Any: ?Sized> Guess<T> for Any {
    type Proof = ();
}
