//! The types of keys, and how each makes a near miss.

use std::fmt::Debug;
use std::hash::Hash;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

/// How many variants an enum has. A `u8` key is the number of one.
pub const VARIANTS: u8 = 52;

pub trait Key: Copy + Debug + Eq + Hash + Send + Sync + 'static {
    /// A key that differs from this one a little, or by chance not at all.
    fn near(self, random: &mut ChaCha8Rng) -> Self;

    /// The same keys, with any text that they point to end to end in memory, as a lexer's input is.
    fn end_to_end(keys: Vec<Self>) -> Vec<Self> {
        keys
    }

    /// Copies a string into `buffer` in lower case. Any other key is returned unchanged.
    ///
    /// # Safety
    ///
    /// The result borrows from `buffer`, although its type does not say so. The caller must not use
    /// the result after `buffer` is changed or dropped.
    #[inline(always)]
    unsafe fn lowercased(self, _buffer: &mut [u8]) -> Self {
        self
    }

    /// The key as Rust code.
    fn literal(self) -> String {
        format!("{self:?}")
    }
}

impl Key for &'static str {
    /// With one letter changed, added or removed.
    fn near(self, random: &mut ChaCha8Rng) -> Self {
        let mut chars: Vec<_> = self.chars().collect();
        let at = random.random_range(0..chars.len());
        let letter = match self.is_ascii() {
            true => random.random_range('a'..='z'),
            false => *chars.choose(random).expect("a letter"),
        };
        match random.random_range(0..4) {
            0 => chars.insert(at, letter),
            1 if chars.len() > 1 => drop(chars.remove(at)),
            _ => chars[at] = letter,
        }
        String::from_iter(chars).leak()
    }

    fn end_to_end(keys: Vec<Self>) -> Vec<Self> {
        cut(keys.concat().leak(), keys.iter().map(|key| key.len()), str::split_at)
    }

    #[inline(always)]
    unsafe fn lowercased(self, buffer: &mut [u8]) -> Self {
        let lower = &mut buffer[..self.len()];
        lower.iter_mut().zip(self.bytes()).for_each(|(to, from)| *to = from.to_ascii_lowercase());
        // SAFETY: Changing the case of ASCII letters leaves UTF-8 valid, and the caller limits the lifetime.
        unsafe { std::str::from_utf8_unchecked(&*std::ptr::from_ref(lower)) }
    }
}

impl Key for &'static [u8] {
    fn near(self, random: &mut ChaCha8Rng) -> Self {
        flipped(self.to_vec(), random).leak()
    }

    fn end_to_end(keys: Vec<Self>) -> Vec<Self> {
        cut(keys.concat().leak(), keys.iter().map(|key| key.len()), <[u8]>::split_at)
    }

    fn literal(self) -> String {
        format!("b\"{}\"", self.escape_ascii())
    }
}

impl Key for [u8; 16] {
    fn near(self, random: &mut ChaCha8Rng) -> Self {
        flipped(self, random)
    }
}

impl Key for u8 {
    fn near(self, random: &mut ChaCha8Rng) -> Self {
        random.random_range(0..VARIANTS)
    }
}

macro_rules! integers {
    ($($type:ident: $bits:literal),*) => {$(
        impl Key for $type {
            fn near(self, random: &mut ChaCha8Rng) -> Self {
                self ^ 1 << random.random_range(0..$bits)
            }

            fn literal(self) -> String {
                format!("{self}{}", stringify!($type))
            }
        }
    )*};
}

// How many low bits a near miss may change. Firmware takes some `u32` sets as `u16`.
integers!(u16: 16, u32: 16, u128: 128);

impl<A: Key, B: Key> Key for (A, B) {
    fn near(self, random: &mut ChaCha8Rng) -> Self {
        if random.random() { (self.0.near(random), self.1) } else { (self.0, self.1.near(random)) }
    }

    fn end_to_end(keys: Vec<Self>) -> Vec<Self> {
        let (first, second) = keys.into_iter().unzip();
        A::end_to_end(first).into_iter().zip(B::end_to_end(second)).collect()
    }
}

fn flipped<B: AsMut<[u8]>>(mut key: B, random: &mut ChaCha8Rng) -> B {
    let bytes = key.as_mut();
    bytes[random.random_range(0..bytes.len())] ^= 1 << random.random_range(0..8);
    key
}

fn cut<T: ?Sized>(
    mut rest: &'static T,
    lengths: impl Iterator<Item = usize>,
    split: fn(&T, usize) -> (&T, &T),
) -> Vec<&'static T> {
    let next = |len| {
        let piece;
        (piece, rest) = split(rest, len);
        piece
    };
    lengths.map(next).collect()
}
