//! The pieces that a key is stored as. `"ssh"` has one component, and `("ssh", 22)` has two.

use super::key_type::Scalar;
use crate::load;

/// A key that is not a tuple, or a field of one.
#[derive(Clone, Copy, Debug)]
pub enum Component<'a> {
    /// The value, whatever its type. A `u128` keeps its bits.
    Integer(i128),
    /// The bytes.
    Text(&'a [u8]),
    /// An array or a slice of other scalars than `u8`.
    Numbers(Numbers<'a>),
}

impl<'a> Component<'a> {
    /// The elements of a text, an array or a slice.
    #[inline]
    pub const fn numbers(self) -> Option<Numbers<'a>> {
        match self {
            Self::Integer(_) => None,
            Self::Text(memory) => Some(Numbers { memory, of: Scalar::U8 }),
            Self::Numbers(numbers) => Some(numbers),
        }
    }
}

/// Scalars as they lie in memory.
#[derive(Clone, Copy, Debug)]
pub struct Numbers<'a> {
    /// Their bytes, in the target's order.
    pub memory: &'a [u8],
    /// Their type.
    pub of: Scalar,
}

impl Numbers<'_> {
    /// How many there are.
    #[inline]
    pub const fn count(&self) -> usize {
        self.memory.len() / self.of.size()
    }

    /// The value of number `i`.
    #[inline]
    pub const fn get(&self, i: usize) -> i128 {
        let (size, signed) = (self.of.size(), self.of.is_signed());
        if cfg!(target_endian = "little") {
            return joined(load::halves(self.memory, i * size, size as u8, signed));
        }
        let (mut value, mut byte) = (0, 0);
        while byte < size {
            let next = self.memory[i * size + byte];
            value =
                if byte == 0 && signed { next as i8 as i128 } else { value << 8 | next as i128 };
            byte += 1;
        }
        value
    }

    /// Whether each would fit a byte. Such numbers are the same key as those bytes, since a macro
    /// that sees `[1, 2]` cannot tell which they are.
    #[inline]
    pub const fn are_bytes(&self) -> bool {
        let mut i = 0;
        while i < self.count() {
            let [low, high] = halves(self.get(i));
            if low >> 8 | high != 0 {
                return false;
            }
            i += 1;
        }
        true
    }
}

/// The low and the high half. The runtime adds and compares nothing wider, as LLVM gets 128-bit sums
/// and comparisons wrong on AVR.
#[inline(always)]
pub const fn halves(integer: i128) -> [u64; 2] {
    [integer as u64, (integer >> 64) as u64]
}

/// The integer with these [`halves`].
#[inline(always)]
pub const fn joined([low, high]: [u64; 2]) -> i128 {
    (high as i128) << 64 | low as i128
}
