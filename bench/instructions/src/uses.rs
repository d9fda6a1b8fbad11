//! The branches that are mispredicted in each usual use of a value, where hits and misses mix.
//!
//! A caller that branches on the answer mispredicts half of its queries, and one that selects next to none.
//! Each table is asked from all the loops, as in a real program, where it is therefore not inlined.

use std::borrow::Borrow;
use std::error::Error;
use std::hint::black_box;

use fks::{KeylessMapView, MapView};
use instructions::{BYTES, INTEGERS, KEYLESS, KEYWORDS, NAMES, WORDS, constants};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::callgrind::{self, end_of_count};

const QUERIES: usize = 4_000;

/// The most mispredictions in 100 queries. A branch on the answer makes about 50.
const LIMIT: usize = 15;

const USES: [&str; 6] =
    ["`unwrap_or`", "`map_or`", "`match`", "`if let`", "`is_some_and`", "as an iterator"];

const TABLES: [&str; 14] = [
    "keywords",
    "names",
    "names, to `u8`",
    "names, to `u64`",
    "integers",
    "names in a `const`",
    "integers in a `const`",
    "names in another module",
    "a keyless map",
    "names by `&Map`",
    "a view",
    "a keyless view",
    "an owned map",
    "an owned map of integers",
];

/// Runs a loop for each of [`USES`]. `$get` gives an `Option` of a value, or of a reference to one.
macro_rules! each_use {
    ($queries:expr, $table:ident: $type:ty = $given:expr, |$key:ident: $key_type:ty| -> $value:ty { $get:expr }) => {
        each_use!(@loops $queries, $table: $type = $given, $key: $key_type, sum: [
            sum += $get.map(widened::<$value>).unwrap_or(9),
            sum += $get.map_or(0, |value| widened::<$value>(value) + 1),
            sum += match $get {
                Some(value) => 3 * widened::<$value>(value),
                None => 7,
            },
            if let Some(value) = $get {
                sum += widened::<$value>(value);
            },
            sum += u64::from($get.is_some_and(|value| widened::<$value>(value) % 2 == 0)),
            sum += $get.into_iter().map(widened::<$value>).sum::<u64>()
        ]);
    };
    (@loops $queries:expr, $table:ident: $type:ty = $given:expr, $key:ident: $key_type:ty, $sum:ident: [$($use:expr),*]) => {$({
        #[inline(never)]
        fn ask($table: $type, queries: &[$key_type]) -> u64 {
            let mut $sum = 0;
            for $key in queries {
                $use;
            }
            $sum
        }
        black_box(black_box(ask as fn($type, &[$key_type]) -> u64)($given, $queries));
        end_of_count();
    })*};
}

/// A value, or a reference to one, as a `u64`.
#[inline(always)]
fn widened<V: Copy + Into<u64>>(value: impl Borrow<V>) -> u64 {
    (*value.borrow()).into()
}

mod nearby {
    pub static NAMES: fks::Map<&str, u32> = fks::include_table!("names");
}

/// Keys and other queries in random order. A miss is a key with one bit changed.
fn mixed<K: Copy>(keys: impl Iterator<Item = K>, miss: impl Fn(K) -> K) -> Vec<K> {
    let (keys, mut random) = (Vec::from_iter(keys), ChaCha8Rng::seed_from_u64(0));
    let query = |_| {
        let key = *keys.choose(&mut random).expect("some keys");
        if random.random() { key } else { miss(key) }
    };
    (0..QUERIES).map(query).collect()
}

/// Asks each of [`TABLES`].
pub fn run() {
    let capital = |key: &'static str| &*(key[..1].to_uppercase() + &key[1..]).leak();
    let (keywords, names) = (&mixed(KEYWORDS.keys(), capital), &mixed(NAMES.keys(), capital));
    let integers = &mixed(INTEGERS.keys(), |key| key ^ 1 << (key % 31));
    macro_rules! generated {
        ($($queries:ident $key:ty, $value:ty: $table:path;)*) => {$(
            each_use!($queries, _none: () = (), |key: $key| -> $value { $table.get(key) });
        )*};
    }
    generated! {
        keywords &str, u32: KEYWORDS;
        names &str, u32: NAMES;
        names &str, u8: BYTES;
        names &str, u64: WORDS;
        integers u32, u32: INTEGERS;
        names &str, u32: constants::NAMES;
        integers u32, u32: constants::INTEGERS;
        names &str, u32: nearby::NAMES;
        names &str, u32: KEYLESS;
    }
    macro_rules! given {
        ($($queries:ident $key:ty: $type:ty = $table:expr;)*) => {$(
            let given: &$type = &$table;
            each_use!($queries, table: &$type = given, |key: $key| -> u32 { table.get(key) });
        )*};
    }
    let map = || fks_build::Map::from_iter(NAMES.keys().zip(1u32..));
    let keyless = fks_build::KeylessMap::from_iter(NAMES.keys().zip(1u32..));
    let [file, keyless] =
        [map().to_bytes(), keyless.to_bytes()].map(|file| file.expect("distinct keys"));
    let numbered = fks_build::Map::from_iter(INTEGERS.keys().zip(1u32..));
    given! {
        names &str: fks::Map<&str, u32> = NAMES;
        names &str: MapView<&str, u32> = MapView::from_bytes(&file).expect("a saved map");
        names &str: KeylessMapView<&str, u32> = KeylessMapView::from_bytes(&keyless).expect("a saved map");
        names &str: fks_build::OwnedMap<&str, u32> = map().build().expect("distinct keys");
        integers u32: fks_build::OwnedMap<u32, u32> = numbered.build().expect("distinct keys");
    }
}

pub fn report() -> Result<usize, Box<dyn Error>> {
    let counts = callgrind::counts("uses", TABLES.len() * USES.len())?;
    println!("\n| mispredictions in 100 queries, of at most {LIMIT} | {} |", USES.join(" | "));
    println!("|---|{}", "---:|".repeat(USES.len()));
    let mut over = 0;
    for (title, counts) in TABLES.iter().zip(counts.chunks(USES.len())) {
        print!("| {title} |");
        for count in counts {
            let share = 100 * count.mispredictions / QUERIES;
            let bold = if share > LIMIT { "**" } else { "" };
            print!(" {bold}{share}{bold} |");
            over += usize::from(share > LIMIT);
        }
        println!();
    }
    Ok(over)
}
