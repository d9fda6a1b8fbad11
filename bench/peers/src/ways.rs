//! The ways to ask phf and a `HashMap` with foldhash, and the filters. Ours are in `ours/src/ways.rs`.

use std::hash::BuildHasher;

use fastbloom::BloomFilter;
use foldhash::HashMap;
use foldhash::fast::RandomState;
use phf_shared::{PhfEq, PhfHash};
use sets::callers::{Caller, Copied};
use sets::values::{Value, Weight};
use sets::{Contender, Key, Side, Table, named};
use unicase::UniCase;
use xorf::{BinaryFuse8, Filter};

/// A key, and the borrowed form that phf is asked with.
pub trait PhfKey: Key + PhfEq<Self::Query> {
    type Query: Eq + PhfHash + ?Sized;

    fn query(&self) -> &Self::Query;
}

macro_rules! phf_keys {
    ($($key:ty => $query:ty),*) => {$(
        impl PhfKey for $key {
            type Query = $query;

            #[inline(always)]
            fn query(&self) -> &$query {
                self
            }
        }
    )*};
}

phf_keys! {
    &'static str => str, [u8; 16] => [u8], u8 => Self, u32 => Self, u128 => Self,
    (u16, u16) => Self, (&'static str, u8) => Self, (&'static str, &'static str) => Self
}

#[inline]
pub fn get<C: Caller, K: PhfKey>(
    phf: impl Table<phf::Map<K, u32>>,
    map: impl Table<HashMap<K, u32>>,
) -> Vec<Contender> {
    vec![
        Contender::asking::<C, K>(
            "phf",
            #[inline(always)]
            move |key| phf().get(key.query()),
        ),
        Contender::asking::<C, K>(
            "foldhash",
            #[inline(always)]
            move |key| map().get(&key),
        ),
    ]
}

#[inline]
pub fn ordered<K: PhfKey>(
    phf: impl Table<phf::OrderedMap<K, u32>>,
    map: impl Table<HashMap<K, u32>>,
) -> Vec<Contender> {
    vec![
        Contender::asking::<Copied, K>(
            "phf",
            #[inline(always)]
            move |key| phf().get(key.query()),
        ),
        Contender::asking::<Copied, K>(
            "foldhash",
            #[inline(always)]
            move |key| map().get(&key),
        ),
    ]
}

#[inline]
pub fn get_entry<K: PhfKey + Weight>(
    phf: impl Table<phf::Map<K, u32>>,
    map: impl Table<HashMap<K, u32>>,
) -> Vec<Contender> {
    let weigh = |(key, value): (&K, &u32)| key.weight() + value.weight();
    vec![
        Contender::summing(
            "phf",
            #[inline(always)]
            move |key: K| phf().get_entry(key.query()).map_or(0, weigh),
        ),
        Contender::summing(
            "foldhash",
            #[inline(always)]
            move |key: K| map().get_key_value(&key).map_or(0, weigh),
        ),
    ]
}

#[inline]
pub fn get_key<K: PhfKey + Weight>(
    phf: impl Table<phf::Map<K, u32>>,
    map: impl Table<HashMap<K, u32>>,
) -> Vec<Contender> {
    vec![
        Contender::summing(
            "phf",
            #[inline(always)]
            move |key: K| phf().get_key(key.query()).map_or(0, |key| key.weight()),
        ),
        Contender::summing(
            "foldhash",
            #[inline(always)]
            move |key: K| map().get_key_value(&key).map_or(0, |(key, _)| key.weight()),
        ),
    ]
}

#[inline]
pub fn iterate<K: Key + Weight>(
    phf: impl Table<phf::Map<K, u32>>,
    map: impl Table<HashMap<K, u32>>,
) -> Vec<Contender> {
    vec![
        Contender::iterating(
            "phf",
            phf().len(),
            #[inline(always)]
            move || phf().keys().copied(),
        ),
        Contender::iterating(
            "foldhash",
            map().len(),
            #[inline(always)]
            move || map().keys().copied(),
        ),
    ]
}

#[inline]
pub fn values<K: PhfKey, V: Value>(phf: impl Table<phf::Map<K, V>>, set: &str) -> Vec<Contender> {
    let map: &HashMap<K, V> =
        leak(named(set).of().iter().copied().zip((1..).map(V::nth)).collect());
    vec![
        Contender::summing(
            "phf",
            #[inline(always)]
            move |key: K| phf().get(key.query()).copied().map_or(0, V::weight),
        ),
        Contender::summing(
            "foldhash",
            #[inline(always)]
            move |key: K| map.get(&key).copied().map_or(0, V::weight),
        ),
    ]
}

#[inline]
pub fn ignore_case(
    phf: impl Table<phf::Map<UniCase<&'static str>, u32>>,
    set: &str,
) -> Vec<Contender> {
    let keys = named(set).of::<&str>().iter().copied();
    let map: &HashMap<_, u32> = leak(keys.map(UniCase::new).zip(1..).collect());
    vec![
        Contender::asking::<Copied, &str>(
            "phf",
            #[inline(always)]
            move |key| phf().get(&UniCase::new(key)),
        ),
        Contender::asking::<Copied, &str>(
            "foldhash",
            #[inline(always)]
            move |key| map.get(&UniCase::new(key)),
        ),
    ]
}

/// xorf cannot be asked for a rate, so it is only shown.
#[inline]
pub fn filter<K: Key>(set: &str, rate: f64) -> Vec<Contender> {
    let (keys, hasher) = (named(set).of::<K>(), leak(RandomState::default()));
    let bloom = leak(BloomFilter::with_false_pos(rate).hasher(RandomState::default()).items(keys));
    let hashes: Vec<_> = keys.iter().map(|key| hasher.hash_one(key)).collect();
    let fuse = leak(BinaryFuse8::try_from(hashes).expect("distinct hashes"));
    vec![
        Contender::filtering(
            "fastbloom",
            bloom.num_bits() / 8,
            #[inline(always)]
            move |key: K| bloom.contains(&key),
        ),
        Contender::filtering(
            "xorf",
            fuse.len(),
            #[inline(always)]
            move |key: K| fuse.contains(&hasher.hash_one(key)),
        )
        .on(Side::Aside),
    ]
}

/// Lowers the case of `key` on the stack, for a table that cannot ignore it.
#[inline(always)]
pub fn lowercase<T>(key: &str, lookup: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    let mut buffer = [0; 32];
    let lower = buffer.get_mut(..key.len())?;
    lower.iter_mut().zip(key.bytes()).for_each(|(to, from)| *to = from.to_ascii_lowercase());
    // SAFETY: changing the case of ASCII letters leaves UTF-8 valid.
    lookup(unsafe { std::str::from_utf8_unchecked(lower) })
}

fn leak<T>(table: T) -> &'static T {
    Box::leak(Box::new(table))
}
