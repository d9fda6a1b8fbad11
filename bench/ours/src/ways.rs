//! The ways to ask one of our tables. Those of the peers are in `peers/src/ways.rs`.

use std::hint::black_box;

use fks::{Filter, Map};
use sets::callers::{Caller, Copied, Lowercasing};
use sets::values::Weight;
use sets::{Contender, Table};

pub const DIRECT: &str = "fks";
pub const AS_CONST: &str = "fks as const";
pub const OWN_MODULE: &str = "fks in own module";
pub const BY_REFERENCE: &str = "fks by &Map";
pub const BATCH: &str = "fks batch";
pub const STANDALONE: &str = "fks standalone";
pub const IGNORING_CASE: &str = "fks ignoring case";

pub trait OurKey: sets::Key + fks::Key {}

impl<K: sets::Key + fks::Key> OurKey for K {}

#[inline]
pub fn get<C: Caller, K: OurKey>(map: impl Table<Map<K, u32>>) -> Vec<Contender> {
    vec![Contender::asking::<C, K>(
        DIRECT,
        #[inline(always)]
        move |key| map().get(&key),
    )]
}

/// One at a time, as a `const`, from the callers' `own` module, through a reference, and in batches.
#[inline]
pub fn every<C: Caller, K: OurKey>(
    map: impl Table<Map<K, u32>>,
    constant: impl Table<Map<K, u32>>,
    own: impl Table<Map<K, u32>>,
) -> Vec<Contender> {
    let constant = Contender { name: AS_CONST, ..get::<C, K>(constant).remove(0) };
    let own = Contender { name: OWN_MODULE, ..get::<C, K>(own).remove(0) };
    let batch =
        Contender::new(BATCH, move |queries: &[K]| map().get_batch(queries).fold(0, C::add));
    get::<C, K>(map).into_iter().chain([constant, own, hidden::<C, K>(map()), batch]).collect()
}

#[inline]
pub fn standalone<C: Caller, K: OurKey>(
    get: impl Fn(K) -> Option<u32> + Copy + 'static,
) -> Contender {
    Contender::new(STANDALONE, move |queries: &[K]| C::run(queries, get))
}

/// A lower-cased copy of each query, and the original query in a case-insensitive table.
#[inline]
pub fn lowercased<K: OurKey>(
    map: impl Table<Map<K, u32>>,
    ignoring_case: impl Table<Map<K, u32>>,
) -> Vec<Contender> {
    let original = Contender { name: IGNORING_CASE, ..get::<Copied, K>(ignoring_case).remove(0) };
    and(get::<Lowercasing, K>(map), original)
}

pub fn and(mut contenders: Vec<Contender>, last: Contender) -> Vec<Contender> {
    contenders.push(last);
    contenders
}

/// Through a reference that the compiler cannot follow, so all the maps of a type share this loop.
#[inline(never)]
fn hidden<C: Caller, K: OurKey>(map: &'static Map<K, u32>) -> Contender {
    let map = black_box(map);
    Contender::asking::<C, K>(
        BY_REFERENCE,
        #[inline(always)]
        move |key| map.get(&key),
    )
}

#[inline]
pub fn get_entry<K: OurKey + Weight>(map: impl Table<Map<K, u32>>) -> Vec<Contender> {
    let weigh = |(key, value): (K, &u32)| key.weight() + value.weight();
    vec![Contender::summing(
        DIRECT,
        #[inline(always)]
        move |key: K| map().get_entry(&key).map_or(0, weigh),
    )]
}

#[inline]
pub fn get_key<K: OurKey + Weight>(map: impl Table<Map<K, u32>>) -> Vec<Contender> {
    vec![Contender::summing(
        DIRECT,
        #[inline(always)]
        move |key: K| map().get_key(&key).map_or(0, K::weight),
    )]
}

#[inline]
pub fn iterate<K: OurKey + Weight>(map: impl Table<Map<K, u32>>) -> Vec<Contender> {
    vec![Contender::iterating(
        DIRECT,
        map().len(),
        #[inline(always)]
        move || map().keys(),
    )]
}

#[inline]
pub fn values<K: OurKey, V: Weight>(map: impl Table<Map<K, V>>) -> Vec<Contender> {
    vec![Contender::summing(
        DIRECT,
        #[inline(always)]
        move |key: K| map().get(&key).copied().map_or(0, V::weight),
    )]
}

#[inline]
pub fn filter<K: OurKey>(filter: impl Table<Filter<K>>) -> Vec<Contender> {
    let bytes = filter().bits().div_ceil(8) as usize;
    vec![Contender::filtering(
        DIRECT,
        bytes,
        #[inline(always)]
        move |key: K| filter().may_contain(&key),
    )]
}

#[inline]
pub fn enum_keys<E: fks::Key + Copy + 'static>(
    variant: fn(u8) -> E,
    map: impl Table<Map<E, u32>>,
) -> Vec<Contender> {
    let run = move |queries: &[E]| {
        let mut sum = 0;
        for key in queries {
            sum = Copied::add(sum, map().get(key));
        }
        sum
    };
    vec![Contender::converting(DIRECT, variant, run)]
}
