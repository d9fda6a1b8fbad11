//! Universal families of hash functions.
//!
//! A family of functions onto `0..m` is *universal* if, for a function drawn at random, any two
//! distinct keys collide with probability at most 1/m. This module calls the m possible results
//! *cells*. To draw a function, supply a string of uniformly random bytes.
//!
//! ```
//! use fks::Family;
//!
//! let family = Family::DotProduct;
//! let cells = family.cells(100);
//! # let random_bytes = |n: usize| (0..n).map(|i| (i * i) as u8).collect::<Vec<_>>();
//! let function = random_bytes(family.random_len(16, cells));
//! assert!(family.hash(&function, b"key", cells).unwrap() < cells);
//! ```

use core::fmt;
use core::str::FromStr;

use crate::load;

/// The prime modulus of [`Family::CarterWegman`], 2⁶¹ − 1.
///
/// ```
/// assert_eq!(fks::family::PRIME, 2_305_843_009_213_693_951);
/// ```
pub const PRIME: u64 = (1 << 61) - 1;

/// A universal family of hash functions. Select one with a table's `family` option, or use it for a
/// hash table of your own.
///
/// Every family distinguishes keys that differ only in their length or in trailing zero bytes.
///
/// ```
/// static IDS: fks::Set<u32> = fks::fks_set![#![family = "linear"] 7, 1_000, 65_536];
/// assert!(IDS.contains(&1_000));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// The functions ((a·x + b) mod p) mod m, for any m. See [`carter_wegman`].
    CarterWegman,
    /// The functions M·x over GF(2), where M is a random bit matrix and m is a power of two. They
    /// need no hardware multiplier.
    Linear,
    /// The functions Σ aᵢ·kᵢ mod m, where m is prime and the kᵢ are the key's digits. A digit has
    /// 1, 2, 4 or 8 bits, and is always less than m.
    ///
    /// Each aᵢ is 32 random bits modulo m, which loosens the bound to 1/m + 2⁻³².
    DotProduct,
}

impl Family {
    /// All of the families.
    ///
    /// ```
    /// assert!(fks::Family::ALL.contains(&fks::Family::Linear));
    /// ```
    pub const ALL: &[Self] = &[Self::CarterWegman, Self::Linear, Self::DotProduct];

    /// Returns the name by which the `family` option selects this family.
    ///
    /// ```
    /// assert_eq!(fks::Family::DotProduct.name(), "dot-product");
    /// ```
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::CarterWegman => "carter-wegman",
            Self::Linear => "linear",
            Self::DotProduct => "dot-product",
        }
    }

    /// Returns the smallest number of cells that is at least `at_least` and for which the family is
    /// universal.
    ///
    /// The argument is clamped to the range from 1 to 2³¹ − 1.
    ///
    /// ```
    /// assert_eq!(fks::Family::Linear.cells(100), 128);
    /// assert_eq!(fks::Family::DotProduct.cells(100), 101);
    /// ```
    #[inline]
    pub const fn cells(self, at_least: u32) -> u32 {
        let mut cells = match at_least {
            0 => 1,
            1..0x8000_0000 => at_least,
            _ => 0x7FFF_FFFF,
        };
        match self {
            Self::CarterWegman => cells,
            Self::Linear => cells.next_power_of_two(),
            Self::DotProduct => {
                let mut divisor = 2;
                while divisor * divisor <= cells {
                    (cells, divisor) =
                        if cells % divisor == 0 { (cells + 1, 2) } else { (cells, divisor + 1) };
                }
                cells
            }
        }
    }

    /// Returns the number of random bytes needed to draw a function that hashes keys of up to
    /// `longest` bytes to `cells` cells.
    ///
    /// ```
    /// assert_eq!(fks::Family::CarterWegman.random_len(1_000, 64), 24);
    /// assert_eq!(fks::Family::Linear.random_len(9, 64), 60);
    /// ```
    #[inline]
    pub const fn random_len(self, longest: usize, cells: u32) -> usize {
        let per_byte = match self {
            Self::CarterWegman => return 24,
            Self::Linear => log2(cells),
            Self::DotProduct => 32 / digit_bits(cells),
        };
        longest.saturating_add(1).saturating_mul(per_byte as usize)
    }

    /// Hashes `key` to a number less than `cells`, using the function that the bytes of `random`
    /// select.
    ///
    /// `cells` should be a result of [`cells`](Self::cells). Returns `None` if `cells` is 0, or if
    /// `random` is shorter than [`random_len`](Self::random_len) requires for this key.
    ///
    /// ```
    /// let family = fks::Family::Linear;
    /// assert!(family.hash(&[0x5A; 12], b"key", 8).is_some());
    /// assert!(family.hash(&[0x5A; 12], b"longer", 8).is_none());
    /// ```
    #[inline]
    pub const fn hash(self, random: &[u8], key: &[u8], cells: u32) -> Option<u32> {
        if cells == 0 || random.len() < self.random_len(key.len(), cells) {
            return None;
        }
        Some(self.hash_folding(random, key, cells, false))
    }

    /// [`hash`](Self::hash) without its checks, and with ASCII letters in lower case if `fold`.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn hash_folding(self, random: &[u8], key: &[u8], cells: u32, fold: bool) -> u32 {
        if cells <= 1 {
            return 0;
        }
        match self {
            Self::CarterWegman => {
                let point = load::u64(random, 0) % PRIME;
                let a = 1 + load::u64(random, 8) % (PRIME - 1);
                let b = load::u64(random, 16) % PRIME;
                (affine::<PRIME>(a, polynomial::<PRIME>(point, key, fold), b) % cells as u64) as u32
            }
            Self::Linear => linear(random, key, cells, fold),
            Self::DotProduct => dot_product(random, key, cells, fold),
        }
    }
}

/// Parses a family's [`name`](Family::name).
///
/// ```
/// assert_eq!("linear".parse(), Ok(fks::Family::Linear));
/// ```
impl FromStr for Family {
    type Err = UnknownFamily;

    #[inline]
    fn from_str(name: &str) -> Result<Self, UnknownFamily> {
        Self::ALL.iter().copied().find(|family| family.name() == name).ok_or(UnknownFamily)
    }
}

/// The error from parsing a string that is not the name of a [`Family`].
///
/// ```
/// let error = "cubic".parse::<fks::Family>().unwrap_err();
/// assert_eq!(error.to_string(), "unknown family: use one of carter-wegman, linear, dot-product");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownFamily;

impl fmt::Display for UnknownFamily {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut before = "unknown family: use one of";
        for family in Family::ALL {
            write!(f, "{before} {}", family.name())?;
            before = ",";
        }
        Ok(())
    }
}

impl core::error::Error for UnknownFamily {}

/// Computes ((`a`·x + `b`) mod `P`) mod `cells`, for any prime `P` greater than 256.
///
/// The key is split into digits, each of as many bytes as always fit below `P`: seven for
/// [`PRIME`]. x is the value at `point` of the polynomial whose coefficients are the key's length
/// and its digits.
///
/// If `point` and `b` are uniform in `0..P` and `a` is uniform in `1..P`, two keys of at most d
/// digits and fewer than `P` bytes collide with probability at most 1/`cells` + d/`P`.
///
/// # Panics
///
/// Panics if `cells` is 0.
///
/// ```
/// // x = 1·10 + 7, and (3·17 + 5) mod 257 mod 10 = 6.
/// assert_eq!(fks::family::carter_wegman::<257>(10, 3, 5, &[7], 10), 6);
/// ```
pub const fn carter_wegman<const P: u64>(
    point: u64,
    a: u64,
    b: u64,
    key: &[u8],
    cells: u32,
) -> u32 {
    let x = polynomial::<P>(point % P, key, false);
    (affine::<P>(a % P, x, b % P) % cells as u64) as u32
}

/// (a·x + b) mod P, for operands below P.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn affine<const P: u64>(a: u64, x: u64, b: u64) -> u64 {
    if P != PRIME {
        return ((a as u128 * x as u128 + b as u128) % P as u128) as u64;
    }
    // By halves, as LLVM gets 128-bit sums wrong on AVR. In this field 2⁶¹ is 1, and 2⁶⁴ is 8.
    let (a1, a0, x1, x0) = (a >> 32, a & 0xFFFF_FFFF, x >> 32, x & 0xFFFF_FFFF);
    let (high, middle, low) = (a1 * x1, a1 * x0 + a0 * x1, a0 * x0);
    let sum = 8 * high + (middle >> 29) + ((middle << 32) & P) + (low >> 61) + (low & P) + b;
    let sum = (sum & P) + (sum >> 61);
    if sum >= P { sum - P } else { sum }
}

/// Out of line, because LLVM miscompiles this for AVR when it is unrolled over an integer key.
#[inline(never)]
const fn polynomial<const P: u64>(point: u64, key: &[u8], fold: bool) -> u64 {
    let digit_len = const {
        assert!(P > 256, "a digit must hold a byte");
        (P - 1).ilog2() as usize / 8
    };
    let (mut value, mut digit, mut i) = (key.len() as u64 % P, 0, 0);
    while i < key.len() {
        digit = digit << 8 | byte(key, i, fold) as u64;
        i += 1;
        if i % digit_len == 0 || i == key.len() {
            (value, digit) = (affine::<P>(value, point, digit), 0);
        }
    }
    value
}

/// Each bit of the hash is the parity of the key under one row of the matrix.
#[inline]
const fn linear(matrix: &[u8], key: &[u8], cells: u32, fold: bool) -> u32 {
    let rows = log2(cells) as usize;
    let (mut hash, mut row) = (0, 0);
    while row < rows {
        let (mut sum, mut at, mut i) = (0, row, 0);
        while i <= key.len() && at < matrix.len() {
            sum ^= matrix[at] & byte(key, i, fold);
            (at, i) = (at + rows, i + 1);
        }
        sum ^= sum >> 4;
        sum ^= sum >> 2;
        hash = hash << 1 | ((sum ^ (sum >> 1)) & 1) as u32;
        row += 1;
    }
    hash
}

#[inline]
const fn dot_product(mut factors: &[u8], key: &[u8], cells: u32, fold: bool) -> u32 {
    let bits = digit_bits(cells);
    let (mut sum, mut i) = (0u64, 0);
    while i <= key.len() {
        let (mut digits, mut left) = (byte(key, i, fold) as u64, 8);
        while let (&[a, b, c, d, ref rest @ ..], 1..) = (factors, left) {
            sum += u32::from_le_bytes([a, b, c, d]) as u64 * (digits & ((1 << bits) - 1));
            (factors, digits, left) = (rest, digits >> bits, left - bits);
        }
        if sum >> 63 != 0 {
            sum %= cells as u64;
        }
        i += 1;
    }
    (sum % cells as u64) as u32
}

/// Byte `i` of a key that ends in a 1, which sets it apart from itself with zeros appended.
#[inline(always)]
const fn byte(key: &[u8], i: usize, fold: bool) -> u8 {
    match i < key.len() {
        true if fold => key[i].to_ascii_lowercase(),
        true => key[i],
        false => 1,
    }
}

#[inline(always)]
const fn log2(cells: u32) -> u32 {
    (cells | 1).ilog2()
}

/// The widest digit that divides a byte and stays below `cells`.
#[inline(always)]
const fn digit_bits(cells: u32) -> u32 {
    match cells {
        256.. => 8,
        16.. => 4,
        4.. => 2,
        _ => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_by_halves_is_exact() {
        let edges = [0, 1, 0xFFFF_FFFF, 1 << 32, 0x1234_5678_9ABC_DEF1, 1 << 60, PRIME - 1];
        for [a, x, b] in
            edges.iter().flat_map(|&a| edges.iter().flat_map(move |&x| edges.map(|b| [a, x, b])))
        {
            let exact = (u128::from(a) * u128::from(x) + u128::from(b)) % u128::from(PRIME);
            assert_eq!(u128::from(affine::<PRIME>(a, x, b)), exact);
        }
    }

    #[test]
    fn a_dot_product_does_not_overflow() {
        extern crate std;
        let (len, prime) = (17_000_000, 1_000_003);
        let hash =
            Family::DotProduct.hash(&std::vec![0xFF; 4 * len + 4], &std::vec![0xFF; len], prime);
        assert_eq!(
            hash,
            Some((u128::from(u32::MAX) * (255 * len as u128 + 1) % u128::from(prime)) as u32)
        );
    }

    #[test]
    fn digits_are_as_wide_as_the_cells_allow() {
        let len = |cells| Family::DotProduct.random_len(0, cells);
        assert_eq!([3, 5, 13, 17, 251, 257].map(len), [32, 16, 16, 8, 8, 4]);
    }

    #[test]
    fn cells_round_up() {
        let cells = |family: Family| [0, 1, 2, 4, 25, 120, u32::MAX].map(|n| family.cells(n));
        assert_eq!(cells(Family::CarterWegman), [1, 1, 2, 4, 25, 120, (1 << 31) - 1]);
        assert_eq!(cells(Family::Linear), [1, 1, 2, 4, 32, 128, 1 << 31]);
        assert_eq!(cells(Family::DotProduct), [1, 1, 2, 5, 29, 127, (1 << 31) - 1]);
    }

    #[test]
    fn each_family_computes_its_formula() {
        // Rows 0b0110 and 0b0011 of the key's byte, and 0 and 1 of the closing 1.
        let linear = |key| Family::Linear.hash(&[0b0110, 0b0011, 0, 1], &[key], 4);
        assert_eq!([0b0100, 0b0010, 0b0110].map(linear), [Some(0b11), Some(0b10), Some(0b00)]);
        let factors = [300u32, 5, 7].map(u32::to_le_bytes);
        assert_eq!(
            Family::DotProduct.hash(factors.as_flattened(), &[2, 3], 257),
            Some((600 + 15 + 7) % 257)
        );
        let nibbles = [3u32, 5, 7, 11].map(u32::to_le_bytes);
        assert_eq!(
            Family::DotProduct.hash(nibbles.as_flattened(), &[0x21], 17),
            Some((3 + 10 + 7) % 17)
        );

        let (random, key) =
            ([PRIME + 9, PRIME + 3, PRIME + 5].map(u64::to_le_bytes), b"two digits");
        let expected = carter_wegman::<PRIME>(9, 5, 5, key, 1_000);
        assert_eq!(Family::CarterWegman.hash(random.as_flattened(), key, 1_000), Some(expected));
        assert_eq!(Family::CarterWegman.hash(random.as_flattened(), key, 0), None);
        let given = |len| Family::CarterWegman.hash(&[1; 25][..len], key, 9).is_some();
        assert_eq!([23, 24, 25].map(given), [false, true, true]);
        // Parameters beyond the field are reduced, also where the arithmetic relies on it.
        let [point, a, b] = [7 * PRIME + 9, 8 * PRIME + 5, 8 * PRIME + 5];
        assert_eq!(carter_wegman::<PRIME>(point, a, b, key, 1_000), expected);
        assert_eq!(
            carter_wegman::<257>(10, 3, 5, &[7, 200], 100),
            (3 * (200 + 70 + 200) + 5) % 257 % 100
        );
    }
}
