//! A tuple on its way to a table's function, whose type cannot name that of the query.
//!
//! ```text
//! (7u8, "ssh", 22u16)   travels as   texts: ["ssh"]   words: [0x0016_0007]
//! ```
//!
//! Both ends know the keys' type, so no field needs a tag, and most tuples fit in registers.

use core::marker::PhantomData;

use super::tuple::Tuple;
use crate::format::fields::Fields;
use crate::key::part::{Part, halves, joined};
use crate::key::reflect::Reflect;
use crate::key::traits::Query;
use crate::key::types::KeyType;

/// Where a field travels.
#[derive(Clone, Copy)]
enum Seat {
    Text(usize),
    /// Among the words, without straddling two that it need not.
    Integer {
        at: usize,
        size: usize,
        signed: bool,
    },
}

/// The seats of a key type's fields.
pub struct Seats {
    seats: [Option<Seat>; Fields::MAX],
    /// How many texts there are.
    pub texts: usize,
    /// How many bytes the integers take.
    pub bytes: usize,
}

impl Seats {
    /// For a type of at most [`Fields::MAX`] parts.
    #[inline]
    pub const fn of(key: &KeyType) -> Self {
        let (mut all, mut i) = (Self { seats: [None; Fields::MAX], texts: 0, bytes: 0 }, 0);
        while i < key.parts() && i < Fields::MAX {
            all.seats[i] = Some(match key.scalar(i) {
                Some(scalar) => {
                    let (_, size, signed) = scalar.facts();
                    all.bytes = all.bytes.next_multiple_of(size) + size;
                    Seat::Integer { at: all.bytes - size, size, signed }
                }
                None => {
                    all.texts += 1;
                    Seat::Text(all.texts - 1)
                }
            });
            i += 1;
        }
        all
    }
}

/// The fields of a query for keys of type `K`, in arrays or slices.
pub struct Plain<K, T, W> {
    pub texts: T,
    pub words: W,
    key: PhantomData<fn() -> K>,
}

impl<K, T: Copy, W: Copy> Clone for Plain<K, T, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K, T: Copy, W: Copy> Copy for Plain<K, T, W> {}

impl<K: Reflect, T, W> Plain<K, T, W> {
    const SEATS: &'static [Option<Seat>; Fields::MAX] = &Seats::of(&K::TYPE).seats;

    #[inline(always)]
    pub fn new(texts: T, words: W) -> Self {
        Self { texts, words, key: PhantomData }
    }
}

impl<'q, K: Reflect, const T: usize, const W: usize> Plain<K, [&'q [u8]; T], [u64; W]> {
    /// The arrays have room for [`Seats::texts`] and [`Seats::bytes`].
    #[inline(always)]
    pub fn of<Q: Query<K> + ?Sized>(query: &'q Q) -> Self {
        // Through a pointer rustc does not inline it, so LLVM folds it once and not in each lookup.
        (const { Self::seated as fn(&'q Q) -> Self })(query)
    }

    #[inline]
    fn seated<Q: Query<K> + ?Sized>(query: &'q Q) -> Self {
        let (mut plain, mut field) = (Self::new([&[]; T], [0; W]), 0);
        query.each_part(&mut plain.seater(&mut field));
        plain
    }

    #[inline(always)]
    fn seater(&mut self, field: &mut usize) -> impl FnMut(Part<'q>) {
        #[inline(always)]
        move |part| {
            match (Self::SEATS[*field], part) {
                (Some(Seat::Text(at)), Part::Text(text)) => self.texts[at] = text,
                (Some(Seat::Integer { at, size: 16, .. }), Part::Integer(value)) => {
                    [self.words[at / 8], self.words[at / 8 + 1]] = halves(value);
                }
                (Some(Seat::Integer { at, size, .. }), Part::Integer(value)) => {
                    let bits = value as u64 & u64::MAX >> (64 - 8 * size);
                    self.words[at / 8] |= bits << (at % 8 * 8);
                }
                _ => {}
            }
            *field += 1;
        }
    }
}

impl<'q, K: Reflect, T: AsRef<[&'q [u8]]>, W: AsRef<[u64]>> Plain<K, T, W> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field(&self, seat: Seat) -> Part<'q> {
        let word = |at: usize| self.words.as_ref().get(at / 8).copied().unwrap_or(0);
        match seat {
            Seat::Text(at) => Part::Text(self.texts.as_ref().get(at).copied().unwrap_or(&[])),
            Seat::Integer { at, size: 16, .. } => Part::Integer(joined([word(at), word(at + 8)])),
            Seat::Integer { at, size, signed } => {
                let bits = word(at) >> (at % 8 * 8);
                Part::Integer(joined(crate::format::load::cut(bits, size as u8, signed)))
            }
        }
    }
}

impl<'q, K: Reflect, T: AsRef<[&'q [u8]]> + Copy, W: AsRef<[u64]> + Copy> Tuple for Plain<K, T, W> {
    /// Unrolled, so that each field's code is that of its own type and cell.
    #[inline(always)]
    fn each(&self, mut each: impl FnMut(Part<'_>)) {
        macro_rules! unrolled {
            ($($i:literal)*) => {$(
                if let Some(seat) = const { Self::SEATS[$i] } {
                    each(self.field(seat));
                }
            )*};
        }
        unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    }
}
