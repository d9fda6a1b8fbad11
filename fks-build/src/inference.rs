//! Makes Rust infer `u8` for the elements of `[1, 2]` and `Vec::new()`, as if no other list were a key or
//! a value. Build scripts rely on that.
//!
//! Rust has no default for a type that it infers. So each bound below has two proofs: one by a trait
//! object, which holds for `u8` alone, and one by an impl, which holds for any type. While the type is
//! open, the compiler must be brought to take the first, and each of its two trait solvers has its own
//! way. Neither way is a rule of the language, so `.ci/next-solver` tests the one that is not yet in use.

/// Holds for every `[T]`. If nothing has settled `T` yet, proving it settles `T` as `u8`.
pub trait BytesUnlessTyped {}

impl<T> BytesUnlessTyped for [T]
where
    GuessOfBytes: Guess<T, Proof = Proof>,
    dyn Choice<u8>: Choice<T>,
{
}

/// For the old solver, which takes an associated type from a trait object if it can. The next one
/// prefers neither proof, and so leaves `Proof` open for as long as `T` may yet become `u8`.
pub trait Guess<T> {
    type Proof;
}

impl<T, Any: ?Sized> Guess<T> for Any {
    type Proof = Proof;
}

type GuessOfBytes = dyn Guess<u8, Proof = Proof>;

type Proof = for<'a> fn(&'a ());

/// For the next solver. The impl fails while the `Proof` of a [`Guess`] is open, which leaves the object.
///
/// The two types of the pair are the same once `P` is known. Until then `P` would have to contain
/// itself, which the solver refuses instead of waiting. It prints a `WARN` line as it does.
pub trait Choice<T> {}

impl<T, P, Any: ?Sized> Choice<T> for Any
where
    GuessOfBytes: Guess<T, Proof = P>,
    (P, for<'a> fn(<P as Lend<'a>>::Unit)): Same,
{
}

/// A pair of one type.
pub trait Same {}

impl<T> Same for (T, T) {}

/// Spells `&'a ()` in a way that mentions `Self`.
pub trait Lend<'a> {
    type Unit;
}

impl<'a, T> Lend<'a> for T {
    type Unit = &'a ();
}
