//! Lookups of many keys in a table that has no key to compare, so that only a value is far away.

use core::iter::FusedIterator;

use crate::lookup::table::Found;

/// How many values are on their way at once. A small target has no cache to gain by.
const AHEAD: usize = if usize::BITS < 64 { 1 } else { 16 };

/// What `answer` makes of the lookup of each of `keys`. `start` looks a key up some turns earlier, and
/// prefetches its value.
#[inline(always)]
pub fn ahead<Q, T>(
    keys: &[Q],
    start: impl Fn(&Q) -> Found,
    answer: impl Fn(Found) -> T,
) -> impl ExactSizeIterator<Item = T> + FusedIterator {
    let mut ring = [Found::MISS; AHEAD];
    ring.iter_mut().zip(keys).for_each(|(found, key)| *found = start(key));
    Ahead { keys, ring, next: 0, start, answer }
}

struct Ahead<'q, Q, S, A> {
    keys: &'q [Q],
    /// The lookups of the keys from `next` on.
    ring: [Found; AHEAD],
    next: usize,
    start: S,
    answer: A,
}

impl<Q, T, S: Fn(&Q) -> Found, A: Fn(Found) -> T> Iterator for Ahead<'_, Q, S, A> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        self.keys.get(self.next)?;
        let found = self.ring[self.next % AHEAD];
        if let Some(key) = self.keys.get(self.next + AHEAD) {
            self.ring[self.next % AHEAD] = (self.start)(key);
        }
        self.next += 1;
        Some((self.answer)(found))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.keys.len() - self.next;
        (len, Some(len))
    }
}

impl<Q, T, S: Fn(&Q) -> Found, A: Fn(Found) -> T> ExactSizeIterator for Ahead<'_, Q, S, A> {}
impl<Q, T, S: Fn(&Q) -> Found, A: Fn(Found) -> T> FusedIterator for Ahead<'_, Q, S, A> {}
