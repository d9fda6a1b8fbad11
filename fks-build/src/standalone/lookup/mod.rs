//! The lookups of standalone modules, each beside the code that fills its arrays.
//!
//! The first `impl Table` block of each file is a *template*. It is compiled here, where it hashes
//! the keys and verifies the finished table, and [`specialise`](super::specialise) copies its text
//! into the module. A template must therefore keep to Rust 1.56 and must not be able to panic.

mod blocks;
mod integers;
mod packed;
mod placement;
mod ranges;
mod records;

pub use placement::Hashing;
pub use ranges::Ranges;

/// The files that hold the templates.
pub const TEMPLATES: [&str; 5] = [
    include_str!("integers.rs"),
    include_str!("packed.rs"),
    include_str!("placement.rs"),
    include_str!("ranges.rs"),
    include_str!("records.rs"),
];

/// Any integer or `char` key. In a module, this is the key's own type, which `as` converts alike.
pub type Key = i128;

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// The paths that a table needs. A module has only those.
        #[derive(Clone, Copy, Default)]
        pub struct Choices {
            $($(#[$doc])* pub $name: bool,)*
        }

        impl Choices {
            /// The choice that a template spells `self.with.name`.
            pub fn named(&self, name: &str) -> bool {
                match name {
                    $(stringify!($name) => self.$name,)*
                    _ => unreachable!("the templates compile, so `{name}` is a field"),
                }
            }
        }
    };
}

choices! {
    ignored_case,
    compact,
    /// The fallback, for keys on which the fast hash fails.
    universal_hash,
    /// Whether a compact table has too many keys for a hash of 32 bits.
    two_hashes,
    /// Whether the key type has more than 32 bits.
    wide_keys,
    /// Whether an integer is hashed as a string of bytes.
    hashed_bytes,
    /// Whether some key has one to three bytes.
    tiny_keys,
    /// Whether some key has one byte. If none has, tiny keys are read in pairs, which is faster.
    single_bytes,
    /// Whether some short key has over 8 bytes.
    medium_keys,
    short_keys,
    long_keys,
    /// Whether keys of up to 31 bytes are short.
    middles,
    /// Whether all keys are long and of the same length, and so need no records.
    one_length,
    two_levels,
    three_levels,
    /// Whether the first characters also have an array of their own.
    direct,
}

/// Everything that a lookup can read. A module has the fields that its own lookup reads, as
/// constants and statics whose element types are as narrow as their values allow.
#[derive(Default)]
pub struct Table {
    pub with: Choices,
    pub seeds: [u64; 2],
    pub shift: u32,
    pub window: u32,
    pub last: u32,
    pub buckets: Vec<u32>,
    pub records: Vec<u128>,
    pub middles: Vec<u128>,
    pub longest_short: usize,
    pub bytewise: usize,
    pub keys: Vec<Key>,
    pub longest: usize,
    pub bounds: Vec<u32>,
    pub pool: Vec<u8>,
    pub first: u64,
    pub end: u32,
    pub word_bits: u32,
    pub direct: Vec<u32>,
    pub top: Vec<u32>,
    pub middle: Vec<u32>,
    pub middle_len: u32,
    pub middle_step: u32,
    pub leaves: Vec<u32>,
    pub leaf_len: u32,
    pub leaf_step: u32,
}

/// The bytes of the narrowest unsigned type that holds `largest`.
pub fn width(largest: usize) -> usize {
    fks_construct::width(largest as u64).max(1).into()
}

/// The bytes of the narrowest unsigned type that holds all of `numbers`.
pub fn element_width(numbers: &[u32]) -> usize {
    width(numbers.iter().copied().max().unwrap_or(0) as usize)
}
