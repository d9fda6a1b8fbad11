//! Queries in random order, too many for a branch predictor to learn.

use std::collections::HashMap;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::Keys;

pub const QUERIES: usize = 1 << 18;

/// The share of hits.
#[derive(Clone, Copy)]
pub struct Mix(pub f64);

/// A text as C sees it.
#[repr(C)]
pub struct RawText(*const u8, usize);

/// Either texts or integers. The texts lie end to end in memory, as a lexer's input does.
#[derive(Default)]
pub struct Stream {
    pub texts: Vec<&'static str>,
    pub raw_texts: Vec<RawText>,
    pub integers: Vec<u32>,
    /// The sum of the values, by `HashMap`.
    pub expected: u64,
}

impl Stream {
    pub fn new(keys: &Keys, ignore_case: bool, Mix(hits): Mix) -> Self {
        let random = &mut ChaCha8Rng::seed_from_u64(1);
        match keys {
            Keys::Integers(keys) => {
                let values: HashMap<_, _> = keys.iter().copied().zip(1..).collect();
                let query = |_| {
                    let hit = random.random_bool(hits);
                    let mut key = *keys.choose(random).expect("some keys");
                    while !hit && values.contains_key(&key) {
                        key ^= 1 << random.random_range(0..16);
                    }
                    key
                };
                let integers: Vec<_> = (0..QUERIES).map(query).collect();
                Self {
                    expected: integers.iter().filter_map(|key| values.get(key)).sum(),
                    integers,
                    ..Self::default()
                }
            }
            Keys::Texts(keys) => {
                let values = values(keys);
                let query = |_| {
                    let hit = random.random_bool(hits);
                    let mut key = keys.choose(random).expect("some keys").clone();
                    while !hit && values.contains_key(&*key) {
                        key = near(&key, random);
                    }
                    if ignore_case { recased(&key, random) } else { key }
                };
                Self::of_texts(keys, ignore_case, &(0..QUERIES).map(query).collect::<Vec<_>>())
            }
        }
    }

    /// Words drawn from real text, each as often as it occurs there.
    pub fn sampled(keys: &[String], words: &[&str], Mix(hits): Mix) -> Self {
        let (random, values) = (&mut ChaCha8Rng::seed_from_u64(1), values(keys));
        let (known, other): (Vec<&str>, Vec<&str>) =
            words.iter().partition(|&word| values.contains_key(word));
        let query = |_| {
            let pool = if random.random_bool(hits) { &known } else { &other };
            pool.choose(random).expect("both kinds of word").to_string()
        };
        Self::of_texts(keys, false, &(0..QUERIES).map(query).collect::<Vec<_>>())
    }

    fn of_texts(keys: &[String], ignore_case: bool, queries: &[String]) -> Self {
        let (values, mut rest) = (values(keys), &*queries.concat().leak());
        let value = |query: &String| {
            match ignore_case {
                true => values.get(&*query.to_ascii_lowercase()),
                false => values.get(&**query),
            }
            .copied()
        };
        let next = |query: &String| {
            let text;
            (text, rest) = rest.split_at(query.len());
            text
        };
        let texts: Vec<_> = queries.iter().map(next).collect();
        let raw_texts = texts.iter().map(|text| RawText(text.as_ptr(), text.len())).collect();
        Self {
            texts,
            raw_texts,
            integers: Vec::new(),
            expected: queries.iter().filter_map(value).sum(),
        }
    }
}

fn values(keys: &[String]) -> HashMap<&str, u64> {
    keys.iter().map(String::as_str).zip(1..).collect()
}

/// `key` with one letter changed, added or removed.
fn near(key: &str, random: &mut ChaCha8Rng) -> String {
    let mut chars: Vec<_> = key.chars().collect();
    let (at, letter) = (random.random_range(0..chars.len()), random.random_range('a'..='z'));
    match random.random_range(0..4) {
        0 => chars.insert(at, letter),
        1 if chars.len() > 1 => drop(chars.remove(at)),
        _ => chars[at] = letter,
    }
    chars.into_iter().collect()
}

/// `key` in lower case, in title case or in capitals.
fn recased(key: &str, random: &mut ChaCha8Rng) -> String {
    let title = |word: &str| word[..1].to_ascii_uppercase() + &word[1..];
    match random.random_range(0..3) {
        0 => key.to_owned(),
        1 => key.split_inclusive('-').map(title).collect(),
        _ => key.to_ascii_uppercase(),
    }
}
