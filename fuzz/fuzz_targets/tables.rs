//! Any keys under any options give a table that answers as `HashMap` does.

#![no_main]

use std::collections::HashMap;
use std::hash::Hash;

use arbitrary::Arbitrary;
use fks_build::{Family, Map, OnDuplicate, ToKey};

#[derive(Arbitrary, Debug)]
enum Keys {
    Texts(Vec<Vec<u8>>),
    Integers(Vec<(i16, u8)>),
    Tuples(Vec<(i64, Vec<u8>)>),
}

#[derive(Arbitrary, Debug)]
struct Input {
    seed: u8,
    family: u8,
    ordered: bool,
    compact: bool,
    textbook: bool,
    fold: bool,
    keys: Keys,
}

impl Input {
    /// Three quarters of `queries` become keys.
    fn builder<Q: ToKey>(&self, queries: &[Q], fold: bool) -> Map<usize> {
        let entries = queries.iter().zip(0..).filter(|(_, n)| n % 4 != 3);
        let mut map =
            Map::from_iter(entries).seed(self.seed.into()).on_duplicate(OnDuplicate::Last);
        let options = [Map::ordered, Map::compact, Map::textbook, Map::ignore_ascii_case];
        for (option, chosen) in
            options.into_iter().zip([self.ordered, self.compact, self.textbook, fold])
        {
            map = if chosen { option(map) } else { map };
        }
        match Family::ALL.get(usize::from(self.family % 8)) {
            Some(&family) => map.family(family),
            None => map,
        }
    }
}

fn compare<Q, C: Hash + Eq>(
    queries: &[Q],
    same: impl Fn(&Q) -> C,
    get: impl Fn(&Q) -> Option<usize>,
) {
    let oracle: HashMap<_, _> =
        queries.iter().map(&same).zip(0..).filter(|(_, n)| n % 4 != 3).collect();
    queries.iter().for_each(|query| assert_eq!(get(query), oracle.get(&same(query)).copied()));
}

libfuzzer_sys::fuzz_target!(|input: Input| {
    let folded = |text: &Vec<u8>| if input.fold { text.to_ascii_lowercase() } else { text.clone() };
    match &input.keys {
        Keys::Texts(keys) if keys.iter().all(|key| key.len() <= 1_000) => {
            let map = input.builder(keys, input.fold).build::<&[u8]>().unwrap();
            compare(keys, folded, |key| map.get(key).copied());
        }
        Keys::Tuples(keys) if keys.iter().all(|key| key.1.len() <= 1_000) => {
            let map = input.builder(keys, input.fold).build::<(i64, &[u8])>().unwrap();
            compare(keys, |(number, text)| (*number, folded(text)), |key| map.get(key).copied());
        }
        Keys::Integers(keys) => {
            let keys: Vec<_> =
                keys.iter().map(|&(n, shift)| i128::from(n) << (shift % 128)).collect();
            let map = input.builder(&keys, false).build::<i128>().unwrap();
            compare(&keys, |&key| key, |key| map.get(key).copied());
        }
        // Longer keys are beyond the limits of some options.
        _ => {}
    }
});
