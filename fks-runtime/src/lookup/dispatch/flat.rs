//! A tuple on its way to a table's function, whose type cannot name that of the query.
//!
//! ```text
//! (7u8, "ssh", 22u16)   travels as   texts: ["ssh"]   words: [0x0016_0007]
//! ```
//!
//! Both ends know the keys' type, so no field needs a tag, and most tuples fit in registers.

use core::marker::PhantomData;

use crate::format::component::{Component, halves, joined};
use crate::format::fields::Fields;
use crate::format::key_type::KeyType;
use crate::key::reflect::Reflect;
use crate::key::traits::Query;
use crate::lookup::tuple::Tuple;

/// Where a field travels.
#[derive(Clone, Copy)]
enum Position {
    Text(usize),
    /// Among the words, from byte `at`. It is aligned to its size, so only a 128-bit integer takes two.
    Integer {
        at: usize,
        size: usize,
        signed: bool,
    },
}

/// The positions of a key type's fields.
pub struct Positions {
    positions: [Option<Position>; Fields::MAX],
    /// How many texts there are.
    pub texts: usize,
    /// How many bytes the integers take.
    pub bytes: usize,
}

impl Positions {
    /// For a type of at most [`Fields::MAX`] components.
    #[inline]
    pub const fn of(key: &KeyType) -> Self {
        let (mut all, mut i) = (Self { positions: [None; Fields::MAX], texts: 0, bytes: 0 }, 0);
        while i < key.components() && i < Fields::MAX {
            all.positions[i] = Some(match key.scalar(i) {
                Some(scalar) => {
                    let (size, signed) = (scalar.size(), scalar.is_signed());
                    all.bytes = all.bytes.next_multiple_of(size) + size;
                    Position::Integer { at: all.bytes - size, size, signed }
                }
                None => {
                    all.texts += 1;
                    Position::Text(all.texts - 1)
                }
            });
            i += 1;
        }
        all
    }
}

/// The fields of a query for keys of type `K`, in arrays or slices.
pub struct Flat<K, T, W> {
    pub texts: T,
    pub words: W,
    key: PhantomData<fn() -> K>,
}

impl<K, T: Copy, W: Copy> Clone for Flat<K, T, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, T: Copy, W: Copy> Copy for Flat<K, T, W> {}

impl<K: Reflect, T, W> Flat<K, T, W> {
    const POSITIONS: &'static [Option<Position>; Fields::MAX] = &Positions::of(&K::TYPE).positions;

    #[inline(always)]
    pub fn new(texts: T, words: W) -> Self {
        Self { texts, words, key: PhantomData }
    }
}

impl<'q, K: Reflect, const T: usize, const W: usize> Flat<K, [&'q [u8]; T], [u64; W]> {
    /// Flattens `query`. The arrays must have room for [`Positions::texts`] and [`Positions::bytes`].
    #[inline(always)]
    pub fn of<Q: Query<K> + ?Sized>(query: &'q Q) -> Self {
        // rustc does not inline a call through a pointer. So LLVM simplifies `flatten` once, and then inlines
        // the result into each lookup.
        (const { Self::flatten as fn(&'q Q) -> Self })(query)
    }

    #[inline]
    fn flatten<Q: Query<K> + ?Sized>(query: &'q Q) -> Self {
        let (mut flat, mut field) = (Self::new([&[]; T], [0; W]), 0);
        query.each_component(&mut flat.filler(&mut field));
        flat
    }

    /// Puts each component that it is given in the position of the next field.
    #[inline(always)]
    fn filler(&mut self, field: &mut usize) -> impl FnMut(Component<'q>) {
        #[inline(always)]
        move |component| {
            match (Self::POSITIONS[*field], component) {
                (Some(Position::Text(at)), Component::Text(text)) => self.texts[at] = text,
                (Some(Position::Integer { at, size: 16, .. }), Component::Integer(value)) => {
                    [self.words[at / 8], self.words[at / 8 + 1]] = halves(value);
                }
                (Some(Position::Integer { at, size, .. }), Component::Integer(value)) => {
                    let bits = value as u64 & u64::MAX >> (64 - 8 * size);
                    self.words[at / 8] |= bits << (at % 8 * 8);
                }
                _ => {}
            }
            *field += 1;
        }
    }
}

impl<'q, K: Reflect, T: AsRef<[&'q [u8]]>, W: AsRef<[u64]>> Flat<K, T, W> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field(&self, position: Position) -> Component<'q> {
        let word = |at: usize| self.words.as_ref().get(at / 8).copied().unwrap_or(0);
        match position {
            Position::Text(at) => {
                Component::Text(self.texts.as_ref().get(at).copied().unwrap_or(&[]))
            }
            Position::Integer { at, size: 16, .. } => {
                Component::Integer(joined([word(at), word(at + 8)]))
            }
            Position::Integer { at, size, signed } => {
                let bits = word(at) >> (at % 8 * 8);
                Component::Integer(joined(crate::load::cut(bits, size as u8, signed)))
            }
        }
    }
}

impl<'q, K: Reflect, T: AsRef<[&'q [u8]]> + Copy, W: AsRef<[u64]> + Copy> Tuple for Flat<K, T, W> {
    /// Unrolled, so that each field's code is that of its own type and cell.
    #[inline(always)]
    fn each(&self, mut each: impl FnMut(Component<'_>)) {
        macro_rules! unrolled {
            ($($i:literal)*) => {$(
                if let Some(position) = const { Self::POSITIONS[$i] } {
                    each(self.field(position));
                }
            )*};
        }
        unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    }
}
