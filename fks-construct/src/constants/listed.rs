//! What a macro passes on.

#![allow(unsafe_code)]

use fks_runtime::__private::{Component, Content, KeyType, Kind, Reflect, Reflected, Scalar};
use fks_runtime::Key;

use crate::input::{Random, Request};
use crate::limits::MAX_CONSTANT_KEYS;
use crate::support::{each, equal};

/// A table whose keys only the compiler can evaluate.
pub struct Constants {
    /// The keys, as the source lists them.
    pub listed: &'static [Listed],
    /// Each of those as it was written, for messages.
    pub names: &'static [&'static str],
    /// Whether any key was written as a tuple, and so is listed field by field.
    pub tuples: bool,
    /// Whether the keys have values.
    pub map: bool,
    /// The macro that the keys come from.
    pub caller: Caller,
    /// The options.
    pub request: Request,
    /// The random bytes.
    pub random: Random<'static>,
}

/// A macro that has the compiler build its table.
#[derive(Clone, Copy)]
pub enum Caller {
    /// `fks_map!` and its kin, whose values stay in the order of the source.
    Procedural,
    /// `const_map!` or `const_set!`, which give the table that a procedural macro would have built.
    Declarative {
        /// Whether that macro would have seen the value of every key.
        literals: bool,
    },
}

/// One key, or all those of a list.
#[derive(Clone, Copy)]
pub struct Listed {
    /// A key's pieces, each of one or more components.
    pieces: &'static [Reflected<'static>],
    /// A list's first key, and the bytes from each to the next.
    spread: Option<(Reflected<'static>, usize)>,
    pub(super) count: usize,
    /// The list again, if it has one of the usual types.
    pub(super) plain: Plain,
    /// 1 for each key that has the value of the one before it. Any beyond the end have their own.
    pub(super) alternatives: &'static [u8],
    /// What messages call each key of a run.
    pub(super) names: &'static [&'static str],
}

/// A list that can be read without reflection, in a tenth of the interpreter's steps.
#[derive(Clone, Copy)]
pub(super) enum Plain {
    Texts(&'static [&'static [u8]]),
    /// Integers that were written without a suffix.
    Integers(&'static [i128]),
    Other,
}

impl Listed {
    /// The key with these pieces.
    #[inline]
    pub const fn key(pieces: &'static [Reflected<'static>], alternative: bool) -> Self {
        let alternatives: &[u8] = if alternative { &[1] } else { &[] };
        Self { pieces, spread: None, count: 1, plain: Plain::Other, alternatives, names: &[] }
    }

    /// The keys of a list.
    #[inline]
    pub const fn keys<K: Key>(list: &'static [K]) -> Self {
        /// Whether a list of `K` has the stride and at least the alignment of a list of `T`.
        const fn is_laid_out_as<K, T>() -> bool {
            size_of::<K>() == size_of::<T>() && align_of::<K>() >= align_of::<T>()
        }
        // SAFETY: The pointer is that of a static list of keys. If the list is empty, `piece` never returns it.
        let first = unsafe { Reflected::at::<K>(list.as_ptr().cast()) };
        let list: *const [K] = list;
        // SAFETY: `Reflect` guarantees that each `K` starts with an immutable value of the type that `K::TYPE`
        // names. The guards show that the list also has that type's stride and alignment. The Rust Reference
        // gives `&str` the layout of `&[u8]`, and every `u128` is a valid `i128`.
        let plain = unsafe {
            match K::TYPE {
                KeyType::Str | KeyType::Slice(Scalar::U8) if is_laid_out_as::<K, &[u8]>() => {
                    Plain::Texts(&*(list as *const [&[u8]]))
                }
                KeyType::Scalar(Scalar::I128 | Scalar::U128) if is_laid_out_as::<K, i128>() => {
                    Plain::Integers(&*(list as *const [i128]))
                }
                _ => Plain::Other,
            }
        };
        Self {
            pieces: &[],
            plain,
            spread: Some((first, size_of::<K>())),
            count: list.len(),
            alternatives: &[],
            names: &[],
        }
    }

    /// Keys that were written one by one. `alternatives` has 1 for each that has the value of the one
    /// before it.
    #[inline]
    pub const fn run<K: Key>(
        keys: &'static [K],
        names: &'static [&'static str],
        alternatives: &'static [u8],
    ) -> Self {
        Self { alternatives, names, ..Self::keys(keys) }
    }

    /// The same for keys that are their own names.
    #[inline]
    pub const fn texts(texts: &'static [&'static str], alternatives: &'static [u8]) -> Self {
        Self::run(texts, texts, alternatives)
    }

    #[inline]
    pub(super) const fn is_spread(&self) -> bool {
        self.spread.is_some()
    }

    /// The number of pieces in each key.
    #[inline]
    pub(super) const fn pieces(&self) -> usize {
        if self.is_spread() { 1 } else { self.pieces.len() }
    }

    /// Piece number `piece` of key number `key`.
    #[inline]
    pub(super) const fn piece(&self, key: usize, piece: usize) -> Reflected<'static> {
        assert!(key < self.count);
        match self.spread {
            // SAFETY: The list has `count` keys that are `stride` bytes apart, and `key` is below `count`.
            Some((first, stride)) => unsafe { first.step(key * stride) },
            None => self.pieces[piece],
        }
    }
}

/// What the keys of a table have in common.
pub(super) struct Census {
    pub kind: Kind,
    pub keys: usize,
    pub spreads: bool,
    pub numbers: bool,
    pub borrowed_numbers: bool,
}

impl Constants {
    #[inline]
    pub(super) const fn census(&self) -> Census {
        let mut census = Census {
            kind: Kind::Text,
            keys: 0,
            spreads: false,
            numbers: false,
            borrowed_numbers: false,
        };
        let (mut tuples, mut wide) = (self.tuples, false);
        each!(entry in 0, self.listed.len() => {
            let listed = &self.listed[entry];
            census.keys += listed.count;
            census.spreads |= listed.is_spread();
            tuples |= listed.pieces.len() > 1;
            each!(piece in 0, if listed.count > 0 { listed.pieces() } else { 0 } => {
                let of = listed.piece(0, piece).key_type();
                census.kind = of.kind();
                if of.has(Content::Numbers) {
                    census.numbers = true;
                    census.borrowed_numbers |= of.has(Content::BorrowedNumbers);
                    each!(key in 0, listed.count => {
                        wide |= matches!(listed.piece(key, piece).component(0), Component::Numbers(numbers) if !numbers.are_bytes());
                    });
                }
            });
        });
        if tuples || wide {
            census.kind = Kind::Tuple;
        }
        census
    }
}

/// A key, or a field of one, for [`Listed::key`].
#[inline]
pub const fn piece<K: Key>(key: &'static K) -> Reflected<'static> {
    Reflected::new(key)
}

/// Gives a type to integers that have none.
#[inline]
pub const fn wide<const N: usize>(integers: [i128; N]) -> [i128; N] {
    integers
}

/// The same for integers that are to be worked out as bytes. The table must still take them as
/// numbers, which the declared type may be made of.
#[inline]
pub const fn widened<const N: usize>(bytes: [u8; N]) -> [i128; N] {
    let mut integers = [0; N];
    each!(i in 0, N => { integers[i] = bytes[i] as i128 });
    integers
}

/// Whether each pair is the [`same_key`].
#[inline]
pub const fn same_keys<A: Key, B: Reflect, const N: usize>(a: &[A; N], b: &[B; N]) -> bool {
    let mut same = true;
    // A longer list is refused anyway.
    each!(i in 0, if N > MAX_CONSTANT_KEYS { 0 } else { N } => { same = same && same_key(&a[i], &b[i]) });
    same
}

/// Whether two values, perhaps of different types, are the same key.
#[inline]
pub const fn same_key<A: Key, B: Reflect>(a: &A, b: &B) -> bool {
    let (a, b) = (Reflected::new(a), Reflected::new(b));
    let components = a.key_type().components();
    let mut same = components == b.key_type().components();
    each!(component in 0, components => { same = same && same_component(a.component(component), b.component(component)) });
    same
}

#[inline]
pub(super) const fn same_component(a: Component<'_>, b: Component<'_>) -> bool {
    match (a, b) {
        (Component::Integer(a), Component::Integer(b)) => a == b,
        (Component::Text(a), Component::Text(b)) => equal(a, b, false),
        _ => {
            let (Some(a), Some(b)) = (a.numbers(), b.numbers()) else { return false };
            let mut same = a.count() == b.count();
            each!(i in 0, a.count() => { same = same && a.get(i) == b.get(i) });
            same
        }
    }
}

#[cfg(test)]
mod tests {
    use fks_runtime::__private::Decoder;
    use fks_runtime::Query;

    use super::*;

    /// Declares a key that describes itself as the `$inner` that it wraps.
    macro_rules! wrapper {
        (#[$repr:meta] $name:ident($inner:ty)) => {
            #[$repr]
            #[derive(Clone, Copy)]
            struct $name($inner);

            // SAFETY: The only field is plain data, and `repr(C)` puts it at offset zero.
            unsafe impl Reflect for $name {
                const TYPE: KeyType = <$inner>::TYPE;
            }

            impl Query<Self> for $name {
                fn component(&self) -> Option<Component<'_>> {
                    None
                }
            }

            impl Key for $name {
                type Constant<'a> = &'a Self;

                fn decode(_: &mut Decoder<'static>) -> Option<Self> {
                    None
                }

                fn duplicate(&self) -> Self {
                    *self
                }
            }
        };
    }

    #[test]
    fn a_list_is_plain_only_if_it_has_the_stride_and_the_alignment() {
        wrapper!(#[repr(C, align(64))] Padded(&'static str));
        wrapper!(
            #[repr(C, packed)]
            Packed(i128)
        );
        assert!(matches!(Listed::keys(&["a", "b"]).plain, Plain::Texts([b"a", b"b"])));
        assert!(matches!(Listed::keys(&[1i128]).plain, Plain::Integers([1])));
        assert!(matches!(Listed::keys(&[Padded("a")]).plain, Plain::Other));
        assert!(matches!(Listed::keys(&[Packed(1)]).plain, Plain::Other));
    }

    #[test]
    #[should_panic = "assertion failed"]
    fn no_key_is_read_past_the_list() {
        Listed::keys(&[1u8, 2]).piece(2, 0);
    }
}
